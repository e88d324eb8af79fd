// An ICPC problem package in the legacy format: what goes where, and its settings.
import { createHash } from 'node:crypto';
import { InputError } from '../../text/input-error.js';
import { type ExportFile, type TestMaker, testFiles } from '../files.js';
import { type Group, secretTests } from './secret-tests.js';
import { type Block, type Sample, statementHtml, statementLatex } from './statement.js';

/** What sets one package apart from another. */
export interface Contents {
  readonly title: string;
  readonly source?: string;
  /** What its uuid is made from, so that a judge knows a later export for the same problem. */
  readonly identity: string;
  readonly statement: readonly Block[];
  readonly samples: readonly Sample[];
  readonly groups: readonly Group[];
  readonly megabytes: number;
  /** Whether its only accepted submission runs on Node. */
  readonly needsNode: boolean;
  /** Asked last, when the answers have been timed. */
  seconds(): number;
  readonly inputValidator: string;
  /** Its paths are inside its own folder. One that `scores` gives a test's points itself. */
  readonly outputValidator?: { readonly files: readonly ExportFile[]; readonly scores: boolean };
  /** For the format's own comparison of words, where there is no output validator. */
  readonly comparison?: string;
  /** Sees each secret test. */
  onTest?(test: Sample): Promise<void>;
  /** Asked last too. Each path starts with the folder that names its verdict. */
  submissions(): readonly ExportFile[];
}

/** Under a smaller limit on its address space, as problemtools sets, Node may fail to start or to grow its heap. */
export const NODE_MEGABYTES = 2048;
const DEFAULT_OUTPUT_MEGABYTES = 8;

/** problemtools takes no other name for a package's folder. */
export function shortName(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, '') || 'problem';
}

export async function* packageFiles(contents: Contents, maker: TestMaker): AsyncGenerator<ExportFile> {
  const { title, statement, samples, groups, outputValidator } = contents;
  const isScored = groups[0].points !== undefined;
  for (const [index, { input, answer }] of samples.entries())
    yield* testFiles(`data/sample/${index + 1}`, input, answer);

  const counts = groups.map(() => 0);
  let longestAnswer = 0;
  const sampleInputs = samples.map(({ input }) => input);
  for await (const { group, name, input } of secretTests(groups, maker, sampleInputs)) {
    const answer = await maker.answer(name, input);
    if (answer === undefined) continue;
    await contents.onTest?.({ input, answer });
    longestAnswer = Math.max(longestAnswer, answer.length);
    // Judges run the tests in the order of their names, and the small ones should come first.
    const stem = `${String(++counts[group]).padStart(3, '0')}-${name.replace(/[^\w-]/g, '_')}`;
    yield* testFiles(`${isScored ? groupFolder(groups, group) : 'data/secret'}/${stem}`, input, answer);
  }
  if (counts.includes(0)) {
    const place = isScored ? `group ${counts.indexOf(0) + 1}` : 'the secret data';
    throw new InputError(`no test is left for ${place}: only the samples have answers`);
  }
  if (isScored) yield* groupSettings(groups, outputValidator?.scores ?? false);

  const seconds = contents.seconds();
  const limits: Block = { kind: 'paragraph', text: `Limits for each test: ${seconds} s and ${contents.megabytes} MB.` };
  yield { path: 'problem.yaml', content: problemSettings(contents, isScored, longestAnswer) };
  yield { path: '.timelimit', content: `${seconds}\n` };
  yield { path: 'problem_statement/problem.en.tex', content: statementLatex(title, [...statement, limits]) };
  yield { path: 'problem.html', content: statementHtml(title, [...statement, limits], samples) };
  yield { path: 'input_validators/validate.js', content: contents.inputValidator };
  yield* under('output_validators/check', outputValidator?.files ?? []);
  yield* under('submissions', contents.submissions());
}

export function under(folder: string, files: readonly ExportFile[]): ExportFile[] {
  return files.map((file) => ({ ...file, path: `${folder}/${file.path}` }));
}

export const FIND_NODE = 'command -v node || command -v nodejs';
/** With an arena for each thread, Node could pass the limit on a validator's address space. */
export const RUN_NODE = `MALLOC_ARENA_MAX=1 "$(${FIND_NODE})"`;

/** The `build` and `run` of an output validator, whose own folder is `$here`. */
export function validatorScripts(build: string, run: string): ExportFile[] {
  return Object.entries({ build, run }).map(([path, script]) => ({
    path,
    content: `#!/bin/sh\nhere=$(dirname "$0")\n${script}\n`,
    executable: true,
  }));
}

function groupFolder(groups: readonly Group[], index: number): string {
  return `data/secret/group${String(index + 1).padStart(String(groups.length).length, '0')}`;
}

function yaml(settings: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(settings)
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${value}\n`))
    .join('');
}

/** A folder inherits every setting that it leaves out, `ignore_sample` included, which only the top may have. */
function groupSettings(groups: readonly Group[], validatorScores: boolean): ExportFile[] {
  const range = `0 ${groups.reduce((sum, { points = 0 }) => sum + points, 0)}`;
  const folders = {
    data: { on_reject: 'continue', range, grader_flags: 'ignore_sample' },
    'data/sample': {
      on_reject: 'continue',
      accept_score: 0,
      range: validatorScores ? range : '0 0',
      grader_flags: 'min',
    },
    'data/secret': { on_reject: 'continue', range, grader_flags: 'sum accept_if_any_accepted' },
  };
  const own = groups.map(({ points, subtask }, index) => {
    const settings = { on_reject: 'break', accept_score: points, range: `0 ${points}`, grader_flags: 'min' };
    return [
      groupFolder(groups, index),
      { ...settings, input_validator_flags: subtask && `subtask=${subtask}` },
    ] as const;
  });
  return [...Object.entries(folders), ...own].map(([folder, settings]) => ({
    path: `${folder}/testdata.yaml`,
    content: yaml(settings),
  }));
}

function problemSettings(contents: Contents, isScored: boolean, longestAnswer: number): string {
  const { title, source, identity, outputValidator, comparison, megabytes } = contents;
  // problemtools wants room for twice the longest answer.
  const output = Math.ceil((2 * longestAnswer) / 2 ** 20);
  const general = yaml({
    name: quotedYaml(title),
    uuid: uuidOf(identity),
    source: source && quotedYaml(source),
    type: isScored ? 'scoring' : undefined,
    validation: outputValidator && (outputValidator.scores ? 'custom score' : 'custom'),
    validator_flags: outputValidator ? undefined : comparison,
  });
  const limits = yaml({ memory: Math.ceil(megabytes), output: output > DEFAULT_OUTPUT_MEGABYTES ? output : undefined });
  return `# Before you publish this, add the license and the rights_owner that apply.\n${general}limits:\n${limits.replace(/^(?=.)/gm, '  ')}`;
}

/** In ASCII, whatever encoding a reader assumes. */
function quotedYaml(text: string): string {
  const escaped = (character: string): string => `\\U${character.codePointAt(0)?.toString(16).padStart(8, '0')}`;
  return `"${text.replace(/["\\]/g, '\\$&').replace(/[^ -~]/gu, escaped)}"`;
}

/** Of version 8, which leaves the making of the bits to us. */
function uuidOf(identity: string): string {
  const digits = createHash('sha256').update(`bestplan ${identity}`).digest('hex');
  return digits.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}
