// Our whole process, and a warm library call, beside a tuned C++ solution on each problem's largest inputs.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { readClaims } from '../src/problems/common/answers.js';
import { checkAnswer, judgeOutput } from '../src/problems/common/check.js';
import { readModels, solveEach } from '../src/problems/common/models.js';
import type { Problem } from '../src/problems/common/problem.js';
import { generateInput } from '../src/problems/common/testing.js';
import { verifyResult } from '../src/problems/common/verification.js';
import { problems } from '../src/problems/registry.js';
import { BESTPLAN, compile, geometricMean, peakMegabytes, timeInTurn, timeWarmCall, WORK } from './process.js';
import { type BenchOptions, isChosen, startTable } from './table.js';

const INPUT = `${WORK}/input.txt`;
const OURS = `${WORK}/ours.out`;
const THEIRS = `${WORK}/baseline.out`;
/** `node -e 0` starts more slowly than a file does. */
const EMPTY_SCRIPT = `${WORK}/empty.cjs`;

const RATIOS = ['Ours ÷ (Node + C++)', 'Ours ÷ C++', 'Warm ÷ C++'];

/** Inputs within the contest's limits that its baseline does not solve. */
const PAST_THE_BASELINE = new Set(['circuits max-overlap', 'circuits max-cover']);

/** Whether all answers were right. */
export async function benchSpeed(options: BenchOptions): Promise<boolean> {
  const printRow = startTable({
    Problem: -13,
    Kind: -20,
    'Ours ms': 7,
    'C++ ms': 7,
    'Node ms': 7,
    'Warm ms': 7,
    ...Object.fromEntries(RATIOS.map((name) => [name, name.length])),
    MB: 4,
    Answer: -8,
  });
  writeFileSync(EMPTY_SCRIPT, '');
  const means: number[][] = [];
  let allRight = true;
  for (const problem of problems) {
    const source = `bench/baselines/${problem.id}.cpp`;
    if (!existsSync(source) || !isChosen(options, problem.id)) continue;
    const testing = await problem.testing();
    const compiled = compile(source);
    // Past its contest's limits a search may not end; the quality table has those inputs.
    const tiers = ['worst', !('search' in problem) && 'beyond', options.tenfold && 'tenfold'];
    const rows: number[][] = [];
    for (const kind of testing.kinds) {
      if (!tiers.includes(kind.tier)) continue;
      const input = generateInput(testing, kind, options.seed);
      writeFileSync(INPUT, input);
      const baseline =
        kind.tier === 'worst' && !PAST_THE_BASELINE.has(`${problem.id} ${kind.name}`) ? compiled : undefined;
      const commands = [
        { words: [...BESTPLAN, 'solve', problem.id], output: OURS },
        { words: [process.execPath, EMPTY_SCRIPT], output: `${WORK}/unused.out` },
        ...(baseline ? [{ words: [baseline], output: THEIRS }] : []),
      ];
      const [ours, node, cpp] = timeInTurn(commands, INPUT, options.runs);
      const right = baseline ? await agreesWithBaseline(problem, input) : await passesCheck(problem, input);
      allRight &&= right;
      const warm = timeWarmCall(problem.id, INPUT, options.runs);
      const ratios = baseline ? [ours / (node + cpp), ours / cpp, warm / cpp] : [];
      if (baseline) rows.push(ratios);
      printRow(
        problem.id,
        kind.name,
        ...[ours, baseline ? cpp : undefined, node, warm].map((ms) => ms?.toFixed(ms < 10 ? 1 : 0) ?? ''),
        ...RATIOS.map((_, column) => ratios.at(column)?.toFixed(2) ?? ''),
        peakMegabytes([...BESTPLAN, 'solve', problem.id], INPUT).toFixed(0),
        right ? (baseline ? 'same' : 'verified') : 'WRONG',
      );
    }
    if (rows.length > 0) means.push(meanRatios(rows));
  }
  if (means.length === 0) console.log('\nNo C++ baseline was compiled, so these are our times alone.');
  else {
    console.log('\nGeometric means, each problem counted once:');
    for (const [column, mean] of meanRatios(means).entries()) console.log(`- ${RATIOS[column]}: ${mean.toFixed(2)}`);
  }
  return allRight;
}

function meanRatios(rows: readonly number[][]): number[] {
  return RATIOS.map((_, column) => geometricMean(rows.map((row) => row[column])));
}

async function agreesWithBaseline(problem: Problem, input: string): Promise<boolean> {
  const [models, answers] = await Promise.all([readModels(problem, input), problem.answers()]);
  const references = readClaims(answers, models, readFileSync(THEIRS)).map((claim) => ({ claim, proved: true }));
  return judgeOutput(answers, models, readFileSync(OURS), references).outcome === 'accepted';
}

/** With no second opinion, the printed value must be that of a plan which the verifier accepts, with its proof if any. */
async function passesCheck(problem: Problem, input: string): Promise<boolean> {
  const [models, verifier] = await Promise.all([readModels(problem, input), problem.verifier()]);
  const results = await solveEach(problem, models, { proof: problem.proves });
  if (!results.every((result, index) => verifyResult(verifier, models[index], result).ok)) return false;
  return (await checkAnswer(problem, models, readFileSync(OURS), { results })).verdict.outcome === 'accepted';
}
