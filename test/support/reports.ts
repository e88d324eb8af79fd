import { generateInput } from '../../src/problems/common/testing.js';
import { problemWithId } from '../../src/problems/registry.js';

/** The instances of every tiny kind, for some seeds. */
export async function tinyInstances<Instance>(id: string, seeds: number): Promise<Instance[]> {
  const [testing, { parse }] = await Promise.all([
    problemWithId(id).testing(),
    import(`../../src/problems/${id}/index.ts`),
  ]);
  return testing.kinds
    .filter(({ tier }) => tier === 'tiny')
    .flatMap((kind) => Array.from({ length: seeds }, (_, seed) => parse(generateInput(testing, kind, seed))).flat());
}

/** An explanation's last paragraph, on one line and without digit separators. */
export function reasonOf(explanation: string): string {
  return explanation
    .trimEnd()
    .split('\n\n')
    .at(-1)!
    .replaceAll('\n', ' ')
    .replace(/(?<=\d),(?=\d{3})/g, '');
}

/** The numbers that a pattern captures, or none if it does not match. */
export function figures(reason: string, pattern: RegExp): number[] {
  return pattern.exec(reason)?.slice(1).map(Number) ?? [];
}

/** The same for each match. */
export function allFigures(reason: string, pattern: RegExp): number[][] {
  return [...reason.matchAll(pattern)].map((match) => match.slice(1).map(Number));
}

/** The numbers in the list, such as `1, 2 and 5`, that follows some words. */
export function listAfter(reason: string, words: RegExp): number[] {
  const list = new RegExp(`${words.source} (\\d+(?:(?:, | and )\\d+)*)`).exec(reason)?.[1];
  return list?.match(/\d+/g)!.map(Number) ?? [];
}

export const sum = (amounts: number[]) => amounts.reduce((total, amount) => total + amount, 0);

/** Counts the branches of a test, so that it can show that each was taken. */
export function tally() {
  const counts: Record<string, number> = {};
  return {
    saw: (branch: string) => void (counts[branch] = (counts[branch] ?? 0) + 1),
    rare: (...branches: string[]) => branches.filter((branch) => (counts[branch] ?? 0) < 3),
  };
}
