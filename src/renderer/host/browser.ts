import { attempt, unwrap } from '../../engine/failure.ts';
import type { Bridge, ChosenFile, HostEvent, Outcome } from '../../engine/messages.ts';
import { decode } from '../../engine/wire.ts';

const HOST_GONE = 'Tinsmith is no longer running. Start it again, and open the address that it prints.';

/** The bridge to `tinsmith serve`. Addresses are relative, so each carries the page's token. */
export function browserBridge(): Bridge {
  const listeners: ((event: HostEvent) => void)[] = [];
  const emit = (event: HostEvent): void => listeners.forEach((listener) => listener(event));
  const events = new EventSource('events');
  events.onmessage = ({ data }: MessageEvent<string>) => emit(JSON.parse(data) as HostEvent);

  let uploads = new AbortController();
  const accept: Bridge['accept'] = (files) =>
    attempt(async () => {
      const { signal } = uploads;
      const chosen: ChosenFile[] = [];
      for (const file of files) {
        emit({ type: 'progress', progress: { stage: `Opening ${file.name}` } });
        chosen.push(unwrap(await upload(file, signal)));
      }
      return chosen;
    });

  return {
    call(call) {
      if (call.name === 'cancel') {
        uploads.abort();
        uploads = new AbortController();
      }
      return post('call', JSON.stringify(call));
    },
    accept,
    listen: (listener) => listeners.push(listener),
  };
}

async function upload(file: File, signal: AbortSignal): Promise<Outcome<ChosenFile>> {
  try {
    // A dropped folder looks like a file until it is read.
    await file.slice(0, 1).arrayBuffer();
  } catch {
    return { failure: { kind: 'input', message: `${file.name} cannot be read. Choose files, not folders.` } };
  }
  return post(`upload/${encodeURIComponent(file.name)}`, file, signal);
}

async function post<Value>(route: string, body: BodyInit, signal?: AbortSignal): Promise<Outcome<Value>> {
  try {
    const response = await fetch(route, { method: 'POST', body, signal });
    return decode(await response.arrayBuffer()) as Outcome<Value>;
  } catch {
    return { failure: { kind: signal?.aborted ? 'cancelled' : 'internal', message: HOST_GONE } };
  }
}
