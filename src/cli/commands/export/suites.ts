// The two exports that need the jury: a folder of tests, and a package.
import { basename, resolve } from 'node:path';
import type { ExportFile, ExportFiles } from '../../../export/files.js';
import { builtInContents } from '../../../export/package/built-in.js';
import { describedContents } from '../../../export/package/described.js';
import { type Contents, NODE_MEGABYTES, packageFiles, shortName } from '../../../export/package/layout.js';
import { readUserProgram } from '../../../export/package/user-programs.js';
import { testFolder } from '../../../export/tests.js';
import { Jury } from '../../../judge/jury.js';
import { inWorkspace } from '../../../judge/running/workspace.js';
import type { Testable } from '../../../testable.js';
import { toText } from '../../../text/decode.js';
import { counted } from '../../../text/wording.js';
import { findProblem, isDescription, problemNamed } from '../../arguments.js';
import { type Brief, openBrief, startExaminer } from '../../brief.js';
import { limitsOf } from '../../contestant.js';
import { enterJury, referenceSecondsFor, reportJuryError } from '../../jury.js';
import { readInput } from '../../streams.js';
import { UsageError } from '../../usage-error.js';
import { claimWholeFolder, claimZip, type Destination } from './destination.js';
import type { ExportFlags } from './flags.js';
import { JuryTestMaker } from './maker.js';
import { report } from './report.js';

interface Job {
  readonly path: string;
  readonly destination: Destination;
  files(maker: JuryTestMaker): ExportFiles | Promise<ExportFiles>;
  /** What to tell the user afterwards. */
  readonly notes: readonly string[];
}

/** For a search that has no limit of its own: an answer that is only a number must be proved. */
const UNTIL_PROVED_SECONDS = 1e6;

export async function exportTests(brief: Brief, path: string, flags: ExportFlags): Promise<void> {
  if (flags.memoryLimit !== undefined) throw new UsageError('--memory-limit does not apply to --tests');
  const problem = await openBrief(brief);
  const destination = claimDestination(path);
  await runJob(problem, brief, flags, { path, destination, files: (maker) => testFolder(problem, maker), notes: [] });
}

export async function exportPackage(name: string, brief: Brief, path: string, flags: ExportFlags): Promise<void> {
  const problem = await openBrief(brief);
  const contentsOf = isDescription(name) ? ownContents(name, problem, flags) : ourContents(problem, flags);
  const destination = claimDestination(path);
  const stem = basename(resolve(path)).replace(ZIP, '');
  const notes: string[] = [];
  if (stem !== shortName(stem)) {
    notes.push(
      `problemtools takes only a-z and 0-9 in a package's name, so for that, rename it to ${shortName(stem)}.`,
    );
  }
  if (isDescription(name)) notes.push('Now write the task into problem_statement/problem.en.tex and problem.html.');
  async function files(maker: JuryTestMaker): Promise<ExportFiles> {
    const contents = await contentsOf(maker);
    if (contents.needsNode) {
      const [least, given] = [NODE_MEGABYTES, contents.megabytes];
      if (given < least) notes.push(`Under problemtools, the accepted submission may need ${least} MB to start Node.`);
      else if (flags.memoryLimit === undefined) notes.push(`The memory limit is ${given} MB, so that Node can start.`);
    }
    return packageFiles(contents, maker);
  }
  await runJob(problem, brief, flags, { path, destination, files, notes });
}

const ZIP = /\.zip$/i;

function claimDestination(path: string): Destination {
  return ZIP.test(path) ? claimZip(path) : claimWholeFolder(path);
}

type ContentsMaker = (maker: JuryTestMaker) => Promise<Contents>;

function ourContents(problem: Testable, { timeLimit, memoryLimit }: ExportFlags): ContentsMaker {
  return (maker) =>
    builtInContents(findProblem(problem.id), problem, maker, { seconds: timeLimit, megabytes: memoryLimit });
}

function ownContents(path: string, { judging }: Testable, flags: ExportFlags): ContentsMaker {
  const { reference = '', checker, tolerance, timeLimit, memoryLimit } = flags;
  const described = {
    title: basename(path).replace(/\.format$/i, '') || 'problem',
    description: toText(readInput(path)),
    reference: readUserProgram('reference', reference),
    checker: checker === undefined ? undefined : readUserProgram('checker', checker),
    tolerance,
    megabytes: memoryLimit,
  };
  return (maker) => {
    const seconds = (): number => timeLimit ?? Math.max(judging.seconds, Math.ceil(2 * maker.slowestSeconds));
    return describedContents({ ...described, seconds }, maker);
  };
}

async function runJob(problem: Testable, brief: Brief, flags: ExportFlags, job: Job): Promise<void> {
  const search = await problemNamed(problem.id)?.search?.();
  const searchSeconds = search?.defaultSeconds ?? UNTIL_PROVED_SECONDS;
  await inWorkspace(async (runner, signal) => {
    const referenceSeconds = referenceSecondsFor(limitsOf(problem, flags));
    const programs = await enterJury(problem, flags, { runner, referenceSeconds, signal });
    const examiner = startExaminer({ ...brief, searchSeconds }, signal);
    const maker = new JuryTestMaker(problem, new Jury(examiner, programs), signal);
    async function* files(): AsyncGenerator<ExportFile> {
      yield* await job.files(maker);
      signal.throwIfAborted();
      if (maker.answered === 0) throw new UsageError('the reference ran out of time or memory on every test');
    }
    try {
      await job.destination(files());
    } finally {
      maker.status.clear();
      examiner.close();
    }
    report(`Wrote ${job.path}, with ${counted(maker.answered, 'test')}.`, ...maker.notes(), ...job.notes);
  }).catch(reportJuryError);
}
