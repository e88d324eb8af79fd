import type { InputKind, Tier } from '../../testable.js';

/** Where an input comes from. A kind and a seed are those of `generate`. */
export type Draw =
  | { readonly from: 'sample'; readonly index: number }
  | { readonly from: 'kind'; readonly kind: InputKind; readonly seed: number }
  | { readonly from: 'generator'; readonly seed: number };

export type Draws = Generator<Draw, void>;

/** The order in which `stress` tries inputs. Seeds go on from where they were. */
export interface Schedule {
  /** Until `isLate`, it may dwell on small inputs before it has tried every kind. */
  growing(isLate: () => boolean): Draws;
  /** Only inputs that may shrink to a few numbers in good time. */
  small(): Draws;
}

/** Runs with neighbouring seeds draw different inputs. */
const SEEDS_PER_RUN = 1_000_000;

/** Draws on a problem's kinds for as long as one of them `isOpen`. */
export class KindSchedule implements Schedule {
  private readonly drawn = new Map<Tier, number>();

  constructor(
    private readonly kinds: readonly InputKind[],
    private readonly seed: number,
    private readonly isOpen: (kind: InputKind) => boolean,
  ) {}

  /** Tiny inputs first, then every larger kind soon, and from then on mostly small ones, which cost least. */
  *growing(isLate: () => boolean): Draws {
    const [tiny, middle, worst] = (['tiny', 'middle', 'worst'] as const).map((tier) => this.kindsOf(tier).length);
    yield* this.take('tiny', tiny);
    yield* this.take('tiny', 100 - tiny, isLate);
    yield* this.take('middle', middle);
    yield* this.take('middle', middle, isLate);
    for (let round = 0; round < worst; round++) {
      yield* this.take('worst', 1);
      yield* this.take('tiny', 20, isLate);
      yield* this.take('middle', 2, isLate);
    }
    while (this.kinds.some(this.isOpen)) {
      yield* this.take('worst', 1);
      yield* this.take('tiny', 200);
      yield* this.take('middle', 20);
    }
  }

  *small(): Draws {
    while (this.kinds.some((kind) => kind.tier !== 'worst' && this.isOpen(kind))) {
      yield* this.take('tiny', 20);
      yield* this.take('middle', 1);
    }
  }

  private *take(tier: Tier, count: number, isOver = (): boolean => false): Draws {
    const kinds = this.kindsOf(tier);
    for (let left = count; left > 0 && kinds.length > 0 && !isOver(); left--) {
      const drawn = this.drawn.get(tier) ?? 0;
      this.drawn.set(tier, drawn + 1);
      const kind = kinds[drawn % kinds.length];
      const seed = (this.seed % 2 ** 32) * SEEDS_PER_RUN + Math.floor(drawn / kinds.length);
      if (this.isOpen(kind)) yield { from: 'kind', kind, seed };
    }
  }

  private kindsOf(tier: Tier): InputKind[] {
    return this.kinds.filter((kind) => kind.tier === tier);
  }
}

/** Gives a user's generator the seeds 1, 2, 3 and so on in the run of seed 1. Each fits a signed 32-bit integer. */
export class GeneratorSchedule implements Schedule {
  private drawn = 0;

  constructor(private readonly seed: number) {}

  *growing(): Draws {
    const runs = Math.floor(2 ** 31 / SEEDS_PER_RUN);
    const before = (((this.seed % runs) + runs - 1) % runs) * SEEDS_PER_RUN;
    for (;;) yield { from: 'generator', seed: before + ++this.drawn };
  }

  small(): Draws {
    return this.growing();
  }
}
