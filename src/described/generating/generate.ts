import type { Random } from '../../structures/random.js';
import { mistake, type Source } from '../language/description.js';
import { Attempt } from './attempt.js';
import { MIXED, type Plan } from './kinds.js';
import { MOST_NUMBERS } from './size.js';
import { type Study, tooLarge } from './study.js';

/** Once attempts are small, they go on for this much work. */
const MOST_WORK = 600_000;
const SMALL_ROOM = 200;
/** How many small attempts keep to the plan, and how many may come out too large before larger ones are allowed. */
const FAITHFUL = 20;
const PATIENCE = 60;
/** A plan's room is only an aim, so even the largest may be passed by a little. */
const MOST_ALLOWED = 1.1 * MOST_NUMBERS;

/**
 * An input by a plan. Where the plan finds none, its room is halved, and in the end any plan will do.
 * Throws `InputError`, at the line that stood in the way most often, if none does.
 */
export function generateInput(study: Study, wanted: Plan, random: Random): string {
  const blames = new Map<Source, number>();
  let allowance = Math.min(4 * (wanted.room + study.leastSize), MOST_ALLOWED);
  const attempt = (plan: Plan): Attempt => {
    const made = new Attempt(study, plan, random, allowance);
    if (made.blame) blames.set(made.blame, (blames.get(made.blame) ?? 0) + 1);
    return made;
  };

  let plan = wanted;
  for (let tries = 0; plan.room > SMALL_ROOM; tries++) {
    const { input, work, largest } = attempt(plan);
    if (input !== undefined) return input;
    // A failure that cost little is worth more tries at full size.
    if (tries === 0 || (work < 10_000 && tries < FAITHFUL)) continue;
    const room = Math.floor(Math.min(plan.room, Math.max(largest, plan.room / 16)) / 2);
    plan = { ...plan, room, scale: Math.min(plan.scale, room) };
  }
  let [tries, oversized] = [0, 0];
  for (let spent = 0; spent < MOST_WORK; tries++) {
    const { input, work, isTooLarge } = attempt(
      tries < FAITHFUL || tries % 4 === 0 ? plan : anyPlan(plan, tries, random),
    );
    if (input !== undefined) return input;
    spent += work + 100;
    if (isTooLarge && ++oversized > PATIENCE) allowance = Math.min(1.2 * allowance, MOST_ALLOWED);
  }
  const [[source]] = [...blames].sort((a, b) => b[1] - a[1]);
  if (oversized === tries) throw tooLarge(source);
  throw mistake(source, `found no input that meets ${source.text}. Check it, or make the inputs with --generator.`);
}

/** Keeps to small sizes for a good while, since the reference may be a brute force. */
function anyPlan(wanted: Plan, failures: number, random: Random): Plan {
  const growth = 2 ** random.int(0, Math.min(Math.floor(failures / 100), 7));
  const scale = random.int(1, Math.min(wanted.scale, MIXED.scale) * growth);
  return { ...MIXED, scale, room: MIXED.room * growth };
}
