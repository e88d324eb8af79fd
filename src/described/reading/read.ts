// Reads an input by its description: the whole of validation, and the first step of shrinking.
import type { Breach } from '../../text/audit-scanner.js';
import { type Input, toText } from '../../text/decode.js';
import { InputError } from '../../text/input-error.js';
import { quoted } from '../../text/printable.js';
import { tidyText, toHalfWidth, withoutEndMark } from '../../text/tidy.js';
import { counted, listed } from '../../text/wording.js';
import {
  admits,
  type Block,
  type Choice,
  conjunctsOf,
  type Description,
  mistake,
  type Node,
  partsOf,
  type Repeat,
  type Requirement,
  type Source,
  type Text,
  type Variable,
} from '../language/description.js';
import { lettersOf, type Value, Values } from '../language/values.js';
import { spelled, type Whole } from '../language/whole.js';
import { Cursor } from './cursor.js';
import { faultOfEdges } from './edges.js';
import { layoutBreaches } from './layout.js';
import { expectation, whyUnmet } from './messages.js';
import { PLAIN_NUMBER, parseNumber } from './numbers.js';
import { type Entry, entry, InputRecord, NO_ENTRY } from './record.js';

export interface ReadOptions {
  /** What messages call the description. */
  readonly name: string;
  readonly strict?: boolean;
  /** Whether to fill the record, which only shrinking needs. */
  readonly record?: boolean;
}

export interface Reading {
  readonly breaches: readonly Breach[];
  readonly record: InputRecord;
}

export const MOST_BREACHES = 1000;
/** Passes that read nothing are not bounded by the size of the input. */
const MOST_IDLE_PASSES = 20_000_000;

/** Unwinds the reader, where what follows a breach cannot be made sense of. */
const STOP = new Error('The reading has stopped.');

export function readInput(description: Description, input: Input, options: ReadOptions): Reading {
  const reading = readAsItStands(description, input, options);
  const tidy = options.strict || reading.breaches.length === 0 ? undefined : tidyText(input);
  // A row of a grid can look like a comment, so a tidied file counts only if all of it fits.
  const second = tidy === undefined ? reading : readAsItStands(description, tidy, options);
  return second.breaches.length === 0 ? second : reading;
}

function readAsItStands(description: Description, input: Input, options: ReadOptions): Reading {
  const text = options.strict ? toText(input) : withoutEndMark(toText(input));
  const reader = new Reader(text, options, true);
  reader.read(description);
  if (options.strict) {
    const breaches = [...layoutBreaches(input, text), ...reader.breaches].sort((a, b) => a.line - b.line);
    return { breaches, record: reader.record };
  }
  if (reader.breaches.length === 0 || !reader.tookBlankLine) return reader;
  const forgiving = new Reader(text, options, false);
  forgiving.read(description);
  return forgiving.breaches.length === 0 ? forgiving : reader;
}

class Reader {
  readonly breaches: Breach[] = [];
  readonly record = new InputRecord();
  /** Whether a blank line was read as an empty list or word of unwritten length. It may have been a stray one. */
  tookBlankLine = false;

  private readonly values = new Values();
  private cursor: Cursor;
  private idlePasses = 0;
  /** Where a `distinct` or a `sorted` broke, which may be long before its requirement. */
  private readonly faultLines = new WeakMap<object, number>();
  /** While a branch is on trial, a breach only marks it as unfit. */
  private trial: { fits: boolean; complaint?: () => string; reached: number } | undefined;

  constructor(
    text: string,
    private readonly options: ReadOptions,
    private readonly blankLinesCount: boolean,
  ) {
    this.cursor = new Cursor(text);
  }

  read({ root }: Description): void {
    try {
      this.values.enter(root);
      this.record.root = this.block(root);
      const { line, firstBlank } = this.cursor;
      const blank = firstBlank || (this.cursor.atEnd() || this.cursor.hasWords() ? 0 : line);
      if (this.options.strict && blank > 0) this.breaches.push({ line: blank, message: 'expected no blank line' });
      const extra = this.cursor.word();
      const last = root.nodes.findLast(({ kind }) => kind !== 'require') ?? root.nodes[0];
      if (extra !== '') this.breach(last.source, () => `expected the end of the input, found ${quoted(extra)}`);
    } catch (error) {
      if (error instanceof InputError) this.list(error.line ?? 1, error.reason, this.cursor.wordLine);
      else if (error !== STOP) throw error;
    }
  }

