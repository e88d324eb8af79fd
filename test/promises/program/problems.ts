// A user's program from the days of the first release. Never edit it to make it compile or run.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { InputError } from 'bestplan';
import * as badgeRelay from 'bestplan/badge-relay';
import * as brewery from 'bestplan/brewery';
import * as catAndMouse from 'bestplan/cat-and-mouse';
import * as circuits from 'bestplan/circuits';
import * as expedition from 'bestplan/expedition';
import * as giantStep from 'bestplan/giant-step';
import * as parenting from 'bestplan/parenting';
import * as reactor from 'bestplan/reactor';
import * as soccer from 'bestplan/soccer';
import * as storm from 'bestplan/storm';
import type * as released from './released-types.js';

interface Library<Instance, Solution> {
  parse: (input: string | Uint8Array) => Instance[];
  solve: (instance: Instance) => Solution | Promise<Solution>;
  verify: (instance: Instance, solution: Solution) => released.Verification;
  format: (solutions: readonly Solution[]) => string;
  explain: (instance: Instance, solution: Solution) => string;
  draw: (instance: Instance, solution: Solution) => Promise<string>;
}

/** Calls every function, unbound, on a problem's example, and gives its first instance. */
async function use<Instance, Solution>(id: string, library: Library<Instance, Solution>): Promise<Instance> {
  const { parse, solve, verify, format, explain, draw } = library;
  const [instance] = parse(readFileSync(`examples/${id}.txt`));
  assert.deepEqual(parse(JSON.stringify(instance)), [instance]);
  const solution = await solve(instance);
  assert.deepEqual(JSON.parse(JSON.stringify(solution)), solution);
  assert.equal(verify(instance, solution).ok, true);
  assert.match(format([solution]), /\d\n$/);
  assert.match(explain(instance, solution), /\w/);
  assert.match(await draw(instance, solution), /^<svg /);
  assert.throws(() => parse('what'), InputError);
  return instance;
}

{
  await use<released.parenting.Instance, released.parenting.Solution>('parenting', parenting);
  const day: parenting.Instance = { carers: [{ name: 'Early', activities: [] }, { activities: [] }] };
  day.carers[0].activities.push({ start: '13:00', end: 1260, label: 'work' });
  day.carers[0].share = '10:00';
  const solution = parenting.solve(day);
  if (solution.status === 'optimal') assert.equal(solution.plan.shifts[0].start, 0);
  else assert.fail(solution.reason);
  assert.equal(parenting.format([solution], { firstCase: 4 }), 'Case #4: 2\n');

  const verification = parenting.verify(day, { ...solution, value: 4 });
  if (verification.ok) assert.fail(verification.established);
  else assert.equal(verification.rule, 'value');
}

{
  const field = await use<released.soccer.Instance, released.soccer.Solution>('soccer', soccer);
  const { value, plan }: released.soccer.Solution = soccer.solve(field);
  const costs = plan.actions.map((action) => {
    if (action.type === 'kick') return field.rollCost * action.metres + field.kickCost;
    if (action.type === 'move') return field.stepCost * action.metres;
    return { take: 0, place: 0 }[action.type];
  });
  assert.equal(
    costs.reduce((sum, cost) => sum + cost),
    value,
  );
}

{
  await use<released.badgeRelay.Instance, released.badgeRelay.Solution>('badge-relay', badgeRelay);
  const facility = { times: [1, 2, 5, 10], queries: [{ maxTime: 2 }, {}] };
  const solution: released.badgeRelay.Solution = badgeRelay.solve(facility);
  assert.deepEqual(solution.value, [2, 17]);
  const crossings: released.badgeRelay.Crossing[] = badgeRelay.crossings(facility, solution, 1);
  assert.deepEqual(
    crossings.map(({ to }) => to),
    ['right', 'left', 'right', 'left', 'right'],
  );
  assert.match(badgeRelay.explain(facility, solution, { query: 1 }), /17/);
  assert.match(await badgeRelay.draw(facility, solution, { query: 1 }), /17 min/);
}

