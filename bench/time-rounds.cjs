// Times commands in turn, and prints each round's milliseconds as JSON. It is a process of its own because starting a
// child takes longer from a large parent, and that cost would count twice on the baseline's side of a ratio.
const { spawnSync } = require('node:child_process');
const { closeSync, openSync } = require('node:fs');

const { input, runs, commands } = JSON.parse(process.argv[2]);

function time({ words: [program, ...args], output }) {
  const files = [openSync(input, 'r'), openSync(output, 'w')];
  const start = performance.now();
  const { status } = spawnSync(program, args, { stdio: [...files, 'inherit'] });
  const milliseconds = performance.now() - start;
  for (const file of files) closeSync(file);
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} < ${input} failed`);
  return milliseconds;
}

console.log(JSON.stringify(Array.from({ length: runs }, () => commands.map(time))));
