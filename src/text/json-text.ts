import { printParseErrorCode, visit } from 'jsonc-parser';
import { type Input, toText } from './decode.js';
import { InputError } from './input-error.js';
import { quoted } from './printable.js';

const STRING_OR_WIDE_SPACE =
  /"[^"\\]*(?:\\.[^"\\]*)*"|[\u0085\u00a0\u2000-\u200f\u2028-\u202f\u205f\u2060\u3000\ufeff]/g;

const EXPECTED_BY_ERROR: Readonly<Record<string, string>> = {
  PropertyNameExpected: 'a field name in double quotes',
  ValueExpected: 'a value',
  ColonExpected: 'a colon',
  CommaExpected: 'a comma',
  CloseBraceExpected: 'a closing brace',
  CloseBracketExpected: 'a closing bracket',
  EndOfFileExpected: 'the end of the input',
  UnexpectedEndOfString: 'a string with its closing quote',
};

/** The data in a JSON file, however it was saved. A syntax error names its line and column. */
export function parseJson(input: Input): unknown {
  const text = toText(input);
  try {
    return JSON.parse(text);
  } catch {
    const tidy = text.replace(STRING_OR_WIDE_SPACE, (match) => (match.length > 1 ? match : ' '));
    try {
      return JSON.parse(tidy);
    } catch {
      throw syntaxError(tidy);
    }
  }
}

/** `JSON.parse` does not always say where it stopped, so a second parser looks for the place. */
function syntaxError(text: string): InputError {
  try {
    visit(
      text,
      {
        onError(code, offset, length, line, column) {
          const expected = EXPECTED_BY_ERROR[printParseErrorCode(code)] ?? 'valid JSON';
          const found = length === 0 ? 'the end of the input' : quoted(text.slice(offset, offset + length));
          throw new InputError(`expected ${expected}, found ${found}`, { line: line + 1, column: column + 1 });
        },
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (error instanceof InputError) return error;
  }
  return new InputError('expected valid JSON', { line: 1, column: 1 });
}
