import type { Verdict } from '../../../src/testable.js';
import { blobOf, isBlank } from '../../content.js';
import type { Reply } from '../../protocol.js';
import { byId, capitalised, create, notice, onSubmit } from '../dom.js';
import { Editor } from '../editing/editor.js';

const OUTCOMES: Readonly<Record<Verdict['outcome'], { headline: string; tone: string }>> = {
  accepted: { headline: 'Accepted', tone: 'good' },
  unconfirmed: { headline: 'Unconfirmed', tone: 'open' },
  wrong: { headline: 'Wrong answer', tone: 'bad' },
  'our-failure': { headline: 'bestplan failed', tone: 'open' },
};
const say = notice('judgement');

/** The card in which a user's own answer is checked. */
export class AnswerForm {
  readonly editor = new Editor('answer', { name: 'Your answer', placeholder: 'Your output, or JSON' }, (change) => {
    if (change === 'typed' || this.editor.content === '') this.forgetVerdict();
    else void this.check();
  });
  /** Counts what makes a verdict out of date, so that one which is still on its way is dropped too. */
  private changes = 0;

  /** `judge` gives nothing if there is no solved input to hold the answer against. */
  constructor(private readonly judge: (answer: Blob) => Promise<Reply<Verdict> | undefined>) {
    onSubmit('answer-form', () => void this.check());
  }

  forgetVerdict(): void {
    this.changes++;
    say('');
  }

  private async check(): Promise<void> {
    const change = ++this.changes;
    byId('answer-card').toggleAttribute('open', true);
    const { content = '' } = this.editor;
    if (isBlank(content)) return say('', 'There is no answer to check yet: type or paste one, or drop a file.');
    say('', 'Checking, once the input is solved…');
    const reply = await this.judge(blobOf(content));
    if (change !== this.changes) return;
    if (!reply) return say('', 'The answer was not checked, since the input is not solved.');
    if ('fault' in reply) return say('', `The answer could not be checked: ${reply.fault.message}`);
    const { headline, tone } = OUTCOMES[reply.result.outcome];
    say(tone, create('strong', {}, `${headline}. `), `${capitalised(reply.result.message)}.`);
  }
}
