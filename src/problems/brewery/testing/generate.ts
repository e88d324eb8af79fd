import { Rational } from '../../../engines/rational.js';
import { lcm } from '../../../structures/big-integers.js';
import type { Random } from '../../../structures/random.js';
import { type Kind, times } from '../../common/testing.js';
import { toModel } from '../formats/json.js';
import { BREWERIES, LINEAR_COST, PATHS } from '../limits.js';
import type { Region } from '../model.js';
import { solve } from '../solver/solve.js';
import type { Brewery, Instance, Path } from '../types.js';
import { planted, withMorePaths } from './planted.js';
import { leastCost, subtasks } from './subtasks.js';

const SIDE = BREWERIES.contestMax;
const MOST = LINEAR_COST.contestMax;
const PROMISED_X = 10n ** 12n;
const SMALL_DENOMINATOR = subtasks[1].limit('denominator');
const PRIMES = [709, 719, 727, 733, 739, 743, 751, 757, 761, 769, 773, 787, 797, 809, 811, 821];

type Draw = (random: Random) => Instance;

/** The values that each field is picked from. */
interface Choices {
  readonly quadratic: readonly number[];
  readonly linear: readonly number[];
  readonly output: readonly number[];
}

function range(min: number, max: number): number[] {
  return times(max - min + 1, (index) => min + index);
}

function drawBreweries(random: Random, count: number, { quadratic, linear, output }: Choices): Brewery[] {
  return times(count, () => {
    const quadraticCost = random.pick(quadratic);
    const linearCost = Math.max(random.pick(linear), quadraticCost === 0 ? 1 : 0);
    return { quadraticCost, linearCost, capacity: random.pick(output) };
  });
}

function scattered(random: Random, breweries: Brewery[], rooms: readonly number[], pathCount: number): Instance {
  const cells = breweries.length * rooms.length;
  const paths = random
    .distinct(Math.min(pathCount, cells), 0, cells - 1)
    .map((cell) => ({ brewery: Math.floor(cell / rooms.length), store: cell % rooms.length }));
  return { breweries, stores: rooms.map((capacity) => ({ capacity })), paths };
}

/** Paths lead mostly to earlier stores, which makes many different prices. */
function banded(random: Random, breweries: Brewery[], rooms: readonly number[], back: number): Instance {
  const diagonal = times(SIDE, (index): Path => ({ brewery: index, store: index }));
  const paths = withMorePaths(diagonal, PATHS.contestMax, () => {
    const brewery = random.int(0, SIDE - 1);
    return { brewery, store: random.int(Math.max(0, brewery - back), Math.min(SIDE - 1, brewery + 2)) };
  });
  return { breweries, stores: rooms.map((capacity) => ({ capacity })), paths };
}

/** At most 30 numbers. */
function tiny(random: Random, choices: Choices, rooms: readonly number[]): Instance {
  const [breweries, stores] = random.pick([
    [1, 2],
    [2, 1],
    [2, 2],
    [2, 4],
    [3, 1],
    [3, 2],
    [3, 3],
    [3, 4],
    [4, 2],
    [4, 3],
    [5, 2],
    [6, 1],
  ]);
  const pathCount = random.int(Math.floor(0.4 * breweries * stores), breweries * stores);
  return scattered(
    random,
    drawBreweries(random, breweries, choices),
    times(stores, () => random.pick(rooms)),
    pathCount,
  );
}

function wide(random: Random): Instance {
  const large = range(200, MOST);
  const breweries = drawBreweries(random, 5, { quadratic: large, linear: range(0, MOST), output: large });
  return scattered(random, breweries, [random.pick(large), random.pick(large)], random.int(7, 10));
}

function middle(random: Random, quadratic: readonly number[], most: number): Instance {
  const breweries = drawBreweries(random, random.int(8, 40), {
    quadratic,
    linear: range(0, most),
    output: range(0, most),
  });
  const rooms = times(random.int(5, 30), () => random.int(0, random.pick([Math.floor(most / 2), most])));
  return scattered(random, breweries, rooms, random.int(breweries.length, 3 * breweries.length));
}

function original(random: Random): Instance {
  const choices = { quadratic: [0, 1, 1, 2, 2, 3, 3, 3], linear: range(0, 3), output: [1, 2, 3, 3, 3] };
  const rooms = times(SIDE, (store) => random.pick(store < 30 ? [0, 1, 1] : store < 70 ? [1, 1, 2] : [1, 2, 3]));
  return banded(random, drawBreweries(random, SIDE, choices), rooms, 15);
}

