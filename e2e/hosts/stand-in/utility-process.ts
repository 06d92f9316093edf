// Loaded before the engine, to make a Node child look like Electron's utility process.
import { EventEmitter } from 'node:events';
import { carry } from './limits.ts';

const send = process.send!.bind(process);
const parentPort = Object.assign(new EventEmitter(), {
  postMessage: (message: unknown, transfer?: unknown[]) => send(carry(message, transfer)),
});
Object.assign(process, { parentPort, send: undefined });

// Like Electron's, the port holds messages until someone listens.
parentPort.once('newListener', () =>
  process.on('message', (data) => parentPort.emit('message', { data, ports: [] })),
);
