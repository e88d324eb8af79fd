// The linear relaxation, in counts alone: variable `row` is what that row gains, and variable `size + column` is what a
// listed column promises to gain at least. The slots appear only as cuts. Such counts can be placed exactly if the rows
// fit under the columns' caps and, separately, the rows can keep the promises (Mendelsohn and Dulmage).

import { type Chip, roomIn } from '../model.js';
import type { ListRule } from './lists.js';
import { type Shortage, ShortageFinder } from './shortages.js';
import { type Inequality, LinearProgram } from './simplex/linear-program.js';

const CUTS_PER_LINE = 20;

export class CountProgram extends LinearProgram {
  /** The columns that some list names, as variables. */
  readonly promises: readonly number[];
  private readonly rowShortages: ShortageFinder;
  private readonly columnShortages: ShortageFinder;
  /** The cuts whose limits follow the columns' caps, each with its shortage's meetings. */
  private readonly cappedCuts = new Map<Inequality, Int32Array>();
  private readonly rowRoom: Float64Array;
  private readonly columnRoom: Float64Array;
  private ceiling = -1;

  constructor(
    private readonly chip: Chip,
    private readonly rules: readonly ListRule[],
  ) {
    const { size, rows, columns } = chip;
    super(new Int32Array(2 * size).fill(1, 0, size));
    this.promises = [...new Set(rules.flatMap((rule) => rule.columns))].map((column) => size + column);
    this.rowShortages = new ShortageFinder(rows, columns);
    this.columnShortages = new ShortageFinder(columns, rows);
    this.rowRoom = new Float64Array(size);
    this.columnRoom = new Float64Array(size);
    for (const { row, columns: listed, headStart } of rules) {
      this.inequalities.push({ plus: [row], minus: listed.map((column) => size + column), limit: headStart });
    }
  }

  /** Takes back every branching. */
  freeBounds(): void {
    const { size } = this.chip;
    this.lower.fill(0);
    this.upper.fill(size, 0, size);
    for (const variable of this.promises) this.upper[variable] = size;
  }

  /** Tightens the bounds to the caps of a chip that gains at most `ceiling`. False if that leaves no solution. */
  capAt(ceiling: number): boolean {
    const { lower, upper, rowRoom, columnRoom } = this;
    const { size } = this.chip;
    if (ceiling !== this.ceiling) this.setRooms(ceiling);
    for (let line = 0; line < size; line++) {
      if (upper[line] > rowRoom[line]) upper[line] = rowRoom[line];
      if (upper[size + line] > columnRoom[line]) upper[size + line] = columnRoom[line];
      if (lower[line] > upper[line] || lower[size + line] > upper[size + line]) return false;
    }
    return true;
  }

  /** Adds cuts against counts that the slots cannot hold, and says whether there were any. */
  separate(values: Float64Array): boolean {
    const { inequalities, chip } = this;
    const before = inequalities.length;
    const gains = values.subarray(0, chip.size);
    for (const { lines, meetings } of this.rowShortages.find(gains, this.columnRoom)) {
      const cut = { plus: lines, minus: [], limit: this.roomAcross(meetings) };
      this.cappedCuts.set(cut, meetings);
      inequalities.push(cut);
    }
    for (const shortage of this.columnShortages.find(values.subarray(chip.size), gains)) {
      inequalities.push(this.promiseCut(shortage, gains));
    }
    return inequalities.length > before;
  }

  /** Drops the older half of the cuts if there are too many to scan, and says so: that renumbers the rest. */
  thinCuts(): boolean {
    const cuts = this.inequalities.length - this.rules.length;
    if (cuts <= CUTS_PER_LINE * this.chip.size) return false;
    for (const cut of this.inequalities.splice(this.rules.length, cuts >> 1)) this.cappedCuts.delete(cut);
    return true;
  }

  /** A row gives some columns no more than it gains, and no more than the slots in which it meets them. */
  private promiseCut({ lines, meetings }: Shortage, gains: Float64Array): Inequality {
    const minus: number[] = [];
    let limit = 0;
    meetings.forEach((slots, row) => {
      if (gains[row] < slots) minus.push(row);
      else limit += slots;
    });
    return { plus: lines.map((column) => this.chip.size + column), minus, limit };
  }

  private setRooms(ceiling: number): void {
    const { size, rows, columns, fitted } = this.chip;
    this.ceiling = ceiling;
    for (let line = 0; line < size; line++) {
      this.rowRoom[line] = roomIn(rows, line, fitted + ceiling);
      this.columnRoom[line] = roomIn(columns, line, fitted + ceiling);
    }
    for (const [cut, meetings] of this.cappedCuts) cut.limit = this.roomAcross(meetings);
  }

  private roomAcross(meetings: Int32Array): number {
    let room = 0;
    for (let column = 0; column < meetings.length; column++)
      room += Math.min(meetings[column], this.columnRoom[column]);
    return room;
  }
}
