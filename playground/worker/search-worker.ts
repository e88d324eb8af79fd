import { type LaneOrder, runLane } from '../../src/search/lane.js';

addEventListener('message', ({ data }: MessageEvent<LaneOrder>) => {
  void runLane(
    data,
    (report) => postMessage(report),
    () => undefined,
  );
});
