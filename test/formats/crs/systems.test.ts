import { expect, test } from 'vitest';
import { referenceFromEpsg } from '../../../src/formats/crs/epsg.ts';
import { searchSystems } from '../../../src/formats/crs/search.ts';
import { referenceFromWkt } from '../../../src/formats/crs/wkt.ts';
import { listener } from '../../support/reading.ts';

test.for([
  [2263, { epsg: 2263, xyUnit: 'US survey foot' }],
  [2994, { xyUnit: 'foot' }],
  [4326, { xyUnit: 'degree' }],
  [7415, { epsg: 28992, zUnit: 'metre' }],
  [10481, { epsg: 10481, definition: expect.stringContaining('+proj=') }],
  [4978, { definition: null }],
  [999999, { epsg: 999999, definition: null, name: null }],
] as const)('EPSG:%i', ([code, expected]) => {
  expect(referenceFromEpsg(code)).toMatchObject(expected);
});

test.for([
  ['EPSG:2154', 2154],
  ['british national grid', 27700],
  ['wgs84 utm33n', 32633],
  ['nad83 long island ftus', 2263],
  ['amersfoort rd new', 28992],
] as const)('searching for %s', ([query, code]) => {
  expect(searchSystems(query, 5)[0].epsg).toBe(code);
});

test('a search goes by area too, and keeps to its limit', () => {
  expect(searchSystems('switzerland', 20).map(({ epsg }) => epsg)).toContain(2056);
  expect(searchSystems('utm', 7)).toHaveLength(7);
  expect(searchSystems(' ')).toEqual([]);
});

test.for(['PROJCS["a"', 'nonsense', 'PROJCS["a",PROJECTION["Unheard_of"]]', 'A['.repeat(9999)])(
  'WKT that cannot be used warns and does not throw (%#)',
  (wkt) => {
    const feedback = listener();
    expect(referenceFromWkt(wkt, feedback).definition).toBeNull();
    expect(feedback.warnings.join()).toContain('--crs');
  },
);

test('a local grid and an Esri vertical system give their units', () => {
  const wkt = 'LOCAL_CS["Site",UNIT["metre",1]],VERTCS["NAVD_1988",UNIT["Foot_US",0.3048006096012192]]';
  expect(referenceFromWkt(wkt, listener())).toMatchObject({
    definition: null,
    xyUnit: 'metre',
    zUnit: 'US survey foot',
  });
});
