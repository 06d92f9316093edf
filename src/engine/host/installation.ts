import { fileURLToPath } from 'node:url';

/** Every built module lies in out/main, whichever bundle it lands in. */
const built = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Where the parts of a built Tinsmith are. */
export const INSTALLATION = {
  root: built('../../'),
  engine: built('engine.js'),
  page: built('../renderer'),
  preload: built('../preload/index.cjs'),
  sample: built('../../resources/sample/synthetic-survey.csv'),
};
