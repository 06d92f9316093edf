// Installs the dependencies unless they are current, so that a fresh clone needs only `npm start` or `npm test`.
// Plain JavaScript, because the Node that runs TypeScript is one of them.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

function packagesIn(lockfile) {
  try {
    return JSON.parse(readFileSync(lockfile, 'utf8')).packages;
  } catch {
    return {};
  }
}

const installed = packagesIn('node_modules/.package-lock.json');
const current = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
);

if (!current) {
  const options = ['ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...options], {
    stdio: ['ignore', 2, 2],
  });
  process.exitCode = status ?? 1;
}
