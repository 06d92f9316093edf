import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureQuality } from '../src/core/analysis/quality.ts';
import { METHODS } from '../src/core/methods.ts';
import type { Constraint } from '../src/core/surface/tin.ts';
import { line, prove, surfaceOf } from '../test/support/site.ts';
import { withThreads } from '../src/engine/threads/pool.ts';
import { makePoints, seeded } from './families.ts';
import { runCommand, withWorkshop } from './job.ts';
import { against, medianPair, printRow } from './measure.ts';

const height = (x: number, y: number) => 0.01 * (x - 512_000) + 0.02 * (y - 5_403_000);

/** A hundred wandering lines of a hundred segments, each about five times the spacing of the points. They cross. */
function wanderingLines() {
  const random = seeded(3);
  return Array.from({ length: 100 }, () => {
    let [x, y, heading] = [512_100 + 800 * random(), 5_403_100 + 800 * random(), 7 * random()];
    const vertices = Array.from({ length: 101 }, () => {
      heading += random() - 0.5 + (Math.max(Math.abs(x - 512_500), Math.abs(y - 5_403_500)) > 450 ? 0.5 : 0);
      x += 5 * Math.cos(heading);
      y += 5 * Math.sin(heading);
      return [x, y, height(x, y)];
    });
    return line('breakline', ...vertices);
  });
}

export async function benchLines(): Promise<void> {
  console.log('A million uniform points: the time with 10,000 breakline segments over the time without');
  const xy = makePoints('uniform', 1_000_000);
  const lines = wanderingLines();
  await benchCommand(xy, lines);
  benchInMemory(xy, lines);
}

async function benchCommand(xy: Float64Array, lines: Constraint[]): Promise<void> {
  console.log('\nThe whole command, from CSV and DXF to OBJ');
  await withWorkshop(async (folder, command) => {
    const [points, drawing, output] = ['points.csv', 'lines.dxf', 'surface.obj'].map((name) =>
      join(folder, name),
    );
    const rows = Array.from({ length: xy.length / 2 }, (_, i) =>
      [xy[2 * i], xy[2 * i + 1], height(xy[2 * i], xy[2 * i + 1]).toFixed(3)].join(),
    );
    writeFileSync(points, `x,y,z\n${rows.join('\n')}\n`);
    writeFileSync(drawing, `0\nSECTION\n2\nENTITIES\n${lines.map(polylineOf).join('')}0\nENDSEC\n0\nEOF\n`);
    for (const method of METHODS) {
      const mesh = (...options: string[]) =>
        runCommand(command, 'mesh', points, '--method', method, ...options, '-o', output);
      const { time, ratio } = medianPair(mesh, () => mesh('--breaklines', drawing), 5);
      printRow(method, `${Math.round(time)} ms without`, against(ratio, 1.25));
    }
  });
}

function polylineOf({ xy, z }: Constraint): string {
  const vertices = Array.from(
    z,
    (up, i) => `0\nVERTEX\n10\n${xy[2 * i]}\n20\n${xy[2 * i + 1]}\n30\n${up}\n70\n32\n`,
  );
  return `0\nPOLYLINE\n8\nLINES\n66\n1\n70\n8\n${vertices.join('')}0\nSEQEND\n`;
}

function benchInMemory(xy: Float64Array, lines: Constraint[]): void {
  console.log('\nMeshing alone, from points in memory to a measured surface');
  for (const method of METHODS) {
    const build = (options = {}) => {
      const { tin } = withThreads(undefined, 1_000_000, () => surfaceOf(xy, height, method, options));
      return { tin, quality: measureQuality(tin, 1) };
    };
    const { time, ratio } = medianPair(build, () => build({ lines }), 11);
    const [fault] = prove(build({ lines }).tin, method, { lines }).faults;
    if (fault) throw new Error(`${method}: ${fault.message}`);
    printRow(method, `${Math.round(time)} ms without`, against(ratio, 1.25), 'passes the proof');
  }
}
