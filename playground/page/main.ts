// Connects the page's controls to the workbench.
import { byId, onSubmit } from './dom.js';
import { acceptDrops } from './drops.js';
import { Editor } from './editor.js';
import { GeneratorForm } from './generator-form.js';
import { readLink } from './link.js';
import { showAnswerNote } from './notices.js';
import { introduce } from './problem-picker.js';
import { onCasePicked } from './result-view.js';
import { Workbench } from './workbench.js';

/** How long after the last key the page acts on what was typed. */
const TYPING_PAUSE_MS = 400;
const PICKING_PAUSE_MS = 120;
let pending: ReturnType<typeof setTimeout> | undefined;

/** Runs an action after a pause, in place of any that is still waiting. */
function schedule(action: () => void | Promise<void>, pause = 0): void {
  clearTimeout(pending);
  byId('link-note').textContent = '';
  if (pause === 0) void action();
  else pending = setTimeout(() => void action(), pause);
}

const input = new Editor('input', { name: 'Input', placeholder: 'Contest input, or JSON' }, (typed) => {
  workbench.inputChanged(typed ? undefined : 0);
  schedule(() => workbench.solve(!typed), typed ? TYPING_PAUSE_MS : 0);
});
const answer = new Editor('answer', { name: 'Your answer', placeholder: 'Your output, or JSON' }, (typed) =>
  typed || answer.text === '' ? showAnswerNote() : checkAnswer(),
);
const workbench = new Workbench(input);
const generator = new GeneratorForm(
  () => workbench.recipe,
  (recipe) => solveInView(() => workbench.generate(recipe)),
);

function openLink(): void {
  const link = readLink(location.hash);
  introduce(link.problem);
  answer.setText('');
  schedule(() => workbench.open(link));
  void generator.show(link.problem, typeof link.source === 'object' ? link.source : undefined);
}

/** On a narrow screen the result and its stop button lie above the controls, out of sight. */
function solveInView(action: () => void | Promise<void>): void {
  schedule(action);
  if (byId('result').getBoundingClientRect().top < 0) byId('result').scrollIntoView();
}

function checkAnswer(): void {
  schedule(() => workbench.check(answer.content));
}

async function copyLink(): Promise<void> {
  let note = 'This input is too long for a link. A generated one always fits.';
  if (workbench.saveLink()) {
    try {
      await navigator.clipboard.writeText(location.href);
      note = 'Copied. The link restores this input.';
    } catch {
      note = 'The link is in the address bar; copy it from there.';
    }
  }
  byId('link-note').textContent = note;
}

onSubmit('input-form', () => solveInView(() => workbench.solve(true)));
onSubmit('answer-form', checkAnswer);
onCasePicked((index) => schedule(() => workbench.show(index), PICKING_PAUSE_MS));
acceptDrops(input, answer);
byId('options').addEventListener('input', () => {
  workbench.forgetJob();
  schedule(() => workbench.solve(), TYPING_PAUSE_MS);
});
byId('example-json').addEventListener('click', () => solveInView(() => workbench.loadExample('json')));
byId('example-txt').addEventListener('click', () => solveInView(() => workbench.loadExample('txt')));
byId('copy-link').addEventListener('click', () => void copyLink());
byId('stop').addEventListener('click', () => workbench.stop());
addEventListener('keydown', ({ key }) => key === 'Escape' && workbench.stop());
addEventListener('hashchange', openLink);
openLink();
