// Preloaded into one run, to record its peak memory.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');

process.on('exit', () => {
  // On Linux, maxRSS would include the memory of the process that started this one.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  const kilobytes = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  writeFileSync('build/bench/peak-kilobytes', String(kilobytes));
});
