/** Small files of our own making, which between them use every branch of each format that we could think of. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seeded } from '../../bench/families.ts';
import { IntegerDecoder } from '../../src/formats/las/arithmetic.ts';
import { lasFile } from '../../test/support/las.ts';

const texts = (...contents: string[]) => contents.map((text) => Buffer.from(text));

const GEOGRAPHIC =
  'GEOGCS["ETRS89",DATUM["D_ETRS_1989",SPHEROID["GRS 1980",6378137,298.257222101],TOWGS84[0,0,0,0,0,0,0]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]';
const PROJECTED = `PROJCS["Site grid",${GEOGRAPHIC},PROJECTION["Transverse_Mercator"],PARAMETER["central_meridian",9],PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],UNIT["metre",1]]`;

export const WKT = texts(
  GEOGRAPHIC,
  PROJECTED,
  `COMPD_CS["Both",${PROJECTED.slice(0, -1)},AUTHORITY["EPSG","25832"]],VERT_CS["Up",VERT_DATUM["Sea",2005],UNIT["foot",0.3048]]]`,
  'PROJCRS["Two",BASEGEOGCRS["WGS 84",DATUM["World Geodetic System 1984",ELLIPSOID["WGS 84",6378137,298.257223563]]],CONVERSION["c",METHOD["Transverse Mercator"],PARAMETER["Longitude of natural origin",15,ANGLEUNIT["degree",0.0174532925199433]]],CS[Cartesian,2],AXIS["E",east,LENGTHUNIT["metre",1]],AXIS["N",north,LENGTHUNIT["metre",1]]]',
);

const SURVEY =
  'Point,Northing (ft),Easting (ft),Elev,Code\n1,20.5,10.25,3,EP B\n2,21,14,3.5,"EP, 12"" OAK"\n3,25,11,-4e0,EP CLS\n';
export const TEXT = [
  ...texts(
    SURVEY,
    'sep=;\r\nNr;Rechtswert;Hochwert;Höhe\r\n1;1.010,5;2.020,25;3,125\r\n# Pause\r\n2;1.011,5;2.025;4\r\n3;1.019;2.021;5\r\n',
    'Job 7\n\nName   Lon     Lat     H\nBM 1   9.001   45.001  3.5\nA      9.002   45.003  4\nB      9.004   45.001  0\nC      9.003   45.002  5\n',
    '1\t\t20.5\t10.25\t3\t30-1\n2\t21\t14\t3.5\t30-2\n3\t25\t11\t4\t30-9\n',
  ),
  Buffer.from(`\uFEFF${SURVEY}`, 'utf16le'),
];

const POINTS = [0, 1, 2, 3].map((i) => ({
  x: 10 + i,
  y: 20 + i * i,
  z: i,
  class: 1 + (i % 2),
  withheld: i === 2,
}));
export const LAS = [
  lasFile(POINTS, {
    format: 0,
    keys: [
      [1024, 1],
      [3072, 32633],
      [3076, 9002],
      [4099, 9001],
    ],
  }),
  lasFile(POINTS, {
    format: 3,
    keys: [
      [1024, 1],
      [3072, 32767],
      [2048, 4269],
      [3074, 16017],
      [3075, 1],
    ],
  }),
  lasFile(POINTS, { format: 7, wkt: PROJECTED }),
];

/** We have no compressor. Any bytes decode to something, so the chunks are cut to what a random table says. */
function lazFile(format: number) {
  const random = seeded(format);
  const noise = (length: number) => Buffer.from(Array.from({ length }, () => 256 * random()));
  let table: Buffer;
  let lengths: number[];
  do {
    const decoder = new IntegerDecoder((table = noise(12)));
    const first = decoder.next(0, 1);
    lengths = [first, decoder.next(first, 1)];
  } while (!lengths.every((length) => length >= 160 && length < 220));

  const plain = lasFile(POINTS, { format });
  const header = plain.subarray(0, plain.readUInt32LE(96));
  const length = header.readUInt16LE(105);
  const record = Buffer.alloc(54 + 40);
  record.write('laszip encoded', 2);
  const version = format < 6 ? 2 : 3;
  for (const [at, value] of [
    [18, 22204],
    [20, 40],
    [54, version],
    [66, 2],
    [92, version],
  ])
    record.writeUInt16LE(value, at);
  const chunks = lengths.map((size) => {
    const chunk = noise(size);
    plain.copy(chunk, 0, header.length, header.length + length);
    if (format >= 6)
      for (let field = 0; field < 10; field++) chunk.writeUInt32LE(field ? 8 : 2, length + 4 * field);
    return chunk;
  });
  const start = header.length + record.length;
  header.writeUInt32LE(start, 96);
  header[100] = 1;
  header[104] |= 0x80;
  const position = Buffer.alloc(8);
  position.writeUInt32LE(start + 8 + lengths[0] + lengths[1]);
  return Buffer.concat([header, record, position, ...chunks, Buffer.of(0, 0, 0, 0, 2, 0, 0, 0), table]);
}
export const LAZ = [lazFile(0), lazFile(6)];

