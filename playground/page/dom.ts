/** The element that a selector names in the page's fixed markup. */
export function find<Kind extends Element>(selector: string, kind: new () => Kind, root: ParentNode = document): Kind {
  const element = root.querySelector(selector);
  if (element instanceof kind) return element;
  throw new Error(`the page has no ${kind.name} at ${selector}`);
}

export function byId(id: string): HTMLElement {
  return find(`#${id}`, HTMLElement);
}

/** A new element. Strings among the children become text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Runs `action` when a form is submitted, which Ctrl+Enter does from any of its fields. */
export function onSubmit(id: string, action: () => void): void {
  const form = find(`#${id}`, HTMLFormElement);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    action();
  });
  form.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    form.requestSubmit();
  });
}

/** Runs `action` on a click, unless the button is marked by `setAvailable`. */
export function onPress(button: HTMLElement, action: () => void): void {
  button.addEventListener('click', () => button.ariaDisabled !== 'true' && action());
}

/** Unlike `disabled`, this leaves the keyboard's focus where it is. */
export function setAvailable(button: HTMLElement, available: boolean): void {
  button.ariaDisabled = String(!available);
}

/** The function that writes in a notice, in a tone of styles/controls.css or in none. No words clear it. */
export function notice(id: string): (tone: string, ...words: (Node | string)[]) => void {
  return (tone, ...words) => {
    byId(id).className = `notice ${tone}`;
    byId(id).replaceChildren(...words);
  };
}

/** Makes a link download some content, and frees what it offered before. */
export function offer(link: HTMLAnchorElement, content: Blob, fileName: string): void {
  URL.revokeObjectURL(link.href);
  link.href = URL.createObjectURL(content);
  link.download = fileName;
}

/** Whether the page's two columns lie one above the other, as styles/layout.css decides. */
export function isStacked(): boolean {
  return matchMedia('(max-width: 960px)').matches;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function capitalised(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}`;
}
