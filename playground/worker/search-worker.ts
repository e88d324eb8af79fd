import { type LaneMessage, LaneServer } from '../../src/search/lane.js';

const lane = new LaneServer((report) => postMessage(report));
addEventListener('message', ({ data }: MessageEvent<LaneMessage>) => lane.post(data));
