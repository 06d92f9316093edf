import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Times CGAL's Delaunay triangulation, or is null where there is no g++ or no CGAL. */
export function compileCgal(folder: string): ((xy: Float64Array) => number) | null {
  const program = join(folder, 'cgal');
  const source = join(import.meta.dirname, 'cgal.cpp');
  if (spawnSync('g++', ['-O3', '-DNDEBUG', source, '-o', program, '-lgmp', '-lmpfr']).status !== 0)
    return null;
  return (xy) => {
    writeFileSync(join(folder, 'points'), xy);
    return Number(execFileSync(program, [join(folder, 'points')], { encoding: 'utf8' }));
  };
}
