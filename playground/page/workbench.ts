import type { Problem } from '../../src/problems/common/problem.js';
import { problems } from '../../src/problems/registry.js';
import type { Fault, Job, Options } from '../protocol.js';
import type { Editor } from './editor.js';
import { exampleOf } from './examples.js';
import { type Link, linkTo, type Recipe, writeLink } from './link.js';
import { hideFault, showAnswerNote, showFault, showVerdict } from './notices.js';
import { showOptions } from './options-form.js';
import { hideResult, outdateResult, showResult } from './result-view.js';
import { showProgress, showStatus } from './status-bar.js';
import { WorkerClient } from './worker-client.js';

/** The input on the page, and the work done on it. */
export class Workbench {
  /** Set while the input is just as a generator made it. */
  recipe: Recipe | undefined;
  private readonly worker = new WorkerClient(showProgress);
  private job: Job | undefined;
  private jobsMade = 0;
  private index = 0;
  private problem: Problem = problems[0];
  private readOptions = (): Options => ({ settings: {}, proof: false });

  constructor(private readonly input: Editor) {}

  /** Starts afresh from a link. */
  open({ problem, source, options, index }: Link): void {
    this.problem = problem;
    this.readOptions = showOptions(problem, options);
    hideFault();
    hideResult();
    this.input.setText(typeof source === 'object' ? '' : (source ?? exampleOf(problem.id, 'json')));
    this.inputChanged(index);
    void (typeof source === 'object' ? this.generate(source, index) : this.solve());
  }

  loadExample(format: 'json' | 'txt'): void {
    this.input.setText(exampleOf(this.problem.id, format));
    this.inputChanged(0);
    void this.solve();
  }

  async generate(recipe: Recipe, index = 0): Promise<void> {
    this.worker.cancel();
    const reply = await this.worker.ask('generate', { problem: this.problem.id, ...recipe });
    if (reply && 'fault' in reply) return this.fail(reply.fault, false);
    if (!reply || !(await this.input.load(reply.result))) return;
    this.inputChanged(index);
    this.recipe = recipe;
    await this.solve();
  }

  /** Drops all that belonged to the earlier input. */
  inputChanged(index = this.index): void {
    this.recipe = undefined;
    this.index = index;
    this.forgetJob();
  }

  /** Ends the work in hand, and marks what is on show as out of date. */
  forgetJob(): void {
    this.worker.cancel();
    this.job = undefined;
    outdateResult();
    showStatus('');
    showAnswerNote();
  }

  /** Solves anew. With `selectFault`, a fault's line is selected, which would disturb someone who is typing. */
  async solve(selectFault = false): Promise<void> {
    this.forgetJob();
    if (this.input.text?.trim() === '') {
      this.saveLink();
      hideFault();
      hideResult();
      showStatus('Type or paste an input, drop a file, or take an example.');
    } else await this.show(this.index, selectFault);
  }

  /** Shows a case or query of the input, solving first if need be. */
  async show(index: number, selectFault = false): Promise<void> {
    this.index = index;
    this.saveLink();
    const reply = await this.worker.ask('show', { job: this.currentJob(), index });
    if (!reply) return;
    if ('fault' in reply) return this.fail(reply.fault, selectFault);
    hideFault();
    showResult(this.problem, reply.result);
  }

  async check(answer: Blob): Promise<void> {
    if (!this.job) void this.show(this.index);
    showAnswerNote('Checking…');
    const reply = await this.worker.ask('check', { job: this.currentJob(), answer });
    if (!reply) showAnswerNote();
    else if ('fault' in reply) showAnswerNote(`The answer could not be checked: ${reply.fault.message}`);
    else showVerdict(reply.result);
  }

  stop(): void {
    if (!this.worker.busy || this.worker.stopSearch()) return;
    this.forgetJob();
    showStatus('Stopped. Solve starts again.');
  }

  /** Puts the state into the address. Gives false if the input is too long to go with it. */
  saveLink(): boolean {
    const { problem, index } = this;
    const source = this.recipe ?? this.input.text;
    const isExample = source === exampleOf(problem.id, 'json');
    const link = { problem, index, options: this.readOptions(), source: isExample ? undefined : source };
    const fragment = source === undefined ? undefined : writeLink(link);
    history.replaceState(null, '', fragment ?? linkTo(problem));
    return fragment !== undefined;
  }

  private currentJob(): Job {
    this.job ??= { ...this.readOptions(), key: ++this.jobsMade, problem: this.problem.id, input: this.input.content };
    return this.job;
  }

  private fail(fault: Fault, select: boolean): void {
    outdateResult();
    showFault(fault, this.input, select);
    showStatus(fault.place ? `Not solved: see line ${fault.place.line} of the input.` : 'Not solved: see the input.');
  }
}
