// The two formats of a problem's input, under its editor.
import { looksLikeJson, toUtf8 } from '../../../src/text/decode.js';
import { create, find, isStacked } from '../dom.js';
import { INPUT_FORMATS, type Line } from './input-formats.js';

const guides = { text: find('#format-text', HTMLDetailsElement), json: find('#format-json', HTMLDetailsElement) };

export function showFormats(problem: string): void {
  for (const format of ['text', 'json'] as const) {
    find('dl', HTMLElement, guides[format]).replaceChildren(...INPUT_FORMATS[problem][format].flatMap(entryOf));
  }
}

/** Opens the guide to the format that an input is in. Where room is short, both stay shut until the user opens one. */
export function openFormatOf(input: string): void {
  if (isStacked() && !guides.text.open && !guides.json.open) return;
  guides.json.open = looksLikeJson(toUtf8(input));
  guides.text.open = !guides.json.open;
}

function entryOf([written, meaning]: Line): HTMLElement[] {
  return [create('dt', {}, written), create('dd', {}, meaning)];
}