function mixed(random: Random, quadratic: readonly number[]): Instance {
  const breweries = drawBreweries(random, SIDE, { quadratic, linear: range(0, MOST), output: range(60, MOST) });
  return banded(
    random,
    breweries,
    times(SIDE, (store) => random.int(0, 20 + 2 * store)),
    12,
  );
}

function levels(random: Random): Instance {
  let growth = 10;
  const blocks = times(SIDE, (level) => {
    const roughPrice = 40 * level + growth + 20;
    growth += Math.floor(growth / 10) + (level % 4 === 0 ? 0 : 1);
    return { size: 1, roughPrice: Math.min(roughPrice, 150_000 + 40 * level), denominator: 1 };
  });
  return planted(random, blocks, SIDE);
}

function largeDenominator(random: Random): Instance {
  const primes = random.shuffle([...PRIMES]).slice(0, 4);
  const blocks = primes.map((denominator, index) => ({
    size: SIDE / 4,
    roughPrice: 70_000 + 15_000 * index,
    denominator,
  }));
  return planted(random, blocks, SIDE);
}

function chain(random: Random): Instance {
  const block = { size: SIDE, roughPrice: random.int(30_000, 60_000), denominator: random.pick([307, 311, 313]) };
  return planted(random, [block], 7);
}

/** A staircase of full stores: each cheaper brewery pushes wine along it, and the dearest make less than they could. */
function linearChain(random: Random): Instance {
  const breweries = times(SIDE, (index) => ({
    quadraticCost: 0,
    linearCost: MOST - random.int(0, 2 * index),
    capacity: MOST - random.pick([0, 0, 1, 7]),
  }));
  const rooms = times(SIDE, () => random.pick([MOST, random.int(MOST / 2, MOST)]));
  const stairs = times(2 * SIDE - 1, (step): Path => ({ brewery: (step + 1) >> 1, store: step >> 1 }));
  const paths = withMorePaths(stairs, PATHS.contestMax, () => {
    const brewery = random.int(0, SIDE - 1);
    return { brewery, store: random.int(Math.max(0, brewery - 6), brewery) };
  });
  return { breweries, stores: rooms.map((capacity) => ({ capacity })), paths };
}

/** Dear blocks whose costs have a denominator that divides the subtask's, and one pair with every value at its limit. */
function smallDenominator(random: Random): Instance {
  const blocks = times(3, (index) => ({
    size: (SIDE - 1) / 3,
    roughPrice: 60_000 + 20_000 * index,
    denominator: SMALL_DENOMINATOR / 4,
  }));
  const { breweries, stores, paths } = planted(random, blocks, SIDE);
  return {
    breweries: [...breweries, { quadraticCost: MOST, linearCost: MOST, capacity: MOST }],
    stores: [...stores, { capacity: MOST }],
    paths: [...paths.slice(0, -1), { brewery: SIDE - 1, store: SIDE - 1 }],
  };
}

function unpromised(random: Random, side: number, pathCount: number): Instance {
  const choices = { quadratic: range(0, MOST), linear: range(0, MOST), output: range(MOST / 2, MOST) };
  return scattered(
    random,
    drawBreweries(random, side, choices),
    times(side, () => random.int(0, 120)),
    pathCount,
  );
}

/** Whether our own best plan shows that the statement's promise holds. So what a seed gives depends on that plan. */
function keepsPromise(region: Region): boolean {
  const { shipments } = solve(region).plan;
  return shipments.reduce((common, { litres }) => lcm(common, Rational.parse(litres).denominator), 1n) <= PROMISED_X;
}

/** Draws until an instance is wanted, and renumbers it so that its order gives nothing away. */
function kind(about: Omit<Kind<Instance>, 'make'>, draw: Draw, wanted = keepsPromise): Kind<Instance> {
  const make = (random: Random): Instance[] => {
    let instance = draw(random);
    while (!wanted(toModel(instance))) instance = draw(random);
    const [rows, columns] = [random.permutation(instance.breweries.length), random.permutation(instance.stores.length)];
    const paths = instance.paths.map(({ brewery, store }) => ({
      brewery: rows.indexOf(brewery),
      store: columns.indexOf(store),
    }));
    return [
      {
        breweries: rows.map((brewery) => instance.breweries[brewery]),
        stores: columns.map((store) => instance.stores[store]),
        paths: paths.sort((one, other) => one.brewery - other.brewery || one.store - other.store),
      },
    ];
  };
  return { ...about, make };
}

