import type { Problem } from '../../src/problems/common/problem.js';
import { problems } from '../../src/problems/registry.js';
import { byId, capitalised, create } from './dom.js';
import { FORMAT_TAB, linkTo } from './link.js';

export interface Tab {
  readonly label: string;
  readonly href: string;
  /** The id of the part of the page that it shows. */
  readonly panel: string;
  readonly name: string;
  readonly heading: string;
  readonly origin: string;
  readonly task: string;
}

export const formatTab: Tab = {
  label: '.format',
  href: FORMAT_TAB,
  panel: 'describing',
  name: 'Your own problem',
  heading: 'Inputs for a problem of your own',
  origin: 'A .format file',
  task: 'Describe the input as its statement does, one line for each line. That is enough to generate tests and to validate them.',
};

export function tabOf(problem: Problem): Tab {
  const { id, title, summary, contest, task } = problem;
  const heading = capitalised(summary);
  return {
    label: id,
    href: linkTo(problem),
    panel: 'solving',
    name: title,
    heading,
    origin: `${title} · ${contest}`,
    task,
  };
}

const bar = byId('problems');
const tabs = [...problems.map(tabOf), formatTab].map((tab) => ({
  ...tab,
  link: create('a', { href: tab.href, title: tab.heading }, tab.label),
}));
bar.append(...tabs.map(({ link }) => link));
for (const { link } of tabs) {
  link.addEventListener('focus', () => link.matches(':focus-visible') && centre(link));
  // Opening the same tab again would throw away a search.
  link.addEventListener('click', (event) => link.ariaCurrent && event.preventDefault());
}

/** Marks a tab, shows its panel, and says what it is for. */
export function showTab(shown: Tab): void {
  for (const { href, panel, link } of tabs) {
    byId(panel).hidden = panel !== shown.panel;
    link.ariaCurrent = href === shown.href ? 'page' : null;
    if (href === shown.href) centre(link);
  }
  document.title = `${shown.name} · bestplan`;
  byId('title').textContent = shown.heading;
  byId('contest').textContent = shown.origin;
  byId('task').textContent = shown.task;
}

function centre({ offsetLeft, offsetWidth }: HTMLElement): void {
  bar.scrollTo(offsetLeft + (offsetWidth - innerWidth) / 2, 0);
}