const RASTERS = join(import.meta.dirname, 'rasters');
export const GEOTIFF = readdirSync(RASTERS)
  .filter((name) => name.endsWith('.tif'))
  .sort()
  .map((name) => readFileSync(join(RASTERS, name)));

export const AUXILIARY = texts(
  `<PAMDataset>\n<SRS>${PROJECTED.replaceAll('"', '&quot;')}</SRS>\n<GeoTransform>5e5, 2, 0, 54e5, 0, -2</GeoTransform>
<PAMRasterBand band="1">\n<NoDataValue>4</NoDataValue>\n<Scale>0.5</Scale>\n<Offset>9</Offset>\n<UnitType>ft</UnitType>\n</PAMRasterBand>\n</PAMDataset>`,
);

const landXml = (body: string) =>
  `<?xml version="1.0" encoding="ISO-8859-1"?>\n<LandXML>\n${body}\n</LandXML>`;
export const LANDXML = texts(
  landXml(`<Units><Imperial linearUnit="USSurveyFoot"/></Units>\n<CoordinateSystem epsgCode="2263"/>
<Surface name="EG"><SourceData>\n<Breakline name="b"><PntList3D>0 0 0 3 4 0</PntList3D></Breakline>
<Boundary bndType="void"><PntList2D>0 0 0 4 3 4</PntList2D></Boundary>\n<Contour elev="6"><PntList2D>1 1 2 2</PntList2D></Contour>
</SourceData><Definition surfType="TIN" area2DSurf="12">\n<P id="1">0 0 5</P>\n<P id="2">0 4 6</P>\n<P id="3">3 4 7</P>
<P id="9">3 0 8</P>\n<F>1 2 3 9</F>\n<F i="1">1 9 2</F>\n</Definition></Surface>`),
  landXml(`<Units><Metric linearUnit="millimeter"/></Units>\n<CgPoint name="a">0 10 1</CgPoint>\n<CgPoint pntRef="a"/>
<Surface name="S"><DataPoints><PntList3D>0 0 1 5 0 2 0 5 3</PntList3D></DataPoints></Surface>
<PlanFeature name="kerb"><CoordGeom>\n<Line><Start>0 0</Start><End pntRef="a"/></Line>
<Curve rot="ccw" radius="10"><Start>0 10</Start><Center>0 0</Center><End>10 0</End></Curve>
<IrregularLine><PntList3D>10 0 1 12 3 2</PntList3D></IrregularLine>\n</CoordGeom></PlanFeature>`),
);

