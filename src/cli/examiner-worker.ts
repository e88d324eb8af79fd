import { parentPort, workerData } from 'node:worker_threads';
import type { Question } from '../judge/remote-examiner.js';
import { type Brief, Examiner } from '../problems/common/testable.js';
import { problems } from '../problems/registry.js';

const brief = workerData as Brief;
const [problem] = problems.filter(({ id }) => id === brief.id);
const examiner = await Examiner.of(problem, brief);

// A failure is left uncaught, which hands it to the main thread.
parentPort?.on('message', ({ method, args, replyTo }: Question) => {
  void Promise.resolve(Reflect.apply(examiner[method], examiner, args)).then((reply) => replyTo.postMessage(reply));
});
