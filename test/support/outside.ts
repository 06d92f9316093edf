import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const corpus = process.env.TINSMITH_CORPUS ?? resolve(import.meta.dirname, '../../../shared/corpus');

type Skippable = { skip(condition: boolean, reason: string): void };

export const hasCorpus = existsSync(resolve(corpus, 'manifest.json'));

export const corpusFile = (name: string) => resolve(corpus, name);

export function needCorpus(test: Skippable) {
  test.skip(!hasCorpus, 'The corpus of real files is absent; set TINSMITH_CORPUS to its folder.');
}

/** Skips where a system tool is missing, except in CI, which installs them all. */
export function needTool(test: Skippable, command: string, args = ['--version']) {
  const missing = spawnSync(command, args).status !== 0;
  const reason = `\`${command} ${args.join(' ')}\` does not run here.`;
  if (missing && process.env.CI) throw new Error(reason);
  test.skip(missing, reason);
}
