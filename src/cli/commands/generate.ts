import { type Command, Option } from 'commander';
import { type InputKind, withinContestLimits } from '../../testable.js';
import { quoted } from '../../text/printable.js';
import { suggestion, wholeNumberFrom } from '../arguments.js';
import { print } from '../streams.js';
import { UsageError } from '../usage-error.js';

const EXAMPLES = `
Examples:
  bestplan generate parenting --list
  bestplan generate parenting --kind exact-fit --seed 7`;

export function addGenerate(program: Command): void {
  program
    .command('generate')
    .description("make a test input in the statement's format")
    .argument('<problem>', 'an id from "bestplan list"')
    .option('--kind <kind>', 'the family of inputs (default: the first of --list)')
    .option('--seed <n>', 'the same seed gives the same bytes on every machine', wholeNumberFrom(0), 1)
    .addOption(new Option('--list', 'name each kind and what it is built to break').conflicts('kind'))
    .addHelpText('after', EXAMPLES)
    .action(async (id: string, flags: { kind?: string; seed: number; list?: boolean }) => {
      const testable = await (await import('../brief.js')).openBrief({ problem: id });
      const kind = flags.kind === undefined ? testable.kinds[0] : findKind(id, testable.kinds, flags.kind);
      print(flags.list ? listOf(testable.kinds) : testable.generate(kind.name, flags.seed));
    });
}

function findKind(id: string, kinds: readonly InputKind[], name: string): InputKind {
  const kind = kinds.find((candidate) => candidate.name === name);
  if (kind) return kind;
  const names = kinds.map((candidate) => candidate.name);
  const help = suggestion(name, names) ?? `Its kinds are ${names.join(', ')}.`;
  throw new UsageError(`${id} has no kind ${quoted(name)}. ${help}`);
}

function listOf(kinds: readonly InputKind[]): string {
  const width = Math.max(...kinds.map(({ name }) => name.length));
  const rows = kinds.map((kind) => {
    const [size, mark] = withinContestLimits(kind) ? [kind.tier, ''] : ['beyond', " (beyond the statement's limits)"];
    return `${kind.name.padEnd(width)}  ${size.padEnd(6)}  ${kind.purpose}${mark}\n`;
  });
  return rows.join('');
}