{
  const map = await use<released.expedition.Instance, released.expedition.Solution>('expedition', expedition);
  const reports: released.expedition.Solution[] = [];
  const options: released.expedition.SolveOptions = {
    timeLimit: 100,
    seed: 3,
    onProgress: (best) => reports.push(best),
  };
  const searching: Promise<released.expedition.Solution> = expedition.solve(map, options);
  assert.equal((await searching).status, 'optimal');
  assert.notEqual(reports.length, 0);

  const stopped = await expedition.solve(map, { signal: AbortSignal.abort() });
  if (stopped.status === 'optimal') assert.equal(stopped.plan.walks.length, map.squads);
  else if (stopped.status === 'feasible') assert.ok(stopped.value <= stopped.bound);
  else assert.fail(stopped.reason);
}

{
  await use<released.giantStep.Instance, released.giantStep.Solution>('giant-step', giantStep);
  const solution = giantStep.solve({ school: 7, potholes: [], steps: [2] });
  if (solution.status === 'optimal') assert.fail(solution.plan.landings.join());
  else assert.match(solution.reason, /\w/);
}

{
  const region = await use<released.brewery.Instance, released.brewery.Solution>('brewery', brewery);
  const solution: released.brewery.Solution = brewery.solve(region, { proof: true });
  assert.match(solution.value.cost, /^\d+\/\d+$/);
  assert.ok(Array.isArray(solution.proof?.prices));
  assert.equal('proof' in brewery.solve(region), false);
}

{
  const city = await use<released.storm.Instance, released.storm.Solution>('storm', storm);
  const solution: released.storm.Solution = storm.solve(city, { proof: true });
  const verification = storm.verify(city, solution);
  if (verification.ok) assert.equal(verification.established, 'optimal');
  else assert.fail(verification.rule);
}

{
  await use<released.reactor.Instance, released.reactor.Solution>('reactor', reactor);
  const lone: reactor.Instance = { blocks: [{ threshold: 4, output: 1 }], links: [] };
  const solution: released.reactor.Solution = reactor.solve(lone);
  assert.deepEqual(solution.plan.firings, [{ block: 0, payment: 4 }]);
  lone.blocks[0].threshold = 5;
  assert.equal(reactor.solve(lone).value, 5);

  lone.blocks[0].output = -1;
  assert.throws(() => reactor.solve(lone), { name: 'InputError', field: 'blocks[0].output', reason: /\w/ });
  assert.throws(() => reactor.parse('1\n4 x'), { name: 'InputError', line: 2, column: 3 });
  const error = new InputError('mine', { line: 1, column: 2 });
  const parts: [Error, string, number?, number?, string?] = [
    error,
    error.reason,
    error.line,
    error.column,
    error.field,
  ];
  assert.deepEqual(parts.slice(1), ['mine', 1, 2, undefined]);
}

{
  await use<released.catAndMouse.Instance, released.catAndMouse.Solution>('cat-and-mouse', catAndMouse);
  const cats = [{ from: 0, to: 5, time: 0, cost: 7 }];
  const solution = catAndMouse.solve({ length: 5, health: 2, cats }, { proof: true });
  if (solution.status === 'optimal') assert.fail(`${solution.proof?.wallPrice}`);
  else assert.deepEqual([typeof solution.reason, Array.isArray(solution.proof?.levels)], ['string', true]);
  const costs: number[] = [1, 2].map((health) => catAndMouse.game(1, 5, health, [0], Int32Array.of(5), [0], [7]));
  assert.deepEqual(costs, [7, -1]);
}

{
  const chip = await use<released.circuits.Instance, released.circuits.Solution>('circuits', circuits);
  const options: released.SearchOptions<released.circuits.Solution> = { timeLimit: 100, seed: 3 };
  const searching: Promise<released.circuits.Solution> = circuits.solve(chip, options);
  assert.equal((await searching).status, 'optimal');

  const stopped = await circuits.solve(chip, { signal: AbortSignal.abort() });
  if (stopped.status === 'optimal') assert.equal(stopped.plan.added.length, stopped.value);
  else if (stopped.status === 'infeasible') assert.fail(stopped.reason);
  else assert.ok(stopped.bound >= 0);
  await assert.rejects(circuits.solve({ ...chip, grid: [] }), InputError);
}

console.log('done');