  private block({ nodes }: Block): Entry[] {
    const entries: Entry[] = [];
    for (let at = 0; at < nodes.length; at++) {
      const read = this.node(nodes, at);
      if (this.options.record) entries.push(read);
    }
    return entries;
  }

  private node(nodes: readonly Node[], at: number): Entry {
    const node = nodes[at];
    switch (node.kind) {
      case 'number':
        return this.number(node);
      case 'array':
        return this.array(node, node.counter ? closingWords(nodes, at).length : 0);
      case 'word':
        return this.word(node);
      case 'repeat':
        return this.repeat(node, node.counter ? closingWords(nodes, at) : []);
      case 'choice':
        return this.choice(node);
      case 'text':
        this.text(node);
        break;
      case 'require':
        this.require(node);
        break;
      case 'line-end':
        this.lineEnd(node.source);
    }
    return NO_ENTRY;
  }

  private set(variable: Variable, value: Value): void {
    this.values.set(variable, value);
    for (const { slot } of variable.feeds) {
      const { fault } = this.values.tallies[slot];
      if (fault && !this.faultLines.has(fault)) this.faultLines.set(fault, this.cursor.wordLine);
    }
  }

  private number(variable: Variable): Entry {
    const value = this.element(variable, this.values.number(variable.low), this.values.number(variable.high), 0);
    this.set(variable, value);
    return this.options.record ? entry(this.record.add(variable, value), 1) : NO_ENTRY;
  }

  /** `place` counts from 1, and is 0 for a number on its own. */
  private element(variable: Variable, low: Whole, high: Whole, place: number): Whole {
    const word = this.cursor.word();
    const value = parseNumber(word, variable.places);
    const fits = value !== undefined && value >= low && value <= high && admits(variable, value);
    if (!fits)
      this.breach(
        variable.source,
        () => `expected ${expectation(variable, low, high, place)}, found ${this.shown(word)}`,
      );
    else if (this.options.strict && !this.trial && !PLAIN_NUMBER.test(word)) {
      this.breach(
        variable.source,
        () => `expected plain digits with no plus sign, leading zero or -0, found ${quoted(word)}`,
      );
    }
    return value ?? this.stop(low);
  }

  private array(variable: Variable, closingWords: number): Entry {
    const found =
      variable.counter && !this.isEmptyHere(variable.counter) ? this.cursor.wordsLeftOnLine() - closingWords : 0;
    const counter = this.counter(variable.counter, Math.max(found, 0));
    const count = this.count(variable);
    const elements: Whole[] = [];
    if (count > 0) {
      const [low, high] = [this.values.number(variable.low), this.values.number(variable.high)];
      while (elements.length < count && this.trial?.fits !== false) {
        elements.push(this.element(variable, low, high, elements.length + 1));
      }
    }
    this.checkOrder(variable, elements, (value) => spelled(value, variable.places));
    this.set(variable, elements);
    return this.recorded(variable, elements, counter);
  }

  private word(variable: Variable): Entry {
    const { alphabet, name, source } = variable;
    const isEmpty = variable.counter ? this.isEmptyHere(variable.counter) : this.count(variable) === 0;
    let word = isEmpty ? '' : this.cursor.word();
    if (word === '' && !isEmpty) {
      this.breach(source, () => `expected the word ${name}, found ${this.shown('')}`);
      return this.stop(NO_ENTRY);
    }
    if (!this.options.strict && (alphabet.at(-1) ?? '') <= '~') word = toHalfWidth(word);
    const letters = lettersOf(word);
    const counter = this.counter(variable.counter, letters.length);
    const count = this.count(variable);
    if (count !== letters.length) {
      this.breach(
        source,
        () => `expected ${name} to have ${counted(count, 'character')}, found ${letters.length} in ${quoted(word)}`,
      );
    }
    const ranks = Array.from(letters, (letter) => rankIn(alphabet, letter));
    const stray = ranks.indexOf(-1);
    if (stray >= 0) {
      this.breach(
        source,
        () => `expected ${name}[${stray + 1}] to be among ${variable.low.source.text}, found ${quoted(letters[stray])}`,
      );
    } else this.checkOrder(variable, ranks, (rank) => quoted(alphabet[Number(rank)]));
    this.set(variable, word);
    return this.recorded(variable, ranks, counter);
  }

