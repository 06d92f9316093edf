import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UNKNOWN_REFERENCE } from '../src/formats/crs/reference.ts';
import { readDataset } from '../src/formats/read.ts';
import { writeSurface } from '../src/formats/write.ts';
import { triangulate } from '../src/index.ts';
import { makePoints } from './families.ts';
import { heightAt, runCommand, withWorkshop } from './job.ts';
import { against, Delaunator, printRow, race, silent } from './measure.ts';

const COUNT = 1_000_000;
const PYTHON = '/usr/bin/python3';
const CODES = ['GND', 'EP1', 'TOP BANK', 'TOE2 B', 'CL'];

export async function benchFiles(): Promise<void> {
  await withWorkshop(async (folder, command) => {
    const xy = makePoints('uniform', COUNT);
    const z = new Float64Array(COUNT).map(
      (_, i) => Math.round(1000 * heightAt(xy[2 * i], xy[2 * i + 1])) / 1000,
    );
    const csv = (
      name: string,
      header: string,
      row: (x: string, y: string, z: string, index: number) => string,
    ) => {
      const rows = Array.from(z, (height, i) =>
        row(xy[2 * i].toFixed(3), xy[2 * i + 1].toFixed(3), height.toFixed(3), i),
      );
      writeFileSync(join(folder, name), `${header}\n${rows.join('\n')}\n`);
      return join(folder, name);
    };
    const xyz = csv('xyz.csv', 'x,y,z', (x, y, height) => `${x},${y},${height}`);
    const pnezd = csv(
      'pnezd.csv',
      'P,N,E,Z,D',
      (x, y, height, i) => `${i + 1},${y},${x},${height},${CODES[i % 5]}`,
    );
    const surface = { xy, z, ...(await triangulate(xy)), breaklines: [], cutToRaster: false };
    const labels = { name: 'bench', method: 'delaunay', reference: UNKNOWN_REFERENCE };
    const output = join(folder, 'surface.obj');

    const { stock, ...times } = await race({
      stock: () => new Delaunator(xy),
      'read XYZ': () => readDataset(xyz, {}, silent),
      'read PNEZD': () => readDataset(pnezd, {}, silent),
      'write OBJ': () => writeSurface({ ...surface, ...labels }, output, {}, silent),
    });
    console.log(
      `A million rows, as a multiple of the ${Math.round(stock)} ms that stock Delaunator takes to mesh them`,
    );
    for (const [name, time] of Object.entries(times))
      printRow(name, `${Math.round(time)} ms`, against(time / stock, 1));
    benchCommand(command, xyz, output);
  });
}

function benchCommand(command: string, input: string, output: string) {
  console.log('\nThe whole command: a million rows of CSV to a Delaunay OBJ');
  const { seconds, report } = runCommand(command, 'mesh', input, '-o', output);
  printRow('tinsmith', `${seconds.toFixed(1)} s`, `${report.triangles} triangles`);
  if (spawnSync(PYTHON, ['-c', 'import scipy']).status !== 0)
    return printRow('SciPy', 'not installed (python3-scipy)');
  const started = performance.now();
  const triangles = Number(execFileSync(PYTHON, [join(import.meta.dirname, 'scipy_mesh.py'), input, output]));
  const theirs = (performance.now() - started) / 1000;
  printRow(
    'SciPy',
    `${theirs.toFixed(1)} s`,
    `${triangles} triangles`,
    `${(theirs / seconds).toFixed(1)} times as long`,
  );
}
