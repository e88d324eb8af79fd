import { expect, test } from 'vitest';
import { printable } from '../../src/text/printable.js';

test('spells out controls, direction marks and lone surrogates, and nothing else', () => {
  expect(printable('a\n\u001b\u0085\u202e\ud800')).toBe('a\\u000a\\u001b\\u0085\\u202e\\ud800');
  expect(printable('Zoë 日本 👶 <&>')).toBe('Zoë 日本 👶 <&>');
});
