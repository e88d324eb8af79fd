import { type Input, looksLikeJson, toUtf8 } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { parseJson } from '../../text/json-text.js';
import { Scanner } from '../../text/scanner.js';

export interface Readers<Instance> {
  /** Reads a whole file in the statement's format. */
  fromText(scanner: Scanner): Instance[];
  /** Checks one JSON instance in full. */
  fromJson(data: unknown): Instance;
}

/** The instances in a file: the statement's format, one JSON instance, or a JSON array of them. */
export function parseInstances<Instance>(input: Input, readers: Readers<Instance>): Instance[] {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new InputError(`expected text or a Uint8Array, found ${input === null ? 'null' : typeof input}`);
  }
  const bytes = toUtf8(input);
  if (!looksLikeJson(bytes)) return readers.fromText(new Scanner(bytes));
  const data = parseJson(bytes);
  if (!Array.isArray(data)) return [readers.fromJson(data)];
  if (data.length === 0) throw new InputError('expected at least one instance, found an empty list');
  return data.map((item: unknown, index) => {
    try {
      return readers.fromJson(item);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.reason, { field: `[${index}]${error.field ? `.${error.field}` : ''}` });
    }
  });
}