  private checkOrder(
    { name, source, sorted, distinct }: Variable,
    elements: readonly Whole[],
    show: (value: Whole) => string,
  ): void {
    const fall = sorted ? elements.findIndex((value, at) => at > 0 && value < elements[at - 1]) : -1;
    if (fall >= 0) {
      this.breach(
        source,
        () =>
          `expected ${name} to be sorted, found ${name}[${fall + 1}] = ${show(elements[fall])} after ${show(elements[fall - 1])}`,
      );
    }
    if (!distinct) return;
    const seen = new Set<Whole>();
    const again = elements.findIndex((value) => seen.size === seen.add(value).size);
    if (again < 0) return;
    const both = `${name}[${elements.indexOf(elements[again]) + 1}] and ${name}[${again + 1}]`;
    this.breach(source, () => `expected ${name} to be distinct, found ${show(elements[again])} as both ${both}`);
  }

  private recorded(variable: Variable, elements: readonly Whole[], counter: number): Entry {
    if (!this.options.record) return NO_ENTRY;
    const first = this.record.cells.length;
    for (const value of elements) this.record.add(variable, value);
    return entry(first, elements.length, counter);
  }

  /** Whether a list or a word of unwritten length is absent. */
  private isEmptyHere(counter: Variable): boolean {
    if (!this.cursor.atLineEnd() || this.values.number(counter.low) > 0) return false;
    if (this.cursor.started || !this.cursor.hasWords()) return true;
    this.tookBlankLine = true;
    return this.blankLinesCount;
  }

  /** Gives an unwritten count the value that was found, and returns its cell. */
  private counter(counter: Variable | undefined, found: number): number {
    if (!counter) return -1;
    const [low, high] = [this.values.number(counter.low), this.values.number(counter.high)];
    if (found < low || found > high) {
      this.breach(counter.source, () => `expected ${counter.name} to be from ${low} to ${high}, found ${found}`);
    }
    this.values.set(counter, found);
    return this.options.record ? this.record.add(counter, found) : -1;
  }

  private count({ count, source }: Variable | Repeat): number {
    const value = this.values.number(count);
    if (value >= 0) return Number(value);
    this.breach(source, () => `expected a count of 0 or more, but ${count.source.text} is ${value}`);
    return this.stop(0);
  }

  private text({ words, source }: Text): void {
    for (const expected of words) {
      const word = this.cursor.word();
      if (word === expected || (!this.options.strict && meansSame(word, expected))) continue;
      this.breach(source, () => `expected ${quoted(expected)}, found ${this.shown(word)}`);
      this.stop(undefined);
    }
  }

  private lineEnd(source: Source): void {
    const { cursor } = this;
    if (cursor.started && !cursor.atLineEnd()) {
      const word = cursor.word();
      this.breach(source, () => `expected the end of the line, found ${quoted(word)}`);
      this.stop(undefined);
    } else if (cursor.started || (cursor.atLineEnd() && !cursor.atEnd())) cursor.nextLine();
    else if (this.options.strict) this.breach(source, () => 'expected an empty line', cursor.line);
  }

  private require({ condition, source }: Requirement): void {
    for (const part of conjunctsOf(condition)) {
      if (this.values.holds(part)) continue;
      const fault = part.kind === 'aggregate' ? this.values.tallies[part.aggregate.slot].fault : undefined;
      this.breach(source, () => whyUnmet(part, this.values), fault && this.faultLines.get(fault));
      return;
    }
  }

  private repeat(repeat: Repeat, closing: readonly string[]): Entry {
    const { values } = this;
    const count = repeat.counter ? Infinity : this.count(repeat);
    const passes: Entry[][] = [];
    const ends: Whole[] = [];
    const lines: number[] = [];
    const breachesBefore = this.breaches.length;
    const goesOn = (pass: number): boolean =>
      !repeat.counter || this.hasAnotherPass(repeat, repeat.counter, closing, pass);
    values.startRepeat(repeat);
    let pass = 0;
    for (; pass < count && this.trial?.fits !== false && goesOn(pass); pass++) {
      const { at } = this.cursor;
      values.startPass(repeat, pass);
      const entries = this.block(repeat.body);
      if (this.options.record) passes.push(entries);
      if (repeat.graph) {
        for (const end of repeat.body.nodes)
          if (end.kind === 'number' && end.role === 'end') ends.push(values.slot(end));
        lines.push(this.cursor.wordLine);
      }
      values.endPass(repeat);
      if (this.cursor.at !== at) continue;
      if (repeat.counter) break;
      if (++this.idlePasses > MOST_IDLE_PASSES)
        throw mistake(repeat.source, 'this repeats too often without reading anything');
    }
    if (repeat.graph && this.breaches.length === breachesBefore) {
      const [low, high] = [values.number(repeat.graph.low), values.number(repeat.graph.high)];
      const fault =
        low > high
          ? { edge: -1, message: `the range of vertices, ${low}..${high}, is empty` }
          : faultOfEdges(repeat.graph, low, high, ends);
      if (fault) this.breach(repeat.source, () => fault.message, lines[fault.edge]);
    }
    return entry(0, pass, this.counter(repeat.counter, pass), passes);
  }

