// One editor's text on one tab, with what it replaced. Both outlive the page, so their shapes can only be added to.
import type { Content } from '../../content.js';
import type { Recipe } from '../../protocol.js';
import { fromShelf, shelve } from './shelf.js';

const MOST_VERSIONS = 20;

/** A generated input is kept as its recipe. */
export type Source = Content | Recipe;

/** Two stacks, each with the nearest version last. */
interface Versions {
  readonly earlier: Source[];
  readonly later: Source[];
}

export function isRecipe(source: Source): source is Recipe {
  return typeof source === 'object' && 'kind' in source;
}

const drafts = new Map<string, Draft>();

/** `initial` is what it holds if nothing was kept. */
export function draftNamed(name: string, initial: Source): Draft {
  const draft = drafts.get(name) ?? new Draft(name, initial);
  drafts.set(name, draft);
  return draft;
}

export function anyUnsavedWork(): boolean {
  return [...drafts.values()].some((draft) => draft.hasUnsavedWork);
}

export class Draft {
  source: Source;
  /** Whether the latest change put other text in the place of this. */
  wasReplaced = false;
  /** Hears that `isRefused` may have changed. */
  onSaved: (() => void) | undefined;
  private versions: Versions;
  private writing = 0;
  private readonly refused = new Set<string>();

  constructor(
    private readonly name: string,
    private readonly initial: Source,
  ) {
    this.source = fromShelf<Source>(`${name}/source`) ?? initial;
    this.versions = fromShelf<Versions>(`${name}/versions`) ?? { earlier: [], later: [] };
  }

  /** Whether the browser would not store it. */
  get isRefused(): boolean {
    return this.refused.size > 0;
  }

  get hasUnsavedWork(): boolean {
    return (this.writing > 0 || this.isRefused) && this.source !== this.initial;
  }

  has(direction: keyof Versions): boolean {
    return this.versions[direction].length > 0;
  }

  /** Typing changes the present version. */
  edit(text: string): void {
    this.source = text;
    this.wasReplaced = false;
    void this.save('source', text);
  }

  /** Starts a new version. Those that were undone are kept too, behind the one that it replaces. */
  replace(source: Source): void {
    this.wasReplaced = !isSame(source, this.source) && this.source !== '';
    const { earlier, later } = this.versions;
    const others = [...earlier, ...later.toReversed(), this.source].filter((old) => !isSame(old, source));
    this.become(source, { earlier: trimmed(others), later: [] });
  }

  /** Undoes or redoes a replacement. The version that is left keeps what was typed in it. */
  goTo(direction: keyof Versions): void {
    const source = this.versions[direction].pop();
    if (source === undefined) return;
    this.versions[direction === 'earlier' ? 'later' : 'earlier'].push(this.source);
    this.wasReplaced = false;
    this.become(source, this.versions);
  }

  private become(source: Source, versions: Versions): void {
    this.source = source;
    this.versions = versions;
    // Apart, so that a key pressed does not write every earlier file again.
    void this.save('versions', versions);
    void this.save('source', source);
  }

  private async save(part: string, value: unknown): Promise<void> {
    this.writing++;
    const isStored = await shelve(`${this.name}/${part}`, value);
    this.writing--;
    if (isStored) this.refused.delete(part);
    else this.refused.add(part);
    this.onSaved?.();
  }
}

function isSame(one: Source, other: Source): boolean {
  return isRecipe(one) && isRecipe(other) ? one.kind === other.kind && one.seed === other.seed : one === other;
}

/** Old recipes go first, so that no amount of generating pushes out what someone wrote. */
function trimmed(versions: Source[]): Source[] {
  const kept = versions.filter((source) => source !== '');
  while (kept.length > MOST_VERSIONS) kept.splice(Math.max(0, kept.slice(0, -1).findIndex(isRecipe)), 1);
  return kept;
}
