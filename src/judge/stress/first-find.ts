export interface Hunt<Task, Find, Lane> {
  readonly lanes: readonly Lane[];
  readonly signal: AbortSignal;
  /** The next task, or undefined at the end. Calls never overlap. */
  next(lane: Lane): Promise<Task | undefined> | Task | undefined;
  attempt(task: Task, lane: Lane, signal: AbortSignal): Promise<Find | undefined>;
}

/**
 * Attempts tasks on all lanes at once, and gives the find of the earliest task that has one, so that the result does
 * not depend on timing. If the signal aborts, it gives the earliest find so far. No attempt outlives it.
 */
export async function firstFind<Task, Find, Lane>(hunt: Hunt<Task, Find, Lane>): Promise<Find | undefined> {
  const underWay = new Map<number, AbortController>();
  const failures: unknown[] = [];
  let earliest: { order: number; find: Find } | undefined;
  let taken = 0;
  let taking: Promise<Task | undefined> = Promise.resolve(undefined);

  const isOver = (): boolean => earliest !== undefined || failures.length > 0 || hunt.signal.aborted;
  const abortAfter = (order: number): void => {
    for (const [other, controller] of underWay) if (other > order) controller.abort();
  };
  const work = async (lane: Lane): Promise<void> => {
    while (!isOver()) {
      const [order, controller] = [taken++, new AbortController()];
      underWay.set(order, controller);
      try {
        taking = taking.then(() => hunt.next(lane));
        const task = await taking;
        if (task === undefined) return;
        const find = await hunt.attempt(task, lane, controller.signal);
        if (find === undefined || (earliest && earliest.order < order)) continue;
        earliest = { order, find };
        abortAfter(order);
      } catch (error) {
        if (controller.signal.aborted || hunt.signal.aborted) return;
        failures.push(error);
        abortAfter(-1);
      } finally {
        underWay.delete(order);
      }
    }
  };

  const abortAll = (): void => abortAfter(-1);
  hunt.signal.addEventListener('abort', abortAll);
  await Promise.all(hunt.lanes.map(work));
  hunt.signal.removeEventListener('abort', abortAll);
  if (failures.length > 0) throw failures[0];
  return earliest?.find;
}
