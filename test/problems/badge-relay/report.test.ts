import { expect, test } from 'vitest';
import { explain, solve, verify } from '../../../src/problems/badge-relay/index.js';
import { Random } from '../../../src/structures/random.js';
import { figures, reasonOf, tally } from '../../support/reports.js';
import { leastMinutes } from './oracle.js';

test('the pairs that are told, and one more or fewer, take what the replay and brute force give', () => {
  const { saw, rare } = tally();
  for (let seed = 0; seed < 250; seed++) {
    const random = new Random(seed);
    const times = Array.from({ length: random.int(1, 7) }, () => random.int(0, random.pick([3, 12])));
    const selected = seed % 20 === 0 ? 0 : times.length;
    const instance = { times, queries: [{ cap: selected }] };
    const best = leastMinutes(times.slice(0, selected));
    if (selected < 4) {
      const reason = reasonOf(explain(instance, solve(instance)));
      expect(reason).toMatch(selected === 0 ? /Nobody/ : new RegExp(` ${best} minute`));
      saw(`${selected}`);
      continue;
    }
    const totals = Array.from({ length: Math.floor(selected / 2) }, (_, pairs) => {
      const { message } = verify(instance, {
        status: 'optimal',
        value: [1e6],
        plan: { relays: [{ selected, pairs }] },
      });
      return figures(message, /gives (\d+)/)[0];
    });
    for (const [pairs, total] of totals.entries()) {
      const reason = reasonOf(
        explain(instance, { status: 'optimal', value: [total], plan: { relays: [{ selected, pairs }] } }),
      );
      if (total > best) expect(reason).toContain(`not the best: another takes only ${best} minute`);
      else {
        expect(figures(reason, /escorted, the plan would (?:also )?take (\d+)/)[0]).toBe(totals[pairs - 1]);
        expect(figures(reason, /paired, the plan would (?:also )?take (\d+)/)[0]).toBe(totals[pairs + 1]);
      }
      saw(total > best ? 'beaten' : reason.includes('also') ? 'tie' : 'best');
    }
  }
  expect(rare('0', '1', '2', '3', 'beaten', 'tie', 'best')).toEqual([]);
});
