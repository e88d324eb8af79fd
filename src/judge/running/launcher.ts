// What stands between us and the program, since Node can neither set a child's limits nor ask for its peak memory.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { findExecutable, ON_WINDOWS } from './tools.js';

/** `exact`: the kernel's count at the program's end. `sampled`: its count at our last look. */
export type MemoryGauge = 'exact' | 'sampled' | 'unmeasured';

/** What this machine offers for running programs. */
export interface Launcher {
  readonly memory: MemoryGauge;
  /** The words that put a command under the supervisor. Empty unless `memory` is `exact`. */
  readonly supervisor: readonly string[];
  /** The largest stack that a process may be given. 0 where that is fixed when it is linked. */
  readonly mostStackMegabytes: number;
}

/** The supervisor's last word on a program. */
export interface Report {
  readonly exitCode: number | null;
  readonly signal: string | null;
  readonly cpuSeconds: number;
  readonly peakKilobytes: number;
}

/** No file grows past this, even while we are not looking. */
const MOST_FILE_MEGABYTES = 256;

/**
 * The command arrives as arguments, so the shell interprets none of it. `ulimit -f` counts blocks of 512 bytes. The
 * stack's limit is soft, since programs raise it themselves and fail if they may not.
 */
const SET_LIMITS = `{ ulimit -S -s "$0"; ulimit -c 0; ulimit -f ${MOST_FILE_MEGABYTES * 2048}; } 2>/dev/null; exec "$@"`;

/**
 * A process's peak starts from that of the process which forked it, so the parent must be small. Perl is, it can make
 * system calls, and nearly every Linux has it. The supervisor also adopts orphans, so that none escapes us, and takes
 * the program with it if we are killed outright.
 */
const SUPERVISOR = `
  my ($prctl, $getrusage, @command) = @ARGV;
  my ($PR_SET_PDEATHSIG, $PR_SET_CHILD_SUBREAPER, $SIGTERM, $RUSAGE_CHILDREN) = (1, 36, 15, -1);
  open my $report, '>&=', 3 or die;
  $SIG{TERM} = sub { kill 'KILL', -$$ };
  syscall $prctl, $PR_SET_PDEATHSIG, $SIGTERM;
  syscall $prctl, $PR_SET_CHILD_SUBREAPER, 1;
  my $program = fork // die "cannot fork: $!\\n";
  if ($program == 0) {
    close $report;
    exec { $command[0] } @command;
    print STDERR "cannot execute $command[0]: $!\\n";
    exit 127;
  }
  1 until wait == $program;
  my ($status, $usage) = ($?, "\\0" x 256);
  syscall($getrusage, $RUSAGE_CHILDREN, $usage) == 0 or die;
  syswrite $report, join(' ', $status, unpack 'l!5', $usage) . "\\n";
  1 until wait == -1;
`;

/** Linux's numbers for `prctl` and `getrusage`. */
const SYSTEM_CALLS: Partial<Record<string, readonly string[]>> = {
  x64: ['157', '98'],
  arm64: ['167', '165'],
  riscv64: ['167', '165'],
  ia32: ['172', '77'],
  arm: ['172', '77'],
};

export function detectLauncher(): Launcher {
  if (ON_WINDOWS) return { memory: 'unmeasured', supervisor: [], mostStackMegabytes: 0 };
  const hardLimit = spawnSync('/bin/sh', ['-c', 'ulimit -H -s'], { encoding: 'utf8' }).stdout;
  // Every thread reserves a stack of this size too, so it cannot be boundless.
  const mostStackMegabytes = Math.min(1024, Math.floor(Number(hardLimit) / 1024) || Infinity);
  if (process.platform !== 'linux' || !existsSync('/proc/self/stat')) {
    return { memory: 'unmeasured', supervisor: [], mostStackMegabytes };
  }
  const supervisor = workingSupervisor();
  return { memory: supervisor.length > 0 ? 'exact' : 'sampled', supervisor, mostStackMegabytes };
}

function workingSupervisor(): string[] {
  const [perl, calls] = [findExecutable('perl'), SYSTEM_CALLS[process.arch]];
  if (perl === undefined || calls === undefined) return [];
  const args = ['-e', SUPERVISOR, '--', ...calls];
  const { output } = spawnSync(perl, [...args, '/bin/sh', '-c', ':'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  return readReport(output?.[3] ?? '')?.exitCode === 0 ? [perl, ...args] : [];
}

/** As at most judges, the stack may take all the memory. */
export function stackMegabytes(launcher: Launcher, memoryMegabytes: number): number {
  return Math.min(Math.max(Math.ceil(memoryMegabytes), 64), launcher.mostStackMegabytes);
}

/** The words that run a command with a large stack, no core dump and, if there is one, the supervisor. */
export function launchWords(launcher: Launcher, command: readonly string[], memoryMegabytes: number): string[] {
  if (ON_WINDOWS) return [...command];
  const stackKilobytes = String(1024 * stackMegabytes(launcher, memoryMegabytes));
  return ['/bin/sh', '-c', SET_LIMITS, stackKilobytes, ...launcher.supervisor, ...command];
}

/** Undefined until the supervisor's line is whole. */
export function readReport(text: string): Report | undefined {
  if (!text.endsWith('\n')) return undefined;
  const [status, user, userMicros, system, systemMicros, peakKilobytes] = text.split(' ').map(Number);
  const signal = status & 0x7f;
  const signalName = Object.entries(constants.signals).find(([, number]) => number === signal)?.[0];
  return {
    exitCode: signal === 0 ? status >> 8 : null,
    signal: signal === 0 ? null : (signalName ?? String(signal)),
    cpuSeconds: user + system + (userMicros + systemMicros) / 1e6,
    peakKilobytes,
  };
}
