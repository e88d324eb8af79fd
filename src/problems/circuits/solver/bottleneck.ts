// Why a chip has no room for some number of added components, under the caps that so many would earn.
import { type Chip, type Lines, roomIn, sumOver } from '../model.js';
import type { ListRule } from './lists.js';
import { SlotFlow } from './slot-flow.js';

/** The most that a row or column can gain, which is negative if it holds too many already. */
export interface Room {
  readonly noun: 'row' | 'column';
  readonly line: number;
  readonly gain: number;
  readonly limit: 'slots' | 'cap' | 'list';
}

/** Every added component lies in one of the lines, or in one of the slots outside them. */
export interface Bottleneck {
  readonly lines: readonly Room[];
  readonly slots: number;
  readonly most: number;
}

/** The rows' and then the columns'. A list is taken to hold all that its columns have room for. */
export function roomsFor(chip: Chip, rules: readonly ListRule[], added: number): Room[] {
  const roomsOf = (noun: Room['noun'], lines: Lines): Room[] =>
    lines.open.map((open, line) => {
      const gain = roomIn(lines, line, chip.fitted + added);
      return { noun, line, gain, limit: gain === open.length ? 'slots' : 'cap' };
    });
  const [rows, columns] = [roomsOf('row', chip.rows), roomsOf('column', chip.columns)];
  const gains = columns.map(({ gain }) => Math.max(0, gain));
  for (const { row, columns: listed, headStart } of rules) {
    const gain = headStart + sumOver(listed, gains);
    if (gain < rows[row].gain) rows[row] = { ...rows[row], gain, limit: 'list' };
  }
  return [...rows, ...columns];
}

/** A cut that admits fewer than `added`, if there is one: the rows or the columns alone where they do, else the least. */
export function findBottleneck(chip: Chip, rooms: readonly Room[], added: number): Bottleneck | undefined {
  const cutOf = (chosen: (room: Room, index: number) => boolean): Bottleneck | undefined => {
    const inCut = rooms.map((room, index) => room.limit !== 'slots' && chosen(room, index));
    const lines = rooms.filter((_, index) => inCut[index]);
    let slots = 0;
    for (const [row, open] of chip.rows.open.entries()) {
      if (!inCut[row]) slots += open.filter((column) => !inCut[chip.size + column]).length;
    }
    const most = lines.reduce((sum, { gain }) => sum + gain, slots);
    return most < added ? { lines, slots, most } : undefined;
  };
  const simple = cutOf(({ noun }) => noun === 'row') ?? cutOf(({ noun }) => noun === 'column');
  if (simple) return simple;
  const flow = new SlotFlow(chip, []);
  flow.fill(Int32Array.from(rooms, ({ gain }) => gain));
  const prices = flow.prices();
  return cutOf((_, index) => prices[index] > 0);
}
