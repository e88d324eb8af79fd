import { parentPort, workerData } from 'node:worker_threads';
import { answerQuestions } from '../judge/examiner.js';
import { type Brief, openBrief } from './brief.js';

void openBrief(workerData as Brief).then((testable) => parentPort && answerQuestions(testable, parentPort));
