import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { detectLauncher, type Launcher } from '../../../src/judge/running/launcher.js';
import { type Job, Runner } from '../../../src/judge/running/runner.js';
import { scratch } from '../../support/cli.js';
import { expectFamilyGone, familySource, familyStarted } from './processes.js';

const best = detectLauncher();
const GAUGES = ['exact', 'sampled', 'unmeasured'] as const;

/** What this machine offers, and each thing that a poorer one would fall back to. */
const launchers = GAUGES.slice(GAUGES.indexOf(best.memory)).map(
  (memory): Launcher => ({ ...best, memory, supervisor: memory === 'exact' ? best.supervisor : [] }),
);

const ROOMY = { seconds: 150, megabytes: 2048 };

describe.skipIf(process.platform === 'win32').each(launchers)('where memory is $memory', (launcher) => {
  const measured = launcher.memory !== 'unmeasured';
  const exact = launcher.memory === 'exact';

  async function run(command: string[], job: Partial<Job> = {}) {
    const folder = scratch();
    const { signal } = new AbortController();
    try {
      return await new Runner(launcher, folder).run({ command, input: '', limits: ROOMY, signal, ...job });
    } finally {
      expect(readdirSync(folder)).toEqual([]);
    }
  }
  const node = (source: string, job?: Partial<Job>) => run([process.execPath, '-e', source], job);

  function family(then: string, options?: { detached: boolean }) {
    const folder = scratch();
    const [ids, script] = [join(folder, 'ids'), join(folder, 'family.cjs')];
    writeFileSync(
      script,
      `${familySource(ids, options)} if (depth === 0) setInterval(() => { if (complete()) { ${then} } }, 20);`,
    );
    return { ids, command: [process.execPath, script] };
  }

  test('the streams and the arguments arrive untouched', async () => {
    const words = ['a b', '$HOME', '*', '', '-e', "';"];
    const echo = 'console.log(JSON.stringify([fs.readFileSync("/dev/stdin", "utf8"), ...process.argv.slice(1)]))';
    const { output, ...rest } = await run([process.execPath, '-e', echo, '--', ...words], { input: '1 2\n' });
    expect(JSON.parse(Buffer.from(output).toString())).toEqual(['1 2\n', ...words]);
    expect(rest).toMatchObject({ excess: undefined, exitCode: 0, signal: null, errors: '' });
  });

  test('an exit code is told from a signal', async () => {
    expect(await node('console.error("why"); process.exit(139)')).toMatchObject({ exitCode: 139, errors: 'why\n' });
    expect(await node('process.kill(process.pid, "SIGKILL")')).toMatchObject({ exitCode: null, signal: 'SIGKILL' });
  });

  test('a large input may be left unread while much is written', async () => {
    const { output, exitCode } = await node('console.log("x".repeat(5e6))', { input: '1 '.repeat(5e6) });
    expect([exitCode, output.length]).toEqual([0, 5e6 + 1]);
  });

  test.each(['for (;;);', 'setTimeout(() => {}, 170000)'])('%s runs out of time', async (source) => {
    const { excess, seconds } = await node(source, { limits: { ...ROOMY, seconds: 0.3 } });
    expect(excess).toBe('time-limit');
    expect(seconds).toBeGreaterThan(0.3);
  });

  test('a flood of output is stopped, and not kept', async () => {
    const { excess, output } = await node('for (const block = Buffer.alloc(1e5, 49); ; ) fs.writeSync(1, block)');
    expect([excess, output.length]).toEqual(['output-limit', 0]);
  });

  test('of a flood on standard error, only the end is kept', async () => {
    const flood = 'for (let left = 100; left--; ) fs.writeSync(2, Buffer.alloc(1e6, 49));';
    const { excess, errors } = await node(`${flood} setTimeout(() => fs.writeSync(2, "end"), 100)`);
    expect([excess, errors]).toEqual([undefined, `${'1'.repeat(4093)}end`]);
  });

  test.runIf(best.mostStackMegabytes >= 300)(
    'the stack is as large as the memory, and the address space is free',
    async () => {
      const limits = (flags: string) => ['/bin/sh', '-c', flags];
      const { output } = await run(limits('ulimit -s; ulimit -v'), { limits: { ...ROOMY, megabytes: 300 } });
      expect(Buffer.from(output).toString()).toBe('307200\nunlimited\n');
    },
  );

  test('no descendant outlives a broken limit', async () => {
    const { ids, command } = family('for (;;) require("node:fs").writeSync(1, Buffer.alloc(1e5));');
    expect((await run(command)).excess).toBe('output-limit');
    await expectFamilyGone(ids);
  });

  test('no descendant outlives a normal exit, and none is waited for', async () => {
    const { ids, command } = family('process.exit()');
    expect(await run(command)).toMatchObject({ excess: undefined, exitCode: 0 });
    await expectFamilyGone(ids);
  });

  test('no descendant outlives an abort', async () => {
    const { ids, command } = family('');
    const controller = new AbortController();
    const running = run(command, { signal: controller.signal });
    await familyStarted(ids);
    controller.abort(new Error('enough'));
    await expect(running).rejects.toThrow('enough');
    await expectFamilyGone(ids);
  });

  test.runIf(exact)('a descendant in a session of its own is ended too', async () => {
    const { ids, command } = family('process.exit()', { detached: true });
    expect((await run(command)).exitCode).toBe(0);
    await expectFamilyGone(ids);
  });

  test.runIf(measured)('a memory hog is stopped, also as a child', async () => {
    const hog = 'const kept = []; setInterval(() => kept.length < 100 && kept.push(Buffer.alloc(1e7, 1)), 1)';
    const parent = `child_process.spawnSync(process.execPath, ["-e", ${JSON.stringify(hog)}])`;
    for (const source of [hog, parent]) {
      const { excess, megabytes, exitCode } = await node(source, { limits: { ...ROOMY, megabytes: 150 } });
      expect([excess, exitCode]).toEqual(['memory-limit', null]);
      expect(megabytes).toBeGreaterThan(150);
    }
  });

  test.runIf(exact)("the peak of a short run is its own, not the judge's", async () => {
    const ballast = Buffer.alloc(200 * 2 ** 20, 1);
    const { megabytes } = await run(['/bin/sh', '-c', ':']);
    expect(megabytes).toBeGreaterThan(0.2);
    expect(megabytes).toBeLessThan(ballast.length / 2 ** 20 / 20);
  });

  test.runIf(exact)('a peak in the last moment is counted', async () => {
    const peakWith = async (megabytes: number) =>
      (await node(`Buffer.alloc(${megabytes} * 2 ** 20, 1); process.kill(process.pid, "SIGKILL")`)).megabytes ?? 0;
    expect(Math.abs((await peakWith(101)) - (await peakWith(1)) - 100)).toBeLessThan(8);
  });

  test.runIf(!measured)('no figure is made up', async () => {
    expect((await node('')).megabytes).toBeUndefined();
  });
});
