// A user's program. Each toll serves two of a ring of 31 squads: a search finds 16 tolls, and only HiGHS proves them.
import { expedition, soccer } from 'bestplan';
import { solve } from 'bestplan/expedition';

const squads = Array.from({ length: 31 }, (_, squad) => squad);
const paths = squads.map((first) => ({
  from: 0,
  to: 1,
  value: -1,
  banned: squads.filter((squad) => squad !== first && squad !== (first + 1) % squads.length),
}));

/** A search that cannot prove is stopped a while after it has found the optimum. */
async function outcome(wasmUrl, patience) {
  const stop = new AbortController();
  let timer;
  const onProgress = ({ value }) => {
    if (value === -16) timer ??= setTimeout(() => stop.abort(), patience);
  };
  const ring = { points: 2, squads: squads.length, start: 0, goal: 1, paths };
  const { status, value } = await solve(ring, { timeLimit: 100, wasmUrl, onProgress, signal: stop.signal });
  clearTimeout(timer);
  const [pitch] = soccer.parse(new TextEncoder().encode('6 5 1 3 6 3 1 1 0 4 6 5'));
  const [city] = expedition.parse(JSON.stringify(ring));
  return `${status} ${value} ${soccer.solve(pitch).value} ${city.squads}`;
}

if (globalThis.document) globalThis.outcome = outcome;
else void outcome(process.argv[3], Number(process.argv[2])).then(console.log);
