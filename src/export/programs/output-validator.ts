// A package's output validator, for a problem with many right answers. It replays the plan, and never solves.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Answers, type Claim, readPrintedClaims } from '../../problems/common/answers.js';
import { judgeClaim } from '../../problems/common/verdict.js';
import { InputError } from '../../text/input-error.js';
import { Scanner } from '../../text/scanner.js';
import { ACCEPT, REJECT, readAll } from './io.js';

type Rules<Model, Value> = Answers<Model, Value> & { read(scanner: Scanner): Model[] };

/** An output with no points is rejected. */
interface Mark {
  readonly points: number;
  readonly message: string;
}

/** For points 2 to 10 of a test: how far a plan may fall below the jury's, in percent. Any legal plan earns the first. */
const SHORTFALLS = [50, 30, 20, 10, 5, 3, 2, 1, 0];

/** Out of 100, with the statement's partial scores. */
export function scoreAgainstOptimum<Model, Value>(rules: Rules<Model, Value>): void {
  validateOutput(rules, (claim, best) => {
    const { outcome, message, score } = judgeClaim(rules, claim, { claim: best, proved: true });
    if (outcome === 'our-failure') throw new Error(message);
    return { points: 100 * score, message };
  });
}

/** Out of 10, by how near the jury's plan it comes. */
export function scoreByThresholds<Model>(rules: Rules<Model, number>): void {
  validateOutput(rules, (claim, best) => {
    if (best.says !== 'value') throw new Error('the answer file holds no plan');
    if (claim.says !== 'value') {
      return { points: 0, message: judgeClaim(rules, claim, { claim: best, proved: false }).message };
    }
    const shortfall = BigInt(best.value) - BigInt(claim.value);
    const reached = SHORTFALLS.filter((percent) => 100n * shortfall <= BigInt(percent) * BigInt(Math.abs(best.value)));
    const message = `${rules.describe(claim.value)}, where the jury has ${rules.describe(best.value)}`;
    return { points: 1 + reached.length, message };
  });
}

/** A fault of the jury's files is thrown, which a judge reads as its own failure. */
function validateOutput<Model, Value>(
  rules: Rules<Model, Value>,
  mark: (claim: Claim<Value>, best: Claim<Value>) => Mark,
): void {
  const [input, answer, feedback] = process.argv.slice(2);
  const models = rules.read(new Scanner(readAll(input)));
  const [best] = readPrintedClaims(rules, models, readAll(answer));
  if (best.says === 'illegal') throw new Error(`the answer file holds an illegal plan: ${best.reason}`);

  function markOutput(output: Uint8Array): Mark {
    const odd = output.findIndex((byte) => byte > 126 || (byte < 32 && (byte < 9 || byte > 13)));
    if (odd >= 0) return { points: 0, message: `byte ${odd + 1} of the output is not plain text` };
    try {
      return mark(readPrintedClaims(rules, models, output)[0], best);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { points: 0, message: `malformed answer: ${error.message.replace('of the input', 'of the output')}` };
    }
  }

  const { points, message } = markOutput(readAll(0));
  writeFileSync(join(feedback, 'judgemessage.txt'), `${message}\n`);
  if (points > 0) writeFileSync(join(feedback, 'score.txt'), `${points}\n`);
  process.exitCode = points > 0 ? ACCEPT : REJECT;
}
