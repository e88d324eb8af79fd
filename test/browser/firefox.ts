// Drives an ordinary Firefox by WebDriver BiDi. Playwright needs its own build, or commands that the ESR lacks.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { onPath } from './chromium.js';

export const firefoxPath = process.env.FIREFOX || onPath('firefox-esr', 'firefox');

/** Keeps the browser itself from calling its maker's servers. */
const QUIET = {
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
};

/** Starts it for one test, on a free port, and gives that address. */
function launch() {
  const profile = mkdtempSync(join(tmpdir(), 'bestplan-firefox-'));
  const preferences = Object.entries(QUIET).map(([name, value]) => `user_pref("${name}", ${value});\n`);
  writeFileSync(join(profile, 'user.js'), preferences.join(''));
  const flags = ['--headless', '--no-remote', '--profile', profile, '--remote-debugging-port', '0'];
  const firefox = spawn(firefoxPath ?? '', flags, { stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(firefox, 'exit');
  onTestFinished(async () => {
    firefox.kill();
    await exited;
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  });
  return new Promise<string>((resolve, reject) => {
    let log = '';
    firefox.stderr.on('data', (chunk) => {
      log += chunk;
      const [, address] = /listening on (ws:\S+)\s/.exec(log) ?? [];
      if (address) resolve(address);
    });
    exited.then(() => reject(new Error(`Firefox ended: ${log}`)), reject);
  });
}

export async function openInFirefox(url: string) {
  const socket = new WebSocket(`${await launch()}/session`);
  await once(socket, 'open');
  const replies = [];
  const errors: string[] = [];
  socket.onmessage = ({ data }) => {
    const message = JSON.parse(data);
    if (message.params?.level === 'error') errors.push(message.params.text);
    replies[message.id]?.(message);
  };
  const send = async (method: string, params: object) => {
    const reply = await new Promise((resolve) => {
      socket.send(JSON.stringify({ id: replies.push(resolve) - 1, method, params }));
    });
    if (reply.type === 'error') throw new Error(`${method}: ${reply.message}`);
    return reply.result;
  };
  await send('session.new', { capabilities: { alwaysMatch: { unhandledPromptBehavior: 'accept' } } });
  await send('session.subscribe', { events: ['log.entryAdded'] });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  await send('browsingContext.navigate', { context, url, wait: 'complete' });
  return {
    errors,
    reload: () => send('browsingContext.reload', { context, wait: 'complete' }),
    /** Runs a function in the page. Its arguments and result are strings, numbers or booleans. */
    async evaluate(action: (...args: never[]) => unknown, ...args: unknown[]) {
      const expression = `(${action.toString()})(...${JSON.stringify(args)})`;
      const reply = await send('script.evaluate', { expression, target: { context }, awaitPromise: true });
      if (reply.type === 'exception') throw new Error(reply.exceptionDetails.text);
      return reply.result.value;
    },
  };
}
