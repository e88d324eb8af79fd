import { counted, grouped } from '../../../text/wording.js';
import {
  howFarProved,
  named,
  notBest,
  notInfeasible,
  prose,
  restsOnSearch,
  whyBest,
  whyNone,
} from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import { type Chip, capOf, type Filling, listOf, type Result, sumOver } from '../model.js';
import { findBottleneck, type Room, roomsFor } from '../solver/bottleneck.js';
import { fullestFilling } from '../solver/circulation.js';
import { bindingLists, isLegal, type ListRule } from '../solver/lists.js';
import { openingOf } from '../solver/opening.js';
import { resultOf } from '../solver/result.js';
import { searchSteps } from '../solver/solve.js';
import { type Counts, heldBy } from '../verifier.js';

/** Someone else's result is checked by a search of this many steps, divided by the chip's slots. */
const CHECKING_WORK = 50_000;

type Planned = Extract<Result, { plan: unknown }>;

export function explainWhyBest(chip: Chip, result: Planned, counts: Counts, options: ReportOptions): string {
  const { value } = result;
  if (value === chip.openSlots)
    return whyBest(value === 0 ? 'The chip has no open slot.' : 'It fills every open slot.');
  const rules = bindingLists(chip);
  const relaxed = fullestFilling(chip, { rules, least: value + 1, ceiling: chip.openSlots });
  if (!relaxed) return whyBest(...describeShortfall(chip, rules, value + 1, options));
  const ceiling = relaxed.count;
  if (isLegal(chip, rules, relaxed)) return notBest(`another adds ${counted(ceiling, 'component')}`);

  const known = options.solvedHere ? result : checked(chip);
  if ('plan' in known && known.value > value) return notBest(`another adds ${counted(known.value, 'component')}`);
  const atLimit = rules
    .map(({ row }) => row)
    .filter((row) => counts.inRow[row] === heldBy(listOf(chip, row) ?? [], counts));
  const sentences = [
    describeRelaxed(chip, relaxed),
    atLimit.length > 0
      ? `In this plan, ${named(['row'], atLimit, options)} ${atLimit.length === 1 ? 'holds all that its list allows' : 'hold all that their lists allow'}.`
      : '',
  ];
  if (options.solvedHere) return restsOnSearch(result, ceiling, options, ...sentences);
  const bound = 'bound' in known ? Math.min(known.bound, ceiling) : value;
  if (bound === value) return restsOnSearch({ status: 'optimal', value }, ceiling, { solvedHere: true }, ...sentences);
  const lowered = bound < ceiling ? `A short search lowers that limit to ${grouped(bound)}.` : '';
  return restsOnSearch(result, bound, options, ...sentences, lowered);
}

export function explainWhyNone(chip: Chip, result: Exclude<Result, Planned>, options: ReportOptions): string {
  const known = options.solvedHere ? result : checked(chip);
  if ('plan' in known) {
    const adds = `adds ${counted(known.value, 'component')}`;
    return result.status === 'infeasible'
      ? notInfeasible(adds)
      : prose(`The solution has no plan, but there is one that ${adds}.`);
  }
  if (known.status === 'unknown') {
    if (result.status === 'unknown') return prose(howFarProved(known));
    return prose(
      `The solution says that no plan exists, which only a long search can confirm. None adds more than ${grouped(known.bound)}.`,
    );
  }
  const rules = bindingLists(chip);
  const relaxed = fullestFilling(chip, { rules, least: 0, ceiling: chip.openSlots });
  const least = leastToAdd(chip, rules);
  const crowded = roomsFor(chip, rules, least - 1).findLast(({ gain }) => gain < 0);
  const need = least > 0 && crowded ? describeNeed(chip, crowded, least, options) : '';
  if (!relaxed) {
    return whyNone(need, ...(least > chip.openSlots ? [] : describeShortfall(chip, rules, least, options)));
  }
  return whyNone(
    need,
    describeRelaxed(chip, relaxed),
    `The search ran to its end: whatever keeps the caps breaks the list of ${rules.length > 1 ? 'one of ' : ''}${named(
      ['row'],
      rules.map(({ row }) => row),
      options,
    )}.`,
  );
}

