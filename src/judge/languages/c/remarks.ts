// Reads what GCC, Clang and their sanitizers print, and keeps what points at a line of one source file.

const MOST_WARNINGS = 5;
const MOST_FINDINGS = 3;

/** The warnings that often explain a failure, the surest first. Most others are about style. */
const RELEVANT = [
  /\[-W(?:return-type|main\]|return-local-addr|return-stack-address|infinite-recursion|div-by-zero|division-by-zero)/,
  /\[-W(?:uninitialized|array-bounds|aggressive-loop|stringop-overflow|use-after-free|dangling-pointer)/,
  /\[-W(?:overflow|integer-overflow|constant-conversion|shift-count|shift-overflow|sequence-point|unsequenced)/,
  /\[-W(?:format=?\]|format-overflow|format-extra-args|format-insufficient-args|memset-|sizeof-)/,
  /\[-W(?:maybe-uninitialized|sometimes-uninitialized|type-limits|tautological|bool-compare|empty-body)/,
  /assignment (?:used as truth value|as a condition)|around comparison|comparisons like|has lower precedence than [=!]=/,
];

const PLAIN_WORDS: Partial<Record<string, string>> = {
  SEGV: 'a bad memory access',
  FPE: 'a division by zero',
  'stack-overflow': 'stack overflow: recursion too deep, or a local array too large',
  'heap-buffer-overflow': 'an access outside a vector or an allocated array',
  'global-buffer-overflow': 'an access outside a global array',
  'stack-buffer-overflow': 'an access outside a local array',
  'stack-buffer-underflow': 'an access outside a local array',
  'dynamic-stack-buffer-overflow': 'an access outside a local array',
  'heap-use-after-free': 'a use of memory that was freed, such as a reference into a vector that has grown',
};

/** What was said just before an abort: by a checked container, by an assertion, or of an exception. */
const LAST_WORDS =
  /^Error: ([\s\S]*?)\.?\n\n|(Assertion .* failed)|(terminate called after throwing .*(?:\n +what\(\):.*)?)/gm;

export function warningsIn(printed: string, file: string): string[] {
  const warnings = printed.split('\n').flatMap((text) => {
    const [, place, message] = /^(.*?): (?:warning|error): (.*)/.exec(text) ?? [];
    const line = place === undefined ? undefined : lineIn(place, file);
    return line === undefined ? [] : [`${file}:${line}: ${message.trim().replace('[-Werror=', '[-W')}`];
  });
  const ranked = RELEVANT.flatMap((kind) => warnings.filter((warning) => kind.test(warning)));
  return [...new Set(ranked)].slice(0, MOST_WARNINGS);
}

/** In the order that they happened. The last, which may have ended the run, is always kept. */
export function findingsIn(printed: string, file: string): string[] {
  const reports = [...printed.matchAll(/(:\d+(?::\d+)?): runtime error: (.*)|ERROR: AddressSanitizer: ([\w-]+)/g)];
  const byLine = new Map<string, string>();
  for (const [number, { index, 2: undefinedBehaviour, 3: kind }] of reports.entries()) {
    const start = printed.lastIndexOf('\n', index) + 1;
    // Later traces of a report tell where the memory came from, not where it was misused.
    const [trace] = printed.slice(start, reports.at(number + 1)?.index).split(/\n\s*\n/, 1);
    const line = lineIn(trace, file);
    const what =
      kind === undefined ? undefinedBehaviour : describe(kind, printed.slice(Math.max(start - 4096, 0), start));
    if (line !== undefined && what !== undefined && !byLine.has(line)) byLine.set(line, what.trim());
  }
  const findings = [...byLine].map(([line, what]) => `${file}:${line}: ${what}`);
  return findings.toSpliced(MOST_FINDINGS - 1, Math.max(findings.length - MOST_FINDINGS, 0));
}

/** Undefined if the sanitizer itself ran short. */
function describe(kind: string, before: string): string | undefined {
  if (kind === 'allocator' || kind === 'requested' || kind === 'out') return 'an allocation that is far too large';
  if (kind !== 'ABRT') return kind === 'failed' ? undefined : (PLAIN_WORDS[kind] ?? kind.replaceAll('-', ' '));
  const words = [...before.matchAll(LAST_WORDS)].at(-1);
  return (words?.slice(1).find((group) => group !== undefined) ?? 'an abort').replace(/\s+/g, ' ');
}

/** The first line of `file` that a text points at. */
function lineIn(text: string, file: string): string | undefined {
  const name = file.replace(/[^\p{L}\p{N}]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
  return new RegExp(`(?:^|[\\\\/ ])${name}:(\\d+)`, 'mu').exec(text)?.[1];
}
