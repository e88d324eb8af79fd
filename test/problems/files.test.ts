// Files as people write them, for every problem: instances, answers and solutions.

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkAnswer } from '../../src/problems/common/check.js';
import { readModels } from '../../src/problems/common/models.js';
import { testableOf } from '../../src/problems/common/testable.js';
import { problems } from '../../src/problems/registry.js';

const toFullWidth = (character: string) => String.fromCharCode(character.charCodeAt(0) + 0xfee0);

const PASTED: Record<string, (text: string) => string> = {
  'a line comment': (text) => `// my test, 2 of 3\n${text}`,
  'a block comment': (text) => `/* my\n test */ ${text}`,
  'comments after lines': (text) => `# mine\n${text.replace('\n', ' # the first line\n')}// the end\n`,
  'a Markdown fence': (text) => `\`\`\`text\n${text}\`\`\`\n`,
  'full-width digits, signs and spaces': (text) =>
    text.replace(/"[^"]*"|[\d .+-]/g, (found) => {
      if (found === ' ') return '\u3000';
      return found.length > 1 ? found : toFullWidth(found);
    }),
  'a closing Ctrl-Z': (text) => `${text}\x1a`,
};

for (const problem of problems) {
  const { id } = problem;
  const library = await import(`../../src/problems/${id}/index.ts`);
  const testable = await testableOf(problem);
  const [text, answer, json] = ['txt', 'ans', 'json'].map((kind) => readFileSync(`examples/${id}.${kind}`, 'utf8'));
  const lines = text.trimEnd().split('\n');
  const models = await readModels(problem, text);
  const results = await Promise.all(library.parse(text).map((instance: unknown) => library.solve(instance)));
  const solutions = `${JSON.stringify(results, null, 1)}\n`;
  const check = async (file: string) => (await checkAnswer(problem, models, file, { results })).verdict;
  const keys = [...json.matchAll(/"(\w+)":/g)];

  describe(id, () => {
    test.each(Object.entries(PASTED))('a file with %s reads as the clean one', async (_, paste) => {
      for (const file of [text, json]) expect(library.parse(paste(file))).toEqual(library.parse(file));
      for (const file of [answer, solutions]) expect(await check(paste(file))).toEqual(await check(file));
      const { breaches, subtasks } = testable.validate(paste(text));
      expect({ breaches, subtasks }).toEqual({ breaches: [], subtasks: testable.validate(text).subtasks });
    });

    test.each(Object.entries(PASTED))('%s fails a strict validator, and a program that prints it', async (_, paste) => {
      expect(testable.validate(paste(text), { strict: true }).breaches).not.toEqual([]);
      expect(await testable.examine(text, paste(answer), answer)).toMatchObject({ outcome: 'wrong' });
    });

    test('JSON may have trailing commas', async () => {
      const withCommas = (file: string) => file.replace(/(?<=[^\s[{])(?=\s*[\]}])/g, ',');
      expect(library.parse(withCommas(json))).toEqual(library.parse(json));
      expect(await check(withCommas(solutions))).toEqual(await check(solutions));
    });

    test('each misspelt key is named, with its spelling', () => {
      for (const { 1: key, index } of keys) {
        const typed = key.slice(0, -1);
        const file = json.slice(0, index) + json.slice(index).replace(key, typed);
        expect(() => library.parse(file)).toThrow(`${typed}: no such field is known (did you mean "${key}"?)`);
      }
    });

    test('each repeated key is refused, with both places', async () => {
      for (const { 0: field, 1: key, index } of keys) {
        const line = json.slice(0, index).split('\n').length;
        expect(() => library.parse(`${json.slice(0, index)}${field} 0,\n${json.slice(index)}`)).toThrow(
          new RegExp(`^line ${line + 1}, column 1: \\S*${key}: this field is given twice, here and at line ${line},`),
        );
      }
      const { message } = await check(solutions.replace('"status"', '"status": "unknown", "status"'));
      expect(message).toContain('status: this field is given twice');
    });

    test('a number left out or added is blamed on its own line', () => {
      for (const [index, line] of lines.entries()) {
        if (!/\d$/.test(line)) continue;
        for (const slip of [line.replace(/ \S+$/, ''), `${line} 9`].filter((other) => other !== line)) {
          const file = `${lines.with(index, slip).join('\n')}\n`;
          expect(() => library.parse(`${file}\x1a`), file).toThrow(new RegExp(`^line ${index + 1},`));
          // An audit reads past a number out of range, so after an added one its count may come out right.
          if (slip.length < line.length) expect(testable.validate(file).breaches.at(-1)?.line, file).toBe(index + 1);
        }
      }
    });

    test('in another layout, a bad token keeps the blame', () => {
      for (const bad of ['x', '-77777777777']) {
        const damaged = text.replace(/\S+\s*$/, bad);
        for (const file of [damaged.replaceAll(' ', '\n'), damaged.replaceAll('\n', ' ')]) {
          expect(() => library.parse(file), file).toThrow(`found "${bad}"`);
        }
      }
    });

    test.each([
      ['\0', 'a NUL byte (0x00)'],
      ['\x1b', 'a control byte (0x1B)'],
      ['\x7f', 'a control byte (0x7F)'],
    ])('the byte %j is named wherever it stands', async (byte, name) => {
      const damaged = (file: string) =>
        [0, 1, file.indexOf('\n'), file.length].map((at) => file.slice(0, at) + byte + file.slice(at));
      for (const file of damaged(text)) {
        expect(() => library.parse(file)).toThrow(name);
        expect(testable.validate(file).breaches.at(-1)?.message).toContain(name);
      }
      for (const file of damaged(answer)) {
        for (const verdict of [await check(file), await testable.examine(text, file, answer)]) {
          expect(verdict).toMatchObject({ outcome: 'wrong', message: expect.stringContaining(name) });
        }
      }
    });

    test('a strict validator holds the example to its lines', () => {
      const breachesOf = (file: string) => testable.validate(file, { strict: true }).breaches;
      expect(breachesOf(text)).toEqual([]);
      for (const { 0: gap, index } of text.matchAll(/\s/g)) {
        const file = text.slice(0, index) + (gap === ' ' ? '\n' : ' ') + text.slice(index + 1);
        expect(breachesOf(file)[0]?.line, file).toBe(text.slice(0, index).split('\n').length);
      }
    });
  });
}
