import { framed, type LegendEntry } from '../../../picture/frame.js';
import { colour } from '../../../picture/palette.js';
import { group } from '../../../picture/shapes.js';
import { counted, grouped } from '../../../text/wording.js';
import type { Column } from '../../common/columns.js';
import { howFarProved } from '../../common/narration.js';
import { type Expedition, type Result } from '../model.js';
import { travelledPart, withAllPaths } from './excerpt.js';
import { itineraries } from './itineraries.js';
import { drawMap } from './map.js';
import { COLOURED_SQUADS, type Panel, pointPaint } from './marks.js';
import { rowsOfPaths } from './rows.js';
import { MOST_ROWS, squadRows } from './squad-rows.js';

const MOST_PATHS = 36;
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
    value: `${'plan' in result ? `Profit ${grouped(result.value).replace('-', '−')}` : 'No plan'}: ${task}, among ${size}`,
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

/** The most that can be shown clearly: the whole map, the map of the travelled paths, or the walks one by one. */
function chooseMap(expedition: Expedition, walks: readonly Column[]): MapPanel {
  const legend: LegendEntry[] = [
    { label: 'value earned', symbol: 'box', colour: colour.paleGreen, outline: colour.green },
    { label: 'toll paid', symbol: 'box', colour: colour.paleRed, outline: colour.red },
  ];
  const travelled = travelledPart(expedition, walks, MOST_PATHS);
  if (travelled) {
    const steps = rowsOfPaths(walks, travelled.paths.keys());
    const paths = expedition.value.length;
    const bans = expedition.banned.items.length > 0 ? '"not 2" marks a path that squad 2 cannot travel.' : '';
    const whole = paths <= MOST_PATHS && drawMap(expedition, withAllPaths(expedition, travelled), steps);
    const unused = { label: 'not travelled', symbol: 'arrow', colour: colour.faint, dash: '3 3' } as const;
    if (whole) return { ...whole, legend: [...legend, unused], note: bans };
    if (travelled.paths.size === 0) {
      return { body: [], height: 0, legend: [], note: 'Left out: the map, which is too large to be clear.' };
    }
    const part = travelled.paths.size < paths && drawMap(expedition, travelled, steps);
    if (part) return { ...part, legend, note: `Left out: the paths that nobody travels. ${bans}`.trim() };
  }
  const whose =
    walks.length > COLOURED_SQUADS ? `the walks of the first ${COLOURED_SQUADS} squads are` : 'each walk is';
  return {
    ...itineraries(expedition, walks),
    legend: [...legend, { label: 'counted earlier, or 0', symbol: 'box', colour: colour.paper, outline: colour.grid }],
    note:
      `A map would be too tangled, so ${whose} written out line by line, and a point appears at every visit. ` +
      'Left out: the other paths, and the bans.',
  };
}
