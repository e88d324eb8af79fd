// A developer's script: node bench/library-call.mjs ID [SECONDS] solves what `parse` makes of standard input.
import { readFileSync } from 'node:fs';

const [id, seconds] = process.argv.slice(2);
const { parse, solve } = await import(`bestplan/${id}`);
for (const instance of parse(readFileSync(0))) await solve(instance, { timeLimit: seconds && Number(seconds) });
