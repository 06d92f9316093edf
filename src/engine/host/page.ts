import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

/** Nothing inline, nothing from elsewhere, and no connection but to the host itself. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'Content-Security-Policy': POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** All that the page's build holds. No name that matches can lead out of its folder. */
const PAGE_FILE = /^(index\.html|assets\/[\w-]+\.(js|css|svg|woff2))$/;

export interface PageFile {
  body: Uint8Array<ArrayBuffer>;
  headers: Record<string, string>;
}

/** `name` is the address's path without its leading slash. Null if it is no part of the page. */
export async function readPageFile(folder: string, name: string): Promise<PageFile | null> {
  const file = name || 'index.html';
  const body = PAGE_FILE.test(file) ? await readFile(join(folder, file)).catch(() => null) : null;
  return body && { body, headers: { ...SECURITY_HEADERS, 'Content-Type': TYPES[extname(file)] } };
}
