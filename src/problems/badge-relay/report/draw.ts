import { BODY_WIDTH, framed, type LegendEntry } from '../../../picture/frame.js';
import type { Child } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { linearScale, type Scale, ticks } from '../../../picture/scale.js';
import { line, polyline, rectangle, text } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { textWidth } from '../../../picture/text-width.js';
import { counted, grouped } from '../../../text/wording.js';
import { howFarProved } from '../../common/narration.js';
import type { ReportOptions } from '../../common/problem.js';
import type { Facility, Result } from '../model.js';
import type { Crossing } from '../types.js';
import { type Crossings, listCrossings, minutesBefore, spellOut } from '../verifier/crossings.js';
import { describeQuery } from './explain.js';

const LEFT = 160;
const RIGHT = BODY_WIDTH - 24;
const LANE_HEIGHT = 26;
const AXIS_HEIGHT = 46;
const PANEL_GAP = 34;
const MOST_WHOLE = 41;
/** Of a longer plan, so many crossings are drawn from its start and from its end. */
const EXCERPT = 12;
const WAY_COLOURS = { right: colour.blue, left: colour.red };
const LEGEND: readonly LegendEntry[] = [
  { symbol: 'box', label: 'crossing over', colour: WAY_COLOURS.right },
  { symbol: 'box', label: 'bringing the badge back', colour: WAY_COLOURS.left },
  { symbol: 'box', label: 'in the left lab', colour: colour.panel, outline: colour.faint },
  { symbol: 'box', label: 'in the right lab', colour: colour.paleGreen, outline: colour.faint },
];

const SLIVER_NOTE = 'Crossings too short for this scale are thin lines, and may hide each other.';

interface Timed extends Crossing {
  readonly step: number;
  readonly start: number;
  readonly end: number;
}

/** A run of consecutive crossings, on a time axis of its own. */
interface Panel {
  readonly caption: string;
  readonly crossings: readonly Timed[];
  /** Those who cross in it, quickest first. */
  readonly lanes: readonly number[];
}

/** One query's crossings along a time axis, with a lane for each employee. */
export function draw(facility: Facility, result: Result, { query = 0 }: ReportOptions): string {
  const crossings = spellOut(facility, result.plan, query);
  const { selected, count } = crossings;
  const panels = panelsOf(crossings);
  let height = 0;
  const body = panels.map((panel) => {
    const top = height === 0 ? 0 : height + PANEL_GAP;
    height = top + AXIS_HEIGHT + LANE_HEIGHT * (panel.lanes.length + 2);
    return drawPanel(panel, top, facility.times);
  });
  const minutes = counted(result.value[query], 'minute');
  const leftOut = `The ${grouped(count - 2 * EXCERPT)} crossings between these are left out, as is anybody who crosses only then.`;
  return framed({
    title: 'Through the corridor with one badge',
    value: `${minutes} for ${counted(selected.length, 'employee')}, in ${counted(count, 'crossing')}`,
    legend: panels.length > 0 ? LEGEND : [],
    notes: [
      describeQuery(facility, query),
      howFarProved(result),
      panels.length > 1 ? leftOut : '',
      panels.some(hasSlivers) ? SLIVER_NOTE : '',
    ],
    body: panels.length > 0 ? body : text({ x: 0, y: 10 }, 'The query selects nobody, so nobody crosses.'),
    height: Math.max(height, 20),
  });
}

function panelsOf(crossings: Crossings): Panel[] {
  const { selected, count } = crossings;
  const elapsed = minutesBefore(crossings);
  const panel = (first: number, end: number): Panel => {
    const shown = listCrossings(crossings, first, end);
    const walkers = new Set(shown.flatMap(({ employees }) => employees));
    const since = first === 0 ? '' : ` since minute ${grouped(elapsed[first])}`;
    const caption =
      end - first < count ? `Crossings ${grouped(first + 1)} to ${grouped(end)}: minutes${since}` : 'Minutes';
    let now = 0;
    const timed = shown.map((crossing, index) => ({
      ...crossing,
      step: first + index,
      start: now,
      end: (now += crossing.minutes),
    }));
    return { caption, crossings: timed, lanes: Array.from(selected.filter((employee) => walkers.has(employee))) };
  };
  if (count > MOST_WHOLE) return [panel(0, EXCERPT), panel(count - EXCERPT, count)];
  return count === 0 ? [] : [panel(0, count)];
}

