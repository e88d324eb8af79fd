import * as v from 'valibot';
import { describeQuantity, narrowed, quantity } from '../../../text/quantity.js';
import type { SolutionShape } from '../../common/json.js';
import { integer, list, readJson, refuseField, schemaField, whole } from '../../common/json.js';
import { BREWERIES, LINEAR_COST, LONGEST_FRACTION, OUTPUT, PATHS, QUADRATIC_COST, ROOM, STORES } from '../limits.js';
import type { Region } from '../model.js';
import type { Instance, Plan, Proof, Value } from '../types.js';

const BREWERY = quantity('a brewery', { contest: [0, BREWERIES.max - 1] });
const STORE = quantity('a store', { contest: [0, STORES.max - 1] });

const brewerySchema = v.strictObject({
  quadraticCost: whole(QUADRATIC_COST),
  linearCost: whole(LINEAR_COST),
  capacity: whole(OUTPUT),
});

export const instanceSchema: v.GenericSchema<Instance> = v.strictObject({
  ...schemaField,
  breweries: list(brewerySchema, BREWERIES),
  stores: list(v.strictObject({ capacity: whole(ROOM) }), STORES),
  paths: list(v.strictObject({ brewery: whole(BREWERY), store: whole(STORE) }), PATHS),
});

const A_FRACTION = 'a fraction such as "3/4"';
const fraction = v.pipe(
  v.string(A_FRACTION),
  v.maxLength(LONGEST_FRACTION, `a fraction of at most ${LONGEST_FRACTION} characters`),
  v.regex(/^-?\d+\/[1-9]\d*$/, A_FRACTION),
);
const shipmentSchema = v.object({ brewery: integer('a brewery'), store: integer('a store'), litres: fraction });

export const proofSchema: v.GenericSchema<Proof> = v.object({ prices: v.array(fraction) });

export const solutionShape: SolutionShape<Value, Plan> = {
  value: v.object({ litres: integer('the litres stored'), cost: fraction }),
  plan: v.object({ shipments: v.array(shipmentSchema) }),
  optimalProof: proofSchema,
};

export function fromJson(data: unknown): Instance {
  const instance = readJson(instanceSchema, data);
  checkPaths(instance);
  return instance;
}

/** Checks an instance in full, and converts it. */
export function toModel(data: Instance): Region {
  const { breweries, stores, paths } = fromJson(data);
  return {
    quadraticCost: Int32Array.from(breweries, ({ quadraticCost }) => quadraticCost),
    linearCost: Int32Array.from(breweries, ({ linearCost }) => linearCost),
    output: Int32Array.from(breweries, ({ capacity }) => capacity),
    room: Int32Array.from(stores, ({ capacity }) => capacity),
    pathBrewery: Int32Array.from(paths, ({ brewery }) => brewery),
    pathStore: Int32Array.from(paths, ({ store }) => store),
  };
}

export function toInstance({ quadraticCost, linearCost, output, room, pathBrewery, pathStore }: Region): Instance {
  return {
    breweries: Array.from(output, (capacity, brewery) => ({
      quadraticCost: quadraticCost[brewery],
      linearCost: linearCost[brewery],
      capacity,
    })),
    stores: Array.from(room, (capacity) => ({ capacity })),
    paths: Array.from(pathBrewery, (brewery, path) => ({ brewery, store: pathStore[path] })),
  };
}

function checkPaths({ breweries, stores, paths }: Instance): void {
  const ranges = { brewery: narrowed(BREWERY, 0, breweries.length - 1), store: narrowed(STORE, 0, stores.length - 1) };
  const firstListed = new Map<number, number>();
  for (const [index, path] of paths.entries()) {
    for (const end of ['brewery', 'store'] as const) {
      if (path[end] <= ranges[end].max) continue;
      refuseField(`paths[${index}].${end}`, `expected ${describeQuantity(ranges[end])}, found ${path[end]}`);
    }
    const key = path.brewery * stores.length + path.store;
    const earlier = firstListed.get(key);
    if (earlier !== undefined) {
      refuseField(`paths[${index}]`, `brewery ${path.brewery} to store ${path.store} is already paths[${earlier}]`);
    }
    firstListed.set(key, index);
  }
}
