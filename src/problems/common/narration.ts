import type { AnySolution } from './solution.js';

/** With the opening and closing lines, this many steps fill a screen or two. */
const MOST_STEPS = 40;

type Cell = string | number;

export interface StepTable {
  readonly headings: readonly string[];
  readonly count: number;
  /** Asked only for the rows that are shown. Numbers are aligned right. */
  row(index: number): readonly Cell[];
  /** What the rows are, in the plural. */
  readonly noun: string;
  readonly most?: number;
}

/** An aligned table of a plan's steps. A long one keeps its start and its end, and says how much it leaves out. */
export function stepTable(table: StepTable): string[] {
  const { headings, count, noun, most = MOST_STEPS } = table;
  if (count === 0) return [];
  const shown = Math.min(count, most);
  const head = Math.ceil(0.75 * shown);
  const rows = Array.from({ length: shown }, (_, line) => table.row(line < head ? line : count - shown + line));
  const widths = headings.map((heading, column) =>
    Math.max(heading.length, ...rows.map((row) => String(row[column]).length)),
  );
  const numeric = headings.map((_, column) => rows.some((row) => typeof row[column] === 'number'));
  const pad = (cell: Cell, column: number): string =>
    numeric[column] ? String(cell).padStart(widths[column]) : String(cell).padEnd(widths[column]);
  const lines = [headings, ...rows].map((row) => `  ${row.map(pad).join('  ')}`.trimEnd());
  return count > shown ? lines.toSpliced(1 + head, 0, `  … ${count - shown} more ${noun} …`) : lines;
}

/** The sentence that closes every explanation and picture: how far the result is proved. */
export function howFarProved(solution: AnySolution): string {
  if (solution.status === 'optimal') return 'This plan is proved optimal.';
  if (solution.status === 'infeasible') return `No plan exists${solution.reason ? `: ${solution.reason}` : ''}.`;
  const bound = solution.bound === undefined ? '' : ` No plan is better than ${solution.bound}.`;
  if (solution.status === 'feasible') return `This plan is not proved optimal.${bound}`;
  return `The search stopped before it found a plan.${bound}`;
}

/** Paragraphs, each a line or a list of lines, with a blank line between. Empty ones are dropped. */
export function paragraphs(...parts: readonly (string | readonly string[])[]): string {
  const texts = parts.map((part) => (typeof part === 'string' ? part : part.join('\n')));
  return `${texts.filter((text) => text !== '').join('\n\n')}\n`;
}
