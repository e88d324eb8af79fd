import { framed, type LegendEntry } from '../../../picture/frame.js';
import { colour } from '../../../picture/palette.js';
import { group } from '../../../picture/shapes.js';
import { counted } from '../../../text/wording.js';
import type { Column } from '../../common/columns.js';
import { howFarProved } from '../../common/narration.js';
import { type Expedition, type Result } from '../model.js';
import { COLOURED_SQUADS, travelledPart, withAllPaths } from './excerpt.js';
import { largeMap } from './large-map.js';
import { rowsOfPaths } from './rows.js';
import { type Panel, pointPaint, smallMap } from './small-map.js';
import { MOST_ROWS, squadRows } from './squad-rows.js';

const MOST_LABELLED_PATHS = 45;
const MOST_POINTS = 170;
const GAP = 18;

interface MapPanel extends Panel {
  readonly legend: readonly LegendEntry[];
  readonly note: string;
}

export function draw(expedition: Expedition, result: Result): string {
  const { points, squads, start, goal, value } = expedition;
  const walks = 'plan' in result ? result.plan.walks : [];
  const map = chooseMap(expedition, walks);
  const rows = squadRows(expedition, walks);
  const task = `${counted(squads, 'squad')} from point ${start + 1} to point ${goal + 1}`;
  const size = `${counted(points, 'point')} and ${counted(value.length, 'path')}`;
  const endpoint = (label: string, isStart: boolean): LegendEntry => {
    const { fill, stroke } = pointPaint(isStart, !isStart);
    return { label, symbol: 'dot', colour: fill, outline: stroke };
  };
  return framed({
    title: 'Scientific Expedition Team',
    value: `${'plan' in result ? `Profit ${result.value}` : 'No plan'}: ${task}, among ${size}`,
    body: [map.body, group({ transform: `translate(0 ${Math.round(map.height + GAP)})` }, rows.body)],
    height: map.height + GAP + rows.height,
    legend: [
      ...(start === goal ? [endpoint('start and goal', true)] : [endpoint('start', true), endpoint('goal', false)]),
      ...map.legend,
    ],
    notes: [
      `${howFarProved(result)}${walks.length > 1 ? ' A shared path counts for the first squad that travels it.' : ''}`,
      map.note,
      rows.note,
      walks.length > COLOURED_SQUADS ? `Squads ${COLOURED_SQUADS + 1} and up are all grey.` : '',
      walks.length > MOST_ROWS ? `Left out: the rows of ${counted(walks.length - MOST_ROWS, 'more squad')}.` : '',
    ],
  });
}

/** The most that can be shown clearly: the whole map, the travelled paths in full, or those in outline. */
function chooseMap(expedition: Expedition, walks: readonly Column[]): MapPanel {
  const travelled = travelledPart(expedition, walks, MOST_POINTS);
  const steps = rowsOfPaths(walks, travelled.paths.keys());
  const legend: LegendEntry[] = [
    { label: 'value earned', symbol: 'box', colour: colour.paleGreen, outline: colour.green },
    { label: 'toll paid', symbol: 'box', colour: colour.paleRed, outline: colour.red },
  ];
  const whole =
    expedition.value.length <= MOST_LABELLED_PATHS && smallMap(expedition, withAllPaths(expedition, travelled), steps);
  const bans = expedition.banned.items.length > 0 ? '"not 2" marks a path that squad 2 cannot travel.' : '';
  if (whole) {
    const unused = { label: 'not travelled', symbol: 'arrow', colour: colour.faint, dash: '3 3' } as const;
    return { ...whole, legend: [...legend, unused], note: bans };
  }
  if (travelled.paths.size === 0)
    return { body: [], height: 0, legend: [], note: 'Left out: the map, which is too large.' };
  const leftOut = 'Left out: the paths that nobody travels';
  const fits = travelled.steps === undefined && travelled.paths.size <= MOST_LABELLED_PATHS;
  const labelled = fits && smallMap(expedition, travelled, steps);
  if (labelled) return { ...labelled, legend, note: `${leftOut}. ${bans}`.trim() };
  const cut =
    travelled.steps === undefined ? '' : `, all but the first ${counted(travelled.steps, 'step')} of each walk`;
  const note = `${leftOut}${cut}, loops, bans, and the labels of the smaller values (+) and tolls (−).`;
  return { ...largeMap(expedition, travelled, steps), legend: [], note };
}
