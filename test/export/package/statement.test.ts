import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type Block, parseStatement, statementHtml, statementLatex } from '../../../src/export/package/statement.js';
import { problems } from '../../../src/problems/registry.js';
import { scratch } from '../../support/cli.js';
import { run } from '../support.js';

const statementOf = (id: string) => parseStatement(readFileSync(`src/problems/${id}/testing/package/task.txt`, 'utf8'));

const HOSTILE = String.raw`  100% & $x_1^2$ ~ #{a} \end{flushleft} \input{/etc/passwd} </pre> -- é 两 🙂`;
const LISTING: Block[] = [{ kind: 'listing', lines: [HOSTILE, '', '[1]'] }];

test.each(problems)("$id's statement has its parts, and lists what is scored", async (problem) => {
  const blocks = statementOf(problem.id);
  const { subtasks, kinds } = await problem.testing();
  const scored = subtasks.filter(({ points }) => points !== undefined).map(({ name }) => name);
  const last = blocks.at(-1);
  const listed = last?.kind === 'items' ? last.lines.map((line) => line.split(':')[0]) : [];
  if (problem.id === 'expedition') expect(kinds.filter(({ name }) => listed.includes(name))).toHaveLength(10);
  else expect(listed).toEqual(scored);
  const headings = blocks.flatMap((block) => (block.kind === 'heading' ? [block.text] : []));
  expect(headings).toEqual(['Input', 'Output', ...(listed.length > 0 ? ['Scoring'] : [])]);
  // Whatever mathematics it uses, the page can show.
  expect(statementHtml(problem.title, blocks, []).split('</style>')[1]).not.toMatch(/[\\$^_`{}]/);
});

test('mathematics and code are set in both forms', () => {
  const blocks = parseStatement(String.raw`Print ${'`#x`'} if $0 < a_i \le 10^{12}$.`);
  expect(statementLatex('T', blocks)).toContain(String.raw`Print \texttt{\#x} if $0 < a_i \le 10^{12}$.`);
  expect(statementHtml('T', blocks, [])).toContain(
    '<p>Print <code>#x</code> if 0 &lt; <i>a</i><sub><i>i</i></sub> ≤ 10<sup>12</sup>.</p>',
  );
});

test("a user's text stays text", () => {
  const latex = statementLatex('a_b}', LISTING);
  expect(latex).toContain(String.raw`\problemname{a\_b\}}`);
  expect(latex).toContain(
    String.raw`\texttt{~~100\% \& \$x\_1\textasciicircum{}2\$ \textasciitilde{} \#\{a\} \textbackslash{}end\{flushleft\}`,
  );
  expect(latex).toContain('-{}- é (U+4E24) (U+1F642)}');
  expect(statementHtml('<b>', LISTING, [{ input: '<i>', answer: '&' }])).not.toMatch(/<b>|<i>|<\/pre> --|& /);
});

test.skipIf(run(['pdflatex', '--version']).status !== 0)('pdflatex takes every statement', () => {
  const bodies = [
    ...problems.map(({ id, title }) => statementLatex(title, statementOf(id))),
    statementLatex(HOSTILE, LISTING),
  ];
  const preamble = String.raw`\documentclass{article}\usepackage[T1]{fontenc}\usepackage{times}\newcommand{\problemname}{\section*}`;
  const cwd = scratch({ 'all.tex': `${preamble}\\begin{document}\n${bodies.join('\n')}\\end{document}\n` });
  const { status, stdout } = run(['pdflatex', '-draftmode', '-interaction=nonstopmode', 'all.tex'], '', cwd);
  expect(status, stdout).toBe(0);
});
