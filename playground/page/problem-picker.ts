import type { Problem } from '../../src/problems/common/problem.js';
import { problems } from '../../src/problems/registry.js';
import { byId, capitalised, create } from './dom.js';
import { linkTo } from './link.js';

const tabs = problems.map((problem) =>
  create('a', { href: linkTo(problem), title: capitalised(problem.summary) }, problem.id),
);
byId('problems').append(...tabs);

/** Marks a problem's tab, and says what the problem asks. */
export function introduce(problem: Problem): void {
  for (const [index, tab] of tabs.entries()) tab.ariaCurrent = problems[index] === problem ? 'page' : null;
  const { offsetLeft, offsetWidth } = tabs[problems.indexOf(problem)];
  byId('problems').scrollTo(offsetLeft + (offsetWidth - innerWidth) / 2, 0);
  document.title = `${problem.title} · bestplan`;
  byId('title').textContent = capitalised(problem.summary);
  byId('contest').textContent = `${problem.title} · ${problem.contest}`;
  byId('task').textContent = problem.task;
}