/** `relaxed` is the fullest filling if each list counts all the room in its columns. It breaks some list. */
function describeRelaxed(chip: Chip, { count, inRow, inColumn }: Filling): string {
  const held = (row: number): number => chip.rows.fitted[row] + inRow[row];
  const allowed = (row: number): number => {
    const list = listOf(chip, row);
    return list ? sumOver(list, chip.columns.fitted) + sumOver(list, inColumn) : Infinity;
  };
  const row = inRow.findIndex((_, line) => held(line) > allowed(line));
  return (
    `The caps leave room to add at most ${grouped(count)}, but the lists get in the way: one such filling has ` +
    `${held(row)} in row ${row + 1}, and only ${grouped(allowed(row))} in the columns on its list.`
  );
}

function checked(chip: Chip): Result {
  const progress = openingOf(chip);
  const steps = searchSteps(progress);
  for (let left = CHECKING_WORK / chip.size ** 2; left >= 1 && !progress.settled; left--) steps.next();
  return resultOf(progress);
}

/** The fewest additions at which no line holds too many already; one more than the open slots if there is none. */
function leastToAdd(chip: Chip, rules: readonly ListRule[]): number {
  let [low, high] = [0, chip.openSlots + 1];
  while (low < high) {
    const added = (low + high) >> 1;
    if (roomsFor(chip, rules, added).some(({ gain }) => gain < 0)) low = added + 1;
    else high = added;
  }
  return low;
}

/** `crowded` holds too many with one fewer than `least` added. */
function describeNeed(chip: Chip, { noun, line, gain, limit }: Room, least: number, options: ReportOptions): string {
  const { fitted, shares } = noun === 'row' ? chip.rows : chip.columns;
  const total = chip.fitted + least - 1;
  const list = listOf(chip, line) ?? [];
  const allowed =
    limit === 'list'
      ? `its list (${
          list.length > 0
            ? named(
                ['column'],
                list.toSorted((a, b) => a - b),
                options,
              )
            : 'no columns'
        }) has room for only ${grouped(fitted[line] + gain)}`
      : `its cap is only ${grouped(capOf(shares[line], total))}`;
  const holds = `${noun === 'row' ? 'Row' : 'Column'} ${line + 1} holds ${counted(fitted[line], 'component')} already.`;
  if (least > chip.openSlots)
    return `${holds} Even at a total of ${grouped(total)}, with every open slot filled, ${allowed}.`;
  return `${holds} At a total of ${grouped(total)} ${allowed}, so a plan must add at least ${grouped(least)}.`;
}

/** For a chip where the caps leave too little room for `added`, and for any more. */
function describeShortfall(chip: Chip, rules: readonly ListRule[], added: number, options: ReportOptions): string[] {
  const bottleneck = findBottleneck(chip, roomsFor(chip, rules, added), added);
  if (!bottleneck) throw new Error(`the caps leave room for ${added}`);
  const { lines, slots, most } = bottleneck;
  const groups = (['row', 'column'] as const).flatMap((noun) =>
    (['cap', 'list'] as const).flatMap((limit) => {
      const members = lines.filter((room) => room.noun === noun && room.limit === limit);
      if (members.length === 0) return [];
      const names = named(
        [noun],
        members.map(({ line }) => line),
        options,
        6,
      );
      const gain = grouped(members.reduce((sum, room) => sum + room.gain, 0));
      return members.length === 1
        ? `its ${limit} lets ${names} gain only ${gain}`
        : `their ${limit}s let ${names} gain only ${gain} in all`;
    }),
  );
  const outside =
    slots === 0
      ? 'no open slot lies elsewhere'
      : `only ${counted(slots, 'open slot lies', 'open slots lie')} elsewhere`;
  return [
    `Adding ${grouped(added)} would make a total of ${grouped(chip.fitted + added)}.`,
    `At that total ${groups.join(', ')}, and ${outside}: room for ${grouped(most)}, not ${grouped(added)}.`,
    added < chip.openSlots
      ? `The caps grow with the total, but fall short at each one up to ${grouped(chip.fitted + chip.openSlots)}.`
      : '',
  ];
}
