import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { namedFilesOf } from '../../../src/judge/languages/named-files.js';
import { enterFolder, has, signal, tryProgram } from './trying.js';

test.each([
  ['a.cpp', 'freopen("sum.in", "r", stdin); freopen("sum.out", "w", stdout);', ['sum.in']],
  ['a.cpp', 'freopen("a.txt", "r", stdin); freopen("b.txt", "w", stdout); cin >> n;', ['a.txt']],
  ['a.cpp', 'ifstream fin("INPUT.TXT"); ofstream fout("OUTPUT.TXT");', ['INPUT.TXT']],
  ['a.cpp', 'ifstream fin("numbers"); ofstream fout("total");', ['numbers']],
  ['a.cpp', '#define TASK "sum"\nfreopen(TASK ".inp", "r", stdin); freopen(TASK ".out", "w", stdout);', ['sum.inp']],
  ['a.cpp', 'void setIO(string s) { freopen((s + ".in").c_str(), "r", stdin); }\nsetIO("sum");', ['sum.in']],
  ['a.cpp', `int big = 1'000; char quote = '"'; freopen("../tests/sum.in", "r", stdin);`, ['../tests/sum.in']],
  ['a.cpp', '#ifndef ONLINE_JUDGE\nfreopen("in.txt", "r", stdin);\n#endif\ncin >> n;', []],
  ['a.cpp', '// freopen("in.txt", "r", stdin);\n/* freopen("sum.in", "r", stdin); */', []],
  ['a.cpp', 'ifstream table("primes.txt"); cin >> n;', []],
  ['a.cpp', '#include "input.h"\nputs("in"); puts("..."); puts("1.5");', []],
  ['a.cpp', 'if (fopen("in.txt", "r")) debugging = true; cin >> n;', []],
  ['a.cpp', '#if !defined(ONLINE_JUDGE)\nfreopen("in.txt", "r", stdin);\n#endif', []],
  ['a.py', 'task = "sum"\nsys.stdin = open(f"{task}.in")', ['sum.in']],
  ['a.py', "half = 7 // 2; data = open('input.txt')  # or 'old.in'", ['input.txt']],
  ['a.py', 'if os.path.exists("input.txt"): DEBUG = True\nelse: input()', []],
  ['a.java', 'new Scanner(new File("data.txt")); new PrintWriter(new FileWriter("sum.txt"));', ['data.txt']],
  ['a.js', "fs.readFileSync('/dev/stdin'); fs.readFileSync('/home/me/input.txt')", []],
  ['a.rs', `fn f<'a>(s: &'a str) { File::open("sum.in"); File::create("sum.out"); }`, ['sum.in']],
])('%s: %j reads %j', (name, text, inputs) => {
  enterFolder({ [name]: text });
  expect(namedFilesOf([name], [name]).inputs.map((path) => relative('.', path))).toEqual(inputs);
});

function contentsOf(folder: string) {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
  return paths.map((path) => [path, statSync(path).isFile() && readFileSync(path, 'utf8')]);
}

describe.skipIf(process.platform === 'win32')("nothing of the user's changes", () => {
  const STALE = {
    'sum.in': '1 1',
    'sum.out': 'mine',
    'tests/sum.in': '1 1',
    'tests/sum.out': 'mine',
    'log.txt': 'mine',
  };
  const sum = (from: string, to: string) => `const fs = require('fs');
    const [a, b] = fs.readFileSync(${from}, 'utf8').split(' ').map(Number);
    fs.writeFileSync(${to}, String(a + b));
    fs.writeFileSync('lo' + 'g.txt', 'noise');`;
  const NAMED = sum("'sum.in'", "'sum.out'");
  const PLAIN = sum('0', '1');

  test.each<[string, Record<string, string>, string[], string?]>([
    ['named files', { 'a.cjs': NAMED }, ['a.cjs']],
    ['named files, and chatter on standard output', { 'a.cjs': `${NAMED} console.log('done')` }, ['a.cjs']],
    ['files in a subfolder', { 'a.cjs': sum("'tests/sum.in'", "'tests/sum.out'") }, ['a.cjs']],
    ['files in the folder above', { 'tests/a.cjs': sum("'../sum.in'", "'../sum.out'") }, ['a.cjs'], 'tests'],
    [
      'files beside the source',
      { 'tests/a.cjs': sum("__dirname + '/sum.in'", "__dirname + '/sum.out'") },
      ['tests/a.cjs'],
    ],
    ['only the output in a file', { 'a.cjs': sum('0', "'sum.out'") }, ['a.cjs']],
    ['an answer that is appended', { 'a.cjs': NAMED.replace('writeFileSync', 'appendFileSync') }, ['a.cjs']],
    ['a command with named files', { 'a.cjs': NAMED }, [process.execPath, 'a.cjs']],
    ['a command in the folder above', { 'a.cjs': PLAIN }, [process.execPath, '../a.cjs'], 'tests'],
    [
      'a script that calls another',
      { 'lib/a.cjs': PLAIN, 'tests/run': `#!/bin/sh\nexec "${process.execPath}" ../lib/a.cjs` },
      ['./run'],
      'tests',
    ],
    [
      'a table beside the program',
      {
        'table.txt': '42',
        'a.cjs': "const fs = require('fs'); fs.readFileSync(0); fs.writeSync(1, fs.readFileSync('table.txt'))",
      },
      ['a.cjs'],
    ],
    ['a file as an argument', { 'right.out': '42' }, ['cat', 'right.out']],
  ])('with %s', async (_, files, words, inner) => {
    const folder = enterFolder({ ...STALE, ...files }, inner);
    const before = contentsOf(folder);
    expect((await tryProgram(words)).result).toBe('42');
    expect(contentsOf(folder)).toEqual(before);
  });

  test.runIf(has('gcc'))('with C that reopens its streams, as a source and compiled', async () => {
    const source = `#include <stdio.h>
      int main() { int a, b; freopen("sum.in", "r", stdin); freopen("sum.out", "w", stdout);
        scanf("%d %d", &a, &b); printf("%d", a + b); }`;
    enterFolder({ ...STALE, 'a.c': source });
    expect(await tryProgram(['a.c'])).toMatchObject({ result: '42', notes: expect.stringContaining('sum.in') });
    await tryProgram(['gcc', 'a.c', '-o', join(process.cwd(), 'a.out')]);
    expect((await tryProgram(['./a.out'])).result).toBe('42');
    expect(readFileSync('sum.out', 'utf8')).toBe('mine');
  });

  test('and a crowded folder on the way hides nothing', async () => {
    const crowd = Object.fromEntries(Array.from({ length: 300 }, (_, number) => [`crowd${number}.c`, '']));
    enterFolder({ ...crowd, 'zone/answer': '42', 'zone/inner/empty': '' }, 'zone/inner');
    expect((await tryProgram(['cat', '../answer'])).result).toBe('42');
  });

  test('and runs side by side have a folder each', async () => {
    enterFolder({ 'a.cjs': NAMED });
    const { program } = await tryProgram(['a.cjs']);
    const limits = { seconds: 100, megabytes: 256 };
    const runs = await Promise.all(['1 2', '3 4', '5 6'].map((input) => program.run({ input, limits, signal })));
    expect(runs.map(({ output }) => Buffer.from(output).toString())).toEqual(['3', '7', '11']);
  });

  test('and an old answer is never taken for a new one', async () => {
    enterFolder({ ...STALE, 'a.cjs': "const unused = ['sum.in', 'sum.out'];" });
    expect((await tryProgram(['a.cjs'])).result).toBe('');
  });
});
