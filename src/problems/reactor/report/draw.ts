import { framed, type LegendEntry } from '../../../picture/frame.js';
import { colour } from '../../../picture/palette.js';
import { counted, grouped } from '../../../text/wording.js';
import { howFarProved } from '../../common/narration.js';
import type { Reactor, Result } from '../model.js';
import { stepsOf } from '../verifier.js';
import { drawCards } from './draw-cards.js';
import { drawOutline } from './draw-outline.js';
import { excerptOf } from './excerpt.js';
import type { Replay } from './replay.js';

/** A tree of up to so many blocks is drawn whole. */
const MOST_WHOLE = 250;
const EXCERPT_BLOCKS = 60;

const LEGEND: readonly LegendEntry[] = [
  { symbol: 'box', colour: colour.paleOrange, outline: colour.orange, label: 'we pay to fire it' },
  { symbol: 'box', colour: colour.paleBlue, outline: colour.blue, label: 'fires for free' },
  { symbol: 'dot', colour: colour.ink, label: 'its place in the order' },
  { symbol: 'arrow', colour: colour.blue, label: 'energy sent' },
  { symbol: 'line', colour: colour.faint, dash: '4 3', label: 'nothing sent' },
];
const FOLD: LegendEntry = { symbol: 'box', colour: colour.panel, outline: colour.faint, label: 'branches left out' };

/** The tree as cards, or where those do not fit, as an outline. Of a large tree, the outline shows the middle. */
export function draw(reactor: Reactor, result: Result): string {
  const blocks = result.plan.firings.columns.block;
  const { payments, paidFor } = paymentsOf(result);
  const replay: Replay = { reactor, payments, steps: stepsOf(blocks, blocks.length) };
  const isWhole = blocks.length <= MOST_WHOLE;
  const root = excerptOf(reactor, payments, isWhole ? MOST_WHOLE : EXCERPT_BLOCKS);
  const cards = isWhole ? drawCards(root, replay) : undefined;
  return framed({
    title: 'The order in which the blocks fire',
    value: `${counted(result.value, 'unit')} of energy, paid at ${grouped(paidFor)} of ${counted(blocks.length, 'block')}`,
    ...(cards ?? drawOutline(root, replay)),
    legend: isWhole ? LEGEND : [...LEGEND, FOLD],
    notes: [
      howFarProved(result),
      cards ? '' : 'Each block is linked to the one at the top of the line that it hangs from.',
      isWhole
        ? ''
        : `Shown are the ${EXCERPT_BLOCKS} of ${grouped(blocks.length)} blocks nearest to block ${root.block + 1}, ` +
          'the middle of the tree. The rest are summed up.',
    ],
  });
}

/** What we pay at each block, and at how many that is anything. */
function paymentsOf({ plan }: Result): { payments: Float64Array; paidFor: number } {
  const { block, payment } = plan.firings.columns;
  const found = { payments: new Float64Array(block.length), paidFor: 0 };
  for (let step = 0; step < block.length; step++) {
    found.payments[block[step]] = payment[step];
    if (payment[step] > 0) found.paidFor++;
  }
  return found;
}
