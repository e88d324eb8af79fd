import type { Problem } from '../../../src/problems/common/problem.js';
import { problems } from '../../../src/problems/registry.js';
import type { Verdict } from '../../../src/testable.js';
import { blobOf, isBlank, shownText } from '../../content.js';
import type { Options, Reply } from '../../protocol.js';
import { copyLink, setAddress } from '../address.js';
import { byId, isStacked, onPress, onSubmit } from '../dom.js';
import { draftNamed, isRecipe } from '../editing/draft.js';
import { acceptDrops } from '../editing/drops.js';
import { type Change, Editor } from '../editing/editor.js';
import { FaultView } from '../editing/fault-view.js';
import { GeneratorForm } from '../editing/generator-form.js';
import { fromShelf, shelve } from '../editing/shelf.js';
import { type Link, linkTo, writeLink } from '../link.js';
import { Pause, TYPING_PAUSE_MS } from '../pause.js';
import { Stepper } from '../picture/stepper.js';
import { WorkerClient } from '../worker-client.js';
import { AnswerForm } from './answer-form.js';
import { CasePicker } from './case-picker.js';
import { exampleOf } from './examples.js';
import { openFormatOf, showFormats } from './format-guide.js';
import { JobRunner, type JobState } from './job-runner.js';
import { showJob } from './job-view.js';
import { faultIn, MOST_SECONDS, showOptions } from './options-form.js';
import { caseNoun, showResult } from './result-view.js';

/** What is kept for a problem besides its drafts. */
type Setup = Pick<Link, 'options' | 'index'>;

/** The tab of one of the ten problems: its input, and the job that follows each change. */
export class Workbench {
  private readonly runner = new JobRunner(new WorkerClient(), (state) => this.show(state));
  private readonly input = new Editor('input', { name: 'Input', placeholder: 'Contest input, or JSON' }, (change) => {
    if (change === 'replaced') this.index = 0;
    this.restart(change);
  });
  private readonly fault = new FaultView('fault', this.input);
  private readonly answer = new AnswerForm((answer) => this.judge(answer));
  private readonly generator = new GeneratorForm('');
  private readonly casePicker = new CasePicker((index) => void this.runner.turnTo(index));
  private readonly stepper = new Stepper((step) => this.runner.tell(step));
  private readonly pause = new Pause();
  private problem: Problem = problems[0];
  private readOptions = (): Options => ({ settings: {}, proof: false });
  /** The case or query to show, from 0. */
  private index = 0;
  /** Ends when the latest job does. */
  private running = Promise.resolve();

  constructor() {
    onSubmit('input-form', () => void this.solveAndVisit());
    onSubmit('generate-form', () => this.generate());
    for (const format of ['json', 'txt'] as const) {
      onPress(byId(`example-${format}`), () => this.input.replace(exampleOf(this.problem.id, format)));
    }
    onPress(
      byId('copy-link'),
      () => void copyLink(this.link()).then((note) => byId('link-note').replaceChildren(note)),
    );
    onPress(byId('stop'), () => this.runner.stop());
    addEventListener('keydown', ({ key }) => key === 'Escape' && this.runner.stop());
    byId('options').addEventListener('input', () => this.restart('typed'));
    acceptDrops(this.input, this.answer.editor);
  }

  /** With `resumes`, what was kept for the problem comes before what the link says. */
  open(link: Link, resumes: boolean): void {
    const { problem, source = exampleOf(problem.id, 'json') } = link;
    const { options, index } = (resumes && fromShelf<Setup>(`${problem.id}/setup`)) || link;
    const draft = draftNamed(`${problem.id}/input`, source);
    if (!resumes) draft.replace(source);
    this.problem = problem;
    this.index = index;
    this.readOptions = showOptions(problem, options);
    this.input.attach(draft);
    this.answer.editor.attach(draftNamed(`${problem.id}/answer`, ''));
    showFormats(problem.id);
    void this.offerKinds(problem);
    this.restart('replaced');
  }

  close(): void {
    this.pause.cancel();
    this.runner.rest({ phase: 'empty' });
  }

