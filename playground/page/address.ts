// The address bar, which follows the work on show.

const OWN = 'written by the page';
/** The address of what is on show. */
let shown = '';

/** Calls `open` now, and whenever the user goes to another address. */
export function followAddress(open: (fragment: string) => void): void {
  const follow = (): void => {
    shown = location.hash;
    open(shown);
  };
  addEventListener('hashchange', follow);
  follow();
}

export function setAddress(fragment: string): void {
  // The page hears of a link a moment after it is followed, and must not write over it meanwhile.
  if (location.hash !== shown) return;
  history.replaceState(OWN, '', fragment);
  shown = location.hash;
}

/** Whether the page wrote the address itself, so that it says nothing newer than the drafts do. */
export function isOwnAddress(): boolean {
  return history.state === OWN;
}

/** Copies a link to the page, if there is one, and gives the words that say how that went. */
export async function copyLink(fragment: string | undefined): Promise<string> {
  if (fragment === undefined) return 'This text is too long for a link.';
  setAddress(fragment);
  try {
    await navigator.clipboard.writeText(location.href);
    return 'Copied. The link restores this text.';
  } catch {
    return 'The link is in the address bar; copy it from there.';
  }
}
