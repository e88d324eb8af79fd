// The bar above the result, and whether a plan is on show under it.
import type { SearchProgress, View } from '../../protocol.js';
import { byId, find, setAvailable } from '../dom.js';
import type { JobState } from './job-runner.js';

const TICK_MS = 100;
const bar = find('#progress', HTMLProgressElement);
let ticker: ReturnType<typeof setInterval> | undefined;

export function showJob(state: JobState): void {
  const { phase } = state;
  const isRunning = phase === 'working' || phase === 'searching' || phase === 'finishing';
  const isBrief = phase === 'typing' || phase === 'working' || phase === 'turning';
  const stopHadFocus = document.activeElement === byId('stop');
  byId('result').dataset.phase = phase;
  byId('result').ariaBusy = String(isRunning || isBrief);

  // Through what is likely to be brief, the old plan fades in its place, so that the page does not jump.
  if (!isBrief) byId('plan').hidden = phase !== 'solved';
  byId('plan').inert = phase !== 'solved';
  byId('plan').classList.toggle('stale', phase !== 'solved');
  if (phase !== 'solved' && phase !== 'turning') byId('case-picker').hidden = true;

  const words = wordsFor(state);
  // Writing the same words again would make a screen reader repeat them.
  if (byId('status').textContent !== words) byId('status').textContent = words;
  byId('stop').hidden = bar.hidden = !isRunning;
  byId('stop').textContent = phase === 'working' ? 'Stop' : 'Stop and show the best';
  setAvailable(byId('stop'), phase !== 'finishing');
  // Not to a button, which one more press of Enter would work.
  if (stopHadFocus && !isRunning) byId('status').focus();
  showSearch(phase === 'searching' ? state.search : undefined);
}

function wordsFor(state: JobState): string {
  switch (state.phase) {
    case 'empty':
      return 'Type or paste an input, drop a file, or take an example.';
    case 'typing':
      return 'The input has changed…';
    case 'working':
    case 'searching':
      return `${state.doing}…`;
    case 'finishing':
    case 'turning':
      return 'Drawing…';
    case 'solved':
      return describeRun(state.view);
    case 'stopped':
      return 'Stopped. Solve starts again.';
    case 'failed':
      return `Not solved: see ${state.fault.place ? `line ${state.fault.place.line} of` : 'the message under'} the input.`;
  }
}

function describeRun({ milliseconds, bound, stopped }: View): string {
  const time = milliseconds < 1000 ? `${Math.ceil(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
  if (stopped) return `Search stopped after ${time}`;
  return `${bound === undefined ? 'Solved in' : 'Searched for'} ${time}`;
}

function showSearch(search: SearchProgress | undefined): void {
  clearInterval(ticker);
  bar.removeAttribute('value');
  byId('score').textContent = '';
  if (!search) return;
  showClock(search);
  ticker = setInterval(() => showClock(search), TICK_MS);
}

function showClock({ score, startedAt, endsAt }: SearchProgress): void {
  const now = Date.now();
  if (endsAt !== undefined && endsAt > startedAt) bar.value = (now - startedAt) / (endsAt - startedAt);
  const seconds = (Math.max(0, endsAt === undefined ? now - startedAt : endsAt - now) / 1000).toFixed(1);
  byId('score').textContent = `${score} · ${seconds} s ${endsAt === undefined ? 'so far' : 'left'}`;
}
