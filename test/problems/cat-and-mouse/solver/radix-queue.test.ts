import { expect, test } from 'vitest';
import { createQueue, NO_NODE, push, takeLeast } from '../../../../src/problems/cat-and-mouse/solver/radix-queue.js';
import { Workspace } from '../../../../src/problems/cat-and-mouse/solver/workspace.js';
import { Random } from '../../../../src/structures/random.js';

test.each([3, 2 ** 12, 2 ** 31, 2 ** 46])(
  'gives each node once, at its least key, with keys up to %d apart',
  (spread) => {
    const random = new Random(spread);
    const count = 100;
    const queue = createQueue(count, new Workspace(new ArrayBuffer(512 * count)));
    const keys = Array<number>(count).fill(Number.POSITIVE_INFINITY);
    const open = new Set(keys.keys());
    for (let least = 0; open.size > 0; ) {
      // Far more entries than nodes, so that the queue must grow.
      for (let pushes = 0; pushes < 50; pushes++) {
        const [node, key] = [random.pick([...open]), least + random.int(0, spread)];
        keys[node] = Math.min(keys[node], key);
        push(queue, node, key);
      }
      least = Math.min(...[...open].map((node) => keys[node]));
      const taken = takeLeast(queue);
      expect(keys[taken]).toBe(least);
      expect(open.delete(taken)).toBe(true);
    }
    expect(takeLeast(queue)).toBe(NO_NODE);
  },
);
