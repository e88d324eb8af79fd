// A statement, in the LaTeX that both pdflatex and plasTeX take, and as the page that DOMjudge shows.

/**
 * A `paragraph`, an `item` and a table's cell are our own prose, with `$mathematics$` and `` `code` ``. A `listing`
 * is shown letter for letter, and is where a user's text goes.
 */
export type Block =
  | { readonly kind: 'heading' | 'paragraph'; readonly text: string }
  | { readonly kind: 'items' | 'listing'; readonly lines: readonly string[] }
  | { readonly kind: 'table'; readonly rows: readonly (readonly string[])[] };

export interface Sample {
  readonly input: string;
  readonly answer: string;
}

/** Blank lines part the blocks; `# ` starts a heading, and `- ` an item. */
export function parseStatement(source: string): Block[] {
  return source
    .trim()
    .split(/(?:\r?\n){2,}/)
    .map((text): Block => {
      if (text.startsWith('# ')) return { kind: 'heading', text: text.slice(2) };
      if (!text.startsWith('- ')) return { kind: 'paragraph', text };
      return { kind: 'items', lines: text.split(/\r?\n/).map((line) => line.slice(2)) };
    });
}

type Speller = (text: string) => string;

function spelled(prose: string, spell: Record<'plain' | 'maths' | 'code', Speller>): string {
  return prose
    .split(/(\$[^$]*\$|`[^`]*`)/)
    .map((part, index) =>
      index % 2 === 0 ? spell.plain(part) : spell[part[0] === '$' ? 'maths' : 'code'](part.slice(1, -1)),
    )
    .join('');
}

const LATEX_SYMBOLS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '≤': '$\\le$',
  '≥': '$\\ge$',
  '≠': '$\\ne$',
  '×': '$\\times$',
};

/** pdflatex stops at a character that its fonts lack, so all but ASCII and Western letters go by their numbers. */
function escapeLatex(text: string): string {
  return text
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[–—−]/g, '-')
    .replace(/[^ -~]|[\\^~<>|#$%&_{}]|[-`',!?](?=[-`',])/gu, (character) => {
      if (character in LATEX_SYMBOLS) return LATEX_SYMBOLS[character];
      if (/[#$%&_{}]/.test(character)) return `\\${character}`;
      // Two of these in a row would join into a dash or a quotation mark.
      if (/[-`',!?]/.test(character)) return `${character}{}`;
      if (/[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/.test(character)) return character;
      return `(U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')})`;
    });
}

function latexProse(prose: string): string {
  return spelled(prose, {
    plain: escapeLatex,
    maths: (maths) => `$${maths}$`,
    code: (code) => `\\texttt{${escapeLatex(code)}}`,
  });
}

function latexBlock(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return `\\section*{${block.text}}`;
    case 'paragraph':
      return latexProse(block.text);
    case 'items':
      return ['\\begin{itemize}', ...block.lines.map((line) => `\\item ${latexProse(line)}`), '\\end{itemize}'].join(
        '\n',
      );
    case 'listing': {
      // Not `verbatim`, which a line of the text could end.
      const indented = (line: string): string =>
        escapeLatex(line).replace(/^ +/, (indent) => '~'.repeat(indent.length));
      const lines = block.lines.map((line) => `\\mbox{}\\texttt{${indented(line)}}`);
      return `\\begin{flushleft}\n${lines.join('\\\\\n')}\n\\end{flushleft}`;
    }
    case 'table': {
      const rows = block.rows.map((row) => `${row.map(latexProse).join(' & ')} \\\\ \\hline`);
      return [
        '\\begin{center}',
        '\\begin{tabular}{|l|l|p{10cm}|}',
        '\\hline',
        ...rows,
        '\\end{tabular}',
        '\\end{center}',
      ].join('\n');
    }
  }
}

/** problemtools adds the samples itself. */
export function statementLatex(title: string, blocks: readonly Block[]): string {
  return `${[`\\problemname{${escapeLatex(title)}}`, ...blocks.map(latexBlock)].join('\n\n')}\n`;
}

const HTML_SYMBOLS: Readonly<Record<string, string>> = { le: '≤', ge: '≥', ne: '≠', cdot: '·', ldots: '…' };

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function htmlMaths(maths: string): string {
  return escapeHtml(maths)
    .replace(/\\([a-z]+)/g, (command, name: string) => HTML_SYMBOLS[name] ?? command)
    .replace(/&\w+;|[A-Za-z]/g, (word) => (word.length === 1 ? `<i>${word}</i>` : word))
    .replace(/([_^])(?:\{([^}]*)\}|(<i>.<\/i>|.))/g, (_, mark: string, group?: string, single?: string) => {
      const tag = mark === '_' ? 'sub' : 'sup';
      return `<${tag}>${group ?? single}</${tag}>`;
    });
}

function htmlProse(prose: string): string {
  return spelled(prose, { plain: escapeHtml, maths: htmlMaths, code: (code) => `<code>${escapeHtml(code)}</code>` });
}

function htmlBlock(block: Block): string {
  const each = (tag: string, texts: readonly string[]): string =>
    texts.map((text) => `<${tag}>${htmlProse(text)}</${tag}>`).join('');
  switch (block.kind) {
    case 'heading':
      return each('h2', [block.text]);
    case 'paragraph':
      return each('p', [block.text]);
    case 'items':
      return `<ul>${each('li', block.lines)}</ul>`;
    case 'listing':
      return `<pre>${escapeHtml(block.lines.join('\n'))}</pre>`;
    case 'table':
      return `<table>\n${block.rows.map((row, index) => `<tr>${each(index === 0 ? 'th' : 'td', row)}</tr>\n`).join('')}</table>`;
  }
}

const STYLE =
  'body { font-family: sans-serif; line-height: 1.5; max-width: 48em; margin: 2em auto; padding: 0 1em } ' +
  'pre { border: 1px solid #aaa; padding: 0.5em; overflow-x: auto } th, td { text-align: left; padding-right: 2em }';

export function statementHtml(title: string, blocks: readonly Block[], samples: readonly Sample[]): string {
  const shown = samples.flatMap(({ input, answer }, index) =>
    Object.entries({ input, output: answer }).flatMap(([part, text]): Block[] => [
      { kind: 'heading', text: `Sample ${part} ${index + 1}` },
      { kind: 'listing', lines: [text] },
    ]),
  );
  const name = escapeHtml(title);
  const head = `<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<title>${name}</title>\n<style>${STYLE}</style>`;
  return `${[head, `<h1>${name}</h1>`, ...[...blocks, ...shown].map(htmlBlock), '</html>'].join('\n')}\n`;
}
