import type { MemoryGauge } from '../../../judge/running/launcher.js';
import type { Score } from '../../../judge/score.js';
import type { TestVerdict, Trial } from '../../../judge/trial.js';
import { printable } from '../../../text/printable.js';
import { counted } from '../../../text/wording.js';
import { ending, verdictName } from '../../contestant.js';
import { paint } from '../../terminal.js';
import type { NamedTest } from './cases.js';

/** One test, as `--json` prints it. */
export interface Row {
  readonly name: string;
  readonly verdict: TestVerdict;
  readonly message: string;
  readonly seconds: number;
  readonly megabytes: number | null;
  readonly score: number;
  readonly subtasks: readonly string[];
  readonly exitCode: number | null;
  readonly signal: string | null;
  readonly stderr: string;
}

export interface Summary {
  readonly passed: number;
  readonly total: number;
  readonly score: Score | null;
  readonly memory: MemoryGauge;
  readonly tests: readonly Row[];
}

const VERDICT_WIDTH = 'runtime error'.length;
/** A program that crashes on every test would bury the table in stack traces. */
const MOST_TRACES = 3;

const COLOURS: Partial<Record<TestVerdict, 'green' | 'yellow'>> = { accepted: 'green', unconfirmed: 'yellow' };

export const NO_ANSWERS_NOTE = 'Without a --reference or an answer file, only crashes, time and memory are tested.';

const MEMORY_NOTES: Readonly<Record<MemoryGauge, readonly string[]>> = {
  exact: [],
  sampled: ["Memory was sampled, and may miss a run's last moments; with perl on the PATH it is exact."],
  unmeasured: ['Outside Linux, memory is neither measured nor limited, and times are those of the clock.'],
};

export function rowOf(name: string, { verdict, message, score, run }: Trial, subtasks: readonly string[]): Row {
  return {
    name,
    verdict,
    message,
    seconds: Number(run.seconds.toFixed(3)),
    megabytes: run.megabytes === undefined ? null : Number(run.megabytes.toFixed(1)),
    score,
    subtasks,
    exitCode: run.exitCode,
    signal: run.signal,
    stderr: run.errors,
  };
}

/** The table for people, printed as its rows come. */
export class Table {
  private readonly nameWidth: number;
  private readonly traces = new Set<string>();

  constructor(names: readonly string[]) {
    this.nameWidth = names.reduce((widest, name) => Math.max(widest, name.length), 'Test'.length);
  }

  heading(): string {
    return this.cells('Test', 'Verdict'.padEnd(VERDICT_WIDTH), 'Time', 'Memory', '');
  }

  line(row: Row): string {
    const verdict = paint(COLOURS[row.verdict] ?? 'red', verdictName(row.verdict).padEnd(VERDICT_WIDTH));
    const memory = row.megabytes === null ? '-' : `${row.megabytes.toFixed(1)} MB`;
    const partial = row.score > 0 && row.score < 1 ? ` (scores ${row.score})` : '';
    return (
      this.cells(row.name, verdict, `${row.seconds.toFixed(3)} s`, memory, row.message + partial) + this.trace(row)
    );
  }

  private trace({ verdict, stderr }: Row): string {
    if (verdict !== 'runtime-error' || this.traces.has(stderr) || this.traces.size === MOST_TRACES) return '';
    this.traces.add(stderr);
    return ending(stderr, 15);
  }

  private cells(name: string, verdict: string, time: string, memory: string, message: string): string {
    const cells = [printable(name).padEnd(this.nameWidth), verdict, time.padStart(8), memory.padStart(9)];
    return `${[...cells, printable(message)].join('  ').trimEnd()}\n`;
  }
}

/** What each kind of input that took too long is built to break. `rows` are in the order of `tests`. */
export function timeOutNotes(tests: readonly NamedTest[], rows: readonly Row[]): string[] {
  const slow = tests.filter((_, index) => rows[index].verdict === 'time-limit');
  const kinds = new Set(slow.flatMap(({ kind }) => (kind && kind.tier !== 'tiny' ? [kind] : [])));
  return [...kinds].map(({ name, purpose }) => `Too slow on ${name}: ${purpose}.`);
}

export function summaryText({ passed, total, score, memory, tests }: Summary, notes: readonly string[]): string {
  const faults = new Map<TestVerdict, number>();
  for (const { verdict } of tests) if (verdict !== 'accepted') faults.set(verdict, (faults.get(verdict) ?? 0) + 1);
  const tally = [...faults].map(([verdict, count]) => `${verdictName(verdict)}: ${count}`).join(', ');
  const ourFault = 'A judge failure is no fault of the program: its legal plan beats the reference.';
  const doubt = `An unconfirmed answer was shown neither right nor wrong${score ? '; the score counts it as right' : ''}.`;
  const lines = [
    ...notes,
    ...MEMORY_NOTES[memory],
    ...(faults.has('judge-failure') ? [ourFault] : []),
    ...(faults.has('unconfirmed') ? [doubt] : []),
    `Passed ${passed} of ${counted(total, 'test')}${tally === '' ? '' : ` (${tally})`}.`,
    ...(score ? scoreLines(score) : []),
  ];
  return `\n${lines.join('\n')}\n`;
}

function scoreLines({ points, outOf, subtasks }: Score): string[] {
  const parts = subtasks.map((subtask) => {
    const tests = subtask.tests === 0 ? 'no test belongs to it' : counted(subtask.tests, 'test');
    return `Subtask ${subtask.name}: ${subtask.points} of ${subtask.outOf} (${tests})`;
  });
  return [...(parts.length > 1 ? parts : []), `Score: ${points} out of ${outOf}.`];
}
