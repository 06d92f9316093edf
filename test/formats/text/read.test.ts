import { expect, test } from 'vitest';
import { UsageError } from '../../../src/core/errors.ts';
import { labelAt } from '../../../src/formats/io/labels.ts';
import { readDataset } from '../../../src/formats/read.ts';
import { numberIn } from '../../../src/formats/text/numbers.ts';
import { previewText } from '../../../src/formats/text/preview.ts';
import { listener, scratchFiles } from '../../support/reading.ts';

const scratch = scratchFiles();

async function read(contents: string | Uint8Array, options = {}) {
  const feedback = listener();
  const dataset = await readDataset(scratch('points.csv', contents), options, feedback);
  const points = Array.from(dataset.z, (z, i) => [dataset.xy[2 * i], dataset.xy[2 * i + 1], z]);
  return { ...dataset, points, said: feedback.warnings.join('\n') };
}

const POINTS = [
  [1500.25, 2600.5, 10.125],
  [1510, 2610.75, -1.5],
  [1520.5, 2590.25, 12],
];
/** The points, each through a template in which E, N, Z and P stand for its values. */
const rows = (template: string, spell: (value: number) => string = String) =>
  POINTS.map(([E, N, Z], i) =>
    template.replace(/\b[ENZP]\b/g, (letter) => (letter === 'P' ? `${i + 1}` : spell({ E, N, Z }[letter]!))),
  ).join('\n');
const inLocale = (locale: string) => (value: number) => value.toLocaleString(locale);
const decimalComma = (value: number) => String(value).replace('.', ',');
const CLEAN = `Point,Northing,Easting,Elevation,Description\n${rows('P,N,E,Z,TOP')}\n`;

test.for(
  Object.entries({
    'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
    'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
    'UTF-16': Buffer.from(CLEAN.replaceAll(',', '\t'), 'utf16le'),
    'a title, comments and empty rows': `Job 12, 3, 2024\n\n${CLEAN.replace('\n2,', '\n# lunch\n,,,,\n\n2,')}\x1A`,
    'sep= and decimal commas': `sep=;\nE;N;H\n${rows('E;N;Z;', decimalComma)}`,
    'spaces and decimal commas': rows('E N Z', decimalComma),
    'quoted thousands': `x,y,z\n${rows('"E","N","Z"', inLocale('en'))}`,
    'German thousands': `Nr;Rechtswert;Hochwert;Höhe\n${rows('P;E;N;Z', inLocale('de'))}`,
    'French thousands': `Matricule;Est;Nord;Altitude\n${rows('P;E;N;Z', inLocale('fr'))}`,
    exponents: rows('E,N,Z', (value) => value.toExponential()),
    'aligned columns': `Point ID   Northing (m)  Easting (m)   RL\n${rows('   P    N  \t E    Z')}`,
    'spaced headings': `Pt No Easting [m] Northing [m] Level\n${rows('P E N Z')}`,
    'a header in a comment': `//Y,Z,X\n${rows('N,Z,E')}`.replace('Y', 'North').replace('X', 'East'),
    'a row of units': `PT,N,E,ELEV\n,m,m,m\n${rows('P,N,E,Z')}`,
    'inch marks': `Desc,Name,X,Y,Z\n${rows('12" PIPE,"6, 8"" OAK",E,N,Z')}`,
    'R and H': `Pkt R H Z\n${rows('P E N Z')}`,
    'N for number': `N;X;Y;Cota\n${rows('P;E;N;Z', decimalComma).replaceAll(',', '.')}`,
    'uneven runs of tabs': `P\tN\tE\tZ\n${rows('P\tN\tE\tZ\t30').replace('\n2\t', '\n2\t\t')}`,
    'tabs that pad only the header': `Name\tEasting\t\tNorthing\t\tZ\n${rows('P\tE\tN\tZ')}`,
    'tabs that pad only the rows': `Name\tEasting\tNorthing\tZ\n${rows('P\t\tE\t\tN\t\tZ')}`,
    'rows indented by a tab': `E\tN\tZ\n${rows('\tE\tN\tZ')}`,
    'empty fields between tabs': `Name\tCode\tE\tN\tZ\n${rows('P\t\tE\tN\tZ').replace('\n2\t', '\n2\t30')}`,
    'a space in an aligned name': `Name   East   North   Level\n${rows('P   E   N   Z').replace('\n2', '\nBM 2')}`,
    "Fortran's exponents": rows('E N Z', (value) => value.toExponential(8).replace('e+', 'D+0')),
    'British short forms': `ID,mE,mN,mAOD\n${rows('P,E,N,Z')}`,
    'cells from ArcGIS': `FID,pointid,grid_code,POINT_X,POINT_Y\n${rows('P,P,Z,E,N')}`,
    'spaces and three decimals after commas': `E N Z\n${rows('E N Z', (value) => decimalComma(value).replace(/^(-?\d+),?(\d*)$/, (_, whole, part) => `${whole},${part.padEnd(3, '0')}`))}`,
    'line breaks in notes': `Name,Note,E,N,Z,More,a,b,c\n${rows('P,"two\n\nlines",E,N,Z,"a ""b""\r\nc",1,2,3')}`,
    'line breaks in headings': `Point,"Easting\n(m)","Northing\n(m)","Level\n(m)"\n${rows('P,E,N,Z')}`,
    'a quote that never closes': `E,N,Z,Code\n${rows('E,N,Z,"OAK')}`,
    'colours and a count': `X,Y,Z,R,G,B,N\n${rows('E,N,Z,10,20,30,4')}`,
    'N for number and for northing': `N,E,N,Z\n${rows('P,E,N,Z')}`,
    'UTM in one word': `id,UTME,UTMN,ELEV\n${rows('P,E,N,Z')}`,
    'two files joined': CLEAN.replace('\n2,', `\n${CLEAN.split('\n')[0]}\n2,`),
    'look-alike names': `Name,Easting RMS,Antenna height,Base easting,Base northing,Longitude,Latitude,Northing,Easting,Elevation RMS,Elevation\n${rows('P,0.01,1.8,7,8,9.1,45.2,N,E,0.02,Z')}`,
  }),
)('%s', async ([, contents]) => {
  expect(await read(contents)).toMatchObject({ points: POINTS, said: '' });
});

