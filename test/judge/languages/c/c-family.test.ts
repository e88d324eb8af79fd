import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { shellWords } from '../../../../src/judge/languages/c/compiler.js';
import { harness } from '../../../../src/problems/cat-and-mouse/testing/index.js';
import { enterFolder, has, tryProgram, trySource } from '../trying.js';

const prints = (value: string) => `#include <stdio.h>\nint main() { printf("%d", ${value}); }`;

test.skipIf(process.platform === 'win32').each([
  ['ccache  g++\t-O1', ['ccache', 'g++', '-O1']],
  [
    String.raw`"/my tools/g++" -I'a b' -DX=\"y\" c\ d "e\"\f" ''`,
    ['/my tools/g++', '-Ia b', '-DX="y"', 'c d', 'e"\\f', ''],
  ],
  ['g++ "-O1', undefined],
])('%s is split as a shell would', (line, words) => {
  expect(shellWords(line)).toEqual(words);
});

describe.runIf(has('g++') && process.platform !== 'win32')('C++', () => {
  test.each(['a.C', 'a.c++', 'A.Cpp'])('may be called %s', async (name) => {
    expect((await trySource(name, prints('*new int(42)'))).result).toBe('42');
  });

  test.each([
    ['C++14', `int answer() throw(int) { return 42; }\n${prints('answer()')}`],
    ['C++98', `int constexpr = 42;\n${prints('constexpr')}`],
  ])('may need %s', async (standard, source) => {
    expect(await trySource('a.cpp', source)).toMatchObject({ result: '42', notes: expect.stringContaining(standard) });
  });

  test('is shown the error that no standard excuses', async () => {
    await expect(trySource('a.cpp', 'int requires;\nint main() { typo(); }')).rejects.toThrow(/a\.cpp:2.*typo/);
  });

  test('may be saved as UTF-16, and include its neighbour', async () => {
    enterFolder({
      'src/a.cpp': Buffer.from(`\ufeff#include "b.h"\r\n${prints('B')}`, 'utf16le'),
      'src/b.h': 'int B = 42;',
    });
    expect((await tryProgram(['src/a.cpp'])).result).toBe('42');
  });

  test('keeps to the standard that CXX names', async () => {
    vi.stubEnv('CXX', 'g++ -std=c++2a');
    await expect(trySource('a.cpp', 'int requires; int main() {}')).rejects.toMatchObject({ name: 'CompileError' });
  });

  test('is compiled through a wrapper with a quoted path', async () => {
    const folder = enterFolder({ 'my tools/cache': '#!/bin/sh\nexec "$@"', 'a.cpp': prints('ANSWER') });
    vi.stubEnv('CXX', `"${join(folder, 'my tools/cache')}" g++ '-DANSWER=40 + 2'`);
    expect(await tryProgram(['a.cpp'])).toMatchObject({ result: '42', notes: '' });
  });

  test.each([
    ['no-such-compiler -O2', /no-such-compiler, which CXX names/],
    ['env no-such-compiler', /cannot compile even an empty program: .*no-such-compiler/],
    ['g++ --no-such-flag', /cannot compile even an empty program: .*no-such-flag/],
  ])('is not blamed for CXX=%s', async (value, message) => {
    vi.stubEnv('CXX', value);
    await expect(trySource('a.cpp', prints('42'))).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    });
  });

  describe('for cat-and-mouse', () => {
    const input = '1\n1 5 1\n0 5 0 7\n';
    const game = `#include <cstdio>
      #include "game.h"
      using List = std::vector<int>;
      List extra(1, 35);
      long long game(int, int, int, List, List, List, List w) { return w[0] + extra[0]; }`;

    test("is judged by its game, if its main is the contest's", async () => {
      const main = 'signed main() { int number, cases; scanf("%d %d", &number, &cases); printf("%d", cases); }';
      const { result, notes } = await trySource('a.cpp', `${game}\n${main}`, { harness, input });
      expect([result, notes]).toEqual(['42', expect.stringContaining('our driver calls its game')]);
    });

    test("is judged by its game too if the types are not the header's", async () => {
      const source = `#include <cstdio>
        #include <cstdlib>
        #include <vector>
        #define int long long
        using List = const std::vector<int> &;
        int game(int, int, int, List, List, List, List w) { return w[0] + 35; }
        signed main() {}`;
      expect((await trySource('a.cpp', source, { harness, input })).result).toBe('42');
    });

    test('keeps a main that answers the sample', async () => {
      const main = 'int main() { int cases; scanf("%d", &cases); puts(cases == 3 ? "6\\n-1\\n35" : "own"); }';
      expect((await trySource('a.cpp', `${game}\n${main}`, { harness, input })).result).toBe('own');
    });

    test("keeps its main if its game is not the statement's", async () => {
      const source = `int game() { return 42; }\n${prints('game()')}`;
      expect((await trySource('a.cpp', source, { harness, input })).result).toBe('42');
    });
  });
});
