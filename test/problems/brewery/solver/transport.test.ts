import { expect, test } from 'vitest';
import { maxFlow } from '../../../../src/engines/index.js';
import { isGlutted, Transport } from '../../../../src/problems/brewery/solver/transport.js';
import { Random } from '../../../../src/structures/random.js';

const UNIT = 3n ** 200n;

test('a transport in huge units ships what maxFlow does, and finds the same cut, each time that it is opened', () => {
  const random = new Random(1);
  for (let round = 0; round < 300; round++) {
    const [senders, takers, links] = [random.int(1, 20), random.int(1, 20), random.int(0, 60)];
    const ends = (count: number) => Int32Array.from({ length: links }, () => random.int(0, count - 1));
    const [from, to] = [ends(senders), ends(takers)];
    const transport = new Transport(senders, takers, from, to);
    const { suppliers, receivers } = transport;
    const [source, sink] = [senders + takers, senders + takers + 1];
    for (const most of [2, 50]) {
      const offers = suppliers.map(({ index }) => ({ from: source, to: index, capacity: random.int(0, most) }));
      const rooms = receivers.map(({ index }) => ({ from: senders + index, to: sink, capacity: random.int(0, most) }));
      const between = Array.from(from, (start, link) => ({ from: start, to: senders + to[link], capacity: 1e6 }));
      const { value, cut } = maxFlow({ nodes: sink + 1, arcs: [...offers, ...rooms, ...between], source, sink });

      for (const receiver of receivers) transport.open(receiver, BigInt(rooms[receiver.index].capacity) * UNIT);
      for (const supplier of suppliers) transport.ship(supplier, BigInt(offers[supplier.index].capacity) * UNIT);
      const total = (some: readonly { amount: bigint }[]) => some.reduce((sum, { amount }) => sum + amount, 0n);
      expect(total(suppliers.flatMap((supplier) => supplier.links))).toBe(BigInt(value) * UNIT);
      expect(receivers.map(({ inflow, room }) => total(inflow) + room)).toEqual(
        rooms.map(({ capacity }) => BigInt(capacity) * UNIT),
      );
      expect(receivers.map(isGlutted)).toEqual(rooms.map((room) => cut.includes(room.from)));
    }
  }
});
