import fc from 'fast-check';

/** Checks a property on seeded random values. */
export async function forAll<Value>(
  arbitrary: fc.Arbitrary<Value>,
  check: (value: Value) => void | Promise<void>,
  numRuns = 300,
) {
  await fc.assert(
    fc.asyncProperty(arbitrary, async (value) => {
      await check(value);
    }),
    { seed: 1, numRuns },
  );
}
