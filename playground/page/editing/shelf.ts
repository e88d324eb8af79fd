// What the page keeps between visits, in IndexedDB, which takes files of any size. It is all read once, at the start.
// Each window writes under its own id, so that two on one problem do not overwrite each other; a new one takes the latest.

const STORE = 'shelf';
/** How many windows' values of one name are kept. */
const MOST_WINDOWS = 4;

interface Entry {
  readonly name: string;
  readonly window: string;
  readonly savedAt: number;
  readonly value: unknown;
}

const values = new Map<string, unknown>();
let opened: { database: IDBDatabase; window: string } | undefined;

/** Where the browser refuses, the shelf still works until the page is left. */
export async function openShelf(): Promise<void> {
  try {
    const opening = indexedDB.open('bestplan');
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { keyPath: ['name', 'window'] });
    const database = await resultOf(opening);
    const window = sessionStorage.getItem('bestplan-window') ?? String(Math.random());
    sessionStorage.setItem('bestplan-window', window);
    const store = database.transaction(STORE, 'readwrite').objectStore(STORE);
    takeEntries((await resultOf(store.getAll())) as Entry[], window, store);
    opened = { database, window };
  } catch {
    opened = undefined;
  }
}

export function fromShelf<Value>(name: string): Value | undefined {
  return values.get(name) as Value | undefined;
}

/** Gives whether the browser stored it. */
export function shelve(name: string, value: unknown): Promise<boolean> {
  values.set(name, value);
  if (!opened) return Promise.resolve(false);
  const { database, window } = opened;
  return new Promise<boolean>((resolve) => {
    const transaction = database.transaction(STORE, 'readwrite');
    transaction.oncomplete = () => resolve(true);
    transaction.onabort = () => resolve(false);
    transaction.objectStore(STORE).put({ name, window, savedAt: Date.now(), value } satisfies Entry);
    // Now it completes even if the page is reloaded at once.
    transaction.commit();
  }).catch(() => false);
}

function takeEntries(entries: Entry[], ownWindow: string, store: IDBObjectStore): void {
  const counts = new Map<string, number>();
  const isOwn = ({ window }: Entry): number => Number(window === ownWindow);
  for (const { name, window, value } of entries.sort((a, b) => isOwn(b) - isOwn(a) || b.savedAt - a.savedAt)) {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    if (count === 1) values.set(name, value);
    if (count > MOST_WINDOWS) store.delete([name, window]);
  }
}

function resultOf<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
