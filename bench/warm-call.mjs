// node bench/warm-call.mjs ID RUNS prints the milliseconds of each call of `solve`, on the instances that `parse` makes
// of standard input, once V8 has warmed up.
import { readFileSync } from 'node:fs';

const WARM_UP_MS = 300;
const LEAST_WARM_UP_ROUNDS = 2;

const [id, runs] = process.argv.slice(2);
const { parse, solve } = await import(`bestplan/${id}`);
const instances = parse(readFileSync(0));

async function solveAll() {
  const start = performance.now();
  for (const instance of instances) await solve(instance);
  return performance.now() - start;
}

for (let round = 0, spent = 0; round < LEAST_WARM_UP_ROUNDS || spent < WARM_UP_MS; round++) spent += await solveAll();
const times = [];
while (times.length < Number(runs)) times.push(await solveAll());
console.log(JSON.stringify(times));
