const files = import.meta.glob<string>('../../../examples/*.{json,txt}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** A problem's example, in JSON or in the statement's format. */
export function exampleOf(problem: string, format: 'json' | 'txt'): string {
  return files[`../../../examples/${problem}.${format}`] ?? '';
}
