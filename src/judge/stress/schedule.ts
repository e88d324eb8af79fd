import type { InputKind, Tier } from '../../testable.js';

/** One input to try: `generate --kind K --seed N`. */
export interface Draw {
  readonly kind: string;
  readonly seed: number;
}

/** Runs with neighbouring seeds draw different inputs. */
const SEEDS_PER_RUN = 1_000_000;

/** The endless order in which `stress` tries the kinds. Each kind's seeds go on from where they were. */
export class Schedule {
  private readonly drawn = new Map<Tier, number>();

  constructor(
    private readonly kinds: readonly InputKind[],
    private readonly seed: number,
  ) {}

  /** Tiny inputs first, then every larger kind soon, and from then on mostly small ones, which cost least. */
  *growing(): Generator<Draw, void> {
    yield* this.take('tiny', 100);
    yield* this.take('middle', 2 * this.kindsOf('middle').length);
    for (let round = 0; ; round++) {
      const pause = round < this.kindsOf('worst').length ? 2 : 20;
      yield* this.take('worst', 1);
      yield* this.take('tiny', 10 * pause);
      yield* this.take('middle', pause);
    }
  }

  /** Only inputs that may shrink to a few numbers in good time. */
  *small(): Generator<Draw, void> {
    for (;;) {
      yield* this.take('tiny', 20);
      yield* this.take('middle', 1);
    }
  }

  private *take(tier: Tier, count: number): Generator<Draw, void> {
    const kinds = this.kindsOf(tier);
    for (let left = count; left > 0; left--) {
      const drawn = this.drawn.get(tier) ?? 0;
      this.drawn.set(tier, drawn + 1);
      const seed = (this.seed % 2 ** 32) * SEEDS_PER_RUN + Math.floor(drawn / kinds.length);
      yield { kind: kinds[drawn % kinds.length], seed };
    }
  }

  private kindsOf(tier: Tier): string[] {
    return this.kinds.filter((kind) => kind.tier === tier).map(({ name }) => name);
  }
}
