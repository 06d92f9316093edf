import { unwrap } from '../../engine/failure.ts';
import type { ChosenFile, Purpose } from '../../engine/messages.ts';
import { bridge } from '../host/bridge.ts';
import { runJob } from './job.ts';
import { know } from './recipe.ts';

/** Hands files to the host, which in a browser copies them. */
export async function acceptFiles(files: File[]): Promise<ChosenFile[]> {
  return files.length === 0
    ? []
    : (await runJob('Opening', () => bridge.accept(files).then(unwrap))).map(know);
}

/** Shows the host's Open dialog, or else the browser's. `chosen` is called before a browser's files are copied. */
export async function pickFiles(purpose: Purpose, chosen?: () => void): Promise<ChosenFile[]> {
  const choice = bridge.choose?.(purpose);
  if (choice) return unwrap(await choice).map(know);
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
  await new Promise((resolve) => {
    input.onchange = input.oncancel = resolve;
    input.click();
  });
  if (input.files?.length) chosen?.();
  return acceptFiles([...(input.files ?? [])]);
}
