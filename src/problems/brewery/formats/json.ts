import * as v from 'valibot';
import { narrowed, quantity } from '../../../text/quantity.js';
import { toRecords } from '../../common/columns.js';
import { integer, readJson, refuseField, type SolutionShape, schemaField } from '../../common/json.js';
import { recordList, requireAllWithin } from '../../common/json-lists.js';
import { BREWERIES, LINEAR_COST, LONGEST_FRACTION, OUTPUT, PATHS, QUADRATIC_COST, ROOM, STORES } from '../limits.js';
import type { Region } from '../model.js';
import type { Instance, Plan, Value } from '../types.js';

const BREWERY = quantity('a brewery', { contest: [0, BREWERIES.max - 1] });
const STORE = quantity('a store', { contest: [0, STORES.max - 1] });

export const instanceSchema = v.strictObject({
  ...schemaField,
  breweries: recordList({ quadraticCost: QUADRATIC_COST, linearCost: LINEAR_COST, capacity: OUTPUT }, BREWERIES),
  stores: recordList({ capacity: ROOM }, STORES),
  paths: recordList({ brewery: BREWERY, store: STORE }, PATHS),
});

const A_FRACTION = 'a fraction such as "3/4"';
const fraction = v.pipe(
  v.string(A_FRACTION),
  v.maxLength(LONGEST_FRACTION, `a fraction of at most ${LONGEST_FRACTION} characters`),
  v.regex(/^-?\d+\/[1-9]\d*$/, A_FRACTION),
);
const shipmentSchema = v.object({ brewery: integer('a brewery'), store: integer('a store'), litres: fraction });

export const solutionShape: SolutionShape<Value, Plan> = {
  value: v.object({ litres: integer('the litres stored'), cost: fraction }),
  plan: v.object({ shipments: v.array(shipmentSchema) }),
  optimalProof: v.object({ prices: v.array(fraction) }),
};

export function toModel(data: unknown): Region {
  const { breweries, stores, paths } = readJson(instanceSchema, data);
  const { quadraticCost, linearCost, capacity: output } = breweries.columns;
  const { capacity: room } = stores.columns;
  const { brewery: pathBrewery, store: pathStore } = paths.columns;
  requireAllWithin(pathBrewery, narrowed(BREWERY, 0, output.length - 1), (path) => `paths[${path}].brewery`);
  requireAllWithin(pathStore, narrowed(STORE, 0, room.length - 1), (path) => `paths[${path}].store`);
  const region = { quadraticCost, linearCost, output, room, pathBrewery, pathStore };
  refuseRepeatedPath(region);
  return region;
}

export function toInstance({ quadraticCost, linearCost, output, room, pathBrewery, pathStore }: Region): Instance {
  return {
    breweries: toRecords({ quadraticCost, linearCost, capacity: output }),
    stores: toRecords({ capacity: room }),
    paths: toRecords({ brewery: pathBrewery, store: pathStore }),
  };
}

function refuseRepeatedPath({ room, pathBrewery, pathStore }: Region): void {
  const firstListed = new Map<number, number>();
  for (let path = 0; path < pathStore.length; path++) {
    const key = pathBrewery[path] * room.length + pathStore[path];
    const earlier = firstListed.get(key);
    if (earlier !== undefined) {
      const ends = `brewery ${pathBrewery[path]} to store ${pathStore[path]}`;
      refuseField(`paths[${path}]`, `${ends} is already paths[${earlier}]`);
    }
    firstListed.set(key, path);
  }
}
