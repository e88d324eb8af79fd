import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';

/** A plausible mistake, as one substitution in a problem's right `program.cjs`. */
export interface Slip {
  name: string;
  from: string;
  to: string;
}

/** A problem's right program and its wrong ones, as source text. Each defines `answer(input)`, text to text. */
export function fixtures(id: string) {
  const folder = `test/problems/${id}/fixtures`;
  const right = readFileSync(`${folder}/program.cjs`, 'utf8');
  const slips: Slip[] = JSON.parse(readFileSync(`${folder}/slips.json`, 'utf8'));
  const wrong = slips.map(({ name, from, to }) => {
    if (right.split(from).length !== 2) throw new Error(`${id}: the slip "${name}" must match exactly once`);
    return { name, source: right.replace(from, () => to) };
  });
  return { right, wrong };
}

/** A fixture as a function, to run it without a process. */
export function loadProgram(source: string): (input: string) => string {
  return compileFunction(`${source}\nreturn answer;`, ['require', 'module'])({ main: undefined }, {});
}
