import { InputError } from '../../text/input-error.js';
import { printable } from '../../text/printable.js';

/** Each of our fields, with the names that other libraries give it. */
export type FieldNames = Readonly<Record<string, readonly string[]>>;

/**
 * Refuses a field that is meant as one of ours, if ours is absent, so that it would be dropped in silence. Any other
 * field is the user's own. Make one in each call: a bundler cannot drop one that is made at the top of a module.
 */
export class FieldGuard {
  /** The harmless field last seen in each position. Objects of one shape then cost a comparison for each field. */
  private readonly harmless: string[] = [];
  private readonly meanings = new Map<string, string | undefined>();

  constructor(private readonly ours: FieldNames) {}

  /** Checks the whole input, or the element of its `list` at `index`. */
  check(object: object, list = '', index = 0): void {
    let position = 0;
    for (const field in object) {
      if (field !== this.harmless[position]) this.examine(object, field, position, list, index);
      position++;
    }
  }

  private examine(object: object, field: string, position: number, list: string, index: number): void {
    if (!this.meanings.has(field)) this.meanings.set(field, meaningOf(field, this.ours));
    const meant = this.meanings.get(field);
    if (meant === undefined) this.harmless[position] = field;
    else if (Reflect.get(object, meant) === undefined && Reflect.get(object, field) !== undefined) {
      const place = list ? `${list}[${index}].${printable(field)}` : printable(field);
      throw new InputError(`this field would be ignored; our name for it is "${meant}"`, { field: place });
    }
  }
}

function meaningOf(field: string, ours: FieldNames): string | undefined {
  if (Object.hasOwn(ours, field)) return undefined;
  const typed = plainly(field);
  return Object.keys(ours).find(
    (name) => isSlipFor(typed, plainly(name)) || ours[name].some((theirs) => plainly(theirs) === typed),
  );
}

function plainly(name: string): string {
  return name.toLowerCase().replace(/(?<=[a-z])[_ -](?=[a-z])/g, '');
}

/**
 * Whether at most one letter is added, lost or swapped with the next. A changed letter counts only in a long name, and
 * the first must stand: `height`, `loser` and `flower` are words of their own. So is `weight2`, and any short name.
 */
function isSlipFor(typed: string, name: string): boolean {
  if (typed === name) return true;
  if (name.length < 4 || typed[0] !== name[0] || /[^a-z]/.test(typed)) return false;
  let at = 1;
  while (typed[at] === name[at]) at++;
  const [rest, wanted] = [typed.slice(at), name.slice(at)];
  if (rest.slice(1) === wanted || rest === wanted.slice(1)) return true;
  return rest === wanted[1] + wanted[0] + wanted.slice(2) || (name.length > 5 && rest.slice(1) === wanted.slice(1));
}
