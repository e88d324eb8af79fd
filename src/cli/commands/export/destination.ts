// Where an export of many files goes. It is claimed before the work, and appears only when all of it is made.
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { ExportFile, ExportFiles } from '../../../export/files.js';
import { claimOutput, requireFolderName, writing } from '../../files.js';
import { UsageError } from '../../usage-error.js';

/** Leaves nothing behind if making the files fails. */
export type Destination = (files: ExportFiles) => Promise<void>;

export function claimZip(path: string): Destination {
  claimOutput(path);
  return async (files) => {
    const archive = await (await import('../../../export/zip.js')).zipped(files);
    // Claimed afresh, since a file may have come in the meantime.
    claimOutput(path)(archive);
  };
}

/** The folder must be new or empty; or if the export's `names` are given, merely lack those. */
export function claimWholeFolder(path: string, names?: readonly string[]): Destination {
  const inPath = <Result>(act: () => Result): Result => writing(path, act);
  // The draft is made on the same disk, so that it can be moved into place.
  const makeDraft = (): string => fs.mkdtempSync(join(nearestFolder(resolve(path)), DRAFT_PREFIX));
  inPath(() => {
    requireFolderName(path);
    requireRoom(path, names);
    fs.rmdirSync(makeDraft());
  });
  return async (files) => {
    const draft = inPath(makeDraft);
    try {
      for await (const file of files) inPath(() => writeUnder(draft, file));
      inPath(() => {
        const entries = fs.readdirSync(draft);
        requireRoom(path, entries);
        fs.mkdirSync(path, { recursive: true });
        for (const entry of entries) fs.renameSync(join(draft, entry), join(path, entry));
      });
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  };
}

const DRAFT_PREFIX = '.bestplan-';

function requireRoom(path: string, names: readonly string[] | undefined): void {
  if (!exists(path)) return;
  if (names === undefined && fs.readdirSync(path).length > 0) {
    throw new UsageError('it exists, and is not empty; remove it, or choose another name');
  }
  const taken = names?.find((name) => exists(join(path, name)));
  if (taken !== undefined) throw new UsageError(`it already holds ${taken}; remove that, or choose another folder`);
}

/** A link that leads nowhere counts. */
function exists(path: string): boolean {
  return fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

function nearestFolder(path: string): string {
  return exists(path) || dirname(path) === path ? path : nearestFolder(dirname(path));
}

function writeUnder(folder: string, { path, content, executable }: ExportFile): void {
  const target = join(folder, path);
  fs.mkdirSync(dirname(target), { recursive: true });
  fs.writeFileSync(target, content, { mode: executable ? 0o777 : 0o666, flag: 'wx' });
}
