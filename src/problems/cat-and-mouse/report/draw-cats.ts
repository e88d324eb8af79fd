// What one panel shows: arrows and labels where the cats are few, and plainer marks where they are many.

import { cross, lengthOf, type Segment } from '../../../picture/geometry.js';
import { LabelPlacer } from '../../../picture/labels.js';
import { type Child, element } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import {
  arrow,
  circle,
  coordinates,
  line,
  type Point,
  polyline,
  type Stroke,
  strokeAttributes,
} from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { grouped, listed } from '../../../text/wording.js';
import { type Chase, endsOf, type Moment } from '../model.js';
import { drawPanel, type Panel } from './panel.js';

/** Up to so many cats in a panel are arrows with labels. */
export const MOST_ARROWS = 60;
const MOST_SPARE_CATS = 1500;
const MOST_CATS_OF_A_WALL = 100;
const MOST_CROSSINGS = 60;
export const SPARE: Stroke = { colour: colour.faint, width: 1 };
export const JERRY: Stroke = { colour: colour.blue, width: 2.5 };
export const SEAL_DASH = '1.5 3';

/** Cats that share a look: a wall, or where there is no plan, those that Jerry cannot dodge. */
interface Group {
  readonly cats: readonly number[];
  readonly stroke: Stroke;
}

interface Scene {
  readonly chase: Chase;
  readonly groups: readonly Group[];
  readonly spare: readonly number[];
  /** The step that buys a cat of a wall. */
  readonly stepOf?: (cat: number) => number;
}

/** At most `most` of the items, evenly spread, the first and the last among them. */
function thinned<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, index) => items[Math.round((index * (items.length - 1)) / (most - 1))]);
}

export function drawScene(
  scene: Scene,
  panel: Panel,
  heading: string,
  route: readonly Moment[] = [],
): { markup: Child; notes: string[]; labelled: ReadonlySet<number> } {
  const { chase } = scene;
  const inView = (cat: number): boolean => {
    const { left, right } = endsOf(chase, cat);
    const [early, late] = [Math.min(left.time, right.time), Math.max(left.time, right.time)];
    return left.place <= panel.places[1] && late >= panel.times[0] && early <= panel.times[1];
  };
  const groups = scene.groups.map(({ cats, stroke }) => ({ cats: cats.filter(inView), stroke }));
  const spare = scene.spare.filter(inView);
  const groupedCount = groups.reduce((sum, { cats }) => sum + cats.length, 0);
  const detailed = groupedCount <= 2 * MOST_ARROWS;
  const sparse = groupedCount + spare.length <= MOST_ARROWS;
  const arrowed = [...(sparse ? [{ cats: spare, stroke: SPARE }] : []), ...(detailed ? groups : [])];
  const runs = new Map(arrowed.flatMap(({ cats }) => cats).map((cat) => [cat, runOf(chase, panel, cat)]));
  const labels = new LabelPlacer(panel.box);
  for (const run of runs.values()) labels.addLine(run);
  for (const moment of route) labels.reserveDisc(panel.at(moment), 2);
  const named = (groupedCount <= MOST_ARROWS ? arrowed.toReversed() : []).flatMap(({ cats, stroke }) =>
    cats.map((cat) => {
      const [run, name] = [runs.get(cat), `${cat + 1} (${grouped(chase.costs[cat])})`];
      const style = {
        size: 11,
        halo: true,
        bold: stroke !== SPARE,
        colour: stroke === SPARE ? colour.muted : colour.ink,
      };
      return { cat, stroke, name, label: run && labels.placeAlong(run, 2, name, style) };
    }),
  );
  const unlabelled = named.filter(({ label }) => !label).map(({ name }) => name);
  const stepOf = (cat: number, stroke: Stroke): number | undefined =>
    stroke === SPARE ? undefined : scene.stepOf?.(cat);
  const content = [
    !sparse && drawFaintly(chase, panel, thinned(spare, MOST_SPARE_CATS)),
    scene.groups.map((group) =>
      detailed
        ? drawSeals(chase, panel, group, inView)
        : atStep(
            stepOf(group.cats[0], group.stroke),
            polyline(courseOf(chase, panel, group.cats), { ...group.stroke, width: 1.2 }),
          ),
    ),
    arrowed.map(({ cats, stroke }) =>
      cats.map((cat) => atStep(stepOf(cat, stroke), drawCat(runOf(chase, panel, cat), stroke))),
    ),
    route.length > 0 && polyline(route.map(panel.at), JERRY),
    named.map(({ cat, stroke, label }) => label && atStep(stepOf(cat, stroke), label)),
  ];
  const notes = [
    named.length > 0 ? "A label gives a cat's number and, in brackets, its cost." : '',
    unlabelled.length > 0 ? `Labels that have no clear place in ${panel.name}: ${listed(unlabelled)}.` : '',
    detailed && named.length === 0 && groupedCount > 0 ? `The cats in ${panel.name} are too many to label.` : '',
    detailed
      ? ''
      : 'Where cats are too many for arrows, a wall is a line through the middles of its cats, or of a sample of them.',
    spare.length > MOST_SPARE_CATS ? `Of the grey cats, a sample of ${grouped(MOST_SPARE_CATS)} is shown.` : '',
  ];
  const labelled = new Set(named.filter(({ label }) => label).map(({ cat }) => cat));
  return { markup: drawPanel(panel, heading, content), notes, labelled };
}

