/** Loaded before a command, to write its peak resident memory in KiB to descriptor 3. */
import { readFileSync, writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

/** On Linux, maxRSS starts from the size of the parent process, which would hide any smaller peak. */
function peak(): number {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))![1]);
}

if (isMainThread) process.on('exit', () => writeSync(3, `${peak()}\n`));
