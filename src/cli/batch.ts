// Working through several inputs, of which any may be bad.
import type { Problem } from '../problems/common/problem.js';
import { printable } from '../text/printable.js';
import { counted } from '../text/wording.js';
import { reportFailure } from './failure.js';
import type { NamedInput } from './input-folder.js';
import { catchStopSignals } from './stopping.js';
import { print } from './streams.js';
import { statusLine } from './terminal.js';
import { UsageError } from './usage-error.js';

/**
 * Prints a row for each input: its name, and what `work` says. A failure is reported, and the rest go on. Ctrl-C lets a
 * search hand back its best, and leaves the rest undone. `label` is for a search's line of progress.
 */
export async function workThrough<Item extends NamedInput>(
  problem: Problem,
  inputs: readonly Item[],
  work: (input: Item, label: string) => Promise<string>,
): Promise<void> {
  const width = inputs.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  const status = statusLine();
  const stop = problem.search && catchStopSignals();
  try {
    for (const [index, input] of inputs.entries()) {
      if (stop?.signal.aborted) {
        return reportFailure(new UsageError(`stopped with ${counted(inputs.length - index, 'input')} to go`));
      }
      const name = printable(input.name);
      const label = `${index + 1}/${inputs.length} ${name}  `;
      status.show(label);
      try {
        const row = await work(input, label).finally(() => status.clear());
        print(`${name.padEnd(width)}  ${row}\n`);
      } catch (error) {
        reportFailure(error, input.path);
      }
      // Signals are heard only between turns of the event loop.
      if (stop) await new Promise(setImmediate);
    }
  } finally {
    stop?.release();
  }
}
