import type { Command } from 'commander';
import { problems } from '../../problems/registry.js';
import { print } from '../streams.js';

export function addList(program: Command): void {
  program
    .command('list')
    .description('name the problems')
    .addHelpText('after', '\nExample:\n  bestplan list')
    .action(() => {
      const idWidth = Math.max(...problems.map(({ id }) => id.length));
      const titleWidth = Math.max(...problems.map(({ title }) => title.length));
      // Scripts read three columns, so the number joins the last.
      const rows = problems.map(({ id, title, summary, judgeNumber }) => [
        id.padEnd(idWidth),
        title.padEnd(titleWidth),
        judgeNumber ? `${summary} [${judgeNumber}]` : summary,
      ]);
      print(rows.map((row) => `${row.join('  ')}\n`).join(''));
    });
}