/** Where a cat appears and where it vanishes. */
function runOf(chase: Chase, { at }: Panel, cat: number): Segment {
  const { left, right } = endsOf(chase, cat);
  return left.time <= right.time ? { from: at(left), to: at(right) } : { from: at(right), to: at(left) };
}

function drawFaintly(chase: Chase, panel: Panel, cats: readonly number[]): Child {
  const runs = cats.map((cat) => runOf(chase, panel, cat));
  const path = runs.map(({ from, to }) => `M${coordinates(from)}L${coordinates(to)}`).join('');
  return element('path', { d: path, fill: 'none', ...strokeAttributes({ ...SPARE, width: 0.6, opacity: 0.45 }) });
}

/** A line through the middles of a wall's cats, or of a sample of them. */
function courseOf(chase: Chase, { at }: Panel, cats: readonly number[]): Point[] {
  const ends = thinned(cats, MOST_CATS_OF_A_WALL).map((cat) => endsOf(chase, cat));
  const middles = ends.map(({ left, right }) => ({
    place: (left.place + right.place) / 2,
    time: (left.time + right.time) / 2,
  }));
  return [ends[0].left, ...middles, ends[ends.length - 1].right].map(at);
}

/** How many of the first walls the eye can still follow through each other. */
export function countUntangled(chase: Chase, panel: Panel, walls: readonly (readonly number[])[]): number {
  const drawn: Segment[] = [];
  let crossings = 0;
  for (const [index, wall] of walls.entries()) {
    const course = courseOf(chase, panel, wall);
    const legs = course.slice(1).map((to, leg) => ({ from: course[leg], to }));
    for (const leg of legs) for (const other of drawn) if (cross(leg, other)) crossings++;
    if (crossings > MOST_CROSSINGS) return index;
    drawn.push(...legs);
  }
  return walls.length;
}

/** Dotted lines from each cat's right end to the left end of the next. */
function drawSeals(chase: Chase, { at }: Panel, { cats, stroke }: Group, inView: (cat: number) => boolean): Child {
  const seal = { colour: stroke.colour, width: 1.5, dash: SEAL_DASH };
  return cats.slice(1).map((next, index) => {
    const shown = inView(cats[index]) || inView(next);
    return shown && line(at(endsOf(chase, cats[index]).right), at(endsOf(chase, next).left), seal);
  });
}

function drawCat(run: Segment, stroke: Stroke): Child {
  const start = circle(run.from, (stroke.width ?? 1) + 1, { fill: stroke.colour });
  return [start, lengthOf(run) > 0 && arrow(run.from, run.to, stroke)];
}
