import * as v from 'valibot';
import { integer, readJson } from './json.js';

function isSignal(data: unknown): boolean {
  return typeof data === 'object' && data !== null && 'aborted' in data;
}

function isUrl(data: unknown): boolean {
  return typeof data === 'string' || (typeof data === 'object' && data !== null && 'href' in data);
}

/** Switches are read as true or false, whatever they hold, and fields that no function knows are welcome. */
const schema = /* @__PURE__ */ v.object({
  timeLimit: v.optional(v.custom((data) => typeof data === 'number' && data >= 0, '0 or more seconds')),
  seed: v.optional(v.number()),
  signal: v.nullish(v.custom(isSignal, 'an AbortSignal')),
  onProgress: v.nullish(v.function('a function')),
  wasmUrl: v.nullish(v.custom(isUrl, 'a string or a URL')),
  firstCase: v.optional(integer('the number of a case')),
});

/** A caller's options, checked. What is no object, such as the index that `map` passes, holds none. */
export function optionsOf<Options extends object>(options: Options | undefined): Partial<Options> {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) return {};
  readJson(schema, options);
  return options;
}
