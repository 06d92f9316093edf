import { randomUUID } from 'node:crypto';
import { open } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename } from 'node:path';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { attempt } from '../../engine/failure.ts';
import { Gateway } from '../../engine/host/gateway.ts';
import { readPageFile, SECURITY_HEADERS } from '../../engine/host/page.ts';
import type { HostEvent, Outcome } from '../../engine/messages.ts';
import { encode } from '../../engine/wire.ts';
import { forkEngine } from './fork.ts';
import { Workspace } from './workspace.ts';

const CALL_LIMIT = 1_000_000;

export interface Parts {
  engine: string;
  page: string;
  sample: string;
}

/** Answers the requests that the guard has let in. */
export class Routes {
  readonly gateway: Gateway;
  readonly workspace = new Workspace();
  private readonly page: string;
  private readonly listeners = new Set<ServerResponse>();
  private readonly downloads = new Map<string, string>();

  constructor({ engine, page, sample }: Parts, files: string[]) {
    this.page = page;
    this.gateway = new Gateway(
      {
        sample,
        launch: forkEngine(engine),
        emit: (event) => this.emit(event),
        chooseOutput: (name) => this.reserveDownload(name),
      },
      files,
    );
  }

  async answer(route: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method === 'POST' && route === 'call') return this.call(request, response);
    if (request.method === 'POST' && route.startsWith('upload/')) {
      const name = decodeURIComponent(route.slice('upload/'.length));
      const upload = async (): Promise<unknown> =>
        this.gateway.admitCopy(await this.workspace.receive(name, request));
      return sendOutcome(response, await attempt(upload));
    }
    if (request.method !== 'GET') return sendText(response, 405, 'Method not allowed.');
    if (route === 'events') return this.listen(response);
    if (this.downloads.has(route)) return this.download(route, response);
    const file = await readPageFile(this.page, route);
    if (file) response.writeHead(200, file.headers).end(file.body);
    else sendText(response, 404, 'Not found.');
  }

  private async call(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const small = Number(request.headers['content-length']) <= CALL_LIMIT;
    if (!small) return sendText(response, 413, 'A call must state its length, and be under 1 MB.');
    sendOutcome(response, await this.gateway.answer(await json(request).catch(() => null)));
  }

  private listen(response: ServerResponse): void {
    response.writeHead(200, { ...SECURITY_HEADERS, 'Content-Type': 'text/event-stream' }).flushHeaders();
    this.listeners.add(response);
    response.on('close', () => this.listeners.delete(response));
  }

  private emit(event: HostEvent): void {
    for (const listener of this.listeners) listener.write(`data: ${JSON.stringify(event)}\n\n`);
  }

  private async reserveDownload(name: string): Promise<{ path: string; download: string }> {
    const output = { path: await this.workspace.reserve(name), download: `download/${randomUUID()}` };
    this.downloads.set(output.download, output.path);
    return output;
  }

  /** The file is kept until it has been sent whole, so that the browser can retry. */
  private async download(route: string, response: ServerResponse): Promise<void> {
    const path = this.downloads.get(route)!;
    const file = await open(path);
    // RFC 8187 lets through fewer characters than encodeURIComponent does.
    const name = encodeURIComponent(basename(path)).replace(
      /['()]/g,
      (c) => `%${c.charCodeAt(0).toString(16)}`,
    );
    response.writeHead(200, {
      ...SECURITY_HEADERS,
      'Content-Type': 'application/octet-stream',
      'Content-Length': (await file.stat()).size,
      'Content-Disposition': `attachment; filename*=UTF-8''${name}`,
    });
    await pipeline(file.createReadStream(), response);
    this.downloads.delete(route);
    await this.workspace.discard(path);
  }
}

export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' }).end(text);
}

function sendOutcome(response: ServerResponse, outcome: Outcome): void {
  const status = 'failure' in outcome && outcome.failure.kind === 'refused' ? 403 : 200;
  response.writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': 'application/octet-stream' });
  response.end(Buffer.concat(encode(outcome)));
}
