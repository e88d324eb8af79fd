// What Linux's /proc tells about a program and everything that it starts.
import { readdirSync, readFileSync } from 'node:fs';

/** The unit of times in /proc, fixed by the kernel's interface. */
const TICKS_PER_SECOND = 100;

export interface Usage {
  readonly cpuSeconds: number;
  /** Whether some thread is computing, or waits only for a core or the disk. */
  readonly busy: boolean;
  /** The highest peak of any one process. */
  readonly peakKilobytes: number;
  /** What all the processes hold now, without their files, and with a shared page counted once. */
  readonly heldKilobytes: number;
}

interface Status {
  readonly pid: number;
  readonly busy: boolean;
  readonly parent: number;
  readonly session: number;
  readonly ownTicks: number;
  /** Those of the children that it has waited for. */
  readonly childTicks: number;
}

export function listProcesses(): Set<number> {
  return new Set(numberedEntries('/proc'));
}

/** The descendants of a session leader. Once seen, a process stays a member even if it leaves the session. */
export class ProcessTree {
  private readonly members: Set<number>;

  /** `seen` holds the processes from before `root` started. A `supervised` root is ours, not the program's. */
  constructor(
    private readonly root: number,
    private seen: Set<number>,
    private readonly supervised: boolean,
  ) {
    this.members = new Set([root]);
  }

  /** The program's own processes, as of now. */
  processes(): number[] {
    const present = listProcesses();
    for (const pid of this.members) if (!present.has(pid)) this.members.delete(pid);
    const newcomers = [...present].flatMap((pid) => (this.seen.has(pid) ? [] : statusOf(pid, `/proc/${pid}`)));
    this.seen = present;
    for (let known = -1; known < this.members.size; ) {
      known = this.members.size;
      for (const { pid, parent, session } of newcomers) {
        if (session === this.root || this.members.has(parent)) this.members.add(pid);
      }
    }
    return [...this.members].filter((pid) => !(this.supervised && pid === this.root));
  }

  usage(): Usage {
    const pids = this.processes();
    const statuses = [...this.members].flatMap((pid) => statusOf(pid, `/proc/${pid}`));
    const memories = pids.map((pid) => readOrEmpty(`/proc/${pid}/status`));
    const ticks = statuses.map(({ pid, ownTicks, childTicks }) => childTicks + (pids.includes(pid) ? ownTicks : 0));
    const peakKilobytes = memories.reduce((peak, text) => Math.max(peak, kilobytes(text, 'VmHWM')), 0);
    const resident = memories.map((text) => kilobytes(text, 'RssAnon') + kilobytes(text, 'RssShmem'));
    // Shares are slow to read, and matter only where the plain sum would set the peak.
    const held = sum(resident) > peakKilobytes ? pids.map((pid, index) => shareOf(pid) ?? resident[index]) : resident;
    return {
      cpuSeconds: sum(ticks) / TICKS_PER_SECOND,
      busy: statuses.some(({ busy }) => busy) || pids.some(hasBusyThread),
      peakKilobytes,
      heldKilobytes: sum(held),
    };
  }
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** A process's memory, each page divided among those that share it after a fork. Undefined if the kernel won't say. */
function shareOf(pid: number): number | undefined {
  const text = readOrEmpty(`/proc/${pid}/smaps_rollup`);
  if (text.includes('Pss_Anon')) return kilobytes(text, 'Pss_Anon') + kilobytes(text, 'Pss_Shmem');
  if (text !== '') return kilobytes(text, 'Pss');
  return kilobytes(readOrEmpty(`/proc/${pid}/status`), 'VmRSS') === 0 ? 0 : undefined;
}

function hasBusyThread(pid: number): boolean {
  const folder = `/proc/${pid}/task`;
  return numberedEntries(folder).some((thread) => statusOf(thread, `${folder}/${thread}`)[0]?.busy);
}

/** Empty if the process has gone. */
function statusOf(pid: number, folder: string): Status[] {
  const text = readOrEmpty(`${folder}/stat`);
  if (text === '') return [];
  // The fields follow the command's name, which may itself hold spaces and brackets.
  const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
  const [state, parent, , session] = fields;
  const [user, system, childUser, childSystem] = fields.slice(11, 15).map(Number);
  const [busy, ownTicks, childTicks] = [state === 'R' || state === 'D', user + system, childUser + childSystem];
  return [{ pid, busy, parent: Number(parent), session: Number(session), ownTicks, childTicks }];
}

function kilobytes(status: string, field: string): number {
  return Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(status)?.[1] ?? 0);
}

function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

function numberedEntries(folder: string): number[] {
  try {
    return readdirSync(folder).map(Number).filter(Number.isInteger);
  } catch {
    return [];
  }
}
