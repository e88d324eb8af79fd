import type { Input } from '../../text/decode.js';
import type { Validation } from '../common/problem.js';
import { validateInput } from '../common/validation.js';
import { toInstance } from './json.js';
import { readFacility } from './text.js';

export function validate(input: Input): Validation {
  return validateInput(input, { subtasks: [], read: (scanner) => [toInstance(readFacility(scanner))] });
}
