/** Prints a Markdown table's head, and gives a function that prints a row. A negative width aligns left. */
export function startTable(widths: Readonly<Record<string, number>>): (...cells: (string | number)[]) => void {
  const columns = Object.values(widths);
  const printRow = (...cells: (string | number)[]): void => {
    const padded = columns.map((width, column) => {
      const cell = String(cells[column] ?? '');
      return width < 0 ? cell.padEnd(-width) : cell.padStart(width);
    });
    console.log(`| ${padded.join(' | ')} |`);
  };
  printRow(...Object.keys(widths));
  printRow(...columns.map((width) => (width < 0 ? '-'.repeat(-width) : `${'-'.repeat(width - 1)}:`)));
  return printRow;
}

export interface BenchOptions {
  /** Problems or engines to keep; all if empty. */
  readonly only: readonly string[];
  readonly seed: number;
  readonly runs: number;
  readonly tenfold: boolean;
}

export function isChosen({ only }: BenchOptions, name: string): boolean {
  return only.length === 0 || only.includes(name);
}
