// Filled in by scripts/build.mjs.

declare const VERSION: string;

/** The problems whose folder has a `plain.ts`. */
declare const PLAIN_PROBLEMS: readonly string[];
