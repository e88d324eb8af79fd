import { BODY_WIDTH, framed } from '../../../picture/frame.js';
import { layOutGraph } from '../../../picture/graph-layout.js';
import { LabelPlacer, textWidth } from '../../../picture/labels.js';
import type { Child } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { type Box, line, type Point, rectangle, text } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { counted } from '../../../text/wording.js';
import { howFarProved } from '../../common/narration.js';
import type { City, Result } from '../model.js';
import { coverageOf } from '../verifier/verify.js';
import { type Excerpt, excerptOf } from './excerpt.js';

const READING_STYLE = { size: 12, bold: true, anchor: 'middle' } as const;
const NUMBER_STYLE = { size: 10, anchor: 'middle', colour: colour.muted } as const;
const CROSSING_HEIGHT = 34;
/** Past this many streets in an excerpt, only the chosen ones show their effects. */
const MOST_LABELLED = 20;
/** How many points of a street are tested against the crossings' boxes. */
const SAMPLES = 40;

/** An excerpt with a place for each of its crossings. */
interface Scene extends Excerpt {
  readonly coveredAt: Int32Array;
  readonly city: City;
  readonly labels: LabelPlacer;
  placeOf(crossing: number): Point;
  boxOf(crossing: number): Box;
}

/** The city as a graph: all of a small one, and of a large one the chosen streets and their surroundings. */
export function draw(city: City, result: Result): string {
  const excerpt = excerptOf(city, result.plan);
  const height = Math.min(760, 130 * Math.ceil(Math.sqrt(excerpt.crossings.length)) - 50);
  const { coveredAt, coveredCount } = coverageOf(city, result.plan);
  const scene = sceneOf(city, excerpt, coveredAt, height);
  const { crossings, chosen, others, labels } = scene;
  const body = [
    others.map((street) => line(...endsOf(scene, street), { colour: colour.faint })),
    chosen.map((street, step) => atStep(step, line(...endsOf(scene, street), { colour: colour.orange, width: 5 }))),
    crossings.map((crossing) => drawCrossing(scene, crossing)),
    chosen.map((street, step) => atStep(step, effectLabel(scene, street, true))),
    (scene.isWhole || chosen.length + others.length <= MOST_LABELLED) &&
      others.map((street) => effectLabel(scene, street, false)),
  ];
  const planSize = result.plan.streets.length;
  return framed({
    title: 'The streets of the storm',
    value:
      `A value of ${result.value}: ${counted(planSize, 'street')} chosen of at most ${city.maxStreets}, ` +
      `and ${counted(coveredCount, 'crossing')} covered`,
    legend: [
      { symbol: 'line', colour: colour.orange, label: 'chosen street (−effect)' },
      { symbol: 'line', colour: colour.faint, label: 'other street' },
      { symbol: 'box', colour: colour.paleBlue, outline: colour.blue, label: 'covered crossing (+reading)' },
      { symbol: 'box', colour: colour.paper, outline: colour.faint, label: 'other crossing' },
    ],
    notes: [
      howFarProved(result),
      omissions(scene, planSize),
      labels.omitted > 0 ? `There is no room for ${counted(labels.omitted, 'effect')}.` : '',
    ],
    body,
    height,
  });
}

function sceneOf(city: City, excerpt: Excerpt, coveredAt: Int32Array, height: number): Scene {
  const { crossings, chosen, others } = excerpt;
  const nodeOf = new Map(crossings.map((crossing, node) => [crossing, node]));
  const links = [...chosen, ...others].map(
    (street) => [nodeOf.get(city.from[street]) ?? 0, nodeOf.get(city.to[street]) ?? 0] as const,
  );
  const widthOf = (crossing: number): number =>
    14 +
    Math.max(textWidth(`+${city.readings[crossing]}`, READING_STYLE), textWidth(`no. ${crossing + 1}`, NUMBER_STYLE));
  const widest = Math.max(...crossings.map(widthOf));
  const area = { x: widest / 2, y: CROSSING_HEIGHT, width: BODY_WIDTH - widest, height: height - 2 * CROSSING_HEIGHT };
  const places = layOutGraph({ nodes: crossings.length, links }, area, 1.5 * widest + 30);
  const placeOf = (crossing: number): Point => places[nodeOf.get(crossing) ?? 0];
  const boxOf = (crossing: number): Box => boxAround(placeOf(crossing), widthOf(crossing), CROSSING_HEIGHT);
  const labels = new LabelPlacer({ x: 0, y: 0, width: BODY_WIDTH, height });
  for (const crossing of crossings) labels.reserve(boxOf(crossing));
  const scene = { ...excerpt, city, coveredAt, labels, placeOf, boxOf };
  return excerpt.isWhole
    ? scene
    : { ...scene, others: others.filter((street) => !passesBehindCrossing(scene, street)) };
}

