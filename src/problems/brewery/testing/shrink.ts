import { withLowerField, withoutRuns, withSmallerItem } from '../../../structures/shrinking.js';
import type { Brewery, Instance } from '../types.js';

export function* shrink(instance: Instance): Generator<Instance> {
  const { breweries, stores, paths } = instance;
  const [everyBrewery, everyStore] = [[...breweries.keys()], [...stores.keys()]];
  for (const kept of withoutRuns(everyBrewery, 1)) yield restricted(instance, kept, everyStore);
  for (const kept of withoutRuns(everyStore, 1)) yield restricted(instance, everyBrewery, kept);
  yield* withStoresMerged(instance);
  if (breweries.length > 1 && stores.length > 1) {
    for (const { brewery, store } of paths) {
      yield restricted(instance, everyBrewery.toSpliced(brewery, 1), everyStore.toSpliced(store, 1));
    }
  }
  for (const fewer of withoutRuns(paths)) yield { breweries, stores, paths: fewer };
  yield* withAllLowered(instance);
  const floors = { capacity: 0, quadraticCost: 0, linearCost: 0 };
  for (const lower of withSmallerItem(breweries, (brewery) => withLowerField(brewery, floors))) {
    yield { breweries: lower, stores, paths };
  }
  for (const lower of withSmallerItem(stores, (store) => withLowerField(store, { capacity: 0 }))) {
    yield { breweries, stores: lower, paths };
  }
  yield* withLitreRemoved(instance);
}

function restricted(instance: Instance, breweries: readonly number[], stores: readonly number[]): Instance {
  return {
    breweries: breweries.map((brewery) => instance.breweries[brewery]),
    stores: stores.map((store) => instance.stores[store]),
    paths: instance.paths
      .map(({ brewery, store }) => ({ brewery: breweries.indexOf(brewery), store: stores.indexOf(store) }))
      .filter(({ brewery, store }) => brewery >= 0 && store >= 0),
  };
}

/** Two stores that one brewery reaches become one, with the room and the paths of both. */
function* withStoresMerged(instance: Instance): Generator<Instance> {
  const { breweries, stores, paths } = instance;
  for (let index = 1; index < paths.length; index++) {
    if (paths[index - 1].brewery !== paths[index].brewery) continue;
    const [kept, dropped] = [paths[index - 1].store, paths[index].store];
    const reachesKept = new Set(paths.filter(({ store }) => store === kept).map(({ brewery }) => brewery));
    const merged = {
      breweries,
      stores: stores.with(kept, { capacity: stores[kept].capacity + stores[dropped].capacity }),
      paths: paths.map((path) =>
        path.store === dropped && !reachesKept.has(path.brewery) ? { ...path, store: kept } : path,
      ),
    };
    yield restricted(merged, [...breweries.keys()], [...stores.keys()].toSpliced(dropped, 1));
  }
}

/** Halves all capacities, or all costs, or lowers every price alike: each keeps ties and near fits. */
function* withAllLowered({ breweries, stores, paths }: Instance): Generator<Instance> {
  const half = (value: number): number => Math.ceil(value / 2);
  const changed = (change: (brewery: Brewery) => Partial<Brewery>): Brewery[] =>
    breweries.map((brewery) => ({ ...brewery, ...change(brewery) }));
  if ([...breweries, ...stores].some(({ capacity }) => capacity > 1)) {
    const halved = ({ capacity }: { capacity: number }): { capacity: number } => ({ capacity: half(capacity) });
    yield { breweries: changed(halved), stores: stores.map(halved), paths };
  }
  if (breweries.some(({ quadraticCost, linearCost }) => quadraticCost > 1 || linearCost > 1)) {
    const cheaper = changed((old) => ({ quadraticCost: half(old.quadraticCost), linearCost: half(old.linearCost) }));
    yield { breweries: cheaper, stores, paths };
  }
  const spare = breweries.reduce((least, { linearCost }) => Math.min(least, linearCost - 1), Number.MAX_SAFE_INTEGER);
  if (spare > 0) yield { breweries: changed(({ linearCost }) => ({ linearCost: linearCost - spare })), stores, paths };
}

/** One litre less at both ends of a path, which keeps an exact fit. */
function* withLitreRemoved({ breweries, stores, paths }: Instance): Generator<Instance> {
  for (const { brewery, store } of paths) {
    if (breweries[brewery].capacity === 0 || stores[store].capacity === 0) continue;
    yield {
      breweries: breweries.with(brewery, { ...breweries[brewery], capacity: breweries[brewery].capacity - 1 }),
      stores: stores.with(store, { capacity: stores[store].capacity - 1 }),
      paths,
    };
  }
}
