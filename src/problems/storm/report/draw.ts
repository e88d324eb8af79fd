import { framed } from '../../../picture/frame.js';
import type { Child } from '../../../picture/markup.js';
import { colour } from '../../../picture/palette.js';
import { line, rectangle, text } from '../../../picture/shapes.js';
import { atStep } from '../../../picture/steps.js';
import { counted, grouped, listed } from '../../../text/wording.js';
import { howFarProved } from '../../common/narration.js';
import type { City, Result } from '../model.js';
import { coverageOf } from '../verifier/verify.js';
import { type Crossing, mapOf, NUMBER_STYLE, READING_STYLE, type StreetMap } from './street-map.js';

/** The city as a graph: all of a small one, and of a large one the chosen streets and their surroundings. */
export function draw(city: City, result: Result): string {
  const { streets } = result.plan;
  const { coveredAt, coveredCount } = coverageOf(city, result.plan);
  const map = mapOf(city, result.plan);
  const { crossings, chosen, others, height } = map;
  const body = [
    others.map(({ from, to }) => line(from, to, { colour: colour.faint })),
    chosen.map(({ street, from, to }) =>
      atStep(streets.indexOf(street), line(from, to, { colour: colour.orange, width: 5 })),
    ),
    crossings.map((crossing) => drawCrossing(crossing, coveredAt[crossing.crossing] > 0)),
    chosen.map(({ street, label }) => atStep(streets.indexOf(street), label)),
    others.map(({ label }) => label),
  ];
  const unlabelled = others.filter(({ label }) => !label).map(({ street }) => street);
  return framed({
    title: 'The streets of the storm',
    value:
      `A value of ${grouped(result.value)}: ${counted(streets.length, 'street')} chosen of at most ` +
      `${grouped(city.maxStreets)}, and ${counted(coveredCount, 'crossing')} covered`,
    legend: [
      { symbol: 'line', colour: colour.orange, label: 'chosen street (−effect)' },
      { symbol: 'line', colour: colour.faint, label: 'other street' },
      { symbol: 'box', colour: colour.paleBlue, outline: colour.blue, label: 'covered crossing (+reading)' },
      { symbol: 'box', colour: colour.paper, outline: colour.faint, label: 'other crossing' },
    ],
    notes: [
      howFarProved(result),
      ...(map.excerpt.isWhole ? omissionsOfWhole(city, map) : [scopeOfPart(city, map, streets.length)]),
      unlabelled.length > 0 ? `Drawn without the effect, for lack of room: ${named(city, unlabelled)}.` : '',
    ],
    body,
    height,
  });
}

function drawCrossing({ centre: { x, y }, box, name, reading }: Crossing, isCovered: boolean): Child {
  const paint = isCovered
    ? { fill: colour.paleBlue, stroke: colour.blue, 'stroke-width': 2 }
    : { fill: colour.paper, stroke: colour.faint };
  return [
    rectangle(box, { ...paint, rx: 12 }),
    text({ x, y: y - 7 }, name, NUMBER_STYLE),
    text({ x, y: y + 6 }, reading, READING_STYLE),
  ];
}

/** Each street by its ends, with its effect. */
function named({ from, to, effects }: City, streets: readonly number[]): string {
  const names = streets.map((street) => `${from[street] + 1} to ${to[street] + 1} (${grouped(effects[street])})`);
  return listed(names, names.length);
}

function omissionsOfWhole(city: City, { excerpt, others }: StreetMap): string[] {
  const hasParallels = excerpt.chosen.length + excerpt.others.length < city.from.length;
  const undrawn = excerpt.others.filter((street) => !others.some((drawn) => drawn.street === street));
  return [
    hasParallels ? 'Of parallel streets, only one is drawn: a chosen one, or else the cheapest.' : '',
    undrawn.length > 0 ? `Other streets that have no clear way, with their effects: ${named(city, undrawn)}.` : '',
  ];
}

function scopeOfPart(city: City, { excerpt, crossings, chosen, others }: StreetMap, planSize: number): string {
  const streetShare = `${chosen.length + others.length} of ${counted(city.from.length, 'street')}`;
  const crossingShare = `${crossings.length} of ${counted(city.readings.length, 'crossing')}`;
  const parts = [
    excerpt.steps < planSize ? `the first ${counted(excerpt.steps, 'chosen street')}` : 'the chosen streets',
    chosen.length < excerpt.steps ? ' (one of any that are parallel)' : '',
    others.length > 0 ? ' and some of the best that touch them' : '',
  ];
  return `Drawn are ${streetShare} and ${crossingShare}${planSize > 0 ? `: ${parts.join('')}` : ''}.`;
}
