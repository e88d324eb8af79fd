import { describe, expect, test } from 'vitest';
import { solved, textOf, usePlayground } from './playground.js';

/**
 * A ring of 31 squads, where each toll path serves two neighbours, so 16 tolls are needed. Counting proves only 15;
 * the last one takes a linear program.
 */
function ring() {
  const squads = Array.from({ length: 31 }, (_, squad) => squad);
  const paths = squads.map((first) => ({
    from: 0,
    to: 1,
    value: -1,
    banned: squads.filter((squad) => squad !== first && squad !== (first + 1) % squads.length),
  }));
  return JSON.stringify({ points: 2, squads: squads.length, start: 0, goal: 1, paths });
}

describe.each(['build', 'source'] as const)('served from the %s', (from) => {
  const open = usePlayground(from);

  test('highs loads, and proves a plan optimal', async () => {
    const { page, requests } = await open({ problem: 'expedition', 'time-limit': '100', input: ring() });
    await solved(page);
    expect(await textOf(page, 'value')).toContain('16');
    expect(await textOf(page, 'standing')).toBe('optimal');
    expect(new Set(requests.filter((url) => /highs.*\.wasm$/.test(url))).size).toBe(1);
  });
});
