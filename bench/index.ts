/** `npm run bench` runs every section, and `npm run bench -- lines face` only those. */
import { availableParallelism, cpus } from 'node:os';

const SECTIONS: Record<string, () => Promise<void>> = {
  triangulation: async () => (await import('./triangulation.ts')).benchTriangulation(),
  lines: async () => (await import('./lines.ts')).benchLines(),
  thinning: async () => (await import('./thinning.ts')).benchThinning(),
  face: async () => (await import('./face.ts')).benchFace(),
  growth: async () => (await import('./growth.ts')).benchGrowth(),
  phases: async () => (await import('./phases.ts')).benchPhases(),
  files: async () => (await import('./files.ts')).benchFiles(),
  laz: async () => (await import('./laz.ts')).benchLaz(),
  scale: async () => (await import('./scale.ts')).benchScale(),
  window: async () => (await import('./window.ts')).benchWindow(10_000_000),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = chosen.find((name) => !(name in SECTIONS));
if (unknown) {
  console.error(`There is no section "${unknown}". They are ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const name of chosen) {
  console.log(`\n== ${name}`);
  await SECTIONS[name]();
}
