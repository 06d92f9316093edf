#!/usr/bin/env node
import { run } from './program.ts';

// A reader such as `head` may stop listening; the work itself has not failed.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

void run(process.argv.slice(2));
