import type { Study } from './analysis/study.ts';

/** Equal for recipes that say the same. */
export function studyKey(study: Study): string {
  const stated = Object.entries(study).filter(([, value]) => value !== undefined);
  return JSON.stringify(stated.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Only what decides the mesh. */
export function meshPart(study: Study): Study {
  const norm = study.method === 'minmax' ? study.norm : undefined;
  return { ...study, norm, checkpoints: undefined, threads: undefined };
}

/** Equal for recipes that give the same mesh. */
export const meshKey = (study: Study): string => studyKey(meshPart(study));

/** Equal for recipes that differ only in method, whose meshes can be compared. */
export const contestKey = (study: Study): string =>
  meshKey({ ...study, method: undefined, algorithm: undefined });

/** Equal for recipes that give the same points. */
export const siteKey = (study: Study): string =>
  contestKey({ ...study, maxEdge: undefined, trim: undefined, tolerance: undefined, maxPoints: undefined });
