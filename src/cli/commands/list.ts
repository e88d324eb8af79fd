import type { Command } from 'commander';
import { problems } from '../../problems/registry.js';
import { print } from '../streams.js';

export function addList(program: Command): void {
  program
    .command('list')
    .description('name the problems; any command takes an id, a title or a judge number')
    .addHelpText('after', '\nExample:\n  bestplan list')
    .action(() => {
      const idWidth = Math.max(...problems.map(({ id }) => id.length));
      const titleWidth = Math.max(...problems.map(({ title }) => title.length));
      // Scripts read three columns, so the numbers join the last.
      const rows = problems.map(({ id, title, summary, judgeNumbers }) => [
        id.padEnd(idWidth),
        title.padEnd(titleWidth),
        judgeNumbers ? `${summary} [${judgeNumbers.join(', ')}]` : summary,
      ]);
      print(rows.map((row) => `${row.join('  ')}\n`).join(''));
    });
}
