import { fork } from 'node:child_process';
import type { Launch } from '../../engine/host/supervisor.ts';

/** Runs the engine as a Node child process. */
export function forkEngine(script: string): Launch {
  return (listeners) => {
    // Standard output is kept for the address, and a crash is told in the window without its stack trace.
    const child = fork(script, { serialization: 'advanced', stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
    child.on('message', listeners.message);
    child.on('exit', listeners.exit);
    child.on('error', listeners.exit);
    return { send: (message) => child.send(message), kill: () => child.kill('SIGKILL') };
  };
}
