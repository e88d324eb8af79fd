// A likeness of one of the user's folders, in which relative paths lead where they did but a write harms nothing.
import { constants, copyFileSync, mkdirSync, readdirSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { isNoRoom } from './machine-faults.js';
import { ON_WINDOWS } from './tools.js';

export interface StandIn {
  /** The full path of the user's own. */
  readonly path: string;
  readonly as: 'folder' | 'link' | 'copy';
}

/** What is known of a program's use of files. Paths are full ones. */
export interface Interest {
  /** Its command and its source. What they mention is never left out for want of room. */
  readonly text: string;
  /** The files that it may write to, or read. */
  readonly named: ReadonlySet<string>;
  /** Those that it must not find, or that we supply. */
  readonly withheld: ReadonlySet<string>;
}

/** Every run pays for these, so a crowded folder is not shown whole. */
const MOST_ENTRIES = 200;
const MOST_COPIED_BYTES = 2 ** 22;

/** What programs write to. Anything else, such as code, is linked. */
const DATA = /^[^.]*$|\.(txt|log|dat|csv|tmp|err|res)$/i;
/** A folder may hold thousands of these. */
const TEST_DATA = /\.(in|inp|out|ans)$/i;

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** The stand-ins for what `folder` holds. The folders on the way to one of `opened` are entered, and others linked. */
export function standInsOf(folder: string, opened: readonly string[], interest: Interest): StandIn[] {
  const { text, named, withheld } = interest;
  const isMentioned = (name: string): boolean => text.includes(name.replace(/(?<=.)[.$].*/, ''));
  const entries = entriesOf(folder).filter((name) => !TEST_DATA.test(name) || text.includes(name));
  const others = entries.filter((entry) => !isMentioned(entry)).slice(0, MOST_ENTRIES);
  let room = MOST_COPIED_BYTES;
  const ways = opened
    .filter((inner) => inner !== folder && isWithin(folder, inner))
    .map((inner) => relative(folder, inner).split(sep)[0]);
  return [...new Set([...ways, ...entries.filter(isMentioned), ...others])].flatMap((name): StandIn[] => {
    const path = join(folder, name);
    if (withheld.has(path)) return [];
    if (ways.includes(name)) {
      return [{ path, as: 'folder' }, ...standInsOf(path, opened, interest)];
    }
    const bytes = named.has(path) || DATA.test(name) || TEST_DATA.test(name) ? plainFileBytes(path) : undefined;
    if (bytes === undefined || (bytes > room && !named.has(path))) return [{ path, as: 'link' }];
    room -= bytes;
    return [{ path, as: 'copy' }];
  });
}

/** A copy is dated 1970, so that a write to it shows. */
export function place({ path, as }: StandIn, where: string): void {
  try {
    if (as === 'folder') mkdirSync(where, { recursive: true });
    else if (as === 'link') symlinkSync(path, where, ON_WINDOWS ? 'junction' : undefined);
    else {
      copyFileSync(path, where, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
      utimesSync(where, 0, 0);
    }
  } catch (error) {
    // Otherwise it has gone or may not be read, and the program could not have had it either.
    if (isNoRoom(error)) throw error;
  }
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Undefined for a folder or a program. Some file systems mark every file executable, so a known ending overrules. */
function plainFileBytes(path: string): number | undefined {
  try {
    const stats = statSync(path);
    const isProgram = (stats.mode & 0o111) !== 0 && /(^|[\\/])([^.\\/]*|a\.out)$/.test(path);
    return stats.isFile() && !isProgram ? stats.size : undefined;
  } catch {
    return undefined;
  }
}