/** Such a street would seem to end there. */
function passesBehindCrossing(scene: Scene, street: number): boolean {
  const { from, to } = scene.city;
  const boxes = scene.crossings
    .filter((crossing) => crossing !== from[street] && crossing !== to[street])
    .map((crossing) => scene.boxOf(crossing));
  const points = Array.from({ length: SAMPLES }, (_, step) => pointAlong(scene, street, step / SAMPLES));
  return boxes.some((box) =>
    points.some(({ x, y }) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height),
  );
}

function pointAlong(scene: Scene, street: number, share: number): Point {
  const [from, to] = endsOf(scene, street);
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

function boxAround({ x, y }: Point, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function endsOf(scene: Scene, street: number): [Point, Point] {
  return [scene.placeOf(scene.city.from[street]), scene.placeOf(scene.city.to[street])];
}

function drawCrossing(scene: Scene, crossing: number): Child {
  const paint =
    scene.coveredAt[crossing] > 0
      ? { fill: colour.paleBlue, stroke: colour.blue, 'stroke-width': 2 }
      : { fill: colour.paper, stroke: colour.faint };
  const { x, y } = scene.placeOf(crossing);
  return [
    rectangle(scene.boxOf(crossing), { ...paint, rx: 12 }),
    text({ x, y: y - 7 }, `no. ${crossing + 1}`, NUMBER_STYLE),
    text({ x, y: y + 6 }, `+${scene.city.readings[crossing]}`, READING_STYLE),
  ];
}

/** Beside the street, not on it, where the line would swallow the minus sign. */
function effectLabel(scene: Scene, street: number, isChosen: boolean): Child {
  const [from, to] = endsOf(scene, street);
  const effect = scene.city.effects[street];
  const label = effect === 0 ? '0' : `−${effect}`;
  const style = { size: isChosen ? 12 : 11, bold: isChosen, colour: isChosen ? colour.red : colour.muted, halo: true };
  const direction = Math.atan2(to.y - from.y, to.x - from.x);
  const normal = { x: Math.sin(direction), y: -Math.cos(direction) };
  const clearance = (Math.abs(normal.x) * textWidth(label, style)) / 2 + Math.abs(normal.y) * 6 + (isChosen ? 5 : 2);
  const points = [0.5, 0.4, 0.6].map((share) => pointAlong(scene, street, share));
  const spots = [clearance, clearance + 6, clearance + 12].flatMap((gap) =>
    points.flatMap(({ x, y }) => [gap, -gap].map((offset) => ({ x: x + offset * normal.x, y: y + offset * normal.y }))),
  );
  return scene.labels.place(spots, label, style);
}

function omissions({ city, isWhole, crossings, chosen, others }: Scene, planSize: number): string {
  const drawn = chosen.length + others.length;
  if (isWhole) {
    return drawn < city.from.length ? 'Of parallel streets, only the chosen or the cheapest is drawn.' : '';
  }
  const streetShare = `${drawn} of ${counted(city.from.length, 'street')}`;
  const crossingShare = `${crossings.length} of ${city.readings.length} crossings`;
  const plan = chosen.length < planSize ? `the first ${chosen.length} chosen streets` : 'the chosen streets';
  const why = planSize > 0 ? `: ${plan} and some of the best that touch them` : '';
  return `Only ${streetShare} and ${crossingShare} are drawn${why}.`;
}
