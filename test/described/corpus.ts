import { readFileSync } from 'node:fs';
import { describedProblem } from '../../src/described/index.js';

/** A file of descriptions, each after `=== name`, and perhaps with an input after `--- a sample`. */
function corpusOf(file: string) {
  const [, ...sections] = readFileSync(`test/described/${file}`, 'utf8').split(/^=== /m);
  return sections.map((section) => {
    const [source, sample] = section.slice(section.indexOf('\n') + 1).split('--- a sample\n');
    return { name: section.slice(0, section.indexOf('\n')), source, sample };
  });
}

export const WELL_KNOWN = corpusOf('well-known.txt');
export const AWKWARD = corpusOf('awkward.txt');

export const described = (source: string) => describedProblem(source, { name: 'a.format' });

export const wordsOf = (input: string) => input.match(/\S+/g) ?? [];
export const rowsOf = (input: string) => input.split('\n').map((line) => wordsOf(line).map(Number));
