import { mkdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { Argument, program } from 'commander';
import { wholeNumberFrom } from '../src/cli/arguments.js';
import { benchAssignment } from './engines/assignment.js';
import { benchEngines } from './engines/compare.js';
import { maxFlowTrials, minCostFlowTrials } from './engines/flow-trials.js';
import { matchingTrials } from './engines/matching-trials.js';
import { benchMethods } from './methods.js';
import { benchPaths } from './paths.js';
import { WORK } from './process.js';
import { benchQuality } from './quality.js';
import { benchSimplex } from './simplex.js';
import { benchSpeed } from './speed.js';
import type { BenchOptions } from './table.js';

const TABLES: Record<string, (options: BenchOptions) => boolean | Promise<boolean>> = {
  speed: benchSpeed,
  paths: benchPaths,
  engines: (options) =>
    [benchEngines([maxFlowTrials, minCostFlowTrials, ...matchingTrials], options), benchAssignment(options)].every(
      Boolean,
    ),
  quality: benchQuality,
  methods: benchMethods,
  simplex: benchSimplex,
};

program
  .name('npm run bench --')
  .addArgument(new Argument('[table]', 'one table; all if absent').choices(Object.keys(TABLES)))
  .argument('[names...]', 'only these problems or engines')
  .option('--seed <n>', 'of the inputs', wholeNumberFrom(0), 1)
  .option('--runs <n>', 'of each timing, whose median is shown', wholeNumberFrom(1), 5)
  .option('--tenfold', "add inputs of ten times the contests' sizes", false)
  .parse();

// NODE_EXTRA_CA_CERTS alone triples Node's start, which would flatter every ratio.
for (const name of Object.keys(process.env)) if (name.startsWith('NODE_')) delete process.env[name];

const [table, ...only] = program.args;
const options = { ...program.opts<Omit<BenchOptions, 'only'>>(), only };
mkdirSync(WORK, { recursive: true });
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, seed ${options.seed}`);
for (const name of table === undefined ? Object.keys(TABLES) : [table]) {
  console.log(`\n## ${name}\n`);
  if (!(await TABLES[name](options))) process.exitCode = 1;
}
