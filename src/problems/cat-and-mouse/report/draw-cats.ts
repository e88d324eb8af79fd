// What one panel shows: arrows and labels where the cats are few, and plainer marks where they are many.
import { LabelPlacer } from '../../../picture/labels.js';
import { textWidth } from '../../../picture/text-width.js';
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
import { type Chase, endsOf, type Moment } from '../model.js';
import { drawPanel, type Panel } from './panel.js';

/** Up to so many cats in a panel are arrows with labels. */
export const MOST_ARROWS = 60;
const MOST_SPARE_CATS = 1500;
const MOST_CATS_OF_A_WALL = 100;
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
): { markup: Child; notes: string[] } {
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
  const labelled = groupedCount <= MOST_ARROWS ? arrowed.toReversed() : [];
  const labels = new LabelPlacer(panel.box);
  for (const moment of route) labels.reserveDisc(panel.at(moment), 2);
  const stepOf = (cat: number, stroke: Stroke): number | undefined =>
    stroke === SPARE ? undefined : scene.stepOf?.(cat);
  const content = [
    !sparse && drawFaintly(chase, panel, thinned(spare, MOST_SPARE_CATS)),
    scene.groups.map((group) =>
      detailed
        ? drawSeals(chase, panel, group, inView)
        : atStep(stepOf(group.cats[0], group.stroke), drawCourse(chase, panel, group)),
    ),
    arrowed.map(({ cats, stroke }) =>
      cats.map((cat) => atStep(stepOf(cat, stroke), drawCat(runOf(chase, panel, cat), stroke, labels))),
    ),
    route.length > 0 && polyline(route.map(panel.at), JERRY),
    labelled.map(({ cats, stroke }) =>
      cats.map((cat) =>
        atStep(
          stepOf(cat, stroke),
          labelCat(runOf(chase, panel, cat), `${cat + 1} (${chase.costs[cat]})`, stroke !== SPARE, labels),
        ),
      ),
    ),
  ];
  const notes = [
    labelled.length > 0 ? "A label gives a cat's number and, in brackets, its cost." : '',
    labels.omitted > 0 ? 'Some labels are left out for lack of room.' : '',
    detailed
      ? ''
      : 'Where cats are too many for arrows, a wall is a line through the middles of its cats, or of a sample of them.',
    spare.length > MOST_SPARE_CATS ? `Of the grey cats, a sample of ${MOST_SPARE_CATS} is shown.` : '',
  ];
  return { markup: drawPanel(panel, heading, content), notes };
}

/** Where a cat appears and where it vanishes. */
function runOf(chase: Chase, { at }: Panel, cat: number): Point[] {
  const { left, right } = endsOf(chase, cat);
  return (left.time <= right.time ? [left, right] : [right, left]).map(at);
}

function drawFaintly(chase: Chase, panel: Panel, cats: readonly number[]): Child {
  const path = cats.map((cat) => `M${runOf(chase, panel, cat).map(coordinates).join('L')}`).join('');
  return element('path', { d: path, fill: 'none', ...strokeAttributes({ ...SPARE, width: 0.6, opacity: 0.45 }) });
}

function drawCourse(chase: Chase, { at }: Panel, { cats, stroke }: Group): Child {
  const ends = thinned(cats, MOST_CATS_OF_A_WALL).map((cat) => endsOf(chase, cat));
  const middles = ends.map(({ left, right }) => ({
    place: (left.place + right.place) / 2,
    time: (left.time + right.time) / 2,
  }));
  return polyline([ends[0].left, ...middles, ends[ends.length - 1].right].map(at), { ...stroke, width: 1.2 });
}

/** Dotted lines from each cat's right end to the left end of the next. */
function drawSeals(chase: Chase, { at }: Panel, { cats, stroke }: Group, inView: (cat: number) => boolean): Child {
  const seal = { colour: stroke.colour, width: 1.5, dash: SEAL_DASH };
  return cats.slice(1).map((next, index) => {
    const shown = inView(cats[index]) || inView(next);
    return shown && line(at(endsOf(chase, cats[index]).right), at(endsOf(chase, next).left), seal);
  });
}

/** Draws a cat, and keeps labels off it. */
function drawCat([from, to]: readonly Point[], stroke: Stroke, labels: LabelPlacer): Child {
  const steps = Math.min(Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 8), 200);
  for (let step = 0; step < steps; step++) labels.reserveDisc(along(from, to, step / steps), 1);
  return [circle(from, (stroke.width ?? 1) + 1, { fill: stroke.colour }), steps > 0 && arrow(from, to, stroke)];
}

function labelCat([from, to]: readonly Point[], content: string, bold: boolean, labels: LabelPlacer): Child {
  const style = { size: 11, halo: true, bold, colour: bold ? colour.ink : colour.muted };
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const normal = length === 0 ? { x: 0, y: 1 } : { x: (from.y - to.y) / length, y: (to.x - from.x) / length };
  const clearance = 3 + Math.abs(normal.x) * (textWidth(content, style) / 2 + 2) + Math.abs(normal.y) * 7;
  const spots = [0.5, 0.35, 0.65, 0.2, 0.8].flatMap((share) => {
    const { x, y } = along(from, to, share);
    return [-clearance, clearance].map((offset) => ({ x: x + offset * normal.x, y: y + offset * normal.y }));
  });
  return labels.place(spots, content, style);
}

function along(from: Point, to: Point, share: number): Point {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}