function hasSlivers({ crossings }: Panel): boolean {
  const span = crossings[crossings.length - 1].end;
  return crossings.some(({ minutes }) => minutes * (RIGHT - LEFT) < 2 * span);
}

function drawPanel({ caption, crossings, lanes }: Panel, top: number, times: Int32Array): Child {
  const span = Math.max(1, crossings[crossings.length - 1].end);
  const x = linearScale([0, span], [LEFT, RIGHT]);
  const badgeTop = top + AXIS_HEIGHT;
  const lanesTop = badgeTop + 2 * LANE_HEIGHT;
  const style = { size: 11, colour: colour.muted };
  const mostTicks = Math.min(12, (RIGHT - LEFT) / (2 * textWidth(grouped(span), style)));
  return [
    text({ x: LEFT, y: top + 4 }, caption, { bold: true }),
    ticks(0, span, mostTicks).map((minute) => [
      text({ x: x(minute), y: top + 24 }, grouped(minute), {
        ...style,
        anchor: 'middle',
      }),
      line({ x: x(minute), y: top + 33 }, { x: x(minute), y: lanesTop }, { colour: colour.grid }),
    ]),
    drawBadge(crossings, x, badgeTop),
    lanes.map((employee, lane) => {
      const y = lanesTop + lane * LANE_HEIGHT;
      const name = `#${employee + 1}: ${grouped(times[employee])} min`;
      const own = crossings.filter(({ employees }) => employees.includes(employee));
      return [
        text({ x: LEFT - 8, y: y + LANE_HEIGHT / 2 - 1 }, name, { size: 11, anchor: 'end' }),
        drawLane(own, x, y),
      ];
    }),
  ];
}

/** The badge's way between the two labs. */
function drawBadge(crossings: readonly Timed[], x: Scale, top: number): Child {
  const levels = { right: top, left: top + LANE_HEIGHT + 8 };
  const startsIn = crossings[0].to === 'right' ? 'left' : 'right';
  const way = [{ x: LEFT, y: levels[startsIn] }, ...crossings.map(({ end, to }) => ({ x: x(end), y: levels[to] }))];
  return [
    Object.entries(levels).map(([lab, y]) => [
      text({ x: LEFT - 8, y }, `badge in the ${lab} lab`, { size: 11, anchor: 'end', colour: colour.muted }),
      line({ x: LEFT, y }, { x: RIGHT, y }, { colour: colour.grid }),
    ]),
    polyline(way, { colour: colour.ink, width: 1.5 }),
  ];
}

/** One employee's crossings, and the lab in which they wait between them. */
function drawLane(crossings: readonly Timed[], x: Scale, y: number): Child {
  const bar = (from: number, to: number, fill: string): Child =>
    rectangle({ x: from, y, width: Math.max(to - from, 1), height: LANE_HEIGHT - 3 }, { fill });
  const waiting = { left: colour.panel, right: colour.paleGreen };
  return [
    bar(LEFT, RIGHT, crossings[0].to === 'right' ? waiting.left : waiting.right),
    crossings.map(({ end, to }) => x(end) < RIGHT && bar(x(end), RIGHT, waiting[to])),
    crossings.map(({ step, start, end, to, minutes }) => {
      const style = { size: 11, anchor: 'middle', bold: true, colour: colour.paper } as const;
      const centre = { x: (x(start) + x(end)) / 2, y: y + LANE_HEIGHT / 2 - 1.5 };
      const fits = textWidth(grouped(minutes), style) + 2 < x(end) - x(start);
      return atStep(step, bar(x(start), x(end), WAY_COLOURS[to]), fits && text(centre, grouped(minutes), style));
    }),
  ];
}
