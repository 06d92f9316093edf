import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../../core/errors.ts';
import { admit } from './guard.ts';
import { Routes, sendText, type Parts } from './routes.ts';

export interface BrowserHost {
  url: string;
  /** Ends the engine and removes the temporary files. */
  close(): Promise<void>;
  /** The same without waiting, for a process that is already exiting. */
  abandon(): void;
}

export async function startBrowserHost(parts: Parts, files: string[], port = 0): Promise<BrowserHost> {
  // The default time limit on a request would cut off the upload of a large file.
  const server = createServer({ requestTimeout: 0 });
  await listen(server, port);
  const token = randomBytes(24).toString('hex');
  const routes = new Routes(parts, files);

  server.on('request', (request, response) => {
    const entry = admit(request, token);
    if ('refusal' in entry) return sendText(response, 403, entry.refusal);
    routes.answer(entry.route, request, response).catch(() => {
      if (response.headersSent) response.destroy();
      else sendText(response, 400, 'The request could not be answered.');
    });
  });

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    async close() {
      server.close();
      server.closeAllConnections();
      await routes.gateway.close();
      routes.workspace.remove();
    },
    abandon() {
      void routes.gateway.close();
      routes.workspace.remove();
    },
  };
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${code})`;
    throw new InputError(
      `Port ${port} ${cause}. Give another with --port, or leave it out to get a free one.`,
    );
  }
}
