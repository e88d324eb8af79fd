// The folder in which one run takes place.
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, parse, relative } from 'node:path';
import { MOST_OUTPUT_MEGABYTES } from './redirection.js';
import type { Job, Run } from './runner.js';
import { type Interest, isWithin, place, type StandIn, standInsOf } from './stand-ins.js';

export interface FileUse extends Interest {
  /** The files in which the program looks for its input. */
  readonly inputs: readonly string[];
}

export const OUTPUT_NAME = /\.(out|ans|sol|res)$|(^|[^a-z])(out|output|answers?|results?)([^a-z][^\\/]*)?$/i;
const LOG_NAME = /(^|[^a-z])(log|debug|dbg|err|errors?|stderr|trace|cache)([^a-z]|$)/i;

/**
 * Gives each run of a program a fresh likeness of the current folder. The folders above it are likenesses too, made
 * once, so that `..` works, and so do tools that look upwards for their project.
 */
export class Scratch {
  private readonly home = process.cwd();
  /** The folders in which the program may write, and the innermost one that holds them all. */
  private readonly opened: readonly string[];
  private readonly top: string;
  private readonly standIns: readonly StandIn[];
  /** Where the likenesses of `top` are made. */
  private readonly parent: string;

  constructor(
    workspace: string,
    private readonly use: FileUse,
  ) {
    this.opened = [...new Set([this.home, ...[...use.named].map((path) => dirname(path))])];
    let top = this.home;
    while (top !== dirname(top) && !this.opened.every((folder) => isWithin(top, folder))) top = dirname(top);
    this.top = top;
    this.standIns = standInsOf(top, this.opened, use);

    const [root, likeness] = [parse(top).root, mkdtempSync(join(workspace, 'runs-'))];
    for (const standIn of standInsOf(root, [dirname(top)], use)) {
      place(standIn, join(likeness, relative(root, standIn.path)));
    }
    this.parent = join(likeness, relative(root, dirname(top)));
    mkdirSync(this.parent, { recursive: true });
  }

  /** Calls `work` with the folder to run in. An answer that the program left in a file becomes the run's output. */
  async run({ input, joinStreams }: Job, work: (cwd: string) => Promise<Run>): Promise<Run> {
    const folder = mkdtempSync(join(this.parent, 'run-'));
    const here = (path: string): string => join(folder, relative(this.top, path));
    try {
      for (const path of this.opened) mkdirSync(here(path), { recursive: true });
      for (const path of this.use.inputs) {
        writeFileSync(here(path), input);
        utimesSync(here(path), 0, 0);
      }
      // Last, and never over a file: where case is ignored, the input must not be written through a link.
      for (const standIn of this.standIns) place(standIn, here(standIn.path));
      const run = await work(here(this.home));
      return joinStreams ? run : this.withAnswerFile(run, this.opened.map(here));
    } finally {
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  }

  /** A judge of named files ignores standard output, and any other judge ignores the files. */
  private withAnswerFile(run: Run, folders: readonly string[]): Run {
    const printed = run.output.some((byte) => byte > 0x20);
    if (run.excess === 'output-limit' || (printed && this.use.inputs.length === 0)) return run;
    const written = folders.flatMap(writtenFiles).filter(({ path }) => !LOG_NAME.test(basename(path)));
    const answer =
      written.find(({ path }) => OUTPUT_NAME.test(basename(path))) ?? (printed ? undefined : written.at(0));
    if (answer === undefined) return run;
    if (answer.bytes > MOST_OUTPUT_MEGABYTES * 2 ** 20) return { ...run, excess: 'output-limit' };
    return { ...run, output: readFileSync(answer.path) };
  }
}

function writtenFiles(folder: string): { path: string; bytes: number }[] {
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    const stats = entry.isFile() ? lstatSync(path, { throwIfNoEntry: false }) : undefined;
    return stats && stats.mtimeMs > 0 && stats.size > 0 ? [{ path, bytes: stats.size }] : [];
  });
}
