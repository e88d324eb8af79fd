import type { Problem } from '../../../src/problems/common/problem.js';
import type { Fault, Options } from '../../protocol.js';
import { byId, capitalised, create } from '../dom.js';

export const MOST_SECONDS = 3600;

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
    min: '0',
    max: String(MOST_SECONDS),
    step: 'any',
    value: String((problem.search && initial.seconds) ?? ''),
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
    // What is no number reads as 0, and is refused like it.
    seconds: seconds.value === '' && !seconds.validity.badInput ? undefined : Number(seconds.value),
    proof: problem.proves === true && proof.checked,
  });
}

export function faultIn({ seconds }: Options): Fault | undefined {
  if (seconds === undefined || (seconds > 0 && seconds <= MOST_SECONDS)) return undefined;
  return { message: `The time limit must be a number of seconds above 0, and at most ${MOST_SECONDS}.` };
}
