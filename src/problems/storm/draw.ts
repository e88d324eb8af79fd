import { BODY_WIDTH, framed } from '../../picture/frame.js';
import { layOutGraph } from '../../picture/graph-layout.js';
import { LabelPlacer, textWidth } from '../../picture/labels.js';
import type { Child } from '../../picture/markup.js';
import { colour } from '../../picture/palette.js';
import { circle, line, type Point, text } from '../../picture/shapes.js';
import { counted, standing } from '../common/narration.js';
import { requireVerified } from '../common/verification.js';
import { type Excerpt, excerptOf } from './excerpt.js';
import type { Instance, Solution } from './types.js';
import { verify } from './verify.js';

const NUMBER_STYLE = { size: 11, anchor: 'middle' } as const;

/** An excerpt with a place for each of its crossings. */
interface Scene extends Excerpt {
  readonly instance: Instance;
  readonly radius: number;
  readonly labels: LabelPlacer;
  placeOf(crossing: number): Point;
}

/** The city as a graph: all of a small one, and of a large one the chosen streets and their surroundings. */
export function drawCity(instance: Instance, solution: Solution): string {
  requireVerified(verify(instance, solution));
  const excerpt = excerptOf(instance, solution.plan);
  const height = Math.min(720, 60 + 100 * Math.ceil(Math.sqrt(excerpt.crossings.length)));
  const scene = sceneOf(instance, excerpt, height);
  const { crossings, chosen, others, covered, labels } = scene;
  // The plan's labels take their room first.
  const planLabels = [chosen.map((street) => effectLabel(scene, street, true)), readingLabels(scene, true)];
  const otherLabels = scene.isWhole && [
    readingLabels(scene, false),
    others.map((street) => effectLabel(scene, street, false)),
  ];
  const body = [
    others.map((street) => line(...endsOf(scene, street), { colour: scene.isWhole ? colour.faint : colour.grid })),
    chosen.map((street) => line(...endsOf(scene, street), { colour: colour.orange, width: 5 })),
    crossings.map((crossing) => drawCrossing(scene, crossing)),
    otherLabels,
    planLabels,
  ];
  const planSize = solution.plan.streets.length;
  return framed({
    title: 'The streets of the storm',
    value: `A value of ${solution.value}: ${counted(planSize, 'street')} chosen of at most ${instance.maxStreets}, and ${counted(covered.size, 'crossing')} covered`,
    legend: [
      { symbol: 'line', colour: colour.orange, label: 'chosen street (−effect)' },
      { symbol: 'line', colour: colour.faint, label: 'other street' },
      { symbol: 'dot', colour: colour.paleBlue, outline: colour.blue, label: 'covered crossing (+reading)' },
      { symbol: 'dot', colour: colour.paper, outline: colour.faint, label: 'other crossing' },
    ],
    notes: [
      standing(solution),
      omissions(scene, planSize),
      labels.omitted > 0 ? `There is no room for ${counted(labels.omitted, 'label')}.` : '',
    ],
    body,
    height,
  });
}

function sceneOf(instance: Instance, excerpt: Excerpt, height: number): Scene {
  const { crossings, chosen, others } = excerpt;
  const nodeOf = new Map(crossings.map((crossing, node) => [crossing, node]));
  const links = [...chosen, ...others].map((street) => {
    const { from, to } = instance.streets[street];
    return [nodeOf.get(from) ?? 0, nodeOf.get(to) ?? 0] as const;
  });
  const radius = Math.max(13, textWidth(String(instance.readings.length), NUMBER_STYLE) / 2 + 3);
  const box = { x: 50, y: 40, width: BODY_WIDTH - 100, height: height - 80 };
  const places = layOutGraph({ nodes: crossings.length, links }, box, 2 * radius + 44);
  const labels = new LabelPlacer({ x: 0, y: 0, width: BODY_WIDTH, height });
  for (const place of places) labels.reserveDisc(place, radius);
  return { ...excerpt, instance, radius, labels, placeOf: (crossing) => places[nodeOf.get(crossing) ?? 0] };
}

function endsOf(scene: Scene, street: number): [Point, Point] {
  const { from, to } = scene.instance.streets[street];
  return [scene.placeOf(from), scene.placeOf(to)];
}

function drawCrossing(scene: Scene, crossing: number): Child {
  const paint = scene.covered.has(crossing)
    ? { fill: colour.paleBlue, stroke: colour.blue, 'stroke-width': 2 }
    : { fill: colour.paper, stroke: colour.faint };
  const place = scene.placeOf(crossing);
  return [circle(place, scene.radius, paint), text(place, String(crossing + 1), NUMBER_STYLE)];
}

function effectLabel(scene: Scene, street: number, isChosen: boolean): Child {
  const [from, to] = endsOf(scene, street);
  const spots = [0.5, 0.4, 0.6, 0.3, 0.7].map((share) => ({
    x: from.x + share * (to.x - from.x),
    y: from.y + share * (to.y - from.y),
  }));
  const { effect } = scene.instance.streets[street];
  const style = { size: isChosen ? 12 : 11, bold: isChosen, colour: isChosen ? colour.ink : colour.muted, halo: true };
  return scene.labels.place(spots, effect === 0 ? '0' : `−${effect}`, style);
}

function readingLabels(scene: Scene, isCovered: boolean): Child {
  const style = {
    size: isCovered ? 12 : 11,
    bold: isCovered,
    colour: isCovered ? colour.blue : colour.muted,
    halo: true,
  };
  return scene.crossings
    .filter((crossing) => scene.covered.has(crossing) === isCovered)
    .map((crossing) =>
      scene.labels.placeBeside(scene.placeOf(crossing), scene.radius, `+${scene.instance.readings[crossing]}`, style),
    );
}

function omissions({ instance, isWhole, crossings, chosen, others }: Scene, planSize: number): string {
  const drawn = chosen.length + others.length;
  if (isWhole) {
    return drawn < instance.streets.length ? 'Of parallel streets, only the chosen or the cheapest is drawn.' : '';
  }
  const plan = chosen.length < planSize ? `the first ${chosen.length} chosen streets` : 'the chosen streets';
  const part = `${drawn} of ${counted(instance.streets.length, 'street')} and ${crossings.length} of ${instance.readings.length} crossings`;
  return `Only ${part} are drawn: ${planSize > 0 ? `${plan} and the best others that touch them` : 'the best streets'}.`;
}
