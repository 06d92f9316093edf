import { measureQuality } from '../src/core/analysis/quality.ts';
import { METHODS } from '../src/core/methods.ts';
import { line, prove, surfaceOf } from '../test/support/site.ts';
import { withThreads } from '../src/engine/threads/pool.ts';
import { makePoints, seeded } from './families.ts';
import { against, printRow, race } from './measure.ts';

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
  console.log(
    '10,000 breakline segments on a million uniform points: the time from points in memory to a measured surface, with them over without',
  );
  const xy = makePoints('uniform', 1_000_000);
  const lines = wanderingLines();
  for (const method of METHODS) {
    const build = (options = {}) => {
      const { tin } = withThreads(undefined, 1_000_000, () => surfaceOf(xy, height, method, options));
      return { tin, quality: measureQuality(tin, 1) };
    };
    const { plain, constrained } = await race({ plain: () => build(), constrained: () => build({ lines }) });
    const [fault] = prove(build({ lines }).tin, method, { lines }).faults;
    if (fault) throw new Error(`${method}: ${fault.message}`);
    printRow(
      method,
      `${Math.round(plain)} ms without`,
      against(constrained / plain, 1.25),
      'passes the proof',
    );
  }
}
