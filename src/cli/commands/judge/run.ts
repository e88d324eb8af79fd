import { Jury } from '../../../judge/jury.js';
import { JuryError } from '../../../judge/jury-programs.js';
import { inWorkspace } from '../../../judge/running/workspace.js';
import { scoreOf, sumOfTests } from '../../../judge/score.js';
import { builtInSuite } from '../../../judge/suite.js';
import { type Contestant, isFault, runTrial, type TestVerdict } from '../../../judge/trial.js';
import type { Testable } from '../../../testable.js';
import { printable } from '../../../text/printable.js';
import { type Brief, openBrief, startExaminer } from '../../brief.js';
import { compileErrorText, describeLimits, enter, type LimitFlags, limitsOf } from '../../contestant.js';
import { diagnosisText, programNotesText } from '../../diagnosis.js';
import { EXIT_NEGATIVE } from '../../failure.js';
import { enterJury, juryNotes, lacksJury, referenceSecondsFor, reportJuryError } from '../../jury.js';
import type { JuryFlags } from '../../jury-options.js';
import { findSubtask } from '../../selection.js';
import { print, printError } from '../../streams.js';
import { statusLine } from '../../terminal.js';
import { UsageError } from '../../usage-error.js';
import { type NamedTest, storedTests } from './cases.js';
import { NO_ANSWERS_NOTE, type Row, rowOf, summaryText, Table, timeOutNotes } from './report.js';

export interface JudgeFlags extends LimitFlags, JuryFlags {
  readonly cases?: string;
  readonly subtask?: string;
  readonly json?: boolean;
}

/** How long the search for an NP-hard reference may take on one test. */
const SEARCH_SECONDS = 10;

export async function runJudge(chosen: Brief, words: readonly string[], flags: JudgeFlags): Promise<void> {
  const brief = { ...chosen, searchSeconds: SEARCH_SECONDS };
  const problem = await openBrief(brief);
  const subtasks = flags.subtask === undefined ? problem.subtasks : [findSubtask(problem, flags.subtask)];
  const tests = testsOf(problem, flags);
  const limits = limitsOf(problem, flags);
  const show = (text: string): void => {
    if (!flags.json) print(text);
  };

  await inWorkspace(async (runner, signal) => {
    const entered = await enter(problem, words, { runner, limits, signal });
    const compilerOutput = 'compilerOutput' in entered ? entered.compilerOutput : null;
    const rows: Row[] = [];
    const notes: string[] = [];
    if ('compilerOutput' in entered) show(compileErrorText(entered.compilerOutput));
    else {
      (flags.json ? printError : print)(programNotesText(entered));
      const programs = await enterJury(problem, flags, {
        runner,
        referenceSeconds: referenceSecondsFor(limits),
        signal,
      });
      const table = new Table(tests.map(({ name }) => name));
      show(`Limits for each test: ${describeLimits(problem, flags)}.\n\n${table.heading()}`);
      for await (const row of judgeAll(entered, new Jury(startExaminer(brief, signal), programs), tests, signal)) {
        rows.push(row);
        show(table.line(row));
      }
      if (!flags.json) print(await diagnosisOf(entered, tests, rows, signal));
      notes.push(...timeOutNotes(tests, rows), ...juryNotes(problem, programs));
      if (lacksJury(problem, programs) && rows.some(({ verdict }) => verdict === 'unconfirmed'))
        notes.push(NO_ANSWERS_NOTE);
    }
    const report = {
      problem: problem.id,
      verdict: compilerOutput === null ? overallVerdict(rows) : 'compile-error',
      passed: rows.filter(({ verdict }) => verdict === 'accepted').length,
      total: tests.length,
      score: scoreOf(subtasks, rows) ?? sumOfTests(tests, rows),
      limits,
      limitsStated: problem.judging.stated,
      memory: runner.launcher.memory,
      compilerOutput,
      tests: rows,
    };
    if (flags.json) print(`${JSON.stringify(report, null, 2)}\n`);
    else if (compilerOutput === null) print(summaryText(report, notes));
    if (compilerOutput !== null || isFault(overallVerdict(rows))) process.exitCode = EXIT_NEGATIVE;
  }).catch(reportJuryError);
}

function testsOf(problem: Testable, { cases, subtask }: JudgeFlags): NamedTest[] {
  const all: NamedTest[] =
    cases === undefined
      ? builtInSuite(problem).map(({ name, kind, input }) => ({ name, kind, load: () => ({ input: input() }) }))
      : storedTests(problem, cases);
  if (subtask === undefined) return all;
  const own = all.filter((test) => problem.subtasksOf(test.load().input).includes(subtask));
  if (own.length === 0) throw new UsageError(`no test belongs to subtask ${subtask}`);
  return own;
}

/** Of the first crash, else of the first wrong answer, else of the first broken limit. Small tests come first. */
async function diagnosisOf(
  contestant: Contestant,
  tests: readonly NamedTest[],
  rows: readonly Row[],
  signal: AbortSignal,
): Promise<string> {
  const verdicts = rows.map(({ verdict }) => verdict);
  const verdict =
    (['runtime-error', 'wrong-answer'] as const).find((one) => verdicts.includes(one)) ?? verdicts.find(isFault);
  if (verdict === undefined || contestant.program.diagnose === undefined) return '';
  const test = tests[verdicts.indexOf(verdict)];
  return await diagnosisText(contestant, { input: test.load().input, verdict, signal }, `test ${test.name}`);
}

/** That of the first fault, if there is one. */
function overallVerdict(rows: readonly Row[]): TestVerdict {
  const verdicts = rows.map(({ verdict }) => verdict);
  return verdicts.find(isFault) ?? (verdicts.includes('unconfirmed') ? 'unconfirmed' : 'accepted');
}

/** One test at a time, and nothing of ours computes while the program runs. */
async function* judgeAll(
  contestant: Contestant,
  jury: Jury,
  tests: readonly NamedTest[],
  signal: AbortSignal,
): AsyncGenerator<Row> {
  const status = statusLine();
  try {
    for (const [index, named] of tests.entries()) {
      status.show(`Test ${index + 1} of ${tests.length}: ${printable(named.name)}`);
      const test = named.load();
      const subtasks = await jury.examiner.ask('subtasksOf', test.input);
      const trial = await runTrial(contestant, jury, test, signal).catch((error: unknown) => {
        throw error instanceof JuryError ? error.from(`test ${named.name}`) : error;
      });
      status.clear();
      yield rowOf(named.name, trial, subtasks);
    }
  } finally {
    status.clear();
    jury.examiner.close();
  }
}
