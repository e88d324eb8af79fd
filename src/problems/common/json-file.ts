import { InputError } from '../../text/input-error.js';
import { parseJson } from '../../text/json-text.js';

/** Reads a JSON file of one instance, or of an array of them. A fault in an array names its instance. */
export function readEachInstance<Read>(bytes: Uint8Array, read: (data: unknown) => Read): Read[] {
  const data = parseJson(bytes);
  if (!Array.isArray(data)) return [read(data)];
  if (data.length === 0) throw new InputError('expected at least one instance, found an empty list');
  return data.map((item: unknown, index) => {
    try {
      return read(item);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.reason, { field: `[${index}]${error.field ? `.${error.field}` : ''}` });
    }
  });
}
