import type { Validation } from '../../testable.js';
import type { Input } from '../../text/decode.js';
import { validateInput } from '../common/testing.js';
import { toInstance } from './formats/json.js';
import { readFacility } from './formats/text.js';

export function validate(input: Input): Validation {
  return validateInput(input, { subtasks: [], read: (scanner) => [toInstance(readFacility(scanner))] });
}
