// Runs every reference case under a folder: its answer must be right, and its JSON solution must pass `check`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const root = process.argv[2];
const work = mkdtempSync(join(tmpdir(), 'bestplan-cases-'));

function bestplan(...args) {
  const run = spawnSync(process.execPath, ['dist/bin.cjs', ...args], { encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (run.status !== 0) throw new Error(`${args[0]} exited with ${run.status}: ${run.stdout}${run.stderr}`);
  return run.stdout;
}

function check(id, input, answer) {
  writeFileSync(join(work, 'answer'), answer);
  bestplan('check', id, input, join(work, 'answer'));
}

const tokens = (text) => text.trim().split(/\s+/).join(' ');

function runExact(id, input, expected) {
  const output = bestplan('solve', id, input);
  // Any best walk is right, so the reference's walk must be as good as ours, and ours legal.
  if (id === 'giant-step') for (const answer of [expected, output]) check(id, input, answer);
  else if (tokens(output) !== tokens(expected)) throw new Error('the answer differs');
  const proof = ['brewery', 'storm', 'cat-and-mouse'].includes(id) ? ['--proof'] : [];
  check(id, input, bestplan('solve', id, input, '--json', ...proof));
}

/** The reference is the optimal profit, or in a sample the statement's walks. */
function runExpedition(input, expected) {
  const json = bestplan('solve', 'expedition', input, '--json', '--time-limit', '3');
  check('expedition', input, json);
  if (!/^-?\d+$/.test(expected.trim())) return check('expedition', input, expected);
  const [{ value, bound = value }] = JSON.parse(json);
  if (value > Number(expected) || bound < Number(expected)) {
    throw new Error(`the optimum ${expected.trim()} is not between the profit ${value} and the bound ${bound}`);
  }
}

let passed = 0;
let failed = 0;
for (const id of readdirSync(root)) {
  for (const name of readdirSync(join(root, id, 'cases')).filter((file) => file.endsWith('.in'))) {
    const input = join(root, id, 'cases', name);
    try {
      const expected = readFileSync(input.replace(/\.in$/, '.ans'), 'utf8');
      if (id === 'expedition') runExpedition(input, expected);
      else runExact(id, input, expected);
      passed++;
    } catch (error) {
      console.log(`${id}/${name}: ${error.message}`);
      failed++;
    }
  }
}
rmSync(work, { recursive: true });
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
