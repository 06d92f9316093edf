import { utilityProcess } from 'electron';
import { INSTALLATION } from '../engine/host/installation.ts';
import type { Launch } from '../engine/host/supervisor.ts';

/** Runs the engine in a utility process, so that neither reading nor meshing can freeze a window. */
export const launchEngine: Launch = (listeners) => {
  const child = utilityProcess.fork(INSTALLATION.engine, [], { serviceName: 'Tinsmith engine' });
  child.on('message', listeners.message);
  child.on('exit', listeners.exit);
  // A fatal V8 error, such as running out of memory. `exit` follows; unheard, this would throw in main.
  child.on('error', () => {});
  return {
    send: (message) => child.postMessage(message),
    kill() {
      // A process that has not spawned yet cannot be killed.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
};
