import { inWorkspace } from '../../../judge/running/workspace.js';
import { scoreOf, sumOfTests } from '../../../judge/score.js';
import { builtInSuite } from '../../../judge/suite.js';
import { type Contestant, runTrial } from '../../../judge/trial.js';
import { printable } from '../../../text/printable.js';
import { type Brief, openBrief, startExaminer } from '../../brief.js';
import { compileErrorText, describeLimits, enter, type LimitFlags, limitsOf } from '../../contestant.js';
import { EXIT_NEGATIVE } from '../../failure.js';
import { print } from '../../streams.js';
import { statusLine } from '../../terminal.js';
import { type NamedTest, storedTests } from './cases.js';
import { type Row, rowOf, summaryText, Table } from './report.js';

export interface JudgeFlags extends LimitFlags {
  readonly cases?: string;
  readonly json?: boolean;
}

/** How long the search for an NP-hard reference may take on one test. */
const SEARCH_SECONDS = 10;

export async function runJudge(chosen: Brief, words: readonly string[], flags: JudgeFlags): Promise<void> {
  const brief = { ...chosen, searchSeconds: SEARCH_SECONDS };
  const problem = await openBrief(brief);
  const tests: NamedTest[] =
    flags.cases === undefined
      ? builtInSuite(problem).map(({ name, input }) => ({ name, load: () => ({ input: input() }) }))
      : storedTests(problem, flags.cases);
  const limits = limitsOf(problem, flags);
  const show = (text: string): void => {
    if (!flags.json) print(text);
  };

  await inWorkspace(async (runner, signal) => {
    const entered = await enter(problem, words, { runner, limits, signal });
    const compilerOutput = 'compilerOutput' in entered ? entered.compilerOutput : null;
    const rows: Row[] = [];
    if ('compilerOutput' in entered) show(compileErrorText(entered.compilerOutput));
    else {
      const table = new Table(tests.map(({ name }) => name));
      show(`Limits for each test: ${describeLimits(problem, flags)}.\n\n${table.heading()}`);
      for await (const row of judgeAll(entered, brief, tests, signal)) {
        rows.push(row);
        show(table.line(row));
      }
    }
    const firstFault = rows.find(({ verdict }) => verdict !== 'accepted');
    const report = {
      problem: problem.id,
      verdict: compilerOutput === null ? (firstFault?.verdict ?? 'accepted') : 'compile-error',
      passed: rows.filter(({ verdict }) => verdict === 'accepted').length,
      total: tests.length,
      score: scoreOf(problem.subtasks, rows) ?? sumOfTests(tests, rows),
      limits,
      limitsStated: problem.judging.stated,
      memory: runner.launcher.memory,
      compilerOutput,
      tests: rows,
    };
    if (flags.json) print(`${JSON.stringify(report, null, 2)}\n`);
    else if (compilerOutput === null) print(summaryText(report));
    if (report.verdict !== 'accepted') process.exitCode = EXIT_NEGATIVE;
  });
}

/** One test at a time, and nothing of ours computes while the program runs. */
async function* judgeAll(
  contestant: Contestant,
  brief: Brief,
  tests: readonly NamedTest[],
  signal: AbortSignal,
): AsyncGenerator<Row> {
  const examiner = startExaminer(brief, signal);
  const status = statusLine();
  try {
    for (const [index, named] of tests.entries()) {
      status.show(`Test ${index + 1} of ${tests.length}: ${printable(named.name)}`);
      const test = named.load();
      const subtasks = await examiner.ask('subtasksOf', test.input);
      const trial = await runTrial(contestant, examiner, test, signal);
      status.clear();
      yield rowOf(named.name, trial, subtasks);
    }
  } finally {
    status.clear();
    examiner.close();
  }
}
