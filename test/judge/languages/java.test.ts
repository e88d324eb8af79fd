import { describe, expect, test, vi } from 'vitest';
import { faultOf } from '../../../src/judge/running/ending.js';
import { enterFolder, has, signal, tryProgram, trySource } from './trying.js';

describe.runIf(has('javac', '-version'))('Java', () => {
  test('in several files, with any name and under any locale, is told that it is judged', async () => {
    enterFolder({
      'contest/Решение (1).java': `package contest; import util.Twice;
        public class Решение { public static void main(String[] args) {
          if (System.getProperty("ONLINE_JUDGE") != null) System.out.printf("%.1f", 0.5 + Twice.of(Half.VALUE)); } }`,
      'contest/Helpers.java':
        'package contest; class Half { static int VALUE = 21; public static void main(String[] a) {} }',
      'contest/Unfinished.java': 'package contest; class Unfinished { oops }',
      'util/Twice.java': 'package util; public class Twice { public static int of(int n) { return 2 * n; } }',
    });
    vi.stubEnv('LC_ALL', 'POSIX');
    vi.stubEnv('JAVA_TOOL_OPTIONS', '-Duser.language=de -Duser.country=DE');
    expect((await tryProgram(['contest/Решение (1).java'])).result).toBe('42.5');
  });

  test('is charged for what it holds, not for its garbage, and fails with its thread', async () => {
    const source = `public class Main { public static void main(String[] args) {
      int task = new java.util.Scanner(System.in).nextInt();
      int[][] rows = new int[50][];
      if (task == 0) for (int i = 0; i < 800; i++) rows[i % 50] = new int[100_000];
      if (task == 1) rows[0] = new int[17 << 20];
      if (task == 2) rows[0] = new int[40 << 20];
      if (task == 3) new Thread(null, () -> down(5000), "solver", 1 << 28).start();
    }
    static int down(int left) { return left == 0 ? 1 / left : down(left - 1); } }`;
    const { program, result } = await trySource('Main.java', source, { megabytes: 128, input: '0' });
    const limits = { seconds: 100, megabytes: 128 };
    const verdicts = [];
    for (const input of ['1', '2', '3'])
      verdicts.push(faultOf(await program.run({ input, limits, signal }), limits)?.verdict);
    expect([result, ...verdicts]).toEqual(['', undefined, 'memory-limit', 'runtime-error']);
  });
});
