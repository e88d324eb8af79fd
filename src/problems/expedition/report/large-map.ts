import { BODY_WIDTH } from '../../../picture/frame.js';
import { layOutGraph } from '../../../picture/graph-layout.js';
import { LabelPlacer } from '../../../picture/labels.js';
import { colour } from '../../../picture/palette.js';
import { arrow, arrowMiddle, circle } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { type Expedition, pathOf } from '../model.js';
import { type Excerpt, signed, squadColour } from './excerpt.js';
import { type Panel, pointPaint } from './small-map.js';

const HEIGHT = 520;
const MARGIN = 24;
const MOST_LABELS = 40;

/** A map laid out by forces, with an arrow for each squad on each path. The largest values and tolls are labelled. */
export function largeMap(expedition: Expedition, excerpt: Excerpt, stepsOf: ReadonlyMap<number, number[]>): Panel {
  const { start, goal } = expedition;
  const placeOf = new Map(excerpt.points.map((point, place) => [point, place]));
  const drawn = Array.from(excerpt.paths, ([path, squads]) => {
    const { from, to, value } = pathOf(expedition, path);
    return { ends: [placeOf.get(from) ?? 0, placeOf.get(to) ?? 0] as const, value, squads, steps: stepsOf.get(path) };
  }).filter(({ ends }) => ends[0] !== ends[1]);
  const box = { x: MARGIN, y: MARGIN, width: BODY_WIDTH - 2 * MARGIN, height: HEIGHT - 2 * MARGIN };
  const laidOut = layOutGraph({ nodes: placeOf.size, links: drawn.map(({ ends }) => ends) }, box, 22);
  // The start comes first, and belongs on the left.
  const spots = laidOut[0].x > BODY_WIDTH / 2 ? laidOut.map(({ x, y }) => ({ x: BODY_WIDTH - x, y })) : laidOut;
  const bends = fanOut(drawn.map(({ ends }) => ends.join()));
  const radii = excerpt.points.map((point) => (point === start || point === goal ? 8 : 3));

  const placer = new LabelPlacer({ x: 0, y: 0, width: BODY_WIDTH, height: HEIGHT });
  for (const [place, spot] of spots.entries()) placer.reserveDisc(spot, radii[place]);
  const arrows = drawn.map(({ ends: [from, to], squads, steps }, path) =>
    atStep(
      steps,
      squads.map((squad, strand) =>
        arrow(spots[from], spots[to], {
          colour: squadColour(squad),
          width: 1.4,
          bend: bends[path] + 2.5 * strand,
          gaps: [radii[from], radii[to]],
        }),
      ),
    ),
  );
  const labels = drawn
    .map((path, place) => ({ ...path, bend: bends[place] }))
    .filter(({ value }) => value !== 0)
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value))
    .slice(0, MOST_LABELS)
    .map(({ ends: [from, to], value, bend }) => {
      const nearby = [0, 10, -10].map((aside) => arrowMiddle(spots[from], spots[to], bend + aside));
      return placer.place(nearby, signed(value), { size: 10, halo: true, colour: colour.ink });
    });
  const discs = excerpt.points.map((point, place) =>
    circle(spots[place], radii[place], pointPaint(point === start, point === goal)),
  );
  return { body: [arrows, discs, labels], height: HEIGHT };
}

/** How far to bend each path, so that those with the same ends lie side by side. */
function fanOut(ends: readonly string[]): number[] {
  return ends.map((own, place) => {
    const count = ends.filter((other) => other === own).length;
    const before = ends.slice(0, place).filter((other) => other === own).length;
    return (before - (count - 1) / 2) * Math.min(16, (HEIGHT - 2 * MARGIN) / count);
  });
}
