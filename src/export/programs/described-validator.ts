import { parseDescription } from '../../described/language/parse.js';
import { readInput } from '../../described/reading/read.js';
import { validateInput } from './input-validator.js';

/** The input validator of a problem that a `.format` file describes. */
export function validateDescribed({ name, lines }: { name: string; lines: readonly string[] }): void {
  const description = parseDescription(lines.join('\n'));
  validateInput({
    validate: (input) => ({ breaches: readInput(description, input, { name, strict: true }).breaches, subtasks: [] }),
  });
}
