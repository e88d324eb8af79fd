import * as v from 'valibot';
import { describeQuantity } from '../../../text/quantity.js';
import { integer, list, readJson, refuseField, schemaField, whole } from '../../common/json.js';
import type { SolutionShape } from '../../common/solution-schema.js';
import { BLOCKS, linkEnd, OUTPUT, THRESHOLD } from '../limits.js';
import { findLoop, hangTree, type Links, type Reactor } from '../model.js';
import type { Instance, Link, Plan } from '../types.js';

const blockIndex = integer('a block');

export const instanceSchema: v.GenericSchema<Instance> = v.strictObject({
  ...schemaField,
  blocks: list(v.strictObject({ threshold: whole(THRESHOLD), output: whole(OUTPUT) }), BLOCKS),
  links: v.array(v.strictTuple([blockIndex, blockIndex], 'a pair of blocks')),
});

export const solutionShape: SolutionShape<number, Plan> = {
  value: integer('the energy paid'),
  plan: v.object({ firings: v.array(v.object({ block: blockIndex, payment: integer('a payment') })) }),
};

export function fromJson(data: unknown): Instance {
  const instance = readJson(instanceSchema, data);
  convert(instance);
  return instance;
}

/** Checks an instance in full, and converts it. */
export function toModel(data: Instance): Reactor {
  return convert(readJson(instanceSchema, data));
}

export function toInstance({ thresholds, outputs, links: { ones, others, first } }: Reactor): Instance {
  return {
    blocks: Array.from(thresholds, (threshold, block) => ({ threshold, output: outputs[block] })),
    links: Array.from(ones, (one, link): Link => [one - first, others[link] - first]),
  };
}

function convert({ blocks, links: pairs }: Instance): Reactor {
  if (pairs.length !== blocks.length - 1) {
    refuseField('links', `expected one link fewer than the blocks, so ${blocks.length - 1}, found ${pairs.length}`);
  }
  const end = linkEnd(blocks.length, 0);
  const [ones, others] = [0, 1].map((side) =>
    new Int32Array(pairs.length).map((_, link) => {
      const block = pairs[link][side];
      if (block >= end.min && block <= end.max) return block;
      return refuseField(`links[${link}][${side}]`, `expected ${describeQuantity(end)}, found ${block}`);
    }),
  );
  const links: Links = { ones, others, first: 0 };
  const tree = hangTree(links, 0);
  if (!tree) {
    const { link, reason } = findLoop(links);
    return refuseField(`links[${link}]`, reason);
  }
  return {
    thresholds: new Int32Array(blocks.map(({ threshold }) => threshold)),
    outputs: new Int32Array(blocks.map(({ output }) => output)),
    links,
    tree,
  };
}
