import { AuditScanner } from '../../text/audit-scanner.js';
import type { Input } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import type { Subtask, Validation } from './problem.js';

export interface Audit<Instance> {
  /** Reads the whole file with the problem's own reader, and records breaches of rules that span several numbers. */
  read(scanner: AuditScanner): Instance[];
  readonly subtasks: readonly Subtask<Instance>[];
  readonly notes?: readonly string[];
}

/** The frame of every `validate`. A fault that stops the reader is the last breach listed. */
export function validateInput<Instance>(input: Input, audit: Audit<Instance>): Validation {
  const scanner = new AuditScanner(input);
  const notes = audit.notes ?? [];
  try {
    const instances = audit.read(scanner);
    const breaches = scanner.breaches();
    const fitting = breaches.length > 0 ? [] : audit.subtasks.filter((subtask) => subtask.fits(instances));
    return { breaches, subtasks: fitting.map(({ name }) => name), notes };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { breaches: [...scanner.breaches(), { line: error.line ?? 1, message: error.reason }], subtasks: [], notes };
  }
}
