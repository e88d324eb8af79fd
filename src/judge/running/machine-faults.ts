// What goes wrong on the machine, and must never become a verdict on a program.
import { rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../text/input-error.js';
import type { Run } from './runner.js';

/** More than a file system keeps beside a file's name. */
const PROBE = new Uint8Array(4096);

const NO_ROOM = /No space left on device|Dis[ck] quota exceeded/i;

/** What a shell, `env`, a version manager or the system's loader says with exit code 126 or 127. */
const NOT_STARTED =
  /^.*(?:not found|No such file|cannot execute|Permission denied|error while loading shared libraries).*$/m;

export function fullFolderError(workspace: string): InputError {
  return new InputError(
    `the temporary folder ${dirname(workspace)} is full; make room, or set TMPDIR to another place`,
  );
}

export function isNoRoom(error: unknown): boolean {
  // Node has no name for EDQUOT, which is 122 on Linux.
  return error instanceof Error && 'code' in error && /^(ENOSPC|EDQUOT)$|error -122$/.test(String(error.code));
}

/** Few programs notice that a write has failed, so we try one. A compiler does notice, and frees what it took. */
export function ranOutOfRoom(workspace: string, run: Run, joinedStreams: boolean): boolean {
  if (run.exitCode !== 0 && NO_ROOM.test(complaintOf(run, joinedStreams))) return true;
  const path = join(workspace, 'probe');
  try {
    writeFileSync(path, PROBE);
    return false;
  } catch (error) {
    return isNoRoom(error);
  } finally {
    rmSync(path, { force: true });
  }
}

/** Throws if what ended was not the program but the attempt to start it. */
export function requireStarted(name: string, run: Run): void {
  if (run.exitCode !== 126 && run.exitCode !== 127) return;
  const cause = run.output.length === 0 ? NOT_STARTED.exec(run.errors)?.[0] : undefined;
  if (cause !== undefined) throw new InputError(`cannot run "${name}": ${cause.trim()}`);
}

function complaintOf({ output, errors }: Run, joinedStreams: boolean): string {
  return joinedStreams ? Buffer.from(output.subarray(-4096)).toString() : errors;
}
