// The contents of a package for one of our own problems.
import type { Problem } from '../../problems/common/problem.js';
import type { Judging, Testable } from '../../testable.js';
import type { ExportFile, TestMaker } from '../files.js';
import { hasMaterial, materialIn, readMaterial } from '../material.js';
import { type Contents, FIND_NODE, NODE_MEGABYTES, RUN_NODE, validatorScripts } from './layout.js';
import type { Group } from './secret-tests.js';
import { type Block, parseStatement, type Sample } from './statement.js';

type Limits = Partial<Pick<Judging, 'seconds' | 'megabytes'>>;

const VERDICTS = ['accepted', 'partially_accepted', 'wrong_answer'];

const GROUPS_RULE =
  'The tests come in groups. A group earns its points only if the output is right for every test in it.';
const SINGLE_TESTS_RULE = 'Each group is a single test, and their scores add up.';
const SCORED_GROUPS_RULE = 'The tests come in groups, and a group earns the lowest score of its tests.';

export async function builtInContents(
  problem: Problem,
  testable: Testable,
  maker: TestMaker,
  limits: Limits,
): Promise<Contents> {
  const { id, title, contest, judging } = problem;
  const samples: Sample[] = [];
  for (const [index, input] of testable.samples.entries()) {
    const answer = await maker.answer(`sample-${index + 1}`, input);
    if (answer !== undefined) samples.push({ input, answer });
  }
  const scores = hasMaterial(`${id}/check.js`);
  // Only the JavaScript holds a whole search.
  const needsNode = problem.search !== undefined;
  const megabytes = limits.megabytes ?? Math.max(judging.megabytes, needsNode ? NODE_MEGABYTES : 0);
  return {
    title,
    source: contest,
    identity: id,
    ...withGroups(parseStatement(readMaterial(`${id}/task.txt`)), testable, scores),
    samples,
    megabytes,
    needsNode,
    seconds: () => limits.seconds ?? judging.seconds,
    inputValidator: readMaterial(`${id}/validate.js`),
    outputValidator: scores ? { files: outputValidator(id), scores } : undefined,
    submissions: () => submissionsOf(id, needsNode, megabytes),
  };
}

/**
 * A scored statement ends with a list of `name: condition`, which becomes its table of groups. The names are its
 * subtasks; where it has none, they are kinds, and one test of each has an equal share of 100 points.
 */
function withGroups(blocks: Block[], { subtasks }: Testable, scores: boolean): Pick<Contents, 'statement' | 'groups'> {
  const list = blocks.at(-1);
  if (list?.kind !== 'items') return { statement: blocks, groups: [{}] };
  const entries = list.lines.map((line) => line.split(/: (.*)/));
  const groups = entries.map(([name]): Group => {
    const subtask = subtasks.find((one) => one.name === name);
    return subtask ? { subtask: name, points: subtask.points } : { kind: name, points: 100 / entries.length };
  });
  const rows = entries.map(([, condition], index) => [`${index + 1}`, `${groups[index].points}`, condition]);
  const rule = subtasks.length === 0 ? SINGLE_TESTS_RULE : scores ? SCORED_GROUPS_RULE : GROUPS_RULE;
  const scoring: Block[] = [
    { kind: 'paragraph', text: rule },
    { kind: 'table', rows: [['Group', 'Points', 'Tests'], ...rows] },
  ];
  return { statement: [...blocks.slice(0, -1), ...scoring], groups };
}

function outputValidator(id: string): ExportFile[] {
  const scripts = validatorScripts(FIND_NODE, `${RUN_NODE} "$here/check.js" "$@"`);
  return [{ path: 'check.js', content: readMaterial(`${id}/check.js`) }, ...scripts];
}

/** Where we search, the C++ baseline solves only the subtasks that need no search. */
function submissionsOf(id: string, searches: boolean, megabytes: number): ExportFile[] {
  const file = (path: string, source: string): ExportFile => ({ path, content: readMaterial(`${id}/${source}`) });
  const baseline = `${searches ? 'partially_accepted' : 'accepted'}/baseline.cpp`;
  return [
    ...(hasMaterial(`${id}/baseline.cpp`) ? [file(baseline, 'baseline.cpp')] : []),
    ...(searches || megabytes >= NODE_MEGABYTES ? [file('accepted/bestplan.js', 'submission.js')] : []),
    ...VERDICTS.flatMap((verdict) =>
      materialIn(`${id}/${verdict}`).map((name) => file(`${verdict}/${name}`, `${verdict}/${name}`)),
    ),
  ];
}
