import * as v from 'valibot';
import { toRecords } from '../../common/columns.js';
import { integer, readJson, refuseField, type SolutionShape, schemaField } from '../../common/json.js';
import { integerRecords, pairList, recordList, requireAllWithin } from '../../common/json-lists.js';
import { BLOCKS, linkEnd, OUTPUT, THRESHOLD } from '../limits.js';
import { type FiringOrder, findLoop, hangTree, type Links, type Reactor } from '../model.js';
import type { Instance, Link } from '../types.js';

export const instanceSchema = v.strictObject({
  ...schemaField,
  blocks: recordList({ threshold: THRESHOLD, output: OUTPUT }, BLOCKS),
  links: pairList(linkEnd(BLOCKS.max, 0), 'a pair of blocks'),
});

export const solutionShape: SolutionShape<number, FiringOrder> = {
  value: integer('the energy paid'),
  plan: v.object({ firings: integerRecords({ block: 'a block', payment: 'a payment' }) }),
};

export function toModel(data: unknown): Reactor {
  const { blocks, links: pairs } = readJson(instanceSchema, data);
  const { threshold: thresholds, output: outputs } = blocks.columns;
  const links: Links = { ones: pairs.columns[0], others: pairs.columns[1], first: 0 };
  const count = thresholds.length;
  if (links.ones.length !== count - 1) {
    refuseField('links', `expected one link fewer than the blocks, so ${count - 1}, found ${links.ones.length}`);
  }
  requireAllWithin(links.ones, linkEnd(count, 0), (link) => `links[${link}][0]`);
  requireAllWithin(links.others, linkEnd(count, 0), (link) => `links[${link}][1]`);
  const tree = hangTree(links, 0);
  if (tree) return { thresholds, outputs, links, tree };
  const { link, reason } = findLoop(links);
  return refuseField(`links[${link}]`, reason);
}

export function toInstance({ thresholds, outputs, links: { ones, others, first } }: Reactor): Instance {
  const links = Array<Link>(ones.length);
  for (let link = 0; link < ones.length; link++) links[link] = [ones[link] - first, others[link] - first];
  return { blocks: toRecords({ threshold: thresholds, output: outputs }), links };
}
