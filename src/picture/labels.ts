import { printable } from '../text/printable.js';
import type { Markup } from './markup.js';
import { type Box, type Point, TEXT_SIZE, type TextStyle, text } from './shapes.js';

/** A slightly generous estimate, since the reader's font is unknown. */
export function textWidth(content: string, style: TextStyle = {}): number {
  let ems = 0;
  for (const character of printable(content)) {
    if (character >= '\u2e80' || 'MW@m'.includes(character)) ems += 1;
    else if (" .,:;'|!()/ijlft".includes(character)) ems += 0.33;
    else ems += character === character.toLowerCase() ? 0.57 : 0.72;
  }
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
  const lines: string[] = [];
  for (const word of content.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, style) <= width) lines[lines.length - 1] = longer;
    else lines.push(fitted(word, width, style));
  }
  return lines;
}

/** Places labels so that none overlaps another, a reserved box or the edge. Place the important ones first. */
export class LabelPlacer {
  private readonly taken: Box[] = [];
  /** How many labels found no room. */
  omitted = 0;

  constructor(private readonly bounds: Box) {}

  reserve(box: Box): void {
    this.taken.push(box);
  }

  reserveDisc({ x, y }: Point, radius: number): void {
    this.reserve({ x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius });
  }

  /** The label centred on the first free spot, or nothing. */
  place(spots: readonly Point[], content: string, style: TextStyle = {}): Markup | undefined {
    const { width, height } = labelSize(content, style);
    for (const spot of spots) {
      const box = { x: spot.x - width / 2, y: spot.y - height / 2, width, height };
      if (!contains(this.bounds, box) || this.taken.some((other) => overlap(box, other))) continue;
      this.reserve(box);
      return text(spot, content, { ...style, anchor: 'middle' });
    }
    this.omitted++;
    return undefined;
  }

  /** The label on a free side of a point, `distance` clear of it. */
  placeBeside(point: Point, distance: number, content: string, style: TextStyle = {}): Markup | undefined {
    const { width, height } = labelSize(content, style);
    const across = [0, 1, -1, 0, 1, -1, 1, -1];
    const down = [-1, 0, 0, 1, -1, -1, 1, 1];
    const spots = across.map((side, index) => ({
      x: point.x + side * (distance + width / 2 + 0.5),
      y: point.y + down[index] * (distance + height / 2 + 0.5),
    }));
    return this.place(spots, content, style);
  }
}

function labelSize(content: string, style: TextStyle): { width: number; height: number } {
  return { width: textWidth(content, style) + 4, height: (style.size ?? TEXT_SIZE) + 3 };
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function contains(outer: Box, inner: Box): boolean {
  const fitsAcross = inner.x >= outer.x && inner.x + inner.width <= outer.x + outer.width;
  return fitsAcross && inner.y >= outer.y && inner.y + inner.height <= outer.y + outer.height;
}
