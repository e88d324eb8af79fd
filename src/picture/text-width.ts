import { printable } from '../text/printable.js';
import { TEXT_SIZE, type TextStyle } from './shapes.js';

function emsOf(character: string): number {
  if (character >= '\u2e80' || 'MW@m→…'.includes(character)) return 1;
  if (" .,:;'|!()/ijlft".includes(character)) return 0.33;
  return character === character.toLowerCase() ? 0.57 : 0.72;
}

const ASCII_EMS = Float64Array.from({ length: 127 }, (_, code) => emsOf(String.fromCharCode(code)));

/** A slightly generous estimate, since the reader's font is unknown. */
export function textWidth(content: string, style: TextStyle = {}): number {
  let ems = 0;
  if (/^[ -~]*$/.test(content)) for (let at = 0; at < content.length; at++) ems += ASCII_EMS[content.charCodeAt(at)];
  else for (const character of printable(content)) ems += emsOf(character);
  return ems * (style.size ?? TEXT_SIZE) * (style.bold ? 1.07 : 1);
}

/** The text, cut with an ellipsis to fit a width; empty if not even its start fits. */
export function fitted(content: string, width: number, style: TextStyle = {}): string {
  if (textWidth(content, style) <= width) return content;
  const characters = Array.from(content).slice(0, 200);
  while (characters.length > 0 && textWidth(`${characters.join('')}…`, style) > width) characters.pop();
  return characters.length < 3 ? '' : `${characters.join('')}…`;
}

/** The text broken at spaces into lines that fit a width. */
export function wrapped(content: string, width: number, style: TextStyle = {}): string[] {
  if (textWidth(content, style) <= width) return [content];
  const lines: string[] = [];
  for (const word of content.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, style) <= width) lines[lines.length - 1] = longer;
    else lines.push(fitted(word, width, style));
  }
  return lines;
}
