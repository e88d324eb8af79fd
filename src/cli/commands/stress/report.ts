import { ON_WINDOWS } from '../../../judge/running/tools.js';
import { countNumbers } from '../../../judge/stress/candidates.js';
import type { Counterexample, Stress } from '../../../judge/stress/stress.js';
import type { ModelAnswer } from '../../../testable.js';
import { toText } from '../../../text/decode.js';
import { printable } from '../../../text/printable.js';
import { counted } from '../../../text/wording.js';
import { ending, excerpt, verdictName } from '../../contestant.js';
import { paint } from '../../terminal.js';

const MOST_INPUT_LINES = 40;
const MOST_OUTPUT_LINES = 15;
/** More than these lines could hold. */
const MOST_OUTPUT_BYTES = 2 ** 16;

export function counterexampleText(found: Counterexample, model: ModelAnswer | undefined, stress: Stress): string {
  const { input, trial } = found;
  const output = toText(trial.run.output.subarray(0, MOST_OUTPUT_BYTES));
  const headline = verdictName(trial.verdict).replace(/^./, (letter) => letter.toUpperCase());
  const errors = trial.run.errors.trim() === '' ? '' : ending(trial.run.errors, MOST_OUTPUT_LINES);
  const sections = [
    [`Input (${counted(countNumbers(input), 'number')})`, excerpt(input, MOST_INPUT_LINES)],
    ['Your answer', output.trim() === '' ? '    (nothing)\n' : excerpt(output, MOST_OUTPUT_LINES)],
    ['The end of your standard error', errors],
    ...(model ? modelSections(found, model) : []),
  ];
  return [
    `${paint('red', headline)}: ${printable(trial.message)}.\n${history(found, stress)}`,
    ...sections.filter(([, text]) => text !== '').map(([heading, text]) => `${paint('bold', heading)}:\n${text}`),
  ].join('\n');
}

function modelSections(found: Counterexample, model: ModelAnswer): string[][] {
  return [
    [ourHeading(found, model), excerpt(model.output, MOST_OUTPUT_LINES)],
    ['How it is reached', excerpt(model.explanation, 2 * MOST_INPUT_LINES + MOST_OUTPUT_LINES)],
  ];
}

function ourHeading({ trial }: Counterexample, { proved }: ModelAnswer): string {
  if (trial.verdict === 'judge-failure') return 'Our answer';
  return proved ? 'The right answer' : 'The best answer that we found';
}

function history({ input, origin, settled }: Counterexample, stress: Stress): string {
  const search = `Found in ${stress.secondsToFind?.toFixed(1)} s, with ${counted(stress.tried, 'input')} tried.`;
  const source = `--kind ${origin.kind} --seed ${origin.seed}`;
  const shrinking =
    countNumbers(input) < origin.numbers
      ? `Shrunk from ${counted(origin.numbers, 'number')} (${source})${settled ? '' : ', until time ran out'}`
      : `It comes from ${source}; no number could be dropped${settled ? '' : ' before time ran out'}`;
  return `${search} ${shrinking}.\n`;
}

/** Words as one line that a shell splits back into them. */
export function shellLine(words: readonly string[]): string {
  const quote = (word: string): string =>
    ON_WINDOWS ? `"${word.replaceAll('"', '\\"')}"` : `'${word.replaceAll("'", "'\\''")}'`;
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : quote(word))).join(' ');
}
