import { listed } from '../../text/wording.js';
import { type Block, mistake, type Name, repeatsOf, type Source, type Variable } from './description.js';
import { didYouMean, type Token } from './tokens.js';

/** The variables declared so far, and which of them a name means where. */
export class Names {
  readonly variables: Variable[] = [];
  private numbered = 0;

  /** The next number in the order of the source, which is also a free slot. */
  take(): number {
    return this.numbered++;
  }

  declare(variable: Variable): Variable {
    const { name, role, block, source } = variable;
    const earlier = role === 'field' || role === 'index' ? this.visible(name, block) : undefined;
    if (earlier)
      throw mistake(source, `${name} is already defined on line ${earlier.source.line}. Choose another name.`);
    this.variables.push(variable);
    return variable;
  }

  /** A visible variable, or else the only one of that name in a finished block. */
  find(token: Token, block: Block): Variable {
    return this.visible(token.value, block) ?? this.findAggregated(token, block);
  }

  /** The only variable of that name in the nearest block that has any. */
  findAggregated(token: Token, block: Block): Variable {
    const all = this.named(token.value);
    for (const outer of block.path.toReversed()) {
      const found = all.filter((variable) => variable.block.path.includes(outer));
      const own = outer === block ? undefined : found.find((variable) => variable.block === outer);
      if (own || found.length === 1) return own ?? found[0];
      if (found.length === 0) continue;
      const lines = listed(found.map(({ source }) => source.line));
      throw mistake(token, `${token.value} is defined on lines ${lines}, so it is unclear which is meant. Rename one.`);
    }
    const known = [...new Set(this.named().map(({ name }) => name))];
    const others = known.length > 0 ? ` So far there ${known.length > 1 ? 'are' : 'is'} ${listed(known)}.` : '';
    const advice = didYouMean(token.value, known) ?? `A name must be defined before it is used.${others}`;
    throw mistake(token, `${token.value} is not defined. ${advice}`);
  }

  /** The variable as seen from `block`: a list for each repeat round it that has finished by then. */
  refer(variable: Variable, block: Block, source: Source): Name {
    const finished = variable.block.path.filter((outer) => !block.path.includes(outer));
    if (finished[0]?.owner?.kind === 'choice') {
      const reason = `${variable.name} belongs to one branch of "one of", and may have no value here.`;
      throw mistake(source, `${reason} Indent this line under that branch, or use sum() or count().`);
    }
    const through = repeatsOf(finished);
    let slot = variable.order;
    for (const { kept } of through.toReversed()) {
      let entry = kept.find(({ from }) => from === slot);
      if (!entry) kept.push((entry = { from: slot, to: this.take() }));
      slot = entry.to;
    }
    return { kind: 'name', source, variable, slot, through };
  }

  private visible(name: string, block: Block): Variable | undefined {
    return this.named(name).find((variable) => block.path.includes(variable.block));
  }

  private named(wanted?: string): Variable[] {
    return this.variables.filter(
      ({ name, role }) => (role === 'field' || role === 'index') && name === (wanted ?? name),
    );
  }
}
