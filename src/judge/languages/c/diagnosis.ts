// Why a C or C++ program fails: what its compiler suspects, and what the sanitizers see on a failing input.
import { basename, join } from 'node:path';
import type { Job } from '../../running/runner.js';
import { type Build, type Diagnosis, executableIn, type FailedTest } from '../toolchain.js';
import { findingsIn, warningsIn } from './remarks.js';

/** The command that compiles a source, given the flags that say what to make of it. */
export type Recipe = (flags: readonly string[]) => string[];

interface Recipes {
  /** With its harness, and without. */
  readonly whole: Recipe;
  readonly alone: Recipe;
  readonly env: Job['env'];
}

/** The library's full checks make a binary search linear, which only a small input can afford. */
const SMALL_INPUT_BYTES = 2 ** 14;

const SANITIZER_OPTIONS = {
  // With `handle_abort`, a failed check inside the library gets a trace that leads back to the source.
  ASAN_OPTIONS: 'detect_leaks=0:handle_abort=1:handle_sigill=1:alloc_dealloc_mismatch=0:color=never',
  UBSAN_OPTIONS: 'print_stacktrace=1:color=never',
};

export async function diagnose(build: Build, recipes: Recipes, failed: FailedTest): Promise<Diagnosis> {
  // Both are awaited before either may throw, so that no compiler outlives its folder.
  const work = [warningsOf(build, recipes, failed), findingsOf(build, recipes, failed)];
  await Promise.allSettled(work);
  const [warnings, findings] = await Promise.all(work);
  return { warnings, findings };
}

/** Some warnings come only from the optimiser, and the sanitizers hide those, so this is a compilation of its own. */
async function warningsOf(build: Build, { alone }: Recipes, { signal }: FailedTest): Promise<string[]> {
  const flags = ['-O2', '-Wall', '-Wextra', '-S', '-o', join(build.folder, 'warned.s')];
  const { output } = await build.run(alone(flags), { signal });
  return warningsIn(Buffer.from(output).toString(), basename(build.path));
}

async function findingsOf(
  build: Build,
  { whole, env }: Recipes,
  { input, verdict, signal }: FailedTest,
): Promise<string[]> {
  const small = input.length <= SMALL_INPUT_BYTES;
  const overLimit = verdict.endsWith('-limit');
  if (overLimit && !small) return [];
  const program = executableIn(build.folder, 'sanitized');
  const flags = ['-O0', '-g', '-w', '-fsanitize=address,undefined', '-fno-omit-frame-pointer', '-o', program];
  const checks = small ? '-D_GLIBCXX_DEBUG' : '-D_GLIBCXX_ASSERTIONS';
  if ((await build.run(whole([...flags, checks]), { signal })).exitCode !== 0) return [];
  const { output } = await build.tryOut({
    command: [program],
    input,
    // The memory is well above the largest stack, so that endless recursion overflows it and is named.
    limits: { seconds: verdict === 'time-limit' ? 2 : 10, megabytes: 2 * build.megabytes + 2048 },
    env: { ...env, ...SANITIZER_OPTIONS },
    joinStreams: true,
    signal,
  });
  const findings = findingsIn(Buffer.from(output).toString('utf8'), basename(build.path));
  // Frames are larger under the sanitizers, so an overflow counts only if the real run may have had one.
  const mayOverflow = verdict === 'runtime-error' || verdict === 'memory-limit';
  return findings.filter((finding) => mayOverflow || !finding.includes('stack overflow'));
}
