import { grouped, listed } from '../../text/wording.js';
import type { AnySolution, ExplainOptions } from './solution.js';

/** With the opening and closing lines, this many steps fill a screen or two. */
const MOST_STEPS = 40;
const PROSE_COLUMNS = 100;
/** Where a line may break: at a space, but not inside a sum or before a flag or a unit. */
const BREAK = /(?<![×+−=]) (?![×+−=]|--|m\b|min\b)/;

type Cell = string | number;

export interface StepTable {
  readonly headings: readonly string[];
  /** The headings of the columns whose numbers are names, and so get no digit separators. */
  readonly names?: readonly string[];
  readonly count: number;
  /** Asked only for the rows that are shown. Numbers are aligned right. */
  row(index: number): readonly Cell[];
  /** What the rows are, in the plural. */
  readonly noun: string;
  readonly most?: number;
  readonly full?: boolean;
}

/** An aligned table of a plan's steps. A long one keeps its start and its end, and says how much it leaves out. */
export function stepTable(table: StepTable): string[] {
  const { headings, names = [], count, noun, most = MOST_STEPS, full } = table;
  if (count === 0) return [];
  const shown = full ? count : Math.min(count, most);
  const head = Math.ceil(0.75 * shown);
  const widths = headings.map((heading) => heading.length);
  const numeric = headings.map(() => false);
  const isName = headings.map((heading) => names.includes(heading));
  const rows = Array.from({ length: shown }, (_, line) =>
    table.row(line < head ? line : count - shown + line).map((cell, column) => {
      const written = typeof cell === 'string' || isName[column] ? String(cell) : grouped(cell);
      numeric[column] ||= typeof cell === 'number';
      widths[column] = Math.max(widths[column], written.length);
      return written;
    }),
  );
  const pad = (cell: string, column: number): string =>
    numeric[column] ? cell.padStart(widths[column]) : cell.padEnd(column < headings.length - 1 ? widths[column] : 0);
  const lines = [headings, ...rows].map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
  return count > shown ? lines.toSpliced(1 + head, 0, `  ${leftOut(count - shown, noun)}`) : lines;
}

export interface TellingOptions extends ExplainOptions {
  /** Is handed the plan's table, by a host that lets people step through it. */
  readonly onSteps?: (table: StepTable) => void;
  /** The host has just solved this itself. Otherwise a result's status and bound are only someone's word. */
  readonly solvedHere?: boolean;
}

/** The one table of an explanation whose rows are the plan's steps. The picture marks them: see picture/steps.ts. */
export function planTable({ full, onSteps }: TellingOptions, table: StepTable): string[] {
  onSteps?.(table);
  return stepTable({ ...table, full });
}

/** The line that stands for what an explanation has no room for. */
export function leftOut(count: number, noun: string): string {
  return `… ${grouped(count)} more ${noun}; --full shows them …`;
}

/** `1, 2 and 3`, or past `most` items, `1, 2 and 98 more (see --full)`. Only those shown are worded. */
export function shortList<Item>(
  items: ArrayLike<Item>,
  word: (item: Item) => string | number,
  { full }: ExplainOptions,
  most = 8,
): string {
  const shown = full || items.length <= most ? items.length : most - 1;
  const words = Array.from({ length: shown }, (_, index) => word(items[index]));
  if (shown < items.length) words.push(`${grouped(items.length - shown)} more (see --full)`);
  return listed(words, Infinity);
}

/** `cat 3` or `cats 1, 2 and 5`, in the statement's numbering. */
export function named(
  [singular, plural = `${singular}s`]: readonly string[],
  indices: ArrayLike<number>,
  options: ExplainOptions,
  most?: number,
): string {
  return `${indices.length === 1 ? singular : plural} ${shortList(indices, (index) => index + 1, options, most)}`;
}

/** An explanation's last paragraph, for a plan that has been found to be the best. */
export function whyBest(...sentences: readonly string[]): string {
  return prose('Why no plan is better:', ...sentences);
}

/** In its place, for a plan that was handed in and can be beaten. `better` completes "This plan is not the best: …". */
export function notBest(better: string): string {
  return prose(`This plan is not the best: ${better}.`);
}

/** The last paragraph for an instance that has been found to have no plan. */
export function whyNone(...sentences: readonly string[]): string {
  return prose('Why no plan exists:', ...sentences);
}

/** In its place, for a solution that was handed in and is wrong. `plan` completes "… but one …". */
export function notInfeasible(plan: string): string {
  return prose(`The solution says that no plan exists, but one ${plan}.`);
}

/**
 * The last paragraph for a search's plan, where the `sentences` show only that no plan passes `ceiling`. The rest is
 * the search's word, which is told as fact only by the host that ran it.
 */
export function restsOnSearch(
  { status, value, bound = Infinity }: { status: 'optimal' | 'feasible'; value: number; bound?: number },
  ceiling: number,
  { solvedHere }: TellingOptions,
  ...sentences: readonly string[]
): string {
  if (solvedHere && status === 'optimal') return whyBest(...sentences, ruledOut(value, ceiling));
  const within = (most: number): string => `at most ${grouped(most - value)} short of the best`;
  if (solvedHere) {
    const least = Math.min(bound, ceiling);
    const stopped = `The search was stopped with a bound of ${grouped(least)}, so this plan is ${within(least)}.`;
    return prose('This plan is not proved optimal.', ...sentences, stopped);
  }
  const claimed = status === 'optimal' ? value : bound;
  return prose(
    'How far this plan can be from the best:',
    ...sentences,
    `So it is ${within(ceiling)}.`,
    claimed < ceiling ? `The solution puts the bound at ${grouped(claimed)}, which only a search can confirm.` : '',
  );
}

/** For a search that ran to its end. */
function ruledOut(value: number, ceiling: number): string {
  const range =
    ceiling === value + 1 ? grouped(ceiling) : `everything from ${grouped(value + 1)} to ${grouped(ceiling)}`;
  return `The search ran to its end, and ruled out ${range}.`;
}

/** Sentences as a paragraph that fits a terminal. Empty ones are dropped. */
export function prose(...sentences: readonly string[]): string {
  const lines: string[] = [];
  for (const word of sentences.filter(Boolean).join(' ').split(BREAK)) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < PROSE_COLUMNS) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines.join('\n');
}

/** The sentence that closes every picture: how far the result is proved. */
export function howFarProved(solution: AnySolution): string {
  if (solution.status === 'optimal') return 'This plan is proved optimal.';
  if (solution.status === 'infeasible') return `No plan exists${solution.reason ? `: ${solution.reason}` : ''}.`;
  const bound = solution.bound === undefined ? '' : ` No plan is better than ${grouped(solution.bound)}.`;
  if (solution.status === 'feasible') return `This plan is not proved optimal.${bound}`;
  return `The search stopped before it found a plan.${bound}`;
}

/** Paragraphs, each a line or a list of lines, with a blank line between. Empty ones are dropped. */
export function paragraphs(...parts: readonly (string | readonly string[])[]): string {
  const texts = parts.map((part) => (typeof part === 'string' ? part : part.join('\n')));
  return `${texts.filter((text) => text !== '').join('\n\n')}\n`;
}
