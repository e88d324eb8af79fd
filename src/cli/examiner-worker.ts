import { parentPort, workerData } from 'node:worker_threads';
import { answerQuestions } from '../judge/examiner.js';
import { type Brief, openBrief } from './brief.js';

if (parentPort) answerQuestions(await openBrief(workerData as Brief), parentPort);