const DRAWINGS = [
  `0 LINE 8 TOE 10 0 20 0 30 5 11 4 21 3 31 6 0 ARC 10 1 20 1 40 2 50 10 51 200 210 0 220 0.6 230 0.8
  0 LWPOLYLINE 90 3 70 1 38 7 10 0 20 0 42 0.5 10 4 20 0 10 4 20 3 0 CIRCLE 10 0 20 0 40 1
  0 POLYLINE 70 8 0 VERTEX 10 0 20 0 30 1 0 VERTEX 10 2 20 1 30 2 0 SEQEND 0 POINT 10 1 20 2 30 3`,
  `0 3DFACE 10 0 20 0 30 1 11 4 21 0 31 2 12 4 22 3 32 3 13 0 23 3 33 4
  0 POLYLINE 70 64 71 3 72 1 0 VERTEX 70 192 10 0 20 0 0 VERTEX 70 192 10 1 20 0 0 VERTEX 70 192 10 0 20 1 0 VERTEX 70 128 71 1 72 -2 73 3 0 SEQEND
  0 POLYLINE 70 16 71 2 72 2 0 VERTEX 70 64 10 0 20 0 0 VERTEX 70 64 10 1 20 0 0 VERTEX 70 64 10 0 20 1 0 VERTEX 70 64 10 1 20 1 0 SEQEND
  0 MESH 91 0 92 3 10 0 20 0 30 0 10 1 20 0 30 0 10 0 20 1 30 0 93 4 90 3 90 0 90 1 90 2 94 0`,
].map((entities) =>
  `0 SECTION 2 HEADER 9 $INSUNITS 70 6 0 ENDSEC 0 SECTION 2 ENTITIES ${entities} 0 ENDSEC 0 EOF`.split(/\s+/),
);

function binaryDxf(words: string[]) {
  const parts = [Buffer.from('AutoCAD Binary DXF\r\n\x1A\0')];
  for (let i = 0; i < words.length; i += 2) {
    const [code, value] = [Number(words[i]), words[i + 1]];
    const Type = code < 60 || code >= 210 ? Float64Array : code < 90 ? Int16Array : Int32Array;
    parts.push(Buffer.from(Int16Array.of(code).buffer));
    parts.push(code < 10 ? Buffer.from(`${value}\0`) : Buffer.from(new Type([Number(value)]).buffer));
  }
  return Buffer.concat(parts);
}
export const DXF = [
  ...texts(...DRAWINGS.map((words) => `${words.join('\n')}\n`)),
  ...DRAWINGS.map(binaryDxf),
];

export const OBJ = texts(
  '# Written by Tinsmith\n# method: greedy\n# triangles: 1\n# origin: 500 600 9\n# up: y\n# epsg: 25832\n# xy unit: metre\no a\nv 0 0 0\nv 4 1 0\nv 0 2 -3\nf 1 2 3\n',
  'v 0 0 1\nv 4 0 2\nv 4 3 \\\n3\nv 2 1 4 1\nv 0 3 4\nvn 0 0 1\ng b\nf 1//1 2/1/1 3 4 5\nf -1 -2 -3\nl 1 2\n',
);

export const GEOJSON = texts(
  `{"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::2154"}},"features":[
{"type":"Feature","properties":{"name":"pond"},"geometry":{"type":"MultiPolygon","coordinates":[[[[0,0],[9,0],[0,9],[0,0]],[[1,1],[2,1],[1,2]]]]}},
{"type":"Feature","geometry":null}]}`,
  '{"type":"GeometryCollection","geometries":[\n{"type":"LineString","coordinates":[[9,45,1],[9.1,45,0]]},\n{"type":"Point","coordinates":[1,2]},\n{"type":"MultiLineString","coordinates":[[[9,45],[9,46]]]}]}',
);

export const PROJECT = texts(
  JSON.stringify(
    {
      format: 'tinsmith-project',
      version: 1,
      inputs: ['site.csv'],
      recipe: {
        columns: 'PNEZD',
        classes: [2, 9],
        bounds: [0, 0, 9, 9],
        crs: 25832,
        method: 'greedy',
        maxEdge: 'auto',
        excluded: [[1, 2, 3]],
        breaklines: ['site.csv'],
      },
      view: { exaggeration: 2 },
    },
    null,
    1,
  ),
);