  private hasAnotherPass(repeat: Repeat, counter: Variable, closing: readonly string[], pass: number): boolean {
    const ahead = this.cursor.copy();
    if (repeat.withinLine) {
      if (pass === 0 && this.isEmptyHere(counter)) return false;
      return [...closing, ''].every(() => ahead.word() !== '');
    }
    // Blank lines at the end are passes only where they have to be.
    if (!ahead.hasWords()) return !ahead.atEnd() && pass < this.values.number(counter.low);
    return closing.length === 0 || !(closing.every((word) => meansSame(ahead.word(), word)) && ahead.atLineEnd());
  }

  private choice(choice: Choice): Entry {
    const trials: NonNullable<Reader['trial']>[] = [];
    for (const [branch, block] of choice.branches.entries()) {
      const trial = this.tryBranch(block);
      trials.push(trial);
      if (!trial.fits) continue;
      this.values.enter(block);
      return entry(branch, 1, -1, [this.block(block)]);
    }
    const furthest = Math.max(...trials.map(({ reached }) => reached));
    const nearest = trials.flatMap(({ reached }, branch) => (reached === furthest ? [branch] : []));
    const word = this.cursor.word();
    const reasons = nearest.map(
      (branch) => `for line ${choice.branches[branch].nodes[0].source.line}, ${trials[branch].complaint?.()}`,
    );
    const why =
      word === '' ? `expected another line, found ${this.shown(word)}` : `this fits no choice: ${listed(reasons, 4)}`;
    this.breach(choice.source, () => why);
    throw STOP;
  }

  /** Reads a branch's first line and the plain requirements after it, then takes all that back. */
  private tryBranch(block: Block): NonNullable<Reader['trial']> {
    const { cursor, values, record } = this;
    const [mark, cells] = [values.mark(), record.cells.length];
    const trial = { fits: true, reached: 0 };
    this.trial = trial;
    this.cursor = cursor.copy();
    values.enter(block);
    let isPastLine = false;
    for (let at = 0; at < block.nodes.length && trial.fits; at++) {
      const node = block.nodes[at];
      if (isPastLine && (node.kind !== 'require' || partsOf(node.condition).some(({ kind }) => kind === 'aggregate')))
        break;
      this.node(block.nodes, at);
      isPastLine ||= node.kind === 'line-end';
    }
    // A name from a branch that was not taken must not look as if it had a value.
    for (const node of block.nodes) if ('order' in node) values.slots[node.order] = undefined;
    values.rewind(mark);
    record.cells.length = cells;
    record.owners.length = cells;
    this.cursor = cursor;
    this.trial = undefined;
    return trial;
  }

  private shown(word: string): string {
    if (word !== '') return quoted(word);
    return this.cursor.started ? 'the end of the line' : 'the end of the input';
  }

  private breach(source: Source, complaint: () => string, line = this.cursor.wordLine): void {
    if (!this.trial) {
      this.list(source.line, complaint(), line);
      if (this.breaches.length >= MOST_BREACHES) throw STOP;
    } else if (this.trial.fits) Object.assign(this.trial, { fits: false, complaint, reached: this.cursor.at });
  }

  private list(described: number, message: string, line: number): void {
    this.breaches.push({ line, message: `${message} (${this.options.name}, line ${described})` });
  }

  /** Ends the reading. A trial ends by itself, and until then goes on with `standIn`. */
  private stop<StandIn>(standIn: StandIn): StandIn {
    if (this.trial) return standIn;
    throw STOP;
  }
}

/** The text that comes straight after a node. */
function closingWords(nodes: readonly Node[], at: number): string[] {
  const words: string[] = [];
  for (const node of nodes.slice(at + 1)) {
    if (node.kind === 'text') words.push(...node.words);
    else if (node.kind !== 'require') break;
  }
  return words;
}

function meansSame(word: string, expected: string): boolean {
  if (word === expected) return true;
  const number = word.length > expected.length ? parseNumber(word, 0) : undefined;
  return number === undefined ? toHalfWidth(word) === expected : `${number}` === expected;
}

function rankIn(alphabet: readonly string[], letter: string): number {
  const guess = letter.charCodeAt(0) - alphabet[0].charCodeAt(0);
  return guess >= 0 && alphabet[guess] === letter ? guess : alphabet.indexOf(letter);
}
