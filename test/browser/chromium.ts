import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** Keeps the browser itself from calling its maker's servers. */
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export function onPath(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Starts the browser that `CHROMIUM` names, or else one on `PATH`. The headless shell opens pages much sooner. */
export function launchChromium() {
  const executablePath = process.env.CHROMIUM || onPath('chromium-headless-shell', 'chromium', 'chromium-browser');
  if (!executablePath) throw new Error('found no chromium on PATH; install it, or set CHROMIUM to its full path');
  return chromium.launch({ executablePath, args: QUIET });
}
