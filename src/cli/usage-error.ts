/** Bad usage or an unreadable file: one message, and exit code 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** The code of a failed system call, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

/** `action` completes "cannot …". */
export function fileError(action: string, error: unknown): UsageError {
  const cause = CAUSES[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
  return new UsageError(`cannot ${action}: ${cause}`);
}
