import { expect, test } from 'vitest';
import { type Action, type Direction, parse, verify } from '../../../src/problems/soccer/index.js';

const [instance] = parse('6 5\n1 3 6\n3\n1 1\n0 4\n6 5\n');
const kick = (player: number, direction: Direction, metres: number): Action => ({
  type: 'kick',
  player,
  direction,
  metres,
});
const move = (player: number, direction: Direction, metres: number): Action => ({
  type: 'move',
  player,
  direction,
  metres,
});
const take = (player: number): Action => ({ type: 'take', player });
const place = (player: number): Action => ({ type: 'place', player });
const check = (value: number, ...actions: Action[]) =>
  verify(instance, { status: 'optimal', value, plan: { actions } });

const pass = [kick(0, 'east', 3), move(1, 'south', 1), take(1)];
const best = [...pass, move(1, 'east', 1), kick(1, 'south', 5)];
const FAR = Number.MAX_SAFE_INTEGER;

test('accepts legal plans: off the field, with the ball put down, and with the last player on the move', () => {
  expect(check(26, ...best)).toMatchObject({ ok: true, established: 'legal' });
  expect(check(6 * 13, move(0, 'west', 2), move(0, 'south', 5), move(0, 'east', 6), place(0)).ok).toBe(true);
  expect(check(8 + 24 + 7, kick(0, 'south', 5), move(2, 'west', 4), take(2), kick(2, 'east', 4)).ok).toBe(true);
});

test.each([
  ['player', () => check(6, move(3, 'east', 1))],
  ['player', () => check(6, move(-1, 'east', 1))],
  ['metres', () => check(3, kick(0, 'east', 0))],
  ['metres', () => check(-6, move(0, 'east', -1))],
  ['possession', () => check(4, kick(1, 'east', 1))],
  ['possession', () => check(8, kick(0, 'east', 1), kick(0, 'east', 1))],
  ['possession', () => check(0, place(1))],
  ['take', () => check(0, take(0))],
  ['take', () => check(6, kick(0, 'east', 3), take(1))],
  ['take', () => check(16, ...pass, kick(1, 'north', 1), take(1))],
  ['goal', () => check(0)],
  ['goal', () => check(54, place(0), move(0, 'south', 5), move(0, 'east', 4))],
  ['value', () => check(25, ...best)],
  ['value', () => check(26, move(2, 'east', FAR), move(2, 'east', FAR), ...best)],
  ['format', () => check(26, kick(0, 'east', 0.5))],
])('names the broken rule: %s', (rule, run) => {
  expect(run()).toMatchObject({ ok: false, rule });
});
