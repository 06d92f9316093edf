import { ENOUGH_POINTS } from '../../core/analysis/accuracy.ts';
import { METRES_PER_UNIT } from '../../formats/crs/units.ts';
import { counted } from '../../formats/io/messages.ts';
import type { MethodReport } from './comparison.ts';
import { figure, symbolOf } from './words.ts';

/** A gap in RMSE matters if it is at least this share of the smaller one, and at least this many metres. */
const MATTERS = { share: 0.05, metres: 0.001 };

/** A contender's squared residuals, at the points that all of them cover. */
interface Entry {
  name: string;
  squares: Float64Array;
  rmse: number;
}

const nameOf = ({ method }: MethodReport): string =>
  ({ keep: 'the imported surface', delaunay: 'Delaunay' })[method] ?? method;

const listed = (names: string[]): string => new Intl.ListFormat('en-GB').format(names);

const meanOf = (values: Float64Array): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** One sentence. Accuracy decides, and a winner is named only by a gap that matters and that chance does not explain. */
export function verdictOn(reports: MethodReport[], residuals: (Float64Array | null)[]): string {
  const sentence = decide(reports, residuals);
  return `${sentence[0].toUpperCase()}${sentence.slice(1)}.`;
}

function decide(reports: MethodReport[], residuals: (Float64Array | null)[]): string {
  const unit = reports[0].zUnit ?? reports[0].xyUnit;
  const height = (value: number): string => `${figure(value, 3)} ${symbolOf(unit)}`;
  const resolution = MATTERS.metres / (unit && unit !== 'degree' ? METRES_PER_UNIT[unit] : 1);
  const apart = Math.max(...reports.map(({ fromDelaunay }) => fromDelaunay.largest));
  if (apart < resolution / 2) {
    const isSame = reports.every(
      ({ sharedWithDelaunay, triangles }) => sharedWithDelaunay === 1 && triangles === reports[0].triangles,
    );
    const reason = isSame ? 'they give the same triangles' : `their heights agree to ${height(resolution)}`;
    return `the methods differ by too little to matter here: ${reason}`;
  }

  const entries = rank(reports, residuals);
  const [best, worst] = [entries[0], entries[entries.length - 1]];
  const count = best.squares.length;
  const points = counted(
    count,
    reports[0].accuracy?.source === 'checkpoints' ? 'check point' : 'held-out point',
  );
  if (count < ENOUGH_POINTS)
    return `the surfaces differ by up to ${height(apart)} in height, and with ${points} there is too little to say which is nearer the ground`;
  const behind = entries.filter(
    ({ rmse }) => rmse - best.rmse >= Math.max(resolution, MATTERS.share * best.rmse),
  );
  if (behind.length === 0) {
    const range = height(best.rmse) === height(worst.rmse) ? '' : `${figure(best.rmse, 3)} to `;
    return `in accuracy the methods differ by too little to matter here (RMSE ${range}${height(worst.rmse)} at ${points})${onShape(reports)}`;
  }
  const beaten = behind.filter((entry) => isBeyondChance(entry, best));
  const against = ({ name, rmse }: Entry): string => `${height(rmse)} for ${name}`;
  if (beaten.length === 0)
    return `${best.name} has the lowest RMSE, ${height(best.rmse)} against ${against(worst)}, but at ${points} that gap could be chance`;
  const level = entries.filter((entry) => entry !== best && !beaten.includes(entry)).map(({ name }) => name);
  const tie = level.length > 0 ? `, and is not clearly ahead of ${listed(level)}` : '';
  return `${best.name} fits the ${points} best, with an RMSE of ${height(best.rmse)} against ${listed(beaten.map(against))}${tie}`;
}

function rank(reports: MethodReport[], residuals: (Float64Array | null)[]): Entry[] {
  const isCovered = (_: number, point: number): boolean =>
    residuals.every((all) => !all || !Number.isNaN(all[point]));
  return reports
    .flatMap((report, i) => {
      const squares = residuals[i]?.filter(isCovered).map((value) => value * value);
      return squares ? [{ name: nameOf(report), squares, rmse: Math.sqrt(meanOf(squares)) }] : [];
    })
    .sort((a, b) => a.rmse - b.rmse);
}

/** A paired test: the mean gain in squared residual is more than two standard errors. */
function isBeyondChance(worse: Entry, best: Entry): boolean {
  const gains = worse.squares.map((square, point) => square - best.squares[point]);
  const mean = meanOf(gains);
  return mean > 2 * Math.sqrt(meanOf(gains.map((gain) => (gain - mean) ** 2)) / (gains.length - 1));
}

function onShape(reports: MethodReport[]): string {
  const fewest = Math.min(...reports.map(({ quality }) => quality.slivers));
  const leaders = reports.filter(({ quality }) => quality.slivers === fewest).map(nameOf);
  if (leaders.length === reports.length) return '';
  return `, and ${listed(leaders)} ${leaders.length > 1 ? 'have' : 'has'} the fewest slivers`;
}
