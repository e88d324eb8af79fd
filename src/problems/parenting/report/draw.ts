import { BODY_WIDTH, framed, type LegendEntry } from '../../../picture/frame.js';
import { LabelPlacer } from '../../../picture/labels.js';
import { fitted } from '../../../picture/text-width.js';
import type { Child } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { linearScale, type Scale, ticks } from '../../../picture/scale.js';
import { group, line, rectangle, text } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { counted } from '../../../text/wording.js';
import { toRecords } from '../../common/columns.js';
import { howFarProved } from '../../common/narration.js';
import { periodName, showDay, showDuration } from '../formats/clock.js';
import { DAY } from '../limits.js';
import type { Result, Rota } from '../model.js';
import type { Shift } from '../types.js';

const LEFT = 110;
const RIGHT = BODY_WIDTH - 18;
const AXIS_HEIGHT = 22;
const LANE_HEIGHT = 28;
const DAY_HEIGHT = 2 * LANE_HEIGHT + 42;
const MOST_DAYS = 14;
const DUTY_COLOURS = [colour.blue, colour.orange];

/** What the days' strips show. Times are minutes of the whole period. */
interface Timeline {
  readonly period: number;
  readonly names: readonly string[];
  readonly shifts: readonly Shift[];
  readonly absences: readonly (Shift & { label: string })[];
  readonly handovers: readonly number[];
  /** From minutes of a day. */
  readonly x: Scale;
  readonly labels: LabelPlacer;
}

/** A timeline for each day, with a lane for each carer. */
export function draw(rota: Rota, result: Result): string {
  const { period, shares, names } = rota;
  const shifts = result.status === 'infeasible' ? [] : toRecords(result.plan.shifts.columns);
  const allDays = Math.ceil(period / DAY);
  const days = Math.min(allDays, MOST_DAYS);
  const height = AXIS_HEIGHT + days * DAY_HEIGHT - 6;
  const timeline: Timeline = {
    period,
    names,
    shifts,
    absences: absencesOf(rota),
    handovers: shifts.filter(({ carer }, index) => carer !== shifts.at(index - 1)?.carer).map(({ start }) => start),
    x: linearScale([0, Math.min(period, DAY)], [LEFT, RIGHT]),
    labels: new LabelPlacer({ x: 0, y: 0, width: BODY_WIDTH, height }),
  };
  const body = [drawAxis(timeline, height), Array.from({ length: days }, (_, day) => drawDay(timeline, day))];
  const duties = names.map(
    (name, carer): LegendEntry => ({
      symbol: 'box',
      colour: DUTY_COLOURS[carer],
      label: `${fitted(name, 200)} on duty (${showDuration(shares[carer])} in all)`,
    }),
  );
  const { omitted } = timeline.labels;
  return framed({
    title: 'Who is on duty',
    value:
      result.status === 'infeasible'
        ? 'No rota exists'
        : `${counted(result.value, 'handover')} in each ${periodName(period)}`,
    legend: [
      ...duties,
      { symbol: 'box', colour: colour.grid, outline: colour.faint, label: 'away' },
      { symbol: 'line', colour: colour.ink, label: 'handover' },
    ],
    notes: [
      howFarProved(result),
      days < allDays ? `The first ${days} of ${allDays} days are shown.` : '',
      omitted > 0 ? `The times of ${counted(omitted, 'handover')} are left out for lack of room.` : '',
    ],
    body,
    height,
  });
}

/** The activities, with one that runs over the period's end repeated before its start. */
function absencesOf(rota: Rota): Timeline['absences'] {
  return Array.from(rota.listedAt).flatMap((index, activity) => {
    const [start, end] = [rota.starts[activity], rota.ends[activity]];
    const absence = { carer: rota.owners[activity], start, end, label: rota.labels[index] ?? 'away' };
    return end > rota.period ? [absence, { ...absence, start: 0, end: end - rota.period }] : [absence];
  });
}

function drawAxis({ period, x }: Timeline, height: number): Child {
  const span = Math.min(period, DAY);
  const minutes = span >= 240 ? ticks(0, span / 60, 12).map((hour) => 60 * hour) : ticks(0, span, 12);
  return minutes.map((minute) => [
    text({ x: x(minute), y: 6 }, showDuration(minute), { anchor: 'middle', size: 11, colour: colour.muted }),
    line({ x: x(minute), y: 16 }, { x: x(minute), y: height - 34 }, { colour: colour.panel }),
  ]);
}

function drawDay(timeline: Timeline, day: number): Child {
  const { period, names, x, labels } = timeline;
  const [from, to] = [day * DAY, Math.min(period, (day + 1) * DAY)];
  const top = AXIS_HEIGHT + day * DAY_HEIGHT;
  const laneTop = (carer: number): number => top + carer * (LANE_HEIGHT + 2);
  const bottom = laneTop(1) + LANE_HEIGHT;
  const today = ({ start, end }: Shift): boolean => start < to && end > from;
  const bar = ({ carer, start, end }: Shift): { x: number; y: number; width: number; height: number } => {
    const left = x(Math.max(start, from) - from);
    return { x: left, y: laneTop(carer), width: x(Math.min(end, to) - from) - left, height: LANE_HEIGHT };
  };
  const nameWidth = period > DAY ? LEFT - 54 : LEFT - 12;
  const lanes = names.map((name, carer) => [
    rectangle(bar({ carer, start: from, end: to }), { fill: colour.panel }),
    text({ x: LEFT - 8, y: laneTop(carer) + LANE_HEIGHT / 2 }, fitted(name, nameWidth), { anchor: 'end' }),
  ]);
  const absences = timeline.absences.filter(today).map((absence) => {
    const box = bar(absence);
    const label = fitted(absence.label, box.width - 4, { size: 11 });
    const centre = { x: box.x + box.width / 2, y: box.y + LANE_HEIGHT / 2 };
    return [
      rectangle(box, { fill: colour.grid, stroke: colour.faint, 'stroke-width': 0.5 }),
      label !== '' && text(centre, label, { anchor: 'middle', size: 11 }),
    ];
  });
  const handoversToday = timeline.handovers.filter((minute) => minute >= from && minute < to);
  const handovers = handoversToday.map((minute) => {
    const at = x(minute - from);
    const spots = [12, 27].map((drop) => ({ x: at, y: bottom + drop }));
    return [
      line(
        { x: at, y: top - 3 },
        { x: at, y: bottom + 4 },
        { colour: colour.ink, width: handoversToday.length > 40 ? 0.4 : 1.5 },
      ),
      labels.place(spots, showDuration(minute - from), { size: 11, bold: true, halo: true }),
    ];
  });
  return group(
    {},
    period > DAY && text({ x: 0, y: laneTop(1) - 1 }, showDay(day, period), { bold: true }),
    lanes,
    timeline.shifts.map(
      (shift, step) => today(shift) && atStep(step, rectangle(bar(shift), { fill: DUTY_COLOURS[shift.carer] })),
    ),
    absences,
    handovers,
  );
}
