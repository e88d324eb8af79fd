import {
  boxAround,
  contains,
  distanceToSegment,
  gapBetween,
  gapToSegment,
  lengthOf,
  pointAlong,
  type Segment,
  type Size,
} from './geometry.js';
import type { Markup } from './markup.js';
import { colour } from './palette.js';
import { type Box, group, type Point, rectangle, TEXT_SIZE, type TextStyle, text } from './shapes.js';
import { textWidth } from './text-width.js';

/** Where along its line a label is tried, in order. */
const SHARES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.9];
/** How much nearer a label is to what it names than to anything else of that sort. */
const LEAD = 3;
/** The sides of a point, as steps across and down. */
const SIDES = [
  [0, -1],
  [1, 0],
  [-1, 0],
  [0, 1],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

export function labelSize(content: string, style: TextStyle): Size {
  return { width: textWidth(content, style) + 4, height: (style.size ?? TEXT_SIZE) + 3 };
}

/**
 * Places labels so that none can be misread: a label overlaps no other, no reserved box, no line but its own and no
 * edge, and is nearest to what it names. One that has no such place is left out, and counted. Add all lines and marks
 * first, then place the important labels before the others.
 */
export class LabelPlacer {
  private readonly taken: Box[] = [];
  private readonly lines: Segment[] = [];
  private readonly marks: Point[] = [];
  /** How many labels found no room. */
  omitted = 0;

  constructor(private readonly bounds: Box) {}

  reserve(box: Box): void {
    this.taken.push(box);
  }

  reserveDisc(centre: Point, radius: number): void {
    this.reserve(boxAround(centre, { width: 2 * radius, height: 2 * radius }));
  }

  /** A line that labels keep off, and that another line's label could be taken to name. */
  addLine(line: Segment): void {
    this.lines.push(line);
  }

  /** A disc that labels keep off, and that another disc's label could be taken to name. */
  addMark(centre: Point, radius: number): void {
    this.reserveDisc(centre, radius);
    this.marks.push(centre);
  }

  fits(spot: Point, content: string, style: TextStyle = {}): boolean {
    return this.isFree(boxAround(spot, labelSize(content, style)));
  }

  /** The label centred on the first free spot, or nothing. */
  place(spots: readonly Point[], content: string, style: TextStyle = {}): Markup | undefined {
    return this.write(
      spots.find((spot) => this.fits(spot, content, style)),
      content,
      style,
    );
  }

  /** The label of a mark, on a free side of it and `distance` from its centre. */
  placeBeside(mark: Point, distance: number, content: string, style: TextStyle = {}): Markup | undefined {
    const size = labelSize(content, style);
    const rivals = this.marks.filter(({ x, y }) => x !== mark.x || y !== mark.y);
    const spot = SIDES.map(([across, down]) => ({
      x: mark.x + across * (distance + size.width / 2 + 0.5),
      y: mark.y + down * (distance + size.height / 2 + 0.5),
    })).find((centre) => {
      const box = boxAround(centre, size);
      const gapTo = (point: Point): number => gapToSegment(box, { from: point, to: point });
      const [gap, reach] = [gapTo(mark), lengthOf({ from: centre, to: mark })];
      const isFar = (rival: Point): boolean =>
        gapTo(rival) >= gap + LEAD && lengthOf({ from: centre, to: rival }) >= reach + LEAD;
      return this.isFree(box) && rivals.every(isFar);
    });
    return this.write(spot, content, style);
  }

  /**
   * The label of a line that was added: `gap` to one side of it, or else on a plate across it. With no gap, only
   * on a plate.
   */
  placeAlong(line: Segment, gap: number | undefined, content: string, style: TextStyle = {}): Markup | undefined {
    const size = labelSize(content, style);
    const length = lengthOf(line);
    const points = SHARES.map((share) => pointAlong(line, share));
    if (gap !== undefined) {
      const { from, to } = line;
      const normal = length === 0 ? { x: 0, y: -1 } : { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
      const reach = gap + (Math.abs(normal.x) * size.width + Math.abs(normal.y) * size.height) / 2;
      const beside = points
        .flatMap(({ x, y }) =>
          [reach, -reach].map((offset) => ({ x: x + offset * normal.x, y: y + offset * normal.y })),
        )
        .find((spot) => this.namesOnly(line, spot, size, gap + LEAD));
      if (beside) return this.write(beside, content, style);
    }
    // A plate must leave some of its line showing on both sides.
    const across = points.find(
      (spot) =>
        [line.from, line.to].every((end) => gapToSegment(boxAround(spot, size), { from: end, to: end }) > 8) &&
        this.namesOnly(line, spot, size, LEAD),
    );
    const label = this.write(across, content, { ...style, halo: false });
    const plate = { fill: colour.paper, stroke: colour.grid, rx: 4 };
    return across && group({}, rectangle(boxAround(across, size), plate), label);
  }

  private namesOnly(own: Segment, spot: Point, size: Size, clearance: number): boolean {
    const box = boxAround(spot, size);
    const distance = distanceToSegment(spot, own);
    const isFar = (line: Segment): boolean => {
      const gap = gapToSegment(box, line);
      return gap >= clearance && (gap >= distance + LEAD || distanceToSegment(spot, line) >= distance + LEAD);
    };
    return this.hasRoom(box) && this.lines.every((line) => line === own || isFar(line));
  }

  private hasRoom(box: Box): boolean {
    return contains(this.bounds, box) && this.taken.every((other) => gapBetween(box, other) >= 0);
  }

  private isFree(box: Box): boolean {
    return this.hasRoom(box) && this.lines.every((line) => gapToSegment(box, line) >= 1);
  }

  private write(spot: Point | undefined, content: string, style: TextStyle): Markup | undefined {
    if (spot) this.reserve(boxAround(spot, labelSize(content, style)));
    else this.omitted++;
    return spot && text(spot, content, { ...style, anchor: 'middle' });
  }
}
