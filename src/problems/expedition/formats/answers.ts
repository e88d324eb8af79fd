import { type Input, toText } from '../../../text/decode.js';
import { InputError } from '../../../text/input-error.js';
import { anyInteger, narrowed } from '../../../text/quantity.js';
import { Scanner } from '../../../text/scanner.js';
import { readTidily } from '../../../text/tidy.js';
import { counted } from '../../../text/wording.js';
import { type Claim, readNoPlanWord } from '../../common/answers.js';
import { verifyResult } from '../../common/verification.js';
import type { Expedition } from '../model.js';
import { profitOf, replay } from '../verifier.js';

export { higherIsBetter as compare } from '../../common/answers.js';

const LENGTH = narrowed(anyInteger('the length of a walk'), 0, 2 ** 31 - 1);
const PATH = anyInteger('a path');
const THRESHOLDS = 10;

export function readClaim(scanner: Scanner, expedition: Expedition): Claim<number> {
  const noPlan = readNoPlanWord(scanner);
  if (noPlan) return noPlan;
  const plan = { walks: Array.from({ length: expedition.squads }, () => readWalk(scanner)) };
  const value = profitOf(expedition, plan);
  const verification = verifyResult({ replay }, expedition, { status: 'feasible', value, plan });
  if (verification.ok) return { says: 'value', value, replayed: true };
  return { says: 'illegal', reason: `${verification.message} (rule: ${verification.rule})` };
}

function readWalk(scanner: Scanner): Float64Array {
  const [walk] = scanner.wideColumns(scanner.count(LENGTH, 1), [PATH]);
  for (let step = 0; step < walk.length; step++) walk[step]--;
  return walk;
}

/** A wrong length shifts every number after it, so that some innocent step would get the blame. */
export function blameLines(output: Input, { squads }: Expedition): void {
  const text = toText(output);
  if (!/^[\d\s-]*$/.test(text)) return;
  const rows = text.split(/\r\n?|\n/).flatMap((row, index) => {
    const numbers = row.match(/\S+/g);
    return numbers ? [{ line: index + 1, length: Number(numbers[0]), paths: numbers.length - 1 }] : [];
  });
  const squad = rows.findIndex(({ length, paths }) => length !== paths);
  if (squad < 0 && rows.length !== squads) {
    throw new InputError(`it has ${counted(rows.length, 'walk')} for ${counted(squads, 'squad')}`);
  }
  if (squad < 0 || rows.length !== squads) return;
  const { line, length, paths } = rows[squad];
  const follow = counted(paths, 'path follows', 'paths follow');
  throw new InputError(`the length of squad ${squad + 1}'s walk is given as ${length}, but ${follow}`, { line });
}

export function describe(profit: number): string {
  return `profit ${profit}`;
}

export function readThresholds(file: Input): number[] {
  return readTidily(file, (text) => {
    const scanner = new Scanner(text);
    const thresholds = Array.from({ length: THRESHOLDS }, (_, rank) =>
      scanner.int(anyInteger(`threshold ${rank + 1} of ${THRESHOLDS}`)),
    );
    scanner.end();
    return thresholds;
  });
}