  private async offerKinds(problem: Problem): Promise<void> {
    this.generator.offer([]);
    const { kinds } = await problem.testing();
    if (problem !== this.problem) return;
    this.generator.offer(kinds);
    this.generator.choose(isRecipe(this.input.source) ? this.input.source : undefined);
  }

  /** Asking again for the input on show moves on to the next seed. */
  private generate(): void {
    const { source, content } = this.input;
    const asked = this.generator.recipe;
    const isShown =
      content !== undefined && isRecipe(source) && source.kind === asked?.kind && source.seed === asked.seed;
    this.generator.showPurpose();
    if (isShown) this.generator.skipSeeds(1);
    if (this.generator.recipe) this.input.replace(this.generator.recipe);
  }

  /** Drops all that belonged to the earlier input or options, and solves anew. */
  private restart(change: Change): void {
    this.answer.forgetVerdict();
    byId('link-note').textContent = '';
    this.runner.rest({ phase: 'typing' });
    if (change === 'replaced') openFormatOf(shownText(this.input.content ?? ''));
    this.pause.after(change === 'typed' ? TYPING_PAUSE_MS : 0, () => this.start());
  }

  private start(): void {
    this.pause.cancel();
    this.remember();
    this.running = this.run();
  }

  private async run(): Promise<void> {
    const { input, runner, problem } = this;
    if (input.content === undefined && isRecipe(input.source)) {
      const generated = await runner.generate({ ...input.source, problem: problem.id });
      if (generated === undefined) return;
      input.fill(generated);
    }
    const { content = '' } = input;
    const options = this.readOptions();
    const fault = faultIn(options);
    if (fault) runner.rest({ phase: 'failed', fault });
    else if (isBlank(content)) runner.rest({ phase: 'empty' });
    else await runner.solve({ ...options, problem: problem.id, input: blobOf(content) }, this.index);
  }

  /** Solve leaves a job that is running alone. At the end, it takes the user to a fault, or to a result out of sight. */
  private async solveAndVisit(): Promise<void> {
    if (!this.runner.isRunning) {
      this.answer.forgetVerdict();
      this.start();
    }
    const { running } = this;
    const { activeElement } = document;
    await running;
    if (running !== this.running || activeElement !== document.activeElement) return;
    if (this.runner.state.phase === 'failed') this.fault.visit();
    if (this.runner.state.phase !== 'solved' || !isStacked()) return;
    byId('status').focus();
    byId('result').scrollIntoView();
  }

  private async judge(answer: Blob): Promise<Reply<Verdict> | undefined> {
    if (this.runner.state.phase === 'typing' || this.runner.state.phase === 'stopped') this.start();
    await this.running;
    return this.runner.check(answer);
  }

  private show(state: JobState): void {
    showJob(state);
    this.fault.show(state.phase === 'failed' ? state.fault : undefined);
    if (state.phase !== 'solved') return;
    this.index = state.view.index;
    this.casePicker.show(caseNoun(this.problem), state.view);
    showResult(this.problem, state.view);
    this.stepper.show(state.view);
    this.remember();
  }

  /** A search that was stopped is remembered with the time that it had, so that it does not reopen as an endless one. */
  private setup(): Setup {
    const { state } = this.runner;
    const options = this.readOptions();
    if (state.phase !== 'solved' || !state.view.stopped) return { options, index: this.index };
    const seconds = Math.min(MOST_SECONDS, Math.ceil(state.view.milliseconds / 100) / 10);
    return { options: { ...options, seconds }, index: this.index };
  }

  /** `undefined` if the input is too long for one. */
  private link(): string | undefined {
    const { problem } = this;
    const { source } = this.input;
    if (typeof source === 'object' && !isRecipe(source)) return undefined;
    return writeLink({
      ...this.setup(),
      problem,
      source: source === exampleOf(problem.id, 'json') ? undefined : source,
    });
  }

  private remember(): void {
    void shelve(`${this.problem.id}/setup`, this.setup());
    setAddress(this.link() ?? linkTo(this.problem));
  }
}
