import { describe, expect, test } from 'vitest';
import { ring, solved, textOf, usePlayground } from './playground.js';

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
