import { describe, expect, test } from 'vitest';
import { has, launcher, trySource } from '../languages/trying.js';

const C = '#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include <unistd.h>\n#include <sys/wait.h>\n';

describe.runIf(launcher.memory === 'exact' && has('g++') && has('python3'))('memory', () => {
  test.each([
    ['globals that cannot be loaded', 'a.c', 'int table[10000001][100001]; int main(int n) { return table[n][n]++; }'],
    ['bad_alloc', 'a.cpp', 'char *volatile kept; int main() { kept = new char[1LL << 50]; }'],
    ['MemoryError', 'a.py', '[0] * 10 ** 15'],
    ['MemoryError in a thread', 'a.py', 'import threading\nthreading.Thread(target=lambda: [0] * 10 ** 15).start()'],
    ["Node's heap", 'a.js', 'for (const kept = []; ; ) kept.push(Array(1e5).fill(1))'],
  ])('runs out with %s', async (_, name, source) => {
    expect((await trySource(name, source, { megabytes: 128 })).result).toBe('memory-limit');
  });

  test.runIf(process.arch === 'x64')('runs out with globals that cannot be linked', async () => {
    const source = 'int a[1 << 30], b[1 << 30]; int main(int n) { return a[n]++ + b[n]++; }';
    expect(await trySource('a.c', source)).toMatchObject({
      result: 'memory-limit',
      notes: expect.stringContaining('2 GB'),
    });
  });

  test('is not blamed for a bad access beside large globals', async () => {
    const source = 'int table[1 << 27], *nowhere; int main(int n) { return table[n]++ + *nowhere; }';
    expect(await trySource('a.c', source)).toMatchObject({
      result: 'runtime-error',
      notes: expect.stringContaining('512 MB'),
    });
  });

  test.each([
    ['counts once when processes share it', '', '42'],
    ['adds up when each has its own', 'memset(block, 2, 40 << 20); sleep(100);', 'memory-limit'],
  ])('%s', async (_, inChild, result) => {
    const source = `${C} char *volatile block;
      int main() { block = memset(malloc(40 << 20), 1, 40 << 20);
        for (int i = 0; i < 4; i++) if (!fork()) { ${inChild} usleep(400000); return 0; }
        while (wait(0) > 0);
        puts("42"); }`;
    expect((await trySource('a.c', source, { megabytes: 100 })).result).toBe(result);
  });

  test("does not count Node's garbage", async () => {
    const source = `const rows = Array(40); for (let i = 0; i < 300; i++) rows[i % 40] = Array(1e5).fill(i); console.log(42)`;
    expect((await trySource('a.js', source, { megabytes: 150 })).result).toBe('42');
  });
});
