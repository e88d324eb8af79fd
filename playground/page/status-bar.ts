import type { Progress } from '../protocol.js';
import { byId, find } from './dom.js';

const TICK_MS = 100;
const bar = find('#progress', HTMLProgressElement);
let ticker: ReturnType<typeof setInterval> | undefined;
let restingText = '';

/** What the bar says whenever no work is going on. */
export function showStatus(text: string): void {
  restingText = text;
  if (bar.hidden) byId('status').textContent = text;
}

/** Shows the work in hand with its stop button, or for `undefined`, that it has ended. */
export function showProgress(progress: Progress | undefined): void {
  clearInterval(ticker);
  if (!progress && document.activeElement === byId('stop')) byId('solve').focus({ preventScroll: true });
  bar.hidden = !progress;
  bar.removeAttribute('value');
  byId('stop').hidden = !progress;
  byId('stop').textContent = progress?.search ? 'Stop and show the best' : 'Stop';
  byId('result').ariaBusy = String(progress !== undefined);
  byId('score').textContent = '';
  // Writing the same words again would make a screen reader repeat them.
  const text = progress ? `${progress.doing}…` : restingText;
  if (byId('status').textContent !== text) byId('status').textContent = text;
  const search = progress?.search;
  if (!search) return;
  showClock(search);
  ticker = setInterval(() => showClock(search), TICK_MS);
}

function showClock({ score, startedAt, endsAt }: NonNullable<Progress['search']>): void {
  const now = Date.now();
  if (endsAt !== undefined) bar.value = (now - startedAt) / (endsAt - startedAt);
  const seconds = (Math.max(0, endsAt === undefined ? now - startedAt : endsAt - now) / 1000).toFixed(1);
  byId('score').textContent = `${score} · ${seconds} s ${endsAt === undefined ? 'so far' : 'left'}`;
}
