import { type Command, Option } from 'commander';
import { type InputKind, withinContestLimits } from '../../testable.js';
import { wholeNumberFrom } from '../arguments.js';
import { findKind } from '../selection.js';
import { print } from '../streams.js';

const EXAMPLES = `
Examples:
  bestplan generate parenting --list
  bestplan generate parenting --kind exact-fit --seed 7
  bestplan generate pairs.format --seed 7`;

export function addGenerate(program: Command): void {
  program
    .command('generate')
    .description("make a test input in the statement's format")
    .argument('<problem>', 'an id from "bestplan list", or a .format file')
    .option('--kind <kind>', 'the family of inputs (default: the first of --list)')
    .option('--seed <n>', 'the same seed gives the same bytes on every machine', wholeNumberFrom(0), 1)
    .addOption(new Option('--list', 'name each kind and what it is built to break').conflicts('kind'))
    .addHelpText('after', EXAMPLES)
    .action(async (id: string, flags: { kind?: string; seed: number; list?: boolean }) => {
      const testable = await (await import('../brief.js')).openBrief({ problem: id });
      const kind = flags.kind === undefined ? testable.kinds[0] : findKind(testable, flags.kind);
      print(flags.list ? listOf(testable.kinds) : testable.generate(kind.name, flags.seed));
    });
}

function listOf(kinds: readonly InputKind[]): string {
  const width = Math.max(...kinds.map(({ name }) => name.length));
  const rows = kinds.map((kind) => {
    const [size, mark] = withinContestLimits(kind) ? [kind.tier, ''] : ['beyond', " (beyond the statement's limits)"];
    return `${kind.name.padEnd(width)}  ${size.padEnd(6)}  ${kind.purpose}${mark}\n`;
  });
  return rows.join('');
}