test.for<[string, string | Uint8Array, RegExp]>([
  ['a point number first', rows('P,N,E,Z,TOP'), /PNEZD.*--columns PENZD/],
  ['point numbers from a data frame', rows('P.0,N,E,Z'), /PNEZ/],
  ['a point name first', rows('stake_P N E Z').replaceAll('_P', ''), /PNEZ/],
  ['row numbers from R', `"x" "y" "z"\n${rows('"P" E N Z')}`, /row number/],
  ['depths', `E,N,Depth\n${rows('E,N,Z')}`, /keep their sign/],
  ['intensity last', rows('E N Z 255'), /XYZ/],
  ['Y before X', `Y,X,H\n${rows('N,E,Z')}`, /"X" was taken as the easting/],
  [
    'two heights',
    `E,N,Ellipsoidal height,Ortho height\n${rows('E,N,55.5,Z')}`,
    /"Ortho height" as the height/,
  ],
  ['geocentric columns', `X,Y,Z,E,N,H\n${rows('4157222.5,664789.3,4774952.1,E,N,Z')}`, /"H" as the height/],
  ['h and H', `E,N,h,H\n${rows('E,N,55.5,Z')}`, /"H" as the height/],
  ['centimetres', `E,N,Level (cm)\n${rows('E,N,Z')}`, /"Level \(cm\)" were not converted/],
  [
    'a stray quote before an inch mark',
    `E,N,Z,Code\n${rows('E,N,Z,P').replace(',1\n', ',"OAK\n')}"`,
    /lines 2 to 4/,
  ],
  ['readings after the coordinates', rows("P,N,E,Z,120°30',89°10'"), /PNEZ/],
  ['an unknown header', `a,b,c\n${rows('E,N,Z')}`, /not understood/],
  [
    'three decimals after a comma',
    rows('E;N;Z', (value) =>
      decimalComma(value).replace(/^(-?\d+),?(\d*)$/, (_, whole, part) => `${whole},${part.padEnd(3, '0')}`),
    ),
    /^$/,
  ],
  ['a legacy code page', Buffer.from(`Ost;Nord;Höhe\n${rows('E;N;Z')}`, 'latin1'), /Windows-1252/],
])('with %s, what was assumed is said', async ([, contents, message]) => {
  expect(await read(contents)).toMatchObject({ points: POINTS, said: expect.stringMatching(message) });
});

test('a comma that may mark thousands or decimals is reported', async () => {
  expect(await read('"1,234",5.5,6\n"2,345",6.5,7\n')).toMatchObject({
    max: [2345, 6.5, 7],
    said: expect.stringContaining('"1,234" was read as 1234'),
  });
  expect(await read('1,234;5;6\n2,345;6;7\n')).toMatchObject({
    max: [2.345, 6, 7],
    said: expect.stringContaining('read as 1.234'),
  });
});

test('columns may be given by letter or by name', async () => {
  const contents = `a,b,up,across,c\n${rows('P,Z,N,E,9')}`;
  for (const columns of ['pzne', '-,Z,Y,X', 'across,UP,b'])
    expect((await read(contents, { columns })).points).toEqual(POINTS);
  expect((await read(CLEAN, { columns: 'Northing,Easting,Elevation' })).points).toEqual(POINTS);
  await expect(read(contents, { columns: 'PNE' })).rejects.toThrow(UsageError);
  await expect(read(contents, { columns: 'across,up,depth' })).rejects.toThrow(/no column is named "depth"/);
  await expect(read(contents, { columns: '-----XYZ' })).rejects.toThrow(/no row can be read.*line 2/);
});

test('units and degrees are taken from the header', async () => {
  expect((await read(`X_m,Y_m,Elev (US ft)\n${rows('E,N,Z')}`)).reference).toMatchObject({
    xyUnit: 'metre',
    zUnit: 'US survey foot',
  });
  expect(await read('Easting,Northing,Lat,Lon,Alt\n,,45.1,9.2,3\n')).toMatchObject({
    points: [[9.2, 45.1, 3]],
    reference: { xyUnit: 'degree' },
  });
});

