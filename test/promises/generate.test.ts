// A kind and a seed keep giving the same bytes.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { bestplan } from '../support/cli.js';
import { linesOf, RELEASED_IDS } from './first-release.js';

const SEEDS = ['1', '7'];
const rows = linesOf('kinds.txt').map((row) => {
  const [id, kind, size, ...digests] = row.split(' ');
  return { id, kind, size, digests };
});

/** The tenfold kinds are slow to make, so `TENFOLD=1` asks for them. */
const isHeld = ({ kind }: { kind: string }) => kind !== 'tenfold' || process.env.TENFOLD === '1';

const digestOf = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 12);

/** One process runs all the command lines, since starting one for each would take most of the time. */
function outputsOf(commands: string[][]) {
  const input = `import { main } from './dist/cli/main.cjs';
    for (const args of ${JSON.stringify(commands)}) {
      await main(args);
      await new Promise((written) => process.stdout.write('\\0', written));
    }`;
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 30 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], options);
  expect([status, stderr]).toEqual([0, '']);
  return stdout.split('\0');
}

describe.each(RELEASED_IDS)('%s', (id) => {
  const kinds = rows.filter((row) => row.id === id);

  test('--list has each released kind and its size in its first two columns', () => {
    const listed = bestplan(['generate', id, '--list']).stdout.split('\n');
    const columns = listed.map((row) => row.split(/ {2,}/, 2));
    expect(columns).toEqual(expect.arrayContaining(kinds.map(({ kind, size }) => [kind, size])));
  });

  test('the default is the first released kind, with seed 1', () => {
    expect(digestOf(bestplan(['generate', id]).stdout)).toBe(kinds[0].digests[0]);
  });

  test('each kind and seed gives its released bytes', () => {
    const released = kinds
      .filter(isHeld)
      .flatMap(({ kind, digests }) => digests.map((digest, index) => ({ kind, seed: SEEDS[index], digest })));
    const outputs = outputsOf(released.map(({ kind, seed }) => ['generate', id, '--kind', kind, '--seed', seed]));
    expect(released.map((input, index) => ({ ...input, digest: digestOf(outputs[index]) }))).toEqual(released);
  });
});
