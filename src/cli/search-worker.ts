import { parentPort } from 'node:worker_threads';
import { type LaneMessage, LaneServer } from '../search/lane.js';

const lane = new LaneServer((report) => parentPort?.postMessage(report));
parentPort?.on('message', (message: LaneMessage) => lane.post(message));
