import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { problems } from '../../src/problems/registry.js';
import { bestplan, scratch } from '../support/cli.js';
import { fixtures } from '../support/fixtures.js';

const example = (name: string) => readFileSync(`examples/${name}`, 'utf8');
const fenced = (text: string) => `# A test\n\`\`\`\n${text}\`\`\`\n`;

test.each(problems.map(({ id }) => id))('plain solve %s turns to the full reader for a pasted file', (id) => {
  const input = example(`${id}.txt`);
  const { stdout } = bestplan(['solve', id], { input });
  expect(bestplan(['solve', id], { input: fenced(input) })).toEqual({ status: 0, stdout, stderr: '' });
});

test('plain solve knows JSON behind a comment, and names a short line', () => {
  const input = `// mine\n${example('soccer.json')}`;
  expect(bestplan(['solve', 'soccer'], { input }).stdout).toBe('77\n');
  expect(bestplan(['solve', 'reactor'], { input: '3\n1 1\n1 1 1\n1 2\n2 3\n' })).toEqual({
    status: 2,
    stdout: '',
    stderr: 'bestplan: standard input: line 2, column 4: expected 3 numbers on this line, found 2\n',
  });
});

test('judge hands a program the clean text of a pasted test', () => {
  const cwd = scratch({
    'a.in': fenced(example('soccer.txt').replace('1', '１')),
    'a.ans': fenced(example('soccer.ans')),
    'right.cjs': fixtures('soccer').right,
  });
  expect(bestplan(['judge', 'soccer', '--cases', '.', '--', 'right.cjs'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Passed 1 of 1'),
  });
});
