// Rough readings of a source file, good enough to choose how to run it.

const STRING = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
const C_LIKE = new RegExp(String.raw`//.*|/\*[\s\S]*?\*/|\`(?:\\.|[^\`\\])*\`|(?<=\d)'(?=\d)|${STRING}`, 'g');
const PYTHON = new RegExp(String.raw`#.*|"""[\s\S]*?"""|'''[\s\S]*?'''|${STRING}`, 'g');

export type Syntax = 'c' | 'python';

/** A source without its comments and string literals. */
export function codeOnly(text: string, syntax: Syntax = 'c'): string {
  return text.replace(syntax === 'c' ? C_LIKE : PYTHON, ' ');
}

export function withoutComments(text: string, syntax: Syntax): string {
  return text.replace(syntax === 'c' ? C_LIKE : PYTHON, (piece) => (/^([/#]|"""|''')/.test(piece) ? ' ' : piece));
}

/** Contestants keep a `main` or files for their own tests in a block that the judge does not compile. */
export function withoutLocalBlocks(text: string): string {
  return text.replace(
    /^[ \t]*#\s*(?:(?:ifndef\s|if\s*!\s*defined)[\s(]*ONLINE_JUDGE|(?:ifdef\s|if\s+defined)[\s(]*_?(?:LOCAL|DEBUG)\w*|if\s+0)\b[\s\S]*?#\s*(?:else|endif)/gm,
    '',
  );
}

export function outsideBraces(code: string): string {
  let depth = 0;
  return code.replace(/[{}]|[^{}]+/g, (piece) => {
    if (piece === '{') depth++;
    if (piece === '}') depth--;
    return depth === 0 ? piece : '';
  });
}
