import type { Problem } from '../../src/problems/common/problem.js';
import type { View } from '../protocol.js';
import { byId, capitalised, create, find } from './dom.js';
import { showStatus } from './status-bar.js';

const STANDINGS: Readonly<Record<View['status'], { label: string; tone: string }>> = {
  optimal: { label: 'optimal', tone: 'good' },
  feasible: { label: 'not proved optimal', tone: 'open' },
  unknown: { label: 'search stopped', tone: 'open' },
  infeasible: { label: 'infeasible', tone: 'bad' },
};

const picture = find('#picture', HTMLImageElement);
const casePicker = find('#case', HTMLInputElement);

byId('zoom').addEventListener('click', () => {
  byId('zoom').ariaPressed = String(byId('frame').classList.toggle('enlarged'));
});

export function showResult(problem: Problem, view: View): void {
  const { label, tone } = STANDINGS[view.status];
  const { ok, message } = view.verification;
  const noun = problem.queries ? 'query' : 'case';
  byId('value').textContent = capitalised(view.value);
  byId('standing').textContent = view.bound === undefined ? label : `${label}; the bound is ${view.bound}`;
  byId('standing').className = `badge ${tone}`;
  byId('verdict').textContent = `${ok ? '✓' : '✗'} Independent verifier — ${message}.`;
  byId('verdict').className = ok ? '' : 'bad';
  showExplanation(view.explanation);
  byId('output').textContent = view.outputStart;

  byId('case-picker').hidden = view.count < 2;
  byId('case-noun').textContent = capitalised(noun);
  byId('case-count').textContent = `of ${view.count}`;
  casePicker.max = String(view.count);
  if (document.activeElement !== casePicker || casePicker.validity.rangeOverflow)
    casePicker.valueAsNumber = view.index + 1;

  // As an image, the SVG can neither run a script nor restyle the page.
  picture.src = offer('svg', view.picture, `${problem.id}${view.count > 1 ? `-${noun}-${view.index + 1}` : ''}.svg`);
  picture.alt = `A picture of the result (${view.value}). The text under "Step by step" tells the same.`;
  offer('json', view.json, `${problem.id}-solution.json`);
  offer('output', view.output, `${problem.id}.out`);
  byId('plan').hidden = false;
  byId('plan').classList.remove('stale');
  byId('plan').inert = false;
  const time =
    view.milliseconds < 1000 ? `${Math.ceil(view.milliseconds)} ms` : `${(view.milliseconds / 1000).toFixed(1)} s`;
  showStatus(`${view.bound === undefined ? 'Solved in' : 'Searched for'} ${time}`);
}

/** Greys out a plan that no longer belongs to the input. */
export function outdateResult(): void {
  byId('plan').classList.add('stale');
  byId('plan').inert = true;
}

export function hideResult(): void {
  byId('plan').hidden = true;
}

/** Calls back with the case or query (from 0) that the user picks. */
export function onCasePicked(pick: (index: number) => void): void {
  casePicker.addEventListener('input', () => {
    if (Number.isInteger(casePicker.valueAsNumber) && casePicker.valueAsNumber >= 1) pick(casePicker.valueAsNumber - 1);
  });
}

/** Sentences wrap at the page's width, not a terminal's. The rows of a table, which are indented, keep their columns. */
function showExplanation(text: string): void {
  const lines = text.split(/(?<=\n)/).map((line, index, all) => {
    const runsOn = /[^.:\n]\n$/.test(line) && /^\S/.test(all[index + 1] ?? '');
    return create('span', { className: line[0] === ' ' ? '' : runsOn ? 'runs-on' : 'prose' }, line);
  });
  byId('explanation').replaceChildren(...lines);
}

function offer(name: string, content: Blob, fileName: string): string {
  const link = find(`#download-${name}`, HTMLAnchorElement);
  URL.revokeObjectURL(link.href);
  link.href = URL.createObjectURL(content);
  link.download = fileName;
  return link.href;
}
