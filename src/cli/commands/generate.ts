import { type Command, Option } from 'commander';
import type { Kind } from '../../problems/common/testing.js';
import { generateInput } from '../../problems/common/testing.js';
import { withinContestLimits } from '../../testable.js';
import { quoted } from '../../text/printable.js';
import { findProblem, suggestion, wholeNumberFrom } from '../arguments.js';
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
      const testing = await findProblem(id).testing();
      const kind = flags.kind === undefined ? testing.kinds[0] : findKind(id, testing.kinds, flags.kind);
      print(flags.list ? listOf(testing.kinds) : generateInput(testing, kind, flags.seed));
    });
}

function findKind(id: string, kinds: readonly Kind<unknown>[], name: string): Kind<unknown> {
  const kind = kinds.find((candidate) => candidate.name === name);
  if (kind) return kind;
  const names = kinds.map((candidate) => candidate.name);
  const help = suggestion(name, names) ?? `Its kinds are ${names.join(', ')}.`;
  throw new UsageError(`${id} has no kind ${quoted(name)}. ${help}`);
}

function listOf(kinds: readonly Kind<unknown>[]): string {
  const width = Math.max(...kinds.map(({ name }) => name.length));
  const rows = kinds.map((kind) => {
    const [size, mark] = withinContestLimits(kind) ? [kind.tier, ''] : ['beyond', " (beyond the statement's limits)"];
    return `${kind.name.padEnd(width)}  ${size.padEnd(6)}  ${kind.purpose}${mark}\n`;
  });
  return rows.join('');
}
