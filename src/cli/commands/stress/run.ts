import { writeFileSync } from 'node:fs';
import { inWorkspace } from '../../../judge/running/workspace.js';
import { type Counterexample, Stress } from '../../../judge/stress/stress.js';
import type { ModelAnswer, Testable } from '../../../testable.js';
import { counted } from '../../../text/wording.js';
import { type Brief, openBrief, startExaminer } from '../../brief.js';
import { compileErrorText, describeLimits, enter, limitsOf } from '../../contestant.js';
import { EXIT_NEGATIVE } from '../../failure.js';
import { claimOutput, type Write } from '../../files.js';
import { print } from '../../streams.js';
import { statusLine } from '../../terminal.js';
import { errorCode, fileError } from '../../usage-error.js';
import { counterexampleText, shellLine } from './report.js';

export interface StressFlags {
  readonly out?: string;
  readonly budget: number;
  readonly seed: number;
  readonly timeLimit?: number;
}

const PROGRESS_MILLISECONDS = 100;

export async function runStress(chosen: Brief, words: readonly string[], flags: StressFlags): Promise<void> {
  const brief = { ...chosen, searchSeconds: Math.min(2, flags.budget / 20) };
  const problem = await openBrief(brief);
  const write = flags.out === undefined ? undefined : claimOut(flags.out, words, problem);

  await inWorkspace(async (runner, signal) => {
    const contestant = await enter(problem, words, { runner, limits: limitsOf(problem, flags), signal });
    if ('compilerOutput' in contestant) {
      print(compileErrorText(contestant.compilerOutput));
      process.exitCode = EXIT_NEGATIVE;
      return;
    }
    const stress = new Stress({
      startExaminer: (until) => startExaminer(brief, until),
      kinds: problem.kinds,
      contestant,
      budgetSeconds: flags.budget,
      seed: flags.seed,
      signal,
    });
    const found = await withProgress(stress);
    if (found === undefined) {
      print(`No fault found in ${counted(stress.tried, 'input')} and ${stress.seconds().toFixed(1)} s.\n`);
      if (stress.tried === 0) print('No run came to its end: raise --budget, or lower --time-limit.\n');
      print(`Limits for each input: ${describeLimits(problem, flags)}.\n`);
      return;
    }
    process.exitCode = EXIT_NEGATIVE;
    print(counterexampleText(found, await modelAnswer(brief, found), stress));
    write?.(found.input);
    if (flags.out === '-') return;
    const path = flags.out ?? saveAsNew(found.input, problem.id);
    const replayed = Object.entries({ cases: path, 'time-limit': flags.timeLimit, ...brief.settings });
    const options = replayed.flatMap(([flag, value]) => (value === undefined ? [] : [`--${flag}`, String(value)]));
    const replay = shellLine(['bestplan', 'judge', problem.id, ...options, '--', ...words]);
    print(`\nThe input is saved in ${shellLine([path])}. To replay it:\n    ${replay}\n`);
  });
}

/** Refused now rather than after a minute's search. */
function claimOut(out: string, words: readonly string[], problem: Testable): Write {
  const holds = (content: Uint8Array): boolean =>
    out.endsWith('.in') || problem.validate(content).breaches.length === 0;
  return claimOutput(out, { inputs: words, replaces: { name: `a test of ${problem.id}`, holds } });
}

async function withProgress(stress: Stress): Promise<Counterexample | undefined> {
  const status = statusLine();
  const ticking = setInterval(() => {
    const left = Math.ceil(stress.secondsLeft());
    const state = stress.secondsToFind === undefined ? 'no fault yet' : `shrinking: ${stress.fewestNumbers} numbers`;
    status.show(`${counted(stress.tried, 'input')} tried, ${state}, ${left} s left`);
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
  const examiner = startExaminer(brief, new AbortController().signal);
  try {
    return await examiner.ask('modelAnswer', input, trial.run.output);
  } finally {
    examiner.close();
  }
}

/** Gives the path. */
function saveAsNew(input: string, id: string): string {
  for (let number = 1; ; number++) {
    const path = `${id}-counterexample${number === 1 ? '' : `-${number}`}.in`;
    try {
      writeFileSync(path, input, { flag: 'wx' });
      return path;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw fileError(`write ${path}`, error);
    }
  }
}
