// Stress with functions for programs, and an examiner on this thread: no process starts, and runs can be counted.
import { MessageChannel } from 'node:worker_threads';
import { answerQuestions, Examiner } from '../../../src/judge/examiner.js';
import { Jury } from '../../../src/judge/jury.js';
import { Reference } from '../../../src/judge/jury-programs.js';
import { faultOf } from '../../../src/judge/running/ending.js';
import { Budget } from '../../../src/judge/stress/budget.js';
import { Stress } from '../../../src/judge/stress/stress.js';
import { type Selection, Supply } from '../../../src/judge/stress/supply.js';
import type { Testable } from '../../../src/testable.js';

export const LIMITS = { seconds: 2, megabytes: 256 };

/** Its output, and the time that it claims to have taken. Throwing is a crash. */
export type Behaviour = (input: string) => string | { output: string; seconds: number };

function runOf(behave: Behaviour, input: string, limits = LIMITS) {
  const clean = { excess: undefined, exitCode: 0, signal: null, seconds: 0.01, megabytes: 1, errors: '' };
  try {
    const result = behave(input);
    const { output, seconds } = typeof result === 'string' ? { output: result, seconds: 0.01 } : result;
    const excess = seconds > limits.seconds ? ('time-limit' as const) : undefined;
    return { ...clean, seconds, excess, output: Buffer.from(output) };
  } catch (error) {
    return { ...clean, exitCode: 1, errors: String(error), output: Buffer.from('') };
  }
}

export function referenceOf(behave: Behaviour) {
  return new Reference({
    path: 'brute',
    name: 'the reference brute',
    limits: LIMITS,
    async run(_, input) {
      const run = runOf(behave, input);
      return { ...run, fault: faultOf(run, LIMITS) };
    },
  });
}

export function examinerOf(problem: Testable, signal: AbortSignal) {
  const { port1, port2 } = new MessageChannel();
  answerQuestions(problem, port2);
  return new Examiner(Object.assign(port1, { terminate: () => port1.close() }) as never, signal);
}

interface Setting extends Partial<Selection> {
  reference?: Reference;
  /** Ends the run, as the budget would. */
  mostRuns?: number;
}

/** `inputs` are all that the program was run on, in order. */
export async function stressWith(problem: Testable, behave: Behaviour, setting: Setting = {}) {
  const { reference, mostRuns = Infinity, ...selection } = setting;
  const inputs: string[] = [];
  const interruption = new AbortController();
  const program = {
    async run({ input, limits }: { input: string | Uint8Array; limits: typeof LIMITS }) {
      if (inputs.push(String(input)) >= mostRuns) interruption.abort();
      return runOf(behave, String(input), limits);
    },
  };
  const supply = new Supply(problem, { seed: 1, ...selection });
  const stress = new Stress({
    startJury: (until) => new Jury(examinerOf(problem, until), { reference }),
    supply,
    contestant: { program, limits: LIMITS },
    budget: new Budget(100_000, interruption.signal),
  });
  return { found: await stress.run(), inputs, supply, tally: stress.tally };
}

export function wordsOf(input = '') {
  return input.trim().split(/\s+/);
}
