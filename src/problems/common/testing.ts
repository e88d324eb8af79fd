// What a problem's `testing` part offers, and what all of them share.
import { Random } from '../../structures/random.js';
import type { Harness, InputKind, ValidateOptions, Validation } from '../../testable.js';
import { AuditScanner } from '../../text/audit-scanner.js';
import type { Input } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { blameLine } from '../../text/line-lengths.js';
import { StrictScanner } from '../../text/strict-scanner.js';
import { tidyText } from '../../text/tidy.js';
import type { Subtask } from './subtasks.js';

/** Generators and shrinkers edit records, which are easier to change than columns. Only their text goes further. */
export interface Testing<Model, Instance = unknown> {
  /** The statement's sample inputs. */
  readonly samples: readonly string[];
  readonly kinds: readonly Kind<Instance>[];
  readonly subtasks: readonly Subtask<Model>[];
  readonly harness?: Harness;
  /** A file in the statement's input format. */
  write(instances: readonly Instance[]): string;
  /** Holds a file against every limit of the statement. */
  validate(input: Input, options?: ValidateOptions): Validation;
  /** Smaller instances, boldest first, so that repeating it always ends. The caller drops the invalid ones. */
  shrink(instance: Instance): Iterable<Instance>;
}

export interface Kind<Instance> extends InputKind {
  /** The instances of one file. */
  make(random: Random): Instance[];
}

/** The file that a kind and a seed stand for, in the statement's format. */
export function generateInput<Instance>(
  testing: Pick<Testing<unknown, Instance>, 'write'>,
  kind: Kind<Instance>,
  seed: number,
): string {
  return testing.write(kind.make(new Random(seed, kind.name)));
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Rows of tokens as a file: spaces within a row, a line feed after each. */
export function writeRows(rows: readonly (readonly (number | string)[])[]): string {
  return `${rows.map((row) => row.join(' ')).join('\n')}\n`;
}

export interface Audit<Model> {
  /** Reads the whole file with the problem's own reader, and records breaches of rules that span several numbers. */
  read(scanner: AuditScanner): Model[];
  readonly subtasks: readonly Subtask<Model>[];
  readonly notes?: readonly string[];
}

const UNTIDY =
  'It has comments, a Markdown fence, full-width characters or a Ctrl-Z, which bestplan reads past and other programs may not.';

/** The frame of every `validate`. Unless it is strict, it reads whatever `solve` reads. */
export function validateInput<Model>(
  input: Input,
  options: ValidateOptions | undefined,
  audit: Audit<Model>,
): Validation {
  const validation = audited(input, options?.strict ? StrictScanner : AuditScanner, audit);
  const tidy = validation.breaches.length > 0 ? tidyText(input) : undefined;
  if (tidy === undefined) return validation;
  const kept = options?.strict ? validation : audited(tidy, AuditScanner, audit);
  return { ...kept, notes: [UNTIDY, ...kept.notes] };
}

/** A fault that stops the reader is the last breach listed. */
function audited<Model>(input: Input, Auditor: typeof AuditScanner, audit: Audit<Model>): Validation {
  const scanner = new Auditor(input);
  const notes = audit.notes ?? [];
  try {
    const models = audit.read(scanner);
    const breaches = scanner.breaches();
    const fitting = breaches.length > 0 ? [] : audit.subtasks.filter((subtask) => subtask.fits(models));
    return { breaches, subtasks: fitting.map(({ name }) => name), notes };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const misfit = blameLine(input, (lines) => audit.read(lines), error, scanner.latest());
    const { line = 1, reason } = misfit ?? error;
    // From a short or long line on, every number was taken for another.
    const earlier = scanner.breaches().filter((breach) => !misfit || breach.line < line);
    return { breaches: [...earlier, { line, message: reason }], subtasks: [], notes };
  }
}
