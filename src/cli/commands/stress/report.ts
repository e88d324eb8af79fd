// The report on a counterexample.
import { countItems, describeSize, sizeOf } from '../../../judge/size.js';
import { factorPerDoubling, isSudden, type Timing } from '../../../judge/stress/growth.js';
import { SMALL_ITEMS } from '../../../judge/stress/shrinker.js';
import type { Counterexample } from '../../../judge/stress/stress.js';
import { describeDraw } from '../../../judge/stress/supply.js';
import type { Tally } from '../../../judge/stress/tally.js';
import type { ModelAnswer } from '../../../testable.js';
import { type Input, toText } from '../../../text/decode.js';
import { printable } from '../../../text/printable.js';
import { counted, grouped } from '../../../text/wording.js';
import { ending, excerpt, verdictName } from '../../contestant.js';
import { paint } from '../../terminal.js';

export interface Circumstances {
  readonly tally: Pick<Tally, 'found' | 'tried' | 'slowestPass' | 'juryError'>;
  /** Our solver's answer, where the problem has one. */
  readonly model?: ModelAnswer;
  readonly limitSeconds: number;
  readonly canShrink: boolean;
}

type Section = readonly [heading: string, text: string];

const MOST_INPUT_LINES = 40;
/** Of an input that nobody would work through. */
const FIRST_LINES = 5;
const MOST_OUTPUT_LINES = 15;
/** More than these lines could hold. */
const MOST_OUTPUT_BYTES = 2 ** 16;
const MOST_TIMINGS = 6;

export function isShownWhole(input: string): boolean {
  return countItems(input) <= SMALL_ITEMS;
}

export function counterexampleText(found: Counterexample, circumstances: Circumstances): string {
  const { trial } = found;
  const headline = verdictName(trial.verdict).replace(/^./, (letter) => letter.toUpperCase());
  const story = [...history(found, circumstances), ...remarks(found, circumstances)];
  const isTooSlow = trial.verdict === 'time-limit' && (found.growth !== undefined || !isShownWhole(found.input));
  const sections = [
    ...(isTooSlow && !isShownWhole(found.input) ? [] : evidence(found, circumstances.model)),
    ...(isTooSlow ? [growthSection(found, circumstances)] : []),
  ];
  return [
    `${paint('red', headline)}: ${printable(trial.message)}.\n${story.map((line) => `${printable(line)}\n`).join('')}`,
    ...sections.filter(([, text]) => text !== '').map(([heading, text]) => `${paint('bold', heading)}:\n${text}`),
  ].join('\n');
}

function history({ input, origin, settled, growth }: Counterexample, { tally, canShrink }: Circumstances): string[] {
  const search = `Found in ${tally.found?.seconds.toFixed(1)} s, with ${counted(tally.found?.tried ?? 0, 'input')} tried.`;
  const source = describeDraw(origin.draw);
  if (!canShrink) {
    const kept = `It is the smallest that failed, and comes from ${source}.`;
    return [`${search} ${kept}`, 'With a .format file as well, it would be shrunk.'];
  }
  if (countItems(input) < origin.size.items) {
    return [`${search} Shrunk from ${describeSize(origin.size)} (${source})${settled ? '' : ', until time ran out'}.`];
  }
  const stuck = `; no number could be dropped${settled ? '' : ' before time ran out'}`;
  return [`${search} It comes from ${source}${growth ? '' : stuck}.`];
}

function remarks({ input, trial, origin: { draw } }: Counterexample, { tally }: Circumstances): string[] {
  const lines: string[] = [];
  if (tally.found?.draw.from === 'sample') {
    lines.push(
      `It fails the statement's own ${describeDraw(tally.found.draw)}, so the format or a rule is likely misread.`,
    );
  }
  if (draw.from === 'kind' && (trial.verdict === 'time-limit' || !isShownWhole(input))) {
    lines.push(`What the kind ${draw.kind.name} tests: ${draw.kind.purpose}.`);
  }
  if (tally.juryError)
    lines.push(`In the search for a smaller input, some were passed over: ${tally.juryError.message}.`);
  return lines;
}

function evidence({ input, trial }: Counterexample, model: ModelAnswer | undefined): Section[] {
  const { run, answer, verdict } = trial;
  const whole = isShownWhole(input);
  const sections: Section[] = [
    [`Input (${describeSize(sizeOf(input))})`, excerpt(input, whole ? MOST_INPUT_LINES : FIRST_LINES)],
    ['Your answer', outputText(run.output)],
    ['The end of your standard error', run.errors.trim() === '' ? '' : ending(run.errors, MOST_OUTPUT_LINES)],
  ];
  if (!model) return answer ? [...sections, ["The reference's answer", outputText(answer.output)]] : sections;
  const flagNote = model.explanation.includes('--full') ? ' (--full is a flag of solve --explain)' : '';
  const ours = model.proved ? 'The right answer' : 'The best answer that we found';
  return [
    ...sections,
    [verdict === 'judge-failure' ? 'Our answer' : ours, outputText(model.output)],
    [`How it is reached${flagNote}`, whole ? excerpt(model.explanation, 2 * MOST_INPUT_LINES + MOST_OUTPUT_LINES) : ''],
  ];
}

function outputText(output: Input): string {
  const text = toText(output.slice(0, MOST_OUTPUT_BYTES));
  return text.trim() === '' ? '    (nothing)\n' : excerpt(text, MOST_OUTPUT_LINES);
}

function growthSection({ input, growth = [] }: Counterexample, { tally, limitSeconds }: Circumstances): Section {
  const measured = growth.length > 1;
  // Where the input could not be halved, the run's other inputs are all there is to go by.
  const others = [...(tally.slowestPass ? [tally.slowestPass] : []), { size: sizeOf(input), seconds: Infinity }];
  const timings = (measured ? growth : others).slice(-MOST_TIMINGS);
  const width = Math.max(...timings.map(({ size }) => describeSize(size).length));
  const rows = timings.map(({ size, seconds }) => {
    const time = Number.isFinite(seconds) ? `${seconds.toFixed(2)} s` : `over ${limitSeconds} s`;
    return `    ${describeSize(size).padStart(width)}  ${time}\n`;
  });
  if (!measured)
    return [timings.length > 1 ? 'The slowest input that passed, and this one' : 'Its size', rows.join('')];
  const heading = `How the time grew with the size, on parts of this input of ${describeSize(sizeOf(input))}`;
  return [heading, rows.join('') + trend(growth, limitSeconds)];
}

function trend(growth: readonly Timing[], limitSeconds: number): string {
  if (isSudden(growth, limitSeconds)) {
    return '    The time jumps: look for an exponential step, an endless loop, or a cost that depends on the values.\n';
  }
  const factor = factorPerDoubling(growth);
  if (factor === undefined) return '';
  const scale = 'linear time would give 2, quadratic 4 and cubic 8';
  return `    Twice the size took about ${grouped(factor.toFixed(1))} times as long; ${scale}.\n`;
}
