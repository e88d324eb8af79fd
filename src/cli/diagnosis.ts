// What `judge` and `stress` can tell of a program beyond its verdict.
import type { FailedTest } from '../judge/languages/toolchain.js';
import type { Contestant } from '../judge/trial.js';
import { InputError } from '../text/input-error.js';
import { printable } from '../text/printable.js';
import { excerpt } from './contestant.js';
import { paint, statusLine } from './terminal.js';

/** How the program is run, where that may surprise. */
export function programNotesText({ program }: Contestant): string {
  return (program.notes ?? []).map((note) => `${printable(note)}\n`).join('');
}

/** The warnings and the sanitizers' findings for a C or C++ program. `occasion` names the failed input. */
export async function diagnosisText({ program }: Contestant, failed: FailedTest, occasion: string): Promise<string> {
  if (program.diagnose === undefined || failed.verdict === 'judge-failure') return '';
  const status = statusLine();
  status.show('Looking for the line at fault');
  try {
    const { warnings, findings } = await program.diagnose(failed);
    return (
      section('The compiler warns', warnings) + section(`On ${printable(occasion)}, the sanitizers found`, findings)
    );
  } catch (error) {
    // Neither Ctrl-C nor a full folder should cost the user the verdict.
    if (failed.signal.aborted || error instanceof InputError) return '';
    throw error;
  } finally {
    status.clear();
  }
}

function section(heading: string, lines: readonly string[]): string {
  return lines.length === 0 ? '' : `\n${paint('bold', heading)}:\n${excerpt(lines.join('\n'), lines.length)}`;
}
