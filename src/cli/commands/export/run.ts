import { join } from 'node:path';
import { readMaterial } from '../../../export/material.js';
import { grouped, listed } from '../../../text/wording.js';
import { findProblem, isDescription } from '../../arguments.js';
import { type Brief, openBrief } from '../../brief.js';
import { claimOutput } from '../../files.js';
import { UsageError } from '../../usage-error.js';
import { shellLine } from '../stress/replay.js';
import { claimWholeFolder } from './destination.js';
import type { ExportFlags } from './flags.js';
import { report } from './report.js';

export async function runExport(name: string, brief: Brief, flags: ExportFlags): Promise<void> {
  const { submission, tests, harness } = flags;
  if (submission !== undefined) {
    refuseExtras('--submission', brief, flags);
    return exportSubmission(name, submission);
  }
  if (harness !== undefined) {
    refuseExtras('--harness', brief, flags);
    return await exportHarness(brief, harness);
  }
  if (tests === undefined && flags.package === undefined) {
    throw new UsageError(
      'say what to export: --submission FILE, --tests DIR, --package DIR or FILE.zip, or --harness DIR',
    );
  }
  if (isDescription(name) && flags.reference === undefined) {
    await openBrief(brief);
    throw new UsageError(`${name} only describes the input; give --reference PROGRAM for the answers`);
  }
  if (tests === undefined && !isDescription(name)) {
    refuseExtras(`the package of ${brief.problem}`, brief, { ...flags, timeLimit: undefined, memoryLimit: undefined });
  }
  const { exportPackage, exportTests } = await import('./suites.js');
  if (tests !== undefined) await exportTests(brief, tests, flags);
  if (flags.package !== undefined) await exportPackage(name, brief, flags.package, flags);
}

/** What is made at build time cannot heed these, and they should not be dropped in silence. */
function refuseExtras(target: string, { settings = {} }: Brief, flags: ExportFlags): void {
  const { reference, checker, tolerance, timeLimit, memoryLimit } = flags;
  const given = { reference, checker, tolerance, 'time-limit': timeLimit, 'memory-limit': memoryLimit, ...settings };
  const extra = Object.entries(given).find(([, value]) => value !== undefined);
  if (extra) throw new UsageError(`--${extra[0]} does not apply to ${target}`);
}

function exportSubmission(name: string, path: string): void {
  const { id } = findProblem(name);
  if (!PLAIN_PROBLEMS.includes(id)) {
    throw new UsageError(`${id} takes outputs, not a program; "bestplan solve ${id} INPUT... --out DIR" writes them`);
  }
  const source = readMaterial(`${id}/submission.js`);
  claimOutput(path)(source);
  if (path === '-') return;
  report(`Wrote ${path}: ${grouped(source.length)} characters of JavaScript, for Node 12 and later.`);
}

async function exportHarness(brief: Brief, folder: string): Promise<void> {
  const { id, harness } = await openBrief(brief);
  if (!harness) throw new UsageError(`${id} asks for a whole program, so it has no harness`);
  const names = Object.keys(harness.files);
  await claimWholeFolder(folder, names)(names.map((path) => ({ path, content: harness.files[path] })));
  const drivers = names.filter((name) => name.endsWith('.cpp')).map((name) => join(folder, name));
  report(
    `Wrote ${listed(names.map((name) => join(folder, name)))}. If mine.cpp defines ${harness.defines} and has no main:`,
    `  ${shellLine(['g++', '-O2', '-g', '-I', folder, 'mine.cpp', ...drivers, '-o', 'mine'])}`,
    '  ./mine < input.txt',
  );
}
