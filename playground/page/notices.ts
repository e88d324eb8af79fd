import type { Verdict } from '../../src/testable.js';
import type { Fault } from '../protocol.js';
import { byId, capitalised, create } from './dom.js';
import type { Editor } from './editor.js';

const OUTCOMES: Readonly<Record<Verdict['outcome'], { headline: string; tone: string }>> = {
  accepted: { headline: 'Accepted', tone: 'good' },
  unconfirmed: { headline: 'Unconfirmed', tone: 'open' },
  wrong: { headline: 'Wrong answer', tone: 'bad' },
  'our-failure': { headline: 'bestplan failed', tone: 'open' },
};

/** Shows what is wrong with the input, and with `select`, takes the user to its line. */
export function showFault({ message, place }: Fault, editor: Editor, select: boolean): void {
  const selectable = place !== undefined && editor.text !== undefined;
  byId('fault').hidden = false;
  byId('fault-message').textContent = message;
  byId('fault-excerpt').hidden = !place;
  byId('fault-select').hidden = !selectable;
  if (select) byId('fault').scrollIntoView({ block: 'nearest' });
  if (!place) return;
  byId('fault-excerpt').replaceChildren(place.before, create('mark', {}, place.token || ' '), place.after);
  byId('fault-select').textContent = `Go to line ${place.line}`;
  byId('fault-select').onclick = () => editor.selectLine(place.line);
  if (select && selectable) editor.selectLine(place.line);
}

export function hideFault(): void {
  byId('fault').hidden = true;
}

export function showVerdict({ outcome, message }: Verdict): void {
  const { headline, tone } = OUTCOMES[outcome];
  byId('judgement').className = `notice ${tone}`;
  byId('judgement').replaceChildren(create('strong', {}, `${headline}. `), `${capitalised(message)}.`);
}

/** Words in the verdict's place; none clears it. */
export function showAnswerNote(text = ''): void {
  byId('judgement').className = 'notice';
  byId('judgement').textContent = text;
}
