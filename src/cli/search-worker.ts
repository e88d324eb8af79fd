import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { AnySolution } from '../problems/common/solution.js';
import { type LaneOrder, runLane } from '../search/lane.js';

function latestOn(port: MessagePort): AnySolution | undefined {
  let latest: AnySolution | undefined;
  for (let received = receiveMessageOnPort(port); received; received = receiveMessageOnPort(port)) {
    latest = received.message as AnySolution;
  }
  return latest;
}

const port = parentPort;
if (port) {
  void runLane(
    workerData as LaneOrder,
    (report) => port.postMessage(report),
    () => latestOn(port),
  );
}
