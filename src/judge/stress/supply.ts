// The inputs of one run of `stress`: the samples, then the problem's kinds or the user's generator.
import { type InputKind, type Testable, withinContestLimits } from '../../testable.js';
import { InputError } from '../../text/input-error.js';
import type { Examiner } from '../examiner.js';
import { type InputMaker, JuryError } from '../jury-programs.js';
import { type Draw, type Draws, GeneratorSchedule, KindSchedule, type Schedule } from './schedule.js';

export interface Selection {
  readonly seed: number;
  /** Only these kinds, and no samples. */
  readonly kinds?: readonly InputKind[];
  readonly subtask?: string;
  /** In place of the kinds. */
  readonly generator?: InputMaker;
}

/** A kind is left out if none of its first so many inputs serves. The larger they are, the more each try costs. */
const MOST_MISSES: Readonly<Record<string, number>> = { tiny: 300, middle: 10, worst: 2 };

export class Supply {
  /** Why a kind could make no input, the first time that happened. */
  refusal: InputError | undefined;

  private readonly kinds: readonly InputKind[];
  private readonly schedule: Schedule;
  private readonly misses = new Map<InputKind, number>();
  private readonly served = new Set<InputKind>();
  private readonly tried = new Set<InputKind>();
  /** The generator's first two different inputs. */
  private readonly variety = new Set<string>();

  constructor(
    private readonly problem: Testable,
    private readonly selection: Selection,
  ) {
    const { kinds = problem.kinds.filter(withinContestLimits), generator, seed } = selection;
    this.kinds = generator ? [] : kinds;
    this.schedule = generator
      ? new GeneratorSchedule(seed)
      : new KindSchedule(kinds, seed, (kind) => this.isOpen(kind));
  }

  /** Without a format, an input cannot be taken apart. */
  canShrink(): boolean {
    return this.problem.kinds.length > 0;
  }

  *growing(isLate: () => boolean): Draws {
    if (!this.selection.kinds) for (const index of this.problem.samples.keys()) yield { from: 'sample', index };
    yield* this.schedule.growing(isLate);
  }

  *small(most: number): Draws {
    let left = most;
    for (const draw of this.schedule.small()) {
      yield draw;
      if (--left === 0) return;
    }
  }

  /** Nothing, if the input lies outside the subtask or cannot be made. */
  async make(draw: Draw, examiner: Examiner, signal: AbortSignal): Promise<string | undefined> {
    const { subtask } = this.selection;
    const input = await this.write(draw, examiner, signal);
    const serves = input !== undefined && (subtask === undefined || (await examiner.ask('fits', input, [subtask])));
    if (draw.from === 'kind') {
      if (serves) this.served.add(draw.kind);
      else this.misses.set(draw.kind, (this.misses.get(draw.kind) ?? 0) + 1);
    }
    return serves ? input : undefined;
  }

  /** The subtasks that shrinking must not leave. What a chosen kind promises is known by the subtasks that it fits. */
  async confinementOf(input: string, examiner: Examiner): Promise<readonly string[]> {
    const { kinds, subtask } = this.selection;
    if (kinds) return examiner.ask('subtasksOf', input);
    return subtask === undefined ? [] : [subtask];
  }

  noteTried(draw: Draw): void {
    if (draw.from === 'kind') this.tried.add(draw.kind);
  }

  /** The kinds that were still waiting for their first verdict. */
  untried(): InputKind[] {
    return this.kinds.filter((kind) => this.isOpen(kind) && !this.tried.has(kind));
  }

  /** The kinds that gave no input that serves. */
  leftOut(): InputKind[] {
    return this.kinds.filter((kind) => !this.isOpen(kind));
  }

  /** Whether the user's generator made one input, whatever the seed. */
  isMonotonous(): boolean {
    return this.variety.size === 1;
  }

  private isOpen(kind: InputKind): boolean {
    return this.served.has(kind) || (this.misses.get(kind) ?? 0) < MOST_MISSES[kind.tier];
  }

  private async write(draw: Draw, examiner: Examiner, signal: AbortSignal): Promise<string | undefined> {
    if (draw.from === 'sample') return this.problem.samples[draw.index];
    if (draw.from === 'generator') return this.generated(draw.seed, examiner, signal);
    try {
      return await examiner.ask('generate', draw.kind.name, draw.seed);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.refusal ??= error;
      return undefined;
    }
  }

  private async generated(seed: number, examiner: Examiner, signal: AbortSignal): Promise<string | undefined> {
    const { generator } = this.selection;
    if (!generator) return undefined;
    const input = await generator.generate(seed, signal);
    if (this.variety.size < 2) this.variety.add(input);
    const breach = (await examiner.ask('validate', input)).breaches.at(0);
    if (!breach) return input;
    const reason = `line ${breach.line}: ${breach.message}`;
    throw new JuryError(`${generator.program.name} made an invalid input: ${reason}`, { input });
  }
}

/** `--kind tiny --seed 5`. */
export function describeDraw(draw: Draw): string {
  if (draw.from === 'sample') return `sample ${draw.index + 1}`;
  return draw.from === 'kind' ? `--kind ${draw.kind.name} --seed ${draw.seed}` : `the generator's seed ${draw.seed}`;
}
