import { BODY_WIDTH, framed, type LegendEntry } from '../../../picture/frame.js';
import { LabelPlacer } from '../../../picture/labels.js';
import type { Child } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { linearScale, type Scale, ticks } from '../../../picture/scale.js';
import { group, line, rectangle, text } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { fitted } from '../../../picture/text-width.js';
import { counted, grouped } from '../../../text/wording.js';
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
const STRIP_HEIGHT = 2 * LANE_HEIGHT + 42;
const MOST_STRIPS = 14;
/** The minutes that a strip may hold. */
const SPANS = [DAY, DAY / 2, DAY / 4, DAY / 8, DAY / 12];
/** A strip with more handovers and activities than this is split, if there is room. */
const MOST_IN_STRIP = 32;
const DUTY_COLOURS = [colour.blue, colour.orange];

/** What the strips show. Times are minutes of the whole period. */
interface Timeline {
  readonly period: number;
  readonly names: readonly string[];
  readonly shifts: readonly Shift[];
  readonly absences: readonly (Shift & { label: string })[];
  readonly handovers: readonly number[];
  /** The minutes in a strip. */
  readonly span: number;
  /** From minutes of a strip. */
  readonly x: Scale;
  readonly labels: LabelPlacer;
}

/** A timeline for each day, or for each part of a busy one, with a lane for each carer. */
export function draw(rota: Rota, result: Result): string {
  const { period, shares, names } = rota;
  const shifts = result.status === 'infeasible' ? [] : toRecords(result.plan.shifts.columns);
  const absences = absencesOf(rota);
  const handovers = shifts
    .filter(({ carer }, index) => carer !== shifts.at(index - 1)?.carer)
    .map(({ start }) => start);
  const span = spanFor(period, [...handovers, ...absences.map(({ start }) => start)]);
  const strips = Math.min(Math.ceil(period / span), MOST_STRIPS);
  const height = laneTopOf(strips - 1, span) + STRIP_HEIGHT - 6;
  const timeline: Timeline = {
    period,
    names,
    shifts,
    absences,
    handovers,
    span,
    x: linearScale([0, Math.min(period, span)], [LEFT, RIGHT]),
    labels: new LabelPlacer({ x: 0, y: 0, width: BODY_WIDTH, height }),
  };
  const body = Array.from({ length: strips }, (_, strip) => [
    span < DAY
      ? drawAxis(timeline, strip, laneTopOf(strip, span) + STRIP_HEIGHT - 40)
      : strip === 0 && drawAxis(timeline, strip, height - 34),
    drawStrip(timeline, strip),
  ]);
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
        : `${counted(result.value, 'handover')} in each ${grouped(periodName(period))}`,
    legend: [
      ...duties,
      { symbol: 'box', colour: colour.grid, outline: colour.faint, label: 'away' },
      { symbol: 'line', colour: colour.ink, label: 'handover' },
    ],
    notes: [
      howFarProved(result),
      strips * span < period ? `The first ${strips} of ${grouped(Math.ceil(period / DAY))} days are shown.` : '',
      omitted > 0
        ? `The times of ${counted(omitted, 'handover')} are left out for lack of room; a time belongs to the longer line above it.`
        : '',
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

/** The longest span in which no strip is crowded with events, or else the shortest for which there is room. */
function spanFor(period: number, events: readonly number[]): number {
  const spans = SPANS.filter((span) => span === DAY || (span < period && period <= span * MOST_STRIPS));
  const isRoomy = (span: number): boolean => {
    const counts = new Int32Array(MOST_STRIPS);
    return events.every(
      (minute) => minute >= span * MOST_STRIPS || ++counts[Math.floor(minute / span)] <= MOST_IN_STRIP,
    );
  };
  return spans.find(isRoomy) ?? spans[spans.length - 1];
}

/** Whole days share one axis, and parts of a day each have their own. */
function laneTopOf(strip: number, span: number): number {
  return AXIS_HEIGHT + strip * (STRIP_HEIGHT + (span < DAY ? AXIS_HEIGHT : 0));
}

function drawAxis({ period, span, x }: Timeline, strip: number, bottom: number): Child {
  const top = laneTopOf(strip, span) - AXIS_HEIGHT;
  const length = Math.min(period, span);
  const unit = length >= 240 ? 60 : length >= 120 ? 15 : 1;
  const marks = ticks(0, length / unit, 12).filter((tick) => strip * span + tick * unit <= period);
  return marks.map((tick) => {
    const at = x(tick * unit);
    const time = showDuration(((strip * span) % DAY) + tick * unit);
    return [
      text({ x: at, y: top + 6 }, time, { anchor: 'middle', size: 11, colour: colour.muted }),
      line({ x: at, y: top + 16 }, { x: at, y: bottom }, { colour: colour.panel }),
    ];
  });
}

function drawStrip(timeline: Timeline, strip: number): Child {
  const { period, span, names, x, labels } = timeline;
  const [from, to] = [strip * span, Math.min(period, (strip + 1) * span)];
  const top = laneTopOf(strip, span);
  const laneTop = (carer: number): number => top + carer * (LANE_HEIGHT + 2);
  const bottom = laneTop(1) + LANE_HEIGHT;
  const inStrip = ({ start, end }: Shift): boolean => start < to && end > from;
  const bar = ({ carer, start, end }: Shift): { x: number; y: number; width: number; height: number } => {
    const left = x(Math.max(start, from) - from);
    return { x: left, y: laneTop(carer), width: x(Math.min(end, to) - from) - left, height: LANE_HEIGHT };
  };
  const nameWidth = period > DAY ? LEFT - 54 : LEFT - 12;
  const lanes = names.map((name, carer) => [
    rectangle(bar({ carer, start: from, end: to }), { fill: colour.panel }),
    text({ x: LEFT - 8, y: laneTop(carer) + LANE_HEIGHT / 2 }, fitted(name, nameWidth), { anchor: 'end' }),
  ]);
  const absences = timeline.absences.filter(inStrip).map((absence) => {
    const box = bar(absence);
    const label = fitted(absence.label, box.width - 4, { size: 11 });
    const centre = { x: box.x + box.width / 2, y: box.y + LANE_HEIGHT / 2 };
    return [
      rectangle(box, { fill: colour.grid, stroke: colour.faint, 'stroke-width': 0.5 }),
      label !== '' && text(centre, label, { anchor: 'middle', size: 11 }),
    ];
  });
  const minutes = timeline.handovers.filter((minute) => minute >= from && minute < to);
  const handovers = minutes.map((minute) => {
    const at = x(minute - from);
    const spots = [12, 27].map((drop) => ({ x: at, y: bottom + drop }));
    const label = labels.place(spots, showDuration(minute % DAY), { size: 11, bold: true, halo: true });
    const stroke = { colour: colour.ink, width: minutes.length > 40 ? 0.4 : 1.5 };
    return [line({ x: at, y: top - 3 }, { x: at, y: label ? bottom + 5 : bottom }, stroke), label];
  });
  return group(
    {},
    period > DAY && text({ x: 0, y: laneTop(1) - 1 }, showDay(Math.floor(from / DAY), period), { bold: true }),
    lanes,
    timeline.shifts.map(
      (shift, step) => inStrip(shift) && atStep(step, rectangle(bar(shift), { fill: DUTY_COLOURS[shift.carer] })),
    ),
    absences,
    handovers,
  );
}
