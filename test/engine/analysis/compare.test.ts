import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compareSurfaces } from '../../../src/engine/analysis/compare.ts';
import { buildContenders } from '../../../src/engine/analysis/contenders.ts';
import { verdictOn } from '../../../src/engine/analysis/verdict.ts';
import { writeReport } from '../../../src/engine/analysis/write-report.ts';
import { prepareSite } from '../../../src/engine/pipeline.ts';
import type { Recipe } from '../../../src/engine/recipe.ts';
import { hills, scattered } from '../../core/analysis/shapes.ts';
import { listener, scratchFiles } from '../../support/reading.ts';
import type { Height } from '../../support/site.ts';

const file = scratchFiles();
const sample = (name: string) =>
  resolve(import.meta.dirname, '../../../resources/sample', `synthetic-${name}`);
const xy = scattered(600, 7);
const rowsOf = (height: Height) =>
  Array.from({ length: xy.length / 2 }, (_, i) =>
    [xy[2 * i], xy[2 * i + 1], height(xy[2 * i], xy[2 * i + 1])].join(),
  );
const csv = (name: string, rows: string[]) => file(name, ['x,y,z', ...rows].join('\n'));
const survey = csv('hills.csv', rowsOf(hills));

async function compare(recipe: Recipe) {
  const feedback = listener();
  const site = await prepareSite(recipe, feedback);
  return { site, ...compareSurfaces(site, recipe, buildContenders(site, recipe, feedback), null, feedback) };
}

test.for<[string, Partial<Recipe>]>([
  ['trimmed', { maxEdge: 7, trim: 'all' }],
  ['thinned', { tolerance: 0.1 }],
  ['in another norm', { norm: 'l1' }],
  [
    'constrained',
    {
      inputs: [sample('survey.csv')],
      breaklines: [sample('breaklines.dxf')],
      boundary: [sample('boundary.dxf')],
    },
  ],
])('minmax leaves no face with too long an edge: %s', async ([, options]) => {
  const { minmax, delaunay } = (await compare({ inputs: [survey], ...options })).report.methods;
  expect(minmax.faces).toEqual({ overlongFaces: 0, crossedRngEdges: 0 });
  expect(delaunay.faces!.overlongFaces).toBeGreaterThan(0);
});

test('the hold-out takes the same points for every method and any order, and truly leaves them out', async () => {
  const [first, second] = [
    await compare({ inputs: [survey] }),
    await compare({ inputs: [csv('turned.csv', rowsOf(hills).reverse())] }),
  ];
  expect(second.points).toEqual(first.points);
  expect(second.residuals).toEqual(first.residuals);
  for (const { accuracy } of Object.values(first.report.methods))
    expect(accuracy).toMatchObject({ source: 'hold-out', count: 60, outsideCount: 0 });
  expect(first.residuals[0]!.includes(0)).toBe(false);
});

test('an imported surface is a contender, as it came', async () => {
  const kite = file('kite.obj', 'v 0 0 0\nv 5 -1 1\nv 10 0 0\nv 5 1 1\nf 1 2 3\nf 1 3 4\n');
  const { methods, verdict, warnings } = (await compare({ inputs: [kite], maxEdge: 100 })).report;
  expect(methods.keep).toMatchObject({
    accuracy: null,
    ownEdges: 1,
    sharedWithDelaunay: 0.8,
    fromDelaunay: { largest: 1 },
  });
  expect(warnings.join()).toMatch(/as it came, without --max-edge/);
  expect(verdict).toMatch(/differ by up to 1.000 units in height, and with 0 held-out points/);
});

describe('the sentence', () => {
  test('says that nothing matters on a plane', async () => {
    const { report } = await compare({
      inputs: [
        csv(
          'plane.csv',
          rowsOf((x) => x / 50),
        ),
      ],
    });
    expect(report.verdict).toMatch(/too little to matter here: their heights agree/);
  });

  test('names a winner only by a gap that is large and beyond chance', async () => {
    const reports = Object.values((await compare({ inputs: [survey] })).report.methods);
    const about = (size: number, count = 50) =>
      Float64Array.from({ length: count }, (_, i) => size * Math.sin(i + 1));
    const say = (...residuals: Float64Array[]) => verdictOn(reports, residuals);
    expect(say(about(0.1), about(0.102), about(0.101))).toMatch(/too little to matter/);
    expect(say(about(0.2), about(0.101), about(0.1))).toMatch(
      /^Minmax fits .* for Delaunay, and is not clearly ahead of greedy\.$/,
    );
    expect(say(about(0.2, 9), about(0.1, 9), about(0.2, 9))).toMatch(
      /with 9 held-out points there is too little/,
    );
    expect(say(about(0.1), about(0.1).fill(2, 0, 1), about(0.1))).toMatch(/could be chance/);
  });
});

test('the report stands alone, and keeps text as text', async () => {
  const study = { inputs: [csv("<b>&'one.csv", rowsOf(hills))] };
  const { site, ...comparison } = await compare(study);
  comparison.report.warnings.push('<script>alert(1)</script>');
  await writeReport(comparison, site, study, file('report.html'), listener());
  const page = readFileSync(file('report.html'), 'utf8').replace(/base64,[^"]*/g, '');
  expect(page).not.toMatch(/<b>|<script|https?:|NaN|undefined|(src|href)="(?!data:)/);
  expect(page).toContain('&#60;b&#62;&#38;&#39;one.csv');
  expect(page).toContain('Hold-out test');
  expect(page.match(/role="img"/g)).toHaveLength(3 + 3 + 2);
});
