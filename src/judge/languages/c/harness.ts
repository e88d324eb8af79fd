// A statement may ask for a function, not a program. Its harness then supplies `main`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeOnly, withoutLocalBlocks } from '../source-text.js';
import type { Build, Built } from '../toolchain.js';

/** What is compiled with the source. */
export interface Linking {
  readonly sources: readonly string[];
  /** A file to compile in the source's place, with the source put before it. */
  readonly sequel?: string;
  /** Whether the program then holds both the source's `main` and the driver. */
  readonly twoMains: boolean;
}

export const ALONE: Linking = { sources: [], twoMains: false };

const SWITCH = 'BESTPLAN_DRIVER';

/** Linked after the source, this runs once the source's globals are made, and ends the program before its `main`. */
function takeoverOf(driver: string): string {
  return `#include <cstdlib>
#define main bestplanDriver
${driver}
static struct Takeover {
    Takeover() { if (std::getenv("${SWITCH}")) std::exit(bestplanDriver()); }
} takeover;
`;
}

/** Writes the harness's files. The first linking to succeed is right: only the linker knows what a source defines. */
export function linkingsOf({ harness, text, folder }: Build): Linking[] {
  if (harness === undefined) return [ALONE];
  for (const [name, content] of Object.entries(harness.files)) writeFileSync(join(folder, name), content);
  const code = codeOnly(withoutLocalBlocks(text));
  const mentions = (name: string): boolean => new RegExp(`\\b${name}\\s*\\(`).test(code);
  if (!mentions(harness.defines)) return [ALONE];
  const drivers = Object.keys(harness.files).filter((name) => name.endsWith('.cpp'));
  const driven = { sources: drivers.map((name) => join(folder, name)), twoMains: false };
  const driver = drivers.map((name) => harness.files[name]).join('\n');
  const [takeover, sequel] = ['takeover.cpp', 'sequel.cpp'].map((name) => join(folder, name));
  writeFileSync(takeover, takeoverOf(driver));
  // Beside its own `main`, a function may stray from the header's types. The driver then has to see its declaration.
  writeFileSync(sequel, takeoverOf(driver.replace(/^#include ".*/gm, '')));
  const both = { sources: [takeover], twoMains: true };
  return mentions('main') ? [both, { sources: [], sequel, twoMains: true }, ALONE, driven] : [driven, both];
}

/** A `main` that answers the sample reads our format, and may prepare what the function needs. Any other is skipped. */
export async function chooseMain(build: Build, program: string): Promise<Pick<Built, 'env' | 'notes'>> {
  const { harness, megabytes } = build;
  if (harness?.sample) {
    const run = await build.tryOut({
      command: [program],
      input: harness.sample.input,
      limits: { seconds: 2, megabytes },
    });
    const words = Buffer.from(run.output.subarray(0, 4096)).toString().trim().split(/\s+/);
    if (run.exitCode === 0 && words.join(' ') === harness.sample.answer) return {};
  }
  return {
    env: { [SWITCH]: '1' },
    notes: [`Its main does not answer the statement's sample, so our driver calls its ${harness?.defines} instead.`],
  };
}
