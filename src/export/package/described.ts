// The contents of a package for a problem that a `.format` file describes.
import { InputError } from '../../text/input-error.js';
import type { ExportFile, TestMaker } from '../files.js';
import { readMaterial } from '../material.js';
import { type Contents, NODE_MEGABYTES } from './layout.js';
import type { Block, Sample } from './statement.js';
import { asOutputValidator, asSubmission, runsOnNode, type UserProgram } from './user-programs.js';

export interface Described {
  /** The file's name without its ending. */
  readonly title: string;
  readonly description: string;
  readonly reference: UserProgram;
  readonly checker?: UserProgram;
  readonly tolerance?: number;
  readonly megabytes?: number;
  seconds(): number;
}

/** The format's own default. problemtools limits the address space, of which a runtime reserves much. */
const DEFAULT_MEGABYTES = 1024;
const SAMPLE_CANDIDATES = 10;
/** A sample of about this many characters shows something, and can be read. */
const SAMPLE_LENGTH = 40;
const MOST_QUOTED_BYTES = 2000;

export async function describedContents(problem: Described, maker: TestMaker): Promise<Contents> {
  const { title, reference, checker, tolerance } = problem;
  const lines = problem.description.trimEnd().split(/\r\n?|\n/);
  const sample = await chooseSample(maker);
  // A submission is filed as wrong only once the jury has rejected it.
  const guess = Buffer.byteLength(sample.answer) <= MOST_QUOTED_BYTES ? sample.answer : '';
  let isGuessWrong = false;
  const described = JSON.stringify({ name: `${title}.format`, lines }, null, 2);
  return {
    title,
    identity: `described ${title}`,
    statement: statementOf(lines, problem),
    samples: [sample],
    groups: [{}],
    megabytes: problem.megabytes ?? (runsOnNode(reference) ? NODE_MEGABYTES : DEFAULT_MEGABYTES),
    needsNode: runsOnNode(reference),
    seconds: () => problem.seconds(),
    inputValidator: `// The input validator.\nconst DESCRIPTION = ${described};\n\n${readMaterial('described/validate.js')}`,
    outputValidator: checker && { files: asOutputValidator(checker), scores: false },
    comparison: `case_sensitive${tolerance === undefined ? '' : ` float_tolerance ${tolerance}`}`,
    async onTest({ input, answer }) {
      isGuessWrong ||= await maker.rejects(input, guess, answer);
    },
    submissions: () => [...asSubmission(reference), ...(isGuessWrong ? [alwaysPrinting(guess)] : [])],
  };
}

async function chooseSample(maker: TestMaker): Promise<Sample> {
  const kind = maker.suite.find((test) => test.kind)?.kind?.name ?? '';
  const candidates: { name: string; input: string }[] = [];
  for (let seed = 1; seed <= SAMPLE_CANDIDATES; seed++) {
    candidates.push({ name: `${kind}-${seed}`, input: await maker.generate(kind, seed) });
  }
  const distance = ({ input }: { input: string }): number => Math.abs(input.length - SAMPLE_LENGTH);
  const [{ name, input }] = candidates.sort((a, b) => distance(a) - distance(b));
  const answer = await maker.answer(name, input);
  if (answer === undefined) throw new InputError(`the reference ran out of time or memory even on the test ${name}`);
  return { input, answer };
}

function statementOf(lines: readonly string[], { checker, tolerance }: Described): Block[] {
  const paragraph = (text: string): Block => ({ kind: 'paragraph', text });
  const error = tolerance === undefined ? '' : ` A decimal may be off by ${tolerance}, absolutely or relatively.`;
  return [
    paragraph('(To the setter: describe the task here.)'),
    { kind: 'heading', text: 'Input' },
    paragraph(
      'Each line below stands for a line of the input. `n: 1..9` is a number from 1 to 9, `a[n]` is `n` of them, ' +
        'and `repeat` repeats the lines indented under it. A `require` is a promise, and reads nothing.',
    ),
    { kind: 'listing', lines: lines.map((line) => line.replaceAll('\t', '    ')) },
    { kind: 'heading', text: 'Output' },
    paragraph(`(To the setter: describe the output here.)${checker ? ' Any right answer is accepted.' : error}`),
  ];
}

function alwaysPrinting(output: string): ExportFile {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, '0')}`;
  const literal = output.replace(/[^\w .,:+/#-]/gu, (character) =>
    character === '\n' ? '\\n' : Array.from(Buffer.from(character), octal).join(''),
  );
  const content = `// Prints the same answer, whatever the input.
#include <cstdio>

int main() {
    while (std::getchar() != EOF) {}
    std::fputs("${literal}", stdout);
}
`;
  return { path: 'wrong_answer/constant.cpp', content };
}