export const kinds: readonly Kind<Instance>[] = [
  kind({ name: 'tiny', tier: 'tiny', purpose: 'a few breweries and stores with small values' }, (random) => {
    const values = range(0, random.pick([3, 3, 8]));
    return tiny(random, { quadratic: values, linear: values, output: [1, 2, 2, 3, 4, 4] }, [1, 1, 1, 2, 2, 3, 5]);
  }),
  kind(
    { name: 'ties', tier: 'tiny', purpose: 'linear breweries whose cost is exactly the price, beside curved ones' },
    (random) => tiny(random, { quadratic: [0, 0, 1], linear: [0, 1, 2, 2, 3], output: range(1, 4) }, range(1, 4)),
  ),
  kind({ name: 'zeros', tier: 'tiny', purpose: 'capacities of 0, missing paths, and the cost 0/1' }, (random) =>
    tiny(random, { quadratic: [0, 1], linear: [0, 1], output: [0, 0, 1, 2] }, [0, 0, 1, 2]),
  ),
  kind(
    { name: 'wide', tier: 'tiny', purpose: 'few numbers, but a numerator past 53 bits, which no double holds' },
    wide,
    (region) => leastCost(region).numerator > 2n ** 53n && keepsPromise(region),
  ),
  kind(
    {
      name: 'breakpoints',
      tier: 'middle',
      purpose: 'values up to 3, so that trial prices land exactly on breakpoints',
    },
    (random) => middle(random, range(0, 3), 3),
  ),
  kind({ name: 'middle', tier: 'middle', purpose: 'up to 40 breweries at several prices' }, (random) => {
    const most = random.pick([10, 40, MOST]);
    return middle(random, [0, ...times(3, () => random.int(1, random.pick([4, most])))], most);
  }),
  kind({ name: 'linear', tier: 'middle', purpose: 'the subtask without quadratic costs, at full size' }, (random) =>
    mixed(random, [0]),
  ),
  kind(
    { name: 'small-denominator', tier: 'middle', purpose: 'the subtask whose cost has a denominator of at most 1000' },
    (random) => middle(random, [0, 1, 2, 3], 40),
    (region) => leastCost(region).denominator <= SMALL_DENOMINATOR && keepsPromise(region),
  ),
  kind(
    { name: 'max-original', tier: 'worst', purpose: 'full size with values up to 3: many ties and exact breakpoints' },
    original,
  ),
  kind(
    { name: 'max-mixed', tier: 'worst', purpose: 'linear and curved breweries that compete at the same prices' },
    (random) => mixed(random, [0, 0, 0, 1, 2, 3]),
  ),
  kind({ name: 'max-levels', tier: 'worst', purpose: '100 prices, spaced so that splits are lopsided' }, levels),
  kind(
    { name: 'max-denominator', tier: 'worst', purpose: 'X near 10^12, and a numerator past 64 bits' },
    largeDenominator,
    (region) => leastCost(region).numerator > 2n ** 64n && keepsPromise(region),
  ),
  kind(
    { name: 'max-chain', tier: 'worst', purpose: 'long augmenting paths; a small X, but huge fractions on the way' },
    chain,
  ),
  kind(
    { name: 'max-linear', tier: 'worst', purpose: 'no quadratic costs, the largest values, and long augmenting paths' },
    linearChain,
  ),
  kind(
    { name: 'max-small-denominator', tier: 'worst', purpose: 'a denominator of 1000, under a numerator past 32 bits' },
    smallDenominator,
    (region) => Number(leastCost(region).denominator) === SMALL_DENOMINATOR && keepsPromise(region),
  ),
  kind(
    { name: 'beyond-denominator', tier: 'beyond', purpose: 'breaks the promise about X: a denominator past 128 bits' },
    (random) => unpromised(random, SIDE, PATHS.contestMax),
    (region) => leastCost(region).denominator > 2n ** 128n,
  ),
  kind(
    { name: 'tenfold', tier: 'tenfold', purpose: 'ten times the table and the paths, with no promise about X' },
    (random) => unpromised(random, 320, 10 * PATHS.contestMax),
    () => true,
  ),
];
