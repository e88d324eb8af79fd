// Java and Node keep limits of their own. Each collects garbage only as its heap fills, so a heap as large as the
// memory limit would have the garbage counted: the heap gets what the runtime itself leaves.

export interface Room {
  readonly megabytes: number;
  /** 0 where the stack is fixed when a program is linked. */
  readonly stackMegabytes: number;
}

const JAVA_OWN_MEGABYTES = 48;
/** With its young generation, which its flag does not cover. */
const NODE_OWN_MEGABYTES = 80;

export function javaFlags({ megabytes, stackMegabytes }: Room, ownHeap = false): string[] {
  const heap = Math.max(Math.floor(megabytes) - JAVA_OWN_MEGABYTES, 16);
  // One array must fit in the old generation, so the young one is small. Growing costs a full collection, so the heap
  // starts large, short of what a deep stack needs.
  const sizes = [`-Xmx${heap}m`, `-Xms${Math.ceil(0.75 * heap)}m`, `-Xmn${Math.min(Math.ceil(heap / 12), 64)}m`];
  return [
    `-Xss${stackMegabytes || 256}m`,
    ...(ownHeap ? [] : [...sizes, '-XX:+UseSerialGC']),
    '-XX:-UsePerfData',
    // An exception's name comes before its trace, and only the end of standard error is kept.
    '-XX:MaxJavaStackTraceDepth=12',
    '-DONLINE_JUDGE=true',
    '-Dfile.encoding=UTF-8',
    '-Duser.language=en',
    '-Duser.country=US',
  ];
}

export function nodeFlags({ megabytes, stackMegabytes }: Room): string[] {
  const heap = Math.max(Math.floor(megabytes) - NODE_OWN_MEGABYTES, 32);
  // Node's limit on the stack must stay below the real one.
  const stack = stackMegabytes > 0 ? [`--stack-size=${Math.floor(0.9 * 1024 * stackMegabytes)}`] : [];
  return [...stack, `--max-old-space-size=${heap}`];
}
