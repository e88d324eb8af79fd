// What each way of getting a plan costs beside plain `solve`, which builds none.
import { writeFileSync } from 'node:fs';
import { generateInput } from '../src/problems/common/testing.js';
import { problems } from '../src/problems/registry.js';
import { BESTPLAN, peakMegabytes, timeInTurn, WORK } from './process.js';
import { type BenchOptions, isChosen, startTable } from './table.js';

const INPUT = `${WORK}/input.txt`;
const JSON_OUTPUT = `${WORK}/solutions.json`;
const UNUSED = `${WORK}/unused.out`;

/** Plain `solve` loads one small file. The other paths are allowed this long for loading theirs. */
const LOADING_MS = 50;
/** A search would otherwise be timed by its luck. */
const SEARCH_SECONDS = 2;

interface Path {
  readonly name: string;
  readonly words: readonly string[];
  readonly output: string;
}

function pathsOf(id: string, searches: boolean): Path[] {
  const limit = searches ? ['--time-limit', String(SEARCH_SECONDS)] : [];
  const solve = [...BESTPLAN, 'solve', id, ...limit];
  return [
    { name: 'plain', words: solve, output: UNUSED },
    { name: '--json', words: [...solve, '--json'], output: JSON_OUTPUT },
    { name: '--explain', words: [...solve, '--explain'], output: UNUSED },
    { name: '--svg', words: [...solve, '--svg', `${WORK}/picture.svg`], output: UNUSED },
    { name: 'check', words: [...BESTPLAN, 'check', id, '-', JSON_OUTPUT], output: UNUSED },
    { name: 'library', words: [process.execPath, 'bench/library-call.mjs', id, ...limit.slice(1)], output: UNUSED },
  ];
}

export async function benchPaths(options: BenchOptions): Promise<boolean> {
  console.log(`Each cell is time / peak memory, as multiples of plain solve's, after ${LOADING_MS} ms for loading.\n`);
  const others = Object.fromEntries(
    pathsOf('', false)
      .slice(1)
      .map(({ name }) => [name, 9]),
  );
  const printRow = startTable({ Problem: -13, Kind: -20, 'Plain ms': 8, MB: 4, ...others });
  for (const problem of problems.filter(({ id }) => isChosen(options, id))) {
    const testing = await problem.testing();
    const paths = pathsOf(problem.id, (await problem.search?.())?.defaultSeconds !== undefined);
    const kinds = testing.kinds.filter(({ tier }) => tier === 'worst' || (options.tenfold && tier === 'tenfold'));
    for (const kind of kinds) {
      writeFileSync(INPUT, generateInput(testing, kind, options.seed));
      const [plainMs, ...times] = timeInTurn(paths, INPUT, options.runs);
      const [plainMb, ...memories] = paths.map(({ words }) => peakMegabytes(words, INPUT));
      const cells = times.map(
        (ms, path) =>
          `${(Math.max(0, ms - LOADING_MS) / plainMs).toFixed(1)} / ${(memories[path] / plainMb).toFixed(1)}`,
      );
      printRow(problem.id, kind.name, plainMs.toFixed(0), plainMb.toFixed(0), ...cells);
    }
  }
  return true;
}
