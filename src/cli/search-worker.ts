// One lane of a search. It posts each result, and the host posts back the best of all lanes.
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { AnySolution } from '../problems/common/solution.js';
import { problems } from '../problems/registry.js';
import type { LaneOrder } from '../search/host.js';

const { id, instance, seed, deadline, index, count } = workerData as LaneOrder;
const search = await problems.find((problem) => problem.id === id)?.search?.();
if (!search || !parentPort) throw new Error(`${id} has no search to run in a worker`);
const port = parentPort;

function takeShared(): AnySolution | undefined {
  let latest: AnySolution | undefined;
  for (let received = receiveMessageOnPort(port); received; received = receiveMessageOnPort(port)) {
    latest = received.message as AnySolution;
  }
  return latest;
}

const report = (solution: AnySolution): void => port.postMessage(solution);
const timeLimit = deadline === undefined ? undefined : Math.max(0.001, (deadline - Date.now()) / 1000);
report(await search.run(instance, { timeLimit, seed, onProgress: report }, { index, count, takeShared }));
