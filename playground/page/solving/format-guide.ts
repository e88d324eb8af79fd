// The two formats of a problem's input, under its editor.

import type { Guide, GuideLine } from '../../../src/problems/common/problem.js';
import { looksLikeJson, toUtf8 } from '../../../src/text/decode.js';
import { create, find, isStacked } from '../dom.js';

const written = import.meta.glob<Guide>('../../../src/problems/*/formats/guide.ts', { eager: true, import: 'guide' });
const guides = { text: find('#format-text', HTMLDetailsElement), json: find('#format-json', HTMLDetailsElement) };

export function showFormats(problem: string): void {
  const guide = written[`../../../src/problems/${problem}/formats/guide.ts`];
  for (const format of ['text', 'json'] as const) {
    find('dl', HTMLElement, guides[format]).replaceChildren(...guide[format].flatMap(entryOf));
  }
}

/** Opens the guide to the format that an input is in. Where room is short, both stay shut until the user opens one. */
export function openFormatOf(input: string): void {
  if (isStacked() && !guides.text.open && !guides.json.open) return;
  guides.json.open = looksLikeJson(toUtf8(input));
  guides.text.open = !guides.json.open;
}

function entryOf([term, meaning]: GuideLine): HTMLElement[] {
  return [create('dt', {}, term), create('dd', {}, meaning)];
}
