/** Enough for all the arrays of a search at the contest's size. */
const BYTES_FOR_EACH_CAT = 512;
const MOST_BYTES = 2 ** 25;

/**
 * The memory that one case hands on to the next, since the first touch of a fresh page costs more than most passes over
 * it. It is held weakly, so a program that has stopped solving gets it back.
 */
let spare: WeakRef<ArrayBuffer> | undefined;

/** Runs `work`, which must not call this again, nor keep any of the workspace's arrays. */
export function withWorkspace<Result>(catCount: number, work: (workspace: Workspace) => Result): Result {
  // A power of two, so that cases of rising size seldom need a new one. Pages that are never touched cost nothing.
  const bytes = Math.min(BYTES_FOR_EACH_CAT * 2 ** (32 - Math.clz32(catCount)), MOST_BYTES);
  const kept = spare?.deref();
  const buffer = kept && kept.byteLength >= bytes ? kept : new ArrayBuffer(bytes);
  spare = new WeakRef(buffer);
  return work(new Workspace(buffer));
}

/** Cuts arrays from a buffer while it lasts. They hold whatever was there before. */
export class Workspace {
  private used = 0;

  constructor(private readonly buffer: ArrayBuffer) {}

  flags(length: number): Uint8Array {
    return this.take(Uint8Array, length);
  }

  integers(length: number): Int32Array {
    return this.take(Int32Array, length);
  }

  doubles(length: number): Float64Array {
    return this.take(Float64Array, length);
  }

  /** Runs `work`, and then takes back the arrays that were handed out meanwhile. */
  lend<Result>(work: () => Result): Result {
    const { used } = this;
    const result = work();
    this.used = used;
    return result;
  }

  private take<Cells>(kind: ArrayKind<Cells>, length: number): Cells {
    const start = this.used;
    const bytes = 8 * Math.ceil((length * kind.BYTES_PER_ELEMENT) / 8);
    if (start + bytes > this.buffer.byteLength) return new kind(new ArrayBuffer(bytes), 0, length);
    this.used += bytes;
    return new kind(this.buffer, start, length);
  }
}

interface ArrayKind<Cells> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Cells;
}
