import type { Verdict } from '../../../testable.js';
import { printable } from '../../../text/printable.js';
import { counted } from '../../../text/wording.js';
import { paint } from '../../terminal.js';

/** What `check` found for one input. */
export interface Finding extends Omit<Verdict, 'outcome'> {
  readonly outcome: Verdict['outcome'] | 'missing';
  /** What the answer earns by the input's thresholds. Without any, `outOf` is absent. */
  readonly points: number;
  readonly outOf?: number;
  readonly byProof?: boolean;
  readonly replay?: string;
}

const HEADLINES = {
  accepted: ['green', 'Accepted'],
  unconfirmed: ['yellow', 'Unconfirmed'],
  wrong: ['red', 'Wrong answer'],
  missing: ['red', 'No answer'],
  'our-failure': ['red', 'bestplan failed'],
} as const;

export function isNegative({ outcome }: Finding): boolean {
  return outcome !== 'accepted' && outcome !== 'unconfirmed';
}

export function findingText(finding: Finding): string {
  const { outcome, byProof, replay, score, points, outOf } = finding;
  const lines = [
    `${verdictText(finding)}.`,
    byProof && 'The proof was checked; no solver was run.',
    replay && `The plan is ${replay}.`,
    outcome === 'unconfirmed' && 'A longer --time-limit may settle it.',
    outOf !== undefined && `Score: ${points} out of ${outOf}.`,
    isPartial(finding) && `It scores ${score} of the test's points.`,
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}

export function rowText(finding: Finding): string {
  const { score, points, outOf } = finding;
  const earned = outOf === undefined ? '' : `${String(points).padStart(String(outOf).length)} of ${outOf}  `;
  return `${earned}${verdictText(finding)}${isPartial(finding) ? ` (scores ${score})` : ''}`;
}

/** `inputs` also counts those that could not be checked. */
export function totalText(findings: readonly Finding[], inputs: number): string {
  const tally = new Map<string, number>();
  for (const { outcome } of findings) {
    const name = HEADLINES[outcome][1].toLowerCase();
    if (outcome !== 'accepted') tally.set(name, (tally.get(name) ?? 0) + 1);
  }
  if (findings.length < inputs) tally.set('not checked', inputs - findings.length);
  const others = [...tally].map(([name, count]) => `${name}: ${count}`).join(', ');
  const passed = findings.filter(({ outcome }) => outcome === 'accepted').length;
  return `\nPassed ${passed} of ${counted(inputs, 'input')}${others && ` (${others})`}.\n${scoreText(findings, inputs)}`;
}

function scoreText(findings: readonly Finding[], inputs: number): string {
  const sum = (part: (finding: Finding) => number): number => findings.reduce((before, one) => before + part(one), 0);
  const unscored = inputs - sum(({ outOf }) => Number(outOf !== undefined));
  if (unscored < inputs) {
    const rest = unscored === 0 ? '' : `, leaving out ${counted(unscored, 'input')} with no thresholds or no verdict`;
    return `Score: ${sum(({ points }) => points)} out of ${sum(({ outOf = 0 }) => outOf)}${rest}.\n`;
  }
  if (!findings.some(isPartial)) return '';
  return `With partial scores: ${Number(sum(({ score }) => score).toFixed(2))} of ${inputs}.\n`;
}

function verdictText({ outcome, message }: Finding): string {
  const [colour, headline] = HEADLINES[outcome];
  return `${paint(colour, headline)}: ${printable(message)}`;
}

function isPartial({ score }: Finding): boolean {
  return score > 0 && score < 1;
}
