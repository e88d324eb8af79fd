// An excerpt of the city on the page, with only those streets and labels that cannot be misread.
import { BODY_WIDTH } from '../../../picture/frame.js';
import { boxAround, gapBetween, gapToSegment, pointAlong, type Segment } from '../../../picture/geometry.js';
import { layOutGraph } from '../../../picture/graph-layout.js';
import { LabelPlacer, labelSize } from '../../../picture/labels.js';
import type { Markup } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import type { Box, Point } from '../../../picture/shapes.js';
import { textWidth } from '../../../picture/text-width.js';
import { grouped } from '../../../text/wording.js';
import type { Choice, City } from '../model.js';
import { type Excerpt, excerptsOf } from './excerpt.js';

export const READING_STYLE = { size: 12, bold: true, anchor: 'middle' } as const;
export const NUMBER_STYLE = { size: 10, anchor: 'middle', colour: colour.muted } as const;
const CHOSEN_STYLE = { size: 12, bold: true, colour: colour.red, halo: true };
const OTHER_STYLE = { size: 11, colour: colour.muted, halo: true };
const CROSSING_HEIGHT = 34;
/** A city that needs more room than this seldom comes out clear as a whole. */
const MOST_WHOLE_HEIGHT = 800;
/** A street closer than this to a crossing would seem to end there. */
const CLEARANCE = 7;
/** A map that must leave out more than this share of its streets' effects is a tangle. */
const MOST_LOST = 0.3;

export interface Crossing {
  readonly crossing: number;
  readonly centre: Point;
  readonly box: Box;
  readonly name: string;
  readonly reading: string;
}

interface Street extends Segment {
  readonly street: number;
  readonly effect: string;
}

export interface LabelledStreet extends Street {
  readonly label: Markup | undefined;
}

export interface StreetMap {
  readonly excerpt: Excerpt;
  readonly crossings: readonly Crossing[];
  /** All of the excerpt's, each with its label. */
  readonly chosen: readonly LabelledStreet[];
  readonly others: readonly LabelledStreet[];
  readonly height: number;
}

/** The map of the largest excerpt that comes out clear. */
export function mapOf(city: City, plan: Choice): StreetMap {
  for (const excerpt of excerptsOf(city, plan)) {
    const map = clearMapOf(city, excerpt);
    if (map) return map;
  }
  throw new Error('not even one street could be drawn');
}

function clearMapOf(city: City, excerpt: Excerpt): StreetMap | undefined {
  const layout = layOut(city, excerpt);
  if (!layout) return undefined;
  const { crossings, chosen, others, height } = layout;
  const isClear = (street: Street): boolean =>
    crossings.every(
      ({ centre, box }) => centre === street.from || centre === street.to || gapToSegment(box, street) >= CLEARANCE,
    );
  const areApart = crossings.every(({ box }, index) =>
    crossings.slice(0, index).every((other) => gapBetween(box, other.box) >= CLEARANCE),
  );
  if (!areApart || !chosen.every(isClear)) return undefined;

  const labelled = (kept: readonly Street[]): Pick<StreetMap, 'chosen' | 'others'> => {
    const labels = new LabelPlacer({ x: 0, y: 0, width: BODY_WIDTH, height });
    for (const { box } of crossings) labels.reserve(box);
    for (const street of [...chosen, ...kept]) labels.addLine(street);
    return {
      chosen: chosen.map((street) => ({ ...street, label: labels.placeAlong(street, 3, street.effect, CHOSEN_STYLE) })),
      others: kept.map((street) => ({ ...street, label: labels.placeAlong(street, 1, street.effect, OTHER_STYLE) })),
    };
  };
  const clear = others.filter(isClear);
  let streets = labelled(clear);
  // A chosen street's effect matters more than the other streets that are in its way.
  const wanted = streets.chosen
    .filter(({ label }) => !label)
    .map((street) => boxAround(pointAlong(street, 0.5), labelSize(street.effect, CHOSEN_STYLE)));
  if (wanted.length > 0) {
    streets = labelled(clear.filter((street) => wanted.every((box) => gapToSegment(box, street) >= CLEARANCE)));
  }
  const lost = others.length - streets.others.filter(({ label }) => label).length;
  if (streets.chosen.some(({ label }) => !label) || lost > MOST_LOST * (chosen.length + others.length))
    return undefined;

  const ends = new Set([...chosen, ...streets.others].flatMap(({ from, to }) => [from, to]));
  const shown = excerpt.isWhole || ends.size === 0 ? crossings : crossings.filter(({ centre }) => ends.has(centre));
  return { excerpt, crossings: shown, ...streets, height };
}

function layOut(
  { readings, from, to, effects }: City,
  excerpt: Excerpt,
): { crossings: Crossing[]; chosen: Street[]; others: Street[]; height: number } | undefined {
  const cards = excerpt.crossings.map((crossing) => {
    const [name, reading] = [`no. ${crossing + 1}`, `+${grouped(readings[crossing])}`];
    const width = 14 + Math.max(textWidth(reading, READING_STYLE), textWidth(name, NUMBER_STYLE));
    return { crossing, name, reading, width };
  });
  const effectOf = (street: number): string => (effects[street] === 0 ? '0' : `−${grouped(effects[street])}`);
  const endsOf = (street: number): [number, number] => [
    excerpt.crossings.indexOf(from[street]),
    excerpt.crossings.indexOf(to[street]),
  ];
  const streets = [...excerpt.chosen, ...excerpt.others];
  const nodeWidth = Math.max(...cards.map(({ width }) => width));
  const labelWidth = Math.max(0, ...streets.map((street) => labelSize(effectOf(street), CHOSEN_STYLE).width));
  // A row for each so many crossings, or the area that all need, whichever is more.
  const area = 125 * cards.length * (nodeWidth + 60) + 50 * streets.length * labelWidth;
  const height = Math.round(Math.max(130 * Math.ceil(Math.sqrt(cards.length)) - 50, area / BODY_WIDTH));
  if (excerpt.isWhole && height > MOST_WHOLE_HEIGHT) return undefined;
  const centres = layOutGraph(
    {
      nodes: cards.length,
      links: streets.map(endsOf),
      nodeSize: { width: nodeWidth, height: CROSSING_HEIGHT },
      labelSize: { width: labelWidth, height: 20 },
    },
    { x: 0, y: 12, width: BODY_WIDTH, height: height - 24 },
  );
  const streetOf = (street: number): Street => {
    const [start, end] = endsOf(street);
    return { street, effect: effectOf(street), from: centres[start], to: centres[end] };
  };
  return {
    crossings: cards.map(({ width, ...card }, node) => ({
      ...card,
      centre: centres[node],
      box: boxAround(centres[node], { width, height: CROSSING_HEIGHT }),
    })),
    chosen: excerpt.chosen.map(streetOf),
    others: excerpt.others.map(streetOf),
    height,
  };
}
