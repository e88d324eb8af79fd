/** Where a fault lies: a line and column (from 1) in text, a field such as `players[2].row` in data. */
export interface Place {
  readonly line?: number;
  readonly column?: number;
  readonly field?: string;
}

/** Input that cannot be read, or that describes no instance. `message` is the place followed by the `reason`. */
export class InputError extends Error implements Place {
  override readonly name = 'InputError';
  readonly reason: string;
  readonly line?: number;
  readonly column?: number;
  readonly field?: string;

  constructor(reason: string, place: Place = {}) {
    const position = place.line === undefined ? '' : `line ${place.line}, column ${place.column ?? 1}: `;
    super(`${position}${place.field ? `${place.field}: ` : ''}${reason}`);
    this.reason = reason;
    this.line = place.line;
    this.column = place.column;
    this.field = place.field;
  }
}
