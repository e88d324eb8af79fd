import { BODY_WIDTH, framed, type LegendEntry } from '../../../picture/frame.js';
import { LabelPlacer } from '../../../picture/labels.js';
import { type Child, element } from '../../../picture/markup.js';
import { colour, series } from '../../../picture/palette.js';
import { linearScale, type Scale, ticks } from '../../../picture/scale.js';
import { arrow, arrowMiddle, circle, line, rectangle, text } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { counted, grouped } from '../../../text/wording.js';
import type { Column } from '../../common/columns.js';
import { howFarProved } from '../../common/narration.js';
import type { Result, Road } from '../model.js';
import { findLastSteps } from '../solver.js';
import { describeUses, lengthsUsed } from '../verifier.js';

const MARGIN = 32;
const ROAD_WIDTH = BODY_WIDTH - 2 * MARGIN;
const STRIP_HEIGHT = 132;
const ROAD_DEPTH = 82;
const GAP_HEIGHT = 30;
const MOST_STRIPS = 5;
const MOST_STEPS_IN_STRIP = 14;
/** A strip ends before its shortest step would get narrower than this. */
const NARROWEST_STEP = 24;
/** With fewer pixels than this to a metre, potholes are shown as shading. */
const NARROWEST_POTHOLE = 5;
const SHADE_WIDTH = 4;
const COLOURED_LENGTHS = 6;
const POTHOLE_ENTRY: LegendEntry = { symbol: 'dot', colour: colour.ink, label: 'pothole' };
const SHADING_NOTE = 'Where potholes are too small to draw, the road is darker where there are more of them.';

/** A stretch of the road, drawn across the whole picture. */
interface Strip {
  readonly from: number;
  readonly to: number;
  readonly y: number;
  readonly x: Scale;
  readonly labels: LabelPlacer;
}

/** The road in strips, like lines of text, with an arc for each step. */
export function draw(road: Road, result: Result): string {
  if (result.status === 'infeasible') return drawDeadEnd(road, howFarProved(result));

  const { landings } = result.plan;
  const firsts = splitWalk(landings);
  const shown = Array.from({ length: Math.min(firsts.length, MOST_STRIPS) }, (_, row) => {
    const stretch = row === MOST_STRIPS - 1 ? firsts.length - 1 : row;
    const first = firsts[stretch];
    return [first === 0 ? 0 : landings[first - 1], ...landings.subarray(first, firsts.at(stretch + 1))];
  });
  const skipped = landings.length - shown.reduce((sum, stops) => sum + stops.length - 1, 0);
  const gap = skipped > 0 ? GAP_HEIGHT : 0;
  const strips = shown.map((stops, row) =>
    stripOf(stops[0], stops[stops.length - 1], row * STRIP_HEIGHT + (row === MOST_STRIPS - 1 ? gap : 0)),
  );
  const used = lengthsUsed(road, result.value);
  const coloured = used.slice(0, COLOURED_LENGTHS);
  const colours = new Map(coloured.map(({ length }, rank) => [length, series(rank).colour]));
  const runs = runOfEachStep(landings);
  const stepTo = (landing: number): number => runs[landings.indexOf(landing)];
  const gapMiddle = { x: BODY_WIDTH / 2, y: (MOST_STRIPS - 1) * STRIP_HEIGHT + GAP_HEIGHT / 3 };
  const drawn = strips.map((strip, row) => [drawRoad(road, strip), drawSteps(strip, shown[row], colours, stepTo)]);
  const omitted = strips.reduce((sum, { labels }) => sum + labels.omitted, 0);
  return framed({
    title: 'The walk to school',
    value: `${counted(landings.length, 'step')}: ${grouped(describeUses(road, result.value))}`,
    legend: [
      ...coloured.map(
        ({ length }, rank): LegendEntry => ({
          symbol: 'arrow',
          colour: series(rank).colour,
          label: `step of ${grouped(length)} m`,
        }),
      ),
      ...(used.length > coloured.length
        ? [{ symbol: 'arrow', colour: colour.muted, label: 'shorter step' } as const]
        : []),
      POTHOLE_ENTRY,
    ],
    notes: [
      `The longest step is taken as often as possible, then the second longest, and so on. ${howFarProved(result)}`,
      strips.length > 1 ? 'The road continues from strip to strip, and each strip has its own scale.' : '',
      road.potholes.length > 0 && strips.some(isShaded) ? SHADING_NOTE : '',
      omitted > 0 ? `There is no room for ${counted(omitted, 'number')}.` : '',
    ],
    body: [
      drawn,
      skipped > 0 &&
        text(gapMiddle, `… ${counted(skipped, 'step')} left out …`, { anchor: 'middle', colour: colour.muted }),
    ],
    height: strips.length * STRIP_HEIGHT + gap,
  });
}

/** For each step, its row in the explanation, which tells a run of equal steps in one. */
function runOfEachStep(landings: Column): Int32Array {
  const runs = new Int32Array(landings.length);
  let length = landings[0];
  for (let step = 1; step < landings.length; step++) {
    const next = landings[step] - landings[step - 1];
    runs[step] = runs[step - 1] + Number(next !== length);
    length = next;
  }
  return runs;
}

