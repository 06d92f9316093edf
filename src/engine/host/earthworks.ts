// What cut and fill is measured against. A project keeps it in its view, since it changes no surface.
import { dirname, relative, resolve, sep } from 'node:path';
import type { JsonObject } from '../../formats/project/document.ts';
import type { Earthworks } from '../messages.ts';

type Some = Partial<Earthworks>;

export const filesOfEarthworks = ({ base, within }: Some): string[] =>
  [base, within].filter((file) => typeof file === 'string');

export function mapEarthworks<Given extends Some>(given: Given, change: (file: string) => string): Given {
  const { base, within } = given;
  return {
    ...given,
    base: typeof base === 'string' ? change(base) : base,
    within: within === undefined ? undefined : change(within),
  };
}

/** With absolute paths. People may edit the file, so whatever does not fit is left out. */
export function earthworksIn({ level, baseSurface, within }: JsonObject, project: string): Some {
  const path = (stored: unknown): string | undefined =>
    typeof stored === 'string' && /^[^\0]+$/.test(stored) ? resolve(dirname(project), stored) : undefined;
  return { base: Number.isFinite(level) ? (level as number) : path(baseSurface), within: path(within) };
}

/** The keys of the view that hold it, with paths relative to the project. */
export function storedEarthworks(earthworks: Some, project: string): JsonObject {
  const { base, within } = mapEarthworks(earthworks, (file) =>
    relative(dirname(project), file).split(sep).join('/'),
  );
  return { [typeof base === 'string' ? 'baseSurface' : 'level']: base, within };
}
