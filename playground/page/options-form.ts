import type { Problem } from '../../src/problems/common/problem.js';
import type { Options } from '../protocol.js';
import { byId, capitalised, create } from './dom.js';
import { MOST_SECONDS } from './link.js';

/** Shows the fields that apply to a problem: its settings, a time limit, a proof. Gives a function that reads them. */
export function showOptions(problem: Problem, initial: Options): () => Options {
  const settings = (problem.settings ?? []).map(({ flag, choices, description }) => {
    const items = choices.map((choice) => new Option(choice, choice, false, choice === initial.settings[flag]));
    const field = create('select', { name: flag }, new Option('as the input says', ''), ...items);
    return { field, label: create('label', {}, capitalised(description), field) };
  });
  const seconds = create('input', {
    id: 'time-limit',
    type: 'number',
    min: '0.001',
    max: String(MOST_SECONDS),
    step: 'any',
    value: String(initial.seconds ?? ''),
  });
  const proof = create('input', { id: 'proof', type: 'checkbox', checked: initial.proof });
  const labels = settings.map(({ label }) => label);
  if (problem.search) labels.push(create('label', {}, 'Time limit of the search, in seconds', seconds));
  if (problem.proves) labels.push(create('label', {}, 'Add a proof of optimality, for the verifier to check', proof));
  byId('options').replaceChildren(...labels);
  void problem.search?.().then(({ defaultSeconds }) => {
    seconds.placeholder = String(defaultSeconds ?? 'none');
  });

  return () => ({
    settings: Object.fromEntries(
      settings.filter(({ field }) => field.value).map(({ field }) => [field.name, field.value]),
    ),
    seconds: seconds.value !== '' && seconds.validity.valid ? seconds.valueAsNumber : undefined,
    proof: problem.proves === true && proof.checked,
  });
}
