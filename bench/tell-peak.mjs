// Loaded before a command, to write its peak resident memory in KiB to descriptor 3.
// It is not TypeScript, because loading the type stripper would add to the time and memory being measured.
import { readFileSync, writeSync } from 'node:fs';

/** On Linux, maxRSS starts from the size of the parent process, which would hide any smaller peak. */
function peak() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}

process.on('exit', () => writeSync(3, `${peak()}\n`));
