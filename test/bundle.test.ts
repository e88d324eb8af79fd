import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { scratch } from './support/cli.js';

test('a script that imports the library runs once bundled for Node', async () => {
  const outfile = join(scratch(), 'bundle.cjs');
  const contents = `import { soccer } from 'bestplan';
    console.log(soccer.solve(soccer.parse(process.argv[2])[0]).value);`;
  await build({ stdin: { contents, resolveDir: '.' }, outfile, bundle: true, platform: 'node', logLevel: 'error' });
  const instance = `// commented\n${readFileSync('examples/soccer.json', 'utf8')}`;
  expect(execFileSync(process.execPath, [outfile, instance], { encoding: 'utf8' })).toBe('77\n');
});
