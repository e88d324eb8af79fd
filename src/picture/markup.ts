import { printable } from '../text/printable.js';

/** SVG that is safe to emit. A plain string is always text, so a user's words can never become markup. */
export interface Markup {
  readonly svg: string;
}

export type Child = Markup | string | false | undefined | readonly Child[];
export type Attributes = Readonly<Record<string, string | number | undefined>>;

export function element(name: string, attributes: Attributes, ...children: readonly Child[]): Markup {
  let opening = name;
  for (const key of Object.keys(attributes)) {
    const value = attributes[key];
    if (value !== undefined) opening += ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`;
  }
  const content = render(children);
  return { svg: content === '' ? `<${opening}/>` : `<${opening}>${content}</${name}>` };
}

/** Two decimals are finer than any screen, and keep large pictures small. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

function render(child: Child): string {
  if (child === false || child === undefined) return '';
  if (typeof child === 'string') return escaped(child);
  if ('svg' in child) return child.svg;
  let svg = '';
  for (let index = 0; index < child.length; index++) svg += render(child[index]);
  return svg;
}

function escaped(text: string): string {
  if (/^[\w #,.+-]*$/.test(text)) return text;
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