test.for([
  `Easting (m UTM),Northing (m UTM),Elevation (ft NAVD88)\n${rows('E,N,Z')}`,
  `Easting,Northing,Elevation\n[m],[m],[ft]\n${rows('E,N,Z')}`,
])('units are found before a datum, and in a row of their own: %#', async (contents) => {
  expect((await read(contents)).reference).toMatchObject({ xyUnit: 'metre', zUnit: 'foot' });
});

test.for([
  `Name,Latitude,Longitude,Height\nA,0°30'36.00"S,70°15'00"W,12.5`,
  `Name,Latitude,Longitude,Height\nA,"S0° 30' 36""","W70° 15' 00""",12.5`,
  'Lon;Lat;H\n-70 15 00,0;-0 30 36,0;12,5',
  'Lat\tLon\tH\n-0:30:36.0\t-70:15:00.0\t12.5',
  "7 70°15.0'W 0°30.6'S 12.5 TOP",
  '0.51000S,70.25000W,12.5',
])('degrees, minutes and seconds are read: %j', async (contents) => {
  expect(await read(contents)).toMatchObject({
    points: [[-70.25, expect.closeTo(-0.51, 12), 12.5]],
    reference: { xyUnit: 'degree' },
  });
});

test('rows that give no point are reported by line', async () => {
  const { points, said, ...account } = await read(
    `x,y,z\r\n1,2,\r\n${rows('E,N,Z')}\r\n\r\n1,n/a,3\n4,5,1e999\n#7,8,9`,
  );
  expect(points).toEqual(POINTS);
  expect(account).toMatchObject({ read: 6, filtered: { unreadable: 3 } });
  expect(said).toMatch(
    /3 rows.*line 2: no height; line 7: the northing is "n\/a"; line 8.*\n.*comment.*line 9/,
  );
});

test.for([
  ['x,y,z\n', /no row holds three numbers/],
  ['id,x,y\n1,2,3\n', /cannot all be found/],
  ['x,y,z\n1,5,2,5,3,5\n', /both separators and decimal marks/],
  ['x,y,z\n512,305.5,5,403,101.2,240.1\n', /marks of thousands/],
  ['Name Lat Lon H\n1 48 42 03.5 N 9 06 01.2 E 240.1\n', /degrees, minutes and seconds/],
  ['1,48,42,3.5,9,6,1.2,240.1\n', /degrees, minutes and seconds/],
  ['Lat (DD.MMSS),Lon (DD.MMSS),H\n48.42035,9.06012,240.1\n', /degrees, minutes and seconds/],
  ['1,2,3 '.repeat(99_999), /line 1 is longer than the limit/],
] as const)('refusal %#', async ([contents, message]) => {
  await expect(read(contents)).rejects.toThrow(message);
});

test('names and descriptions follow the points that are kept', async () => {
  const { names, descriptions } = await read('A 1 1 1 x\nBé 5 5 5 12" OAK, dead\nC 6 6 6 "a ""b"""\n', {
    bounds: [2, 2, 9, 9],
  });
  expect([0, 1].flatMap((i) => [labelAt(names!, i), labelAt(descriptions!, i)])).toEqual([
    'Bé',
    '12" OAK, dead',
    'C',
    'a "b"',
  ]);
  expect((await read('1,2,3')).names).toBeUndefined();
});

test('every number is the double that JavaScript itself reads', () => {
  let state = 1;
  const random = (limit: number) => (state = (state * 48271) % 2147483647) % limit;
  const digits = (count: number) => Array.from({ length: count }, () => random(10)).join('');
  const texts = Array.from(
    { length: 50_000 },
    () => `${random(2) ? '-' : ''}${digits(1 + random(9))}.${digits(random(25))}`,
  );
  expect(texts.filter((text) => !Object.is(numberIn(text), Number(text)))).toEqual([]);
  expect(
    ['', '-', '.', '1.2.3', '0x10', 'Infinity', '1 2', '2/07/2012'].map((text) => numberIn(text)),
  ).toEqual(Array(8).fill(NaN));
});

test('a long file keeps its line numbers, and its preview spans it', async () => {
  const contents = `E,N,H\r\n${Array.from({ length: 40_000 }, (_, i) => `${i}.5,7,8\r\n`).join('')}oops`;
  expect(await read(contents)).toMatchObject({ read: 40_001, said: expect.stringContaining('line 40002') });
  const preview = await previewText(scratch('points.csv'));
  expect(preview).toMatchObject({ header: ['E', 'N', 'H'], columns: 'XYZ', columnsFrom: 'header' });
  expect(preview.xy.length).toBeLessThanOrEqual(2 * 4096);
  expect(preview.xy.at(-2)).toBeGreaterThan(39_900);
  const failed = await previewText(scratch('points.csv'), { columns: 'XY' });
  expect([failed.columns, failed.rows[0]]).toEqual([null, ['0.5', '7', '8']]);
});
