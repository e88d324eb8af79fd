import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { enterFolder, has, tryProgram, trySource } from './trying.js';

describe.runIf(has('python3') && process.platform !== 'win32')('Python', () => {
  const python3 = () => execFileSync('python3', ['-c', 'import sys; print(sys.executable)']).toString().trim();

  /** A PATH with Python 3 and pyenv's `python2`, which fails. The version behind it only says that it was chosen. */
  function withPyenv(source: string, installed: boolean) {
    const two = `#!/bin/sh\nif [ "$1" = -B ]; then echo two; else printf '\\nPython 2 at %s\\n' "$0"; fi`;
    const folder = enterFolder({
      'a.py': source,
      'pyenv/shims/python3': `#!/bin/sh\nexec "${python3()}" "$@"`,
      'pyenv/shims/python2': '#!/bin/sh\necho "pyenv: python2: command not found" >&2; exit 127',
      ...(installed && { 'pyenv/versions/2.7.18/bin/python2': two }),
    });
    vi.stubEnv('PATH', join(folder, 'pyenv/shims'));
    return tryProgram(['a.py']);
  }

  describe.each([
    '#!/usr/bin/env python2\nprint(42)',
    'print "%.1f" % 42',
    'for line in []: print line',
    'print(sum(map(int, raw_input().split())))',
  ])('%j', (source) => {
    test('runs under the Python 2 behind a broken shim', async () => {
      expect(await withPyenv(source, true)).toMatchObject({
        result: 'two',
        notes: expect.stringContaining('Python 2'),
      });
    });

    test('is no compile error where there is none', async () => {
      await expect(withPyenv(source, false)).rejects.toMatchObject({
        name: 'InputError',
        message: expect.stringMatching(/is Python 2/),
      });
    });
  });

  test.each([
    'import sys\nif sys.version_info[0] < 3: input = raw_input\nprint(42)',
    'xrange = range\nprint(len(xrange(42)))',
    '# print "raw_input"\nprint (42)',
  ])('%j stays with Python 3', async (source) => {
    expect((await withPyenv(source, true)).result).toBe('42');
  });

  test.each(['n = 1\nprint f"{n}"', 'a, b = input().split()\nprint a'])('%j is a slip in Python 3', async (source) => {
    await expect(withPyenv(source, true)).rejects.toMatchObject({ name: 'CompileError' });
  });

  test('may be saved as UTF-16, and import its neighbour', async () => {
    enterFolder({ 'src/a.py': Buffer.from('\ufeffimport b\r\nprint(b.ANSWER)', 'utf16le'), 'src/b.py': 'ANSWER = 42' });
    expect((await tryProgram(['src/a.py'])).result).toBe('42');
  });

  test('an exception in a thread is a runtime error, however deep', async () => {
    const { result, run } = await trySource(
      'a.py',
      `import threading
def one(left): return other(left - 1) if left else [][0]
def other(left): return one(left)
threading.stack_size(1 << 26)
threading.Thread(target=one, args=(5000,)).start()`,
    );
    expect([result, run.errors]).toEqual(['runtime-error', expect.stringContaining('IndexError')]);
  });

  test('a traceback that the program prints itself is no fault', async () => {
    const source = 'import traceback\ntry: 1 / 0\nexcept Exception: traceback.print_exc()\nprint(42)';
    expect((await trySource('a.py', source)).result).toBe('42');
  });

  test("the stack's limit may be raised as far as the system allows", async () => {
    const hard = 'import resource\nprint(resource.getrlimit(resource.RLIMIT_STACK)[1])';
    expect((await trySource('a.py', hard)).result).toBe(execFileSync('python3', ['-c', hard]).toString().trim());
  });
});
