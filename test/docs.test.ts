import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const read = (path: string) => readFileSync(path, 'utf8');

const pages = readdirSync('docs', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll('\\', '/')}`);

/** npm packs the first three whatever `files` says. */
const shipped: string[] = ['README.md', 'LICENSE', 'package.json', ...JSON.parse(read('package.json')).files];

const withoutCodeBlocks = (markdown: string) => markdown.replace(/^ *```[\s\S]*?^ *```/gm, '');

/** As GitHub makes them from the headings. */
function anchorsOf(markdown: string) {
  return [...withoutCodeBlocks(markdown).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** A list item or a table's row is a sentence of its own. */
function relativeLinks(markdown: string) {
  return withoutCodeBlocks(markdown)
    .replace(/`[^`]*`/g, 'code')
    .split(/(?<=[.!?])\s+|\n\s*(?=\n|\||- )/)
    .flatMap((sentence) => [...sentence.matchAll(/\]\(([^)\s]+)/g)].map(([, link]) => ({ link, sentence })))
    .filter(({ link }) => !/^[a-z]+:/.test(link));
}

function faultsOf(page: string, markdown: string) {
  return relativeLinks(markdown).flatMap(({ link, sentence }) => {
    const [path, anchor] = link.split('#');
    const target = path === '' ? page : posix.join(posix.dirname(page), path);
    if (!existsSync(target)) return `${link}: no such file`;
    if (anchor !== undefined && !anchorsOf(read(target)).includes(anchor)) return `${link}: no such heading`;
    const inPackage = shipped.some((entry) => `${target}/`.startsWith(`${entry}/`));
    return inPackage || /needs?\s+a\s+clone/.test(sentence) ? [] : `${link}: not in the package`;
  });
}

test.each(['README.md', ...pages])('the links of %s work in an installed package, or ask for a clone', (page) => {
  expect(faultsOf(page, read(page))).toEqual([]);
});

test.each([
  ['[a](library.md#errors), [b](#input), [c](https://example.org) and `d[0](e)`', []],
  ['![a](pictures/gone.svg)', ['pictures/gone.svg: no such file']],
  ['[a](library.md#gone), [b](#gone)', ['library.md#gone: no such heading', '#gone: no such heading']],
  ['The [tests](../test) need\na clone.', []],
  ['This needs a clone. See the [tests](../test).', ['../test: not in the package']],
  ['- [tests](../test)\n- this needs a clone', ['../test: not in the package']],
])('the check of %j finds %j', (markdown, faults) => {
  expect(faultsOf('docs/cli.md', markdown)).toEqual(faults);
});
