import { writeFileSync } from 'node:fs';
import { parse } from 'node:path';
import { Jury } from '../../../judge/jury.js';
import { inWorkspace } from '../../../judge/running/workspace.js';
import { describeSize } from '../../../judge/size.js';
import { Budget } from '../../../judge/stress/budget.js';
import { type Counterexample, Stress } from '../../../judge/stress/stress.js';
import { type Selection, Supply } from '../../../judge/stress/supply.js';
import { type ModelAnswer, type Testable, withinContestLimits } from '../../../testable.js';
import { counted } from '../../../text/wording.js';
import { type Brief, openBrief, startExaminer } from '../../brief.js';
import { compileErrorText, describeLimits, enter, type LimitFlags, limitsOf } from '../../contestant.js';
import { diagnosisText, programNotesText } from '../../diagnosis.js';
import { EXIT_NEGATIVE } from '../../failure.js';
import { claimOutput, type Write } from '../../files.js';
import { enterJury, referenceSecondsFor, reportJuryError } from '../../jury.js';
import type { JuryFlags } from '../../jury-options.js';
import { findKind, findSubtask } from '../../selection.js';
import { print } from '../../streams.js';
import { statusLine } from '../../terminal.js';
import { errorCode, fileError, UsageError } from '../../usage-error.js';
import { allClearLines, nothingTried } from './all-clear.js';
import { replayLine, shellLine } from './replay.js';
import { counterexampleText, isShownWhole } from './report.js';

export interface StressFlags extends LimitFlags, JuryFlags {
  readonly out?: string;
  readonly budget: number;
  readonly seed: number;
  readonly subtask?: string;
  readonly kind?: readonly string[];
}

const PROGRESS_MILLISECONDS = 100;
/** The share of the budget that the right answer to one input may take. */
const SHARE_FOR_AN_ANSWER = 1 / 20;

export async function runStress(chosen: Brief, words: readonly string[], flags: StressFlags): Promise<void> {
  const answerSeconds = SHARE_FOR_AN_ANSWER * flags.budget;
  const brief = { ...chosen, searchSeconds: Math.min(2, answerSeconds) };
  const problem = await openBrief(brief);
  const selection = selectionOf(problem, flags);
  const limits = limitsOf(problem, flags);
  const referenceSeconds = Math.min(Math.max(limits.seconds, answerSeconds), referenceSecondsFor(limits));
  const inputs = [...words, brief.problem, flags.reference, flags.checker, flags.generator];
  const write = flags.out === undefined ? undefined : claimOut(flags.out, inputs, problem);

  await inWorkspace(async (runner, signal) => {
    const contestant = await enter(problem, words, { runner, limits, signal });
    if ('compilerOutput' in contestant) {
      print(compileErrorText(contestant.compilerOutput));
      process.exitCode = EXIT_NEGATIVE;
      return;
    }
    print(programNotesText(contestant));
    const programs = await enterJury(problem, flags, { runner, referenceSeconds, signal });
    const supply = new Supply(problem, { ...selection, generator: programs.generator });
    const budget = new Budget(flags.budget, signal);
    const startJury = (until: AbortSignal): Jury => new Jury(startExaminer(brief, until), programs);
    const stress = new Stress({ startJury, supply, contestant, budget });
    const { tally } = stress;
    const found = await withProgress(stress, budget);
    if (found === undefined) {
      const search = { problem, programs, supply, tally, seconds: budget.seconds(), subtask: flags.subtask };
      if (tally.tried === 0) throw nothingTried(search);
      print(`${allClearLines(search).join('\n')}\nLimits for each input: ${describeLimits(problem, flags)}.\n`);
      return;
    }
    process.exitCode = EXIT_NEGATIVE;
    const model = problem.modelAnswer && (await modelAnswer(brief, found));
    print(counterexampleText(found, { tally, model, limitSeconds: limits.seconds, canShrink: supply.canShrink() }));
    print(await diagnosisText(contestant, { input: found.input, verdict: found.trial.verdict, signal }, 'this input'));
    write?.(found.input);
    if (flags.out === '-') return;
    const path = flags.out ?? saveAsNew(found.input, parse(problem.id).name);
    const replay = replayLine(brief, flags, path, words);
    print(`\nThe input is saved in ${shellLine([path])}. To replay it:\n    ${replay}\n`);
  }).catch(reportJuryError);
}

function selectionOf(problem: Testable, { seed, kind, subtask }: StressFlags): Selection {
  const kinds = kind && [...new Set(kind)].map((name) => findKind(problem, name));
  const beyond = kinds?.find((one) => !withinContestLimits(one));
  if (beyond) throw new UsageError(`${beyond.name} is beyond the statement's limits, so failing it would be no fault`);
  return { seed, kinds, subtask: subtask === undefined ? undefined : findSubtask(problem, subtask).name };
}

/** Refused now rather than after a minute's search. */
function claimOut(out: string, paths: readonly (string | undefined)[], problem: Testable): Write {
  // Without a format, any file would pass for a test.
  const holds = (content: Uint8Array): boolean =>
    out.endsWith('.in') || (problem.kinds.length > 0 && problem.validate(content).breaches.length === 0);
  const inputs = paths.filter((path) => path !== undefined);
  return claimOutput(out, { inputs, replaces: { name: 'a test of this problem', holds } });
}

async function withProgress(stress: Stress, budget: Budget): Promise<Counterexample | undefined> {
  const status = statusLine();
  const ticking = setInterval(() => {
    const { tried, smallestFailure } = stress.tally;
    const state = smallestFailure ? `shrinking: ${describeSize(smallestFailure)}` : 'no fault yet';
    status.show(`${counted(tried, 'input')} tried, ${state}, ${Math.ceil(budget.secondsLeft())} s left`);
  }, PROGRESS_MILLISECONDS);
  try {
    return await stress.run();
  } finally {
    clearInterval(ticking);
    status.clear();
  }
}

/** Asked of a new examiner, since the budget or Ctrl-C has ended the others. */
async function modelAnswer(brief: Brief, { input, trial }: Counterexample): Promise<ModelAnswer | undefined> {
  if (trial.verdict === 'time-limit' && !isShownWhole(input)) return undefined;
  const examiner = startExaminer(brief, new AbortController().signal);
  try {
    return await examiner.ask('modelAnswer', input, trial.run.output);
  } finally {
    examiner.close();
  }
}

/** Gives the path. */
function saveAsNew(input: string, stem: string): string {
  for (let number = 1; ; number++) {
    const path = `${stem}-counterexample${number === 1 ? '' : `-${number}`}.in`;
    try {
      writeFileSync(path, input, { flag: 'wx' });
      return path;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw fileError(`write ${path}`, error);
    }
  }
}
