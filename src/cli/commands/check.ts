import type { Command } from 'commander';
import { type Answers, pointsFor } from '../../problems/common/answers.js';
import { type Checked, checkAnswer } from '../../problems/common/check.js';
import { readModels } from '../../problems/common/models.js';
import { addSettings, chosenSettings, findProblem } from '../arguments.js';
import { EXIT_NEGATIVE } from '../failure.js';
import { blaming, naming } from '../files.js';
import { isStandardInput, print, readInput } from '../streams.js';
import { paint } from '../terminal.js';
import { UsageError } from '../usage-error.js';

const HEADLINES = {
  accepted: 'Accepted',
  unconfirmed: 'Unconfirmed',
  wrong: 'Wrong answer',
  'our-failure': 'bestplan failed',
} as const;

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('replay an answer, and compare it with the optimum')
    .argument('<problem>', 'an id from "bestplan list"')
    .argument('<input>', "a file in the statement's format or JSON; - for standard input")
    .argument('<answer>', "the statement's output or JSON solutions; - for standard input")
    .option('--thresholds <file>', "score the plan against the contest's thresholds, where it had them")
    .addHelpText('after', '\nExample:\n  bestplan check parenting examples/parenting.txt examples/parenting.ans');
  addSettings(command).action(async (id: string, input: string, answer: string, flags: { thresholds?: string }) => {
    const problem = findProblem(id);
    const settings = chosenSettings(command, problem.id);
    const answers = await problem.answers();
    if (flags.thresholds !== undefined && !answers.readThresholds) {
      throw new UsageError(`--thresholds does not apply to ${id}, whose answers are right or wrong`);
    }
    if ([input, answer, flags.thresholds ?? ''].filter(isStandardInput).length > 1) {
      throw new UsageError('only one file can be standard input');
    }
    const models = await readModels(problem, readInput(input), settings).catch(blaming(input));
    const checked = await checkAnswer(problem, models, readInput(answer));
    const scores = flags.thresholds === undefined ? [] : scoreLines(answers, checked, flags.thresholds);
    const { outcome, message } = checked.verdict;
    const proof = checked.byProof ? ['The proof was checked; no solver was run.'] : [];
    const replay = models.length === 1 ? checked.replays.map((words) => `The plan is ${words}.`) : [];
    const headline = paint(
      outcome === 'accepted' ? 'green' : outcome === 'unconfirmed' ? 'yellow' : 'red',
      HEADLINES[outcome],
    );
    print(`${[`${headline}: ${message}.`, ...proof, ...replay, ...scores].join('\n')}\n`);
    if (outcome === 'wrong' || outcome === 'our-failure') process.exitCode = EXIT_NEGATIVE;
  });
}

function scoreLines(answers: Answers<unknown, unknown>, { claims }: Checked, path: string): string[] {
  const thresholds = naming(path, () => answers.readThresholds?.(readInput(path))) ?? [];
  return claims.map((claim) => `Score: ${pointsFor(claim, thresholds)} out of ${thresholds.length}.`);
}
