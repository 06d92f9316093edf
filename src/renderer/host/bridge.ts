import { unwrap } from '../../engine/failure.ts';
import type { Bridge, CallOf, PageCalls, RequestOf, ResultOf } from '../../engine/messages.ts';
import { browserBridge } from './browser.ts';

/** Electron's preload leaves its bridge on the window. */
export const bridge: Bridge = (window as { tinsmith?: Bridge }).tinsmith ?? browserBridge();

export async function call<Name extends keyof PageCalls>(
  name: Name,
  request: RequestOf<PageCalls[Name]>,
): Promise<ResultOf<PageCalls[Name]>> {
  return unwrap(await bridge.call({ name, request } as CallOf<PageCalls>)) as ResultOf<PageCalls[Name]>;
}
