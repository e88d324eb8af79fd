import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/text/input-error.js';
import { walkJson } from '../../src/text/json-syntax.js';
import { findField, parseJson } from '../../src/text/json-text.js';
import { forAll } from '../support/property.js';

test.each([
  ['{\u00a0"a\u00a0\\"":\u30001}', { 'a\u00a0"': 1 }],
  [Buffer.from('["é\u0092"]', 'latin1'), ['é’']],
  ['// it\'s "mine\n{"a": /* "b": */ [1, 2,], # too\n}', { a: [1, 2] }],
  ['```json\n["``` // # /* ,] １",]\n```\r\n\x1a', ['``` // # /* ,] １']],
  ['｛"a"：［−１２，3］｝', { a: [-12, 3] }],
  ['[{"a": 1, "b": {"a": ":"}}, {"a": null}]', [{ a: 1, b: { a: ':' } }, { a: null }]],
])('reads %j', (file, data) => {
  expect(parseJson(file)).toEqual(data);
});

test.each([
  ['{\n "a": 1,,\n}', 'line 2, column 9: expected a field name in double quotes, found ","'],
  ['// note\n[1 2]', 'line 2, column 4: expected a comma or a closing bracket, found "2"'],
  ['[,]', 'line 1, column 2: expected a value, found ","'],
  ['[1] /* open', 'line 1, column 5: expected the end of the input, found "/*"'],
  ['["C:\\dir"]', 'line 1, column 2: expected a string with \\\\ for each backslash'],
  ['["a\0"]', 'line 1, column 4: expected a string with its closing quote, found a NUL byte (0x00)'],
  ['[1,\x1a2]', 'line 1, column 4: expected a value, found a control byte (0x1A)'],
  ['[{"a": 1,\n "\\u0061": 2}]', 'line 2, column 2: [0].a: this field is given twice, here and at line 1, column 3'],
  ['{"__proto__": 1, "__proto__": 2}', 'this field is given twice'],
])('refuses %j', (file, message) => {
  expect(() => parseJson(file)).toThrow(message);
});

test('the walker finds a fault exactly where JSON.parse finds one', () =>
  forAll(
    fc.tuple(fc.json({ maxDepth: 3 }), fc.nat(), fc.constantFrom('', ...'"\\,:[]{}0-.e \n\tu'.split('')), fc.nat(1)),
    ([json, place, inserted, removed]) => {
      const at = place % json.length;
      const text = json.slice(0, at) + inserted + json.slice(at + removed);
      const faultOf = (read: (text: string) => unknown) => {
        try {
          read(text);
          return false;
        } catch (error) {
          return !String(error).includes('given twice');
        }
      };
      expect(faultOf(walkJson), text).toBe(faultOf(JSON.parse));
    },
    2000,
  ));

test.each([
  ['an unclosed string', () => `{"a": "${'\\n'.repeat(5_000_000)}`],
  ['an unclosed comment', () => `[/*${'あ*'.repeat(5_000_000)}`],
  ['unclosed lists', () => '['.repeat(200_000)],
  ['a repeated key deep down', () => `${'{"a":'.repeat(100_000)}{"b":1,"b":2}${'}'.repeat(100_000)}`],
])('%s of any size gets a short error', (_, file) => {
  expect(() => parseJson(file())).toThrow(expect.any(InputError));
  expect(() => parseJson(file())).toThrow(/^line 1, column \d+: .{1,300}$/);
});

test('a field is found in the file as it was written, or else what should hold it', () => {
  const file = '// note\n{"a": [\n  {"b": 1},\n  {"b": 2},\n]}';
  expect(findField(file, 'a[1].b')).toEqual({ line: 4, column: 9 });
  expect(findField(file, 'a[0].c')).toEqual({ line: 3, column: 3 });
});