/** Cuts the walk into stretches that can each be drawn to one scale, and gives the first step of each. */
function splitWalk(landings: Column): number[] {
  const firsts = [0];
  let [start, from, shortest] = [0, 0, Number.POSITIVE_INFINITY];
  for (let step = 0; step < landings.length; step++) {
    const landing = landings[step];
    shortest = Math.min(shortest, landing - from);
    const isFull = step - firsts[firsts.length - 1] === MOST_STEPS_IN_STRIP;
    if (isFull || shortest * ROAD_WIDTH < NARROWEST_STEP * (landing - start)) {
      firsts.push(step);
      start = from;
      shortest = landing - from;
    }
    from = landing;
  }
  return firsts;
}

function stripOf(from: number, to: number, top: number): Strip {
  const labels = new LabelPlacer({ x: 0, y: top, width: BODY_WIDTH, height: STRIP_HEIGHT });
  return { from, to, y: top + ROAD_DEPTH, x: linearScale([from, to], [MARGIN, MARGIN + ROAD_WIDTH]), labels };
}

function isShaded({ from, to }: Strip): boolean {
  return (to - from) * NARROWEST_POTHOLE > ROAD_WIDTH;
}

/** The places of a strip in narrow columns: for each column, its first place and the place after its last. */
function columnsOf({ from, to }: Strip): [number, number][] {
  const width = Math.ceil(((to - from) * SHADE_WIDTH) / ROAD_WIDTH);
  return Array.from({ length: Math.ceil((to - from + 1) / width) }, (_, column) => [
    from + column * width,
    Math.min(from + (column + 1) * width, to + 1),
  ]);
}

function drawRoad({ school, isPothole }: Road, strip: Strip): Child {
  const { from, to, x, y, labels } = strip;
  const metre = x(1) - x(0);
  const potholes = columnsOf(strip).map(([first, end]) => {
    const share = isPothole.subarray(first, end).reduce((sum, mark) => sum + mark, 0) / (end - first);
    if (isShaded(strip)) {
      const box = { x: x(first - 0.5), y: y - 7, width: metre * (end - first), height: 14 };
      return (
        share > 0 && rectangle(box, { fill: colour.ink, opacity: 0.1 + 0.6 * share, 'shape-rendering': 'crispEdges' })
      );
    }
    if (share === 0) return line({ x: x(first), y: y - 2 }, { x: x(first), y: y + 2 }, { colour: colour.faint });
    return element('ellipse', { cx: x(first), cy: y, rx: Math.min(0.4 * metre, 10), ry: 4.5, fill: colour.ink });
  });
  const name = (place: number, word: string): Child => labels.place([{ x: x(place), y: y + 35 }], word, { bold: true });
  return [
    rectangle({ x: MARGIN - 10, y: y - 7, width: ROAD_WIDTH + 20, height: 14 }, { fill: colour.grid, rx: 3 }),
    potholes,
    from === 0 && name(0, 'home'),
    to === school && name(school, 'school'),
  ];
}

function labelPlaces({ x, y, labels }: Strip, places: readonly number[]): Child {
  return places.map((place) =>
    labels.place(
      [20, 34].map((drop) => ({ x: x(place), y: y + drop })),
      grouped(place),
      { size: 11 },
    ),
  );
}

function drawStop({ x, y }: Strip, place: number, fill: string, radius = 4.5): Child {
  return circle({ x: x(place), y }, radius, { fill, stroke: colour.paper });
}

function drawSteps(
  strip: Strip,
  stops: readonly number[],
  colours: ReadonlyMap<number, string>,
  stepTo: (landing: number) => number,
): Child {
  const { x, y, labels } = strip;
  const arcs = stops.slice(1).map((landing, index) => {
    const length = landing - stops[index];
    const shade = colours.get(length) ?? colour.muted;
    const [from, to] = [stops[index], landing].map((place) => ({ x: x(place), y: y - 8 }));
    const bend = Math.min(52, 12 + 0.2 * (to.x - from.x));
    return atStep(
      stepTo(landing),
      arrow(from, to, { colour: shade, width: 2, bend }),
      drawStop(strip, landing, shade),
      labels.place([arrowMiddle(from, to, bend + 11)], grouped(length), { bold: true }),
    );
  });
  return [
    drawStop(strip, stops[0], colour.muted),
    arcs,
    labelPlaces(strip, [stops[stops.length - 1], ...stops.slice(0, -1)]),
  ];
}

/** The whole road, with the places that some walk reaches. */
function drawDeadEnd(road: Road, verdict: string): string {
  const lastSteps = findLastSteps(road);
  const strip = stripOf(0, road.school, 16 - ROAD_DEPTH);
  const reached = columnsOf(strip).flatMap(([first, end]) => {
    const offset = lastSteps.subarray(first, end).findLastIndex((length) => length > 0);
    return offset < 0 ? [] : [first + offset];
  });
  return framed({
    title: 'The walk to school',
    value: 'No walk reaches the school',
    legend: [{ symbol: 'dot', colour: colour.blue, label: 'place within reach' }, POTHOLE_ENTRY],
    notes: [verdict, isShaded(strip) ? `${SHADING_NOTE} One dot may stand for several places.` : ''],
    body: [
      drawRoad(road, strip),
      [0, ...reached].map((place) => drawStop(strip, place, colour.blue, isShaded(strip) ? 3 : 4.5)),
      labelPlaces(strip, [...new Set([0, road.school, ...reached.slice(-1), ...ticks(0, road.school, 10)])]),
    ],
    height: STRIP_HEIGHT + 16 - ROAD_DEPTH,
  });
}
