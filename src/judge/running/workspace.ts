import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { InputError } from '../../text/input-error.js';
import { detectLauncher } from './launcher.js';
import { fullFolderError, isNoRoom } from './machine-faults.js';
import { Runner } from './runner.js';
import { ON_WINDOWS } from './tools.js';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/**
 * Gives `work` a runner with a temporary folder. Ctrl-C and its kin abort the signal; once the programs and the folder
 * are gone, the same signal ends this process, so that a shell sees what happened.
 */
export async function inWorkspace(work: (runner: Runner, signal: AbortSignal) => Promise<void>): Promise<void> {
  const interruption = new AbortController();
  const interrupt = (name: NodeJS.Signals): void => interruption.abort(name);
  const folder = temporaryFolder();
  const runner = new Runner(detectLauncher(), folder);
  const suspend = (): void => runner.suspend();
  for (const name of ENDING_SIGNALS) process.on(name, interrupt);
  if (!ON_WINDOWS) process.on('SIGTSTP', suspend);
  try {
    await work(runner, interruption.signal);
  } catch (error) {
    if (!interruption.signal.aborted) throw isNoRoom(error) ? fullFolderError(folder) : error;
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    for (const name of ENDING_SIGNALS) process.off(name, interrupt);
    process.off('SIGTSTP', suspend);
  }
  if (interruption.signal.aborted) process.kill(process.pid, String(interruption.signal.reason));
}

function temporaryFolder(): string {
  try {
    return mkdtempSync(join(resolve(tmpdir()), 'bestplan-'));
  } catch (error) {
    if (isNoRoom(error)) throw fullFolderError(join(tmpdir(), 'bestplan'));
    throw new InputError(`cannot make a folder in ${tmpdir()}; set TMPDIR to a place that can be written`);
  }
}
