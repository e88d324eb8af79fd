import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pause } from './clock.js';
import { judgeEnvironment } from './environment.js';
import { type Launcher, launchWords, type Report, readReport } from './launcher.js';
import { fullFolderError, ranOutOfRoom } from './machine-faults.js';
import { Meter } from './meter.js';
import { listProcesses, ProcessTree } from './process-tree.js';
import { Redirection } from './redirection.js';
import { ON_WINDOWS } from './tools.js';

export interface Limits {
  readonly seconds: number;
  readonly megabytes: number;
}

export type Excess = 'time-limit' | 'memory-limit' | 'output-limit';

export interface Job {
  readonly command: readonly string[];
  readonly input: string | Uint8Array;
  readonly limits: Limits;
  /** Aborting ends every process of the run, and then rejects. */
  readonly signal: AbortSignal;
  readonly cwd?: string;
  /** Added to the environment. */
  readonly env?: Readonly<Record<string, string>>;
  /** Sends standard error to `output` too, which keeps its start: for a compiler, that is the part to read. */
  readonly joinStreams?: boolean;
}

export interface Run {
  /** The limit that it broke, if any. */
  readonly excess: Excess | undefined;
  /** Both are null if we stopped it. */
  readonly exitCode: number | null;
  readonly signal: string | null;
  readonly seconds: number;
  readonly megabytes: number | undefined;
  readonly output: Uint8Array;
  /** The end of its standard error. */
  readonly errors: string;
}

/** A memory hog gains some tens of megabytes between two looks. */
const WATCH_MILLISECONDS = 10;
/** How many looks the supervisor gets to collect the processes that we killed. */
const MOST_SWEEPS = 200;

/** Runs programs under limits. The thread that calls it does the watching, so it must stay free meanwhile. */
export class Runner {
  private runs = 0;
  private readonly env: NodeJS.ProcessEnv;
  private readonly running = new Set<Execution>();
  /** Stays set, since the room that one run frees does not restore what another failed to write. */
  private wasFull = false;

  /** `folder` takes the streams, and the temporary files of programs that we stop before they can tidy up. */
  constructor(
    readonly launcher: Launcher,
    readonly folder: string,
  ) {
    this.env = judgeEnvironment(folder);
  }

  /** When this settles, no process of the run is left. Throws `InputError` if the folder is full. */
  async run(job: Job): Promise<Run> {
    job.signal.throwIfAborted();
    const streams = new Redirection(join(this.folder, `run-${++this.runs}`), job.input);
    try {
      const execution = new Execution(this.launcher, { ...this.env, ...job.env }, job, streams);
      this.running.add(execution);
      const run = await execution.finish().finally(() => this.running.delete(execution));
      this.wasFull ||= ranOutOfRoom(this.folder, run, job.joinStreams ?? false);
      job.signal.throwIfAborted();
      if (this.wasFull) throw fullFolderError(this.folder);
      return run;
    } finally {
      streams.remove();
    }
  }

  /** Ctrl-Z. The programs are off our terminal, so we stop them ourselves. Returns when all go on. */
  suspend(): void {
    for (const execution of this.running) execution.send('SIGSTOP');
    pause();
    for (const execution of this.running) execution.send('SIGCONT');
  }
}

/** One run, from its start until its last process has gone. */
class Execution {
  private readonly child: ChildProcess;
  private readonly tree: ProcessTree | undefined;
  private readonly meter = new Meter();
  private readonly supervised: boolean;
  private report: Report | undefined;
  private stoppedFor: Excess | undefined;
  private sweeps = 0;

  constructor(
    launcher: Launcher,
    env: NodeJS.ProcessEnv,
    private readonly job: Job,
    private readonly streams: Redirection,
  ) {
    const [file, ...args] = launchWords(launcher, job.command, job.limits.megabytes);
    const before = launcher.memory === 'unmeasured' ? undefined : listProcesses();
    const [input, output, errors] = streams.descriptors;
    this.supervised = launcher.supervisor.length > 0;
    this.child = spawn(file, args, {
      stdio: [input, output, job.joinStreams ? output : errors, ...(this.supervised ? (['pipe'] as const) : [])],
      // A session of its own makes it a group that one signal ends, and keeps it off our terminal.
      detached: !ON_WINDOWS,
      windowsHide: true,
      cwd: job.cwd,
      env,
    });
    const { pid } = this.child;
    this.tree = before && pid !== undefined ? new ProcessTree(pid, before, this.supervised) : undefined;
  }

  async finish(): Promise<Run> {
    let line = '';
    this.child.stdio[3]?.on('data', (chunk: Buffer) => {
      line += chunk.toString();
      this.report = readReport(line);
      if (this.report) this.meter.end(this.report);
    });
    const watching = setInterval(() => this.watch(), WATCH_MILLISECONDS);
    try {
      await once(this.child, 'close');
    } finally {
      clearInterval(watching);
      this.meter.end();
      this.killProgram();
      this.killGroup();
    }
    const ending = this.report ?? { exitCode: this.child.exitCode, signal: this.child.signalCode };
    const { exitCode, signal } = this.stoppedFor ? { exitCode: null, signal: null } : ending;
    return {
      excess: this.stoppedFor ?? (signal === 'SIGXFSZ' ? 'output-limit' : this.excess()),
      exitCode,
      signal,
      seconds: this.meter.seconds(),
      megabytes: this.meter.megabytes(),
      output: this.streams.output(),
      errors: this.streams.errorTail(),
    };
  }

  send(signal: NodeJS.Signals): void {
    if (this.child.pid !== undefined) kill(-this.child.pid, signal);
    for (const pid of this.tree?.processes() ?? []) kill(pid, signal);
  }

  private watch(): void {
    if (!this.report && !this.stoppedFor && !this.job.signal.aborted) {
      if (this.tree) this.meter.sample(this.tree.usage());
      this.streams.trimErrors();
      this.stoppedFor = this.excess();
      if (!this.stoppedFor) return;
    }
    this.meter.end();
    this.killProgram();
    if (!this.supervised || ++this.sweeps > MOST_SWEEPS) this.killGroup();
  }

  private excess(): Excess | undefined {
    const { seconds, megabytes } = this.job.limits;
    if (this.streams.flooded()) return 'output-limit';
    if ((this.meter.megabytes() ?? 0) > megabytes) return 'memory-limit';
    // The clock ends a program that is stuck in a way that the meter does not count, such as on a dead disk.
    const late = this.meter.seconds() > seconds || this.meter.clockSeconds() > 20 * seconds + 10;
    return late ? 'time-limit' : undefined;
  }

  private killProgram(): void {
    for (const pid of this.tree?.processes() ?? []) kill(pid);
  }

  private killGroup(): void {
    const { pid, exitCode, signalCode } = this.child;
    if (pid === undefined) return;
    if (!ON_WINDOWS) kill(-pid);
    else if (exitCode === null && signalCode === null) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  }
}

function kill(pid: number, signal: NodeJS.Signals = 'SIGKILL'): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended by itself.
  }
}
