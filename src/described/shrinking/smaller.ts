import { InputError } from '../../text/input-error.js';
import type { Description } from '../language/description.js';
import { add, magnitude, type Whole } from '../language/whole.js';
import { readInput } from '../reading/read.js';
import { editsOf } from './edits.js';
import { Dependencies, type Edit, rewrite } from './rewrite.js';

/**
 * Smaller valid inputs, boldest first. An edit that leads to none gives back the input itself. Each has fewer cells, or
 * as many that are nearer 0 in all, so shrinking ends. An input that does not fit the description has no smaller ones.
 */
export function* smallerInputs(description: Description, input: string): Generator<() => string> {
  const { breaches, record } = readInput(description, input, { name: '', record: true });
  if (breaches.length > 0) return;
  const dependencies = new Dependencies(description);
  const weight = record.cells.reduce((sum: Whole, value) => add(sum, magnitude(value)), 0);
  const edited = (edit: Edit): string => {
    const result = rewrite(dependencies, record, edit);
    if (!result || (result.cells === record.cells.length && result.weight >= weight)) return input;
    return readInput(description, result.text, { name: '' }).breaches.length === 0 ? result.text : input;
  };
  for (const edit of editsOf(dependencies, record)) {
    yield () => {
      try {
        return edited(edit);
      } catch (error) {
        // Such as an index that the edit has put out of range.
        if (error instanceof InputError) return input;
        throw error;
      }
    };
  }
}
