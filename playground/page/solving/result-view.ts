import type { Problem } from '../../../src/problems/common/problem.js';
import type { Verification } from '../../../src/problems/common/solution.js';
import { grouped } from '../../../src/text/wording.js';
import type { View } from '../../protocol.js';
import { byId, capitalised, create, find, offer } from '../dom.js';

const STANDINGS: Readonly<Record<View['status'], { label: string; tone: string }>> = {
  optimal: { label: 'optimal', tone: 'good' },
  feasible: { label: 'not proved optimal', tone: 'open' },
  unknown: { label: 'search stopped', tone: 'open' },
  infeasible: { label: 'infeasible', tone: 'bad' },
};

/** Writes out a result: all of it but the picture and its steps. */
export function showResult(problem: Problem, view: View): void {
  const { label, tone } = STANDINGS[view.status];
  byId('value').textContent = capitalised(view.value);
  byId('standing').textContent = view.bound === undefined ? label : `${label}; the bound is ${grouped(view.bound)}`;
  byId('standing').className = `badge ${tone}`;
  byId('verdict').textContent = describeVerification(view.verification);
  showExplanation(view.explanation);
  byId('output').textContent = view.outputStart;

  const link = (name: string): HTMLAnchorElement => find(`#download-${name}`, HTMLAnchorElement);
  const part = view.count > 1 ? `-${caseNoun(problem)}-${view.index + 1}` : '';
  offer(link('svg'), new Blob([view.picture], { type: 'image/svg+xml' }), `${problem.id}${part}.svg`);
  offer(link('json'), view.json, `${problem.id}-solution.json`);
  offer(link('output'), view.output, `${problem.id}.out`);
}

export function caseNoun(problem: Problem): string {
  return problem.queries ? 'query' : 'case';
}

function describeVerification(verification: Verification): string {
  if (verification.ok && verification.established === 'nothing') return `Not verified: ${verification.message}.`;
  return `${verification.ok ? '✓' : '✗'} Independent verifier — ${verification.message}.`;
}

/** Sentences wrap at the page's width, not a terminal's. The rows of a table, which are indented, keep their columns. */
function showExplanation(text: string): void {
  const blocks = text.match(/(?:^ .*\n)+|(?:^(?! ).*\n)+/gm) ?? [];
  byId('explanation').replaceChildren(
    ...blocks.map((block) =>
      block[0] === ' ' ? create('pre', { tabIndex: 0, role: 'group', ariaLabel: 'Table' }, block) : prose(block),
    ),
  );
}

function prose(block: string): HTMLElement {
  return create('div', {}, ...block.split(/(?<=\n\n)/).map((paragraph) => create('p', {}, paragraph)));
}
