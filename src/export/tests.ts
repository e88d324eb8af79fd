// The built-in suite as files.
import type { Testable } from '../testable.js';
import { type ExportFile, type TestMaker, testFiles } from './files.js';

/** Each test lies once, in the folder of the first subtask that it fits; `subtasks.txt` lists all that it counts for. */
export async function* testFolder(problem: Testable, maker: TestMaker): AsyncGenerator<ExportFile> {
  const members = new Map(problem.subtasks.map(({ name }): [string, string[]] => [name, []]));
  for (const [index, { name, kind, input: make }] of maker.suite.entries()) {
    maker.progress(index, name);
    const input = make();
    const answer = await maker.answer(name, input);
    if (answer === undefined) continue;
    const subtasks = await maker.subtasksOf(input);
    const folder = kind ? `subtask-${subtasks.at(0) ?? 'none'}/` : 'sample/';
    const stem = members.size > 0 ? folder + name : name;
    for (const subtask of subtasks) members.get(subtask)?.push(stem);
    yield* testFiles(stem, input, answer);
  }
  if (members.size === 0) return;
  const lists = problem.subtasks.map(({ name, points }) => {
    const heading = `# Subtask ${name}${points === undefined ? '' : `: ${points} points`}`;
    return `${[heading, ...(members.get(name) ?? [])].join('\n')}\n`;
  });
  yield { path: 'subtasks.txt', content: lists.join('\n') };
}
