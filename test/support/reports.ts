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
