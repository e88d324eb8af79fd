import { framed, type LegendEntry } from '../../../picture/frame.js';
import type { Child } from '../../../picture/markup.js';
import { colour, series } from '../../../picture/palette.js';
import { rectangle, type Stroke } from '../../../picture/shapes.js';
import { counted, grouped } from '../../../text/wording.js';
import { toNumbers } from '../../common/columns.js';
import { howFarProved } from '../../common/narration.js';
import { type Chase, costOf, endsOf, type Result } from '../model.js';
import { countUntangled, drawScene, JERRY, MOST_ARROWS, SEAL_DASH, SPARE } from './draw-cats.js';
import { findEscape } from './escape-route.js';
import { MOST_CATS_TOLD } from './explain.js';
import { PANEL_HEAD, type Panel, panelOf, windowAround } from './panel.js';

const MOST_WALLS = 18;
const CLOSE_UP_CATS = 6;
const HEIGHT = 440;
const CLOSE_UP_HEIGHT = 260;
const UNAVOIDABLE: Stroke = { colour: colour.red, width: 2.5 };

/** Place against time, so that a cat is a slanted arrow and a wall is a barrier from side to side. */
export function draw(chase: Chase, result: Result): string {
  if (result.status === 'infeasible') {
    return drawEscape(chase, overviewOf(chase, catsOutside(chase, [])), howFarProved(result));
  }

  const walls = result.plan.walls.map(toNumbers);
  const spare = catsOutside(chase, walls);
  const bought = chase.costs.length - spare.length;
  const stepOf = (cat: number): number =>
    bought <= MOST_CATS_TOLD ? walls.flat().indexOf(cat) : walls.findIndex((wall) => wall.includes(cat));
  // A crowd of other cats must not squeeze the walls into a corner.
  const isCropped = chase.costs.length > MOST_ARROWS;
  const whole = overviewOf(chase, isCropped ? walls.flat() : catsOutside(chase, []));
  const firstWalls = walls.slice(0, MOST_WALLS);
  const groups = firstWalls
    .slice(0, bought > MOST_ARROWS ? countUntangled(chase, whole, firstWalls) : undefined)
    .map((wall, index) => ({ cats: wall, stroke: { ...series(index), width: 2.5 } }));
  const scene = { chase, groups, spare, stepOf };
  const overview = drawScene(scene, whole, 'place');
  const long = groups.find(({ cats }) => cats.length > CLOSE_UP_CATS);
  const closeUp = long?.cats.some((cat) => !overview.labelled.has(cat)) ? closeUpOf(chase, long.cats) : undefined;
  const detail =
    long &&
    closeUp &&
    drawScene(
      { ...scene, groups: [{ ...long, cats: long.cats.slice(0, CLOSE_UP_CATS) }] },
      closeUp,
      `place, in a close-up of the box: the first ${CLOSE_UP_CATS} cats of wall ${groups.indexOf(long) + 1}, without the other walls`,
    );
  const wallEntries = groups.map(({ cats: wall, stroke }, index): LegendEntry => {
    const cost = costOf(chase, wall);
    return {
      ...stroke,
      symbol: 'arrow',
      label: `wall ${index + 1}: ${counted(wall.length, 'cat')}, cost ${grouped(cost)}`,
    };
  });
  return framed({
    title: 'The cats that catch Jerry',
    value: `${counted(bought, 'cat')} in ${counted(walls.length, 'wall')}, at a cost of ${grouped(result.value)}`,
    legend: [
      ...wallEntries,
      { symbol: 'line', colour: colour.muted, dash: SEAL_DASH, label: 'too little time to slip through' },
      { symbol: 'arrow', colour: SPARE.colour, label: 'cat not bought' },
    ],
    notes: [
      `Jerry goes from top to bottom, no faster across than a cat, so every wall hits him. ${howFarProved(result)}`,
      walls.length > groups.length
        ? `Of the ${grouped(walls.length)} walls, ${groups.length > 1 ? `the first ${groups.length} are` : 'the first is'} shown.`
        : '',
      isCropped ? 'Only the times around the walls are shown.' : '',
      ...new Set([...overview.notes, ...(detail?.notes ?? [])]),
    ],
    body: [overview.markup, closeUp && [outline(whole, closeUp), detail?.markup]],
    height: PANEL_HEAD + HEIGHT + (closeUp ? 12 + PANEL_HEAD + CLOSE_UP_HEIGHT : 0),
  });
}

function drawEscape(chase: Chase, panel: Panel, verdict: string): string {
  const escape = findEscape(chase, [Math.max(panel.times[0], 0), panel.times[1]], HEIGHT);
  const unavoidable = escape?.unavoidable ?? [];
  const spare = catsOutside(chase, [unavoidable]);
  const groups = unavoidable.slice(0, MOST_ARROWS).map((cat) => ({ cats: [cat], stroke: UNAVOIDABLE }));
  const { markup, notes } = drawScene({ chase, groups, spare }, panel, 'place', escape?.route);
  return framed({
    title: 'Jerry gets away',
    value: `No choice of cats makes sure of ${counted(chase.health, 'hit')}`,
    legend: [
      { symbol: 'line', colour: JERRY.colour, label: "Jerry's route" },
      { symbol: 'arrow', colour: UNAVOIDABLE.colour, label: 'cat that hits him' },
      { symbol: 'arrow', colour: SPARE.colour, label: 'cat that he dodges' },
    ],
    notes: [
      verdict,
      groups.length < unavoidable.length ? `Only ${groups.length} of the cats that hit him are shown.` : '',
      ...notes,
    ],
    body: markup,
    height: PANEL_HEAD + HEIGHT,
  });
}

function catsOutside({ costs }: Chase, groups: readonly (readonly number[])[]): number[] {
  const grouped = new Uint8Array(costs.length);
  for (const cats of groups) for (let index = 0; index < cats.length; index++) grouped[cats[index]] = 1;
  const others: number[] = [];
  for (let cat = 0; cat < grouped.length; cat++) if (!grouped[cat]) others.push(cat);
  return others;
}

function overviewOf(chase: Chase, cats: readonly number[]): Panel {
  return panelOf('the whole view', windowAround(chase, cats, [0, chase.length]), 0, HEIGHT);
}

function closeUpOf(chase: Chase, wall: readonly number[]): Panel {
  const cats = wall.slice(0, CLOSE_UP_CATS);
  const places = [0, Math.max(...cats.map((cat) => endsOf(chase, cat).right.place))] as const;
  return panelOf('the close-up', windowAround(chase, cats, places), PANEL_HEAD + HEIGHT + 12, CLOSE_UP_HEIGHT);
}

function outline({ at }: Panel, { places, times }: Panel): Child {
  const [from, to] = [0, 1].map((side) => at({ place: places[side], time: times[side] }));
  const box = { x: from.x - 2, y: from.y - 2, width: to.x - from.x + 4, height: to.y - from.y + 4 };
  return rectangle(box, { fill: 'none', stroke: colour.ink, 'stroke-width': 1.5 });
}
