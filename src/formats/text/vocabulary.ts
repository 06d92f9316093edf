// What surveyors and their software call each column. Words are lower case and without accents.
import { unitNamed, type LengthUnit } from '../crs/units.ts';

/** For each meaning, groups of words from the most to the least preferred. */
const WORDS = {
  easting: [
    'easting eastings east rechtswert rechts ostwert ost oost est este leste ostlig osting oosting ostkoordinat ita itainen wschod vychod kelet восток',
    'e me utme rw o r',
  ],
  northing: [
    'northing northings north hochwert hoch nordwert nord noord norte nordlig nording noording nordkoordinat pohjoinen polnoc sever eszak norr север',
    'n mn utmn hw',
  ],
  x: ['x utmx xutm xcoord xkoord abscisse ascissa abscisa'],
  y: ['y utmy yutm ycoord ykoord ordonnee ordinata ordenada'],
  longitude: ['longitude lon long lng langengrad lange laenge longitud longitudine lengtegraad dlugosc'],
  latitude: ['latitude lat breitengrad breite latitud latitudine breedtegraad szerokosc'],
  height: [
    'elevation elevations elev elv ele rl orthometric ortho msl elevacion elevacao elevazione cota quota cote kote kota rzedna отметка',
    'z zcoord zkoord',
    'height heights hgt ht h level lvl el altitude alt altitud altitudine altura altezza hauteur niveau nivel hohe hoehe hoogte hojd hoyde hojde korkeus wysokosc vyska magassag nap ngf ahd nhn aod maod высота gridcode rastervalu',
  ],
  name: [
    'point pt pnt pid ptid pointid ptno name id punkt punktnummer punktnr pkt pktnr pnr punto ponto punt puntnummer piste bod pont matricule nom nombre nome naam nazwa точка',
    'p no nr num number nummer numero numer station stn n fid oid objectid',
  ],
  description: [
    'code codes kode kod codigo codice koodi punktcode punktart feature fc',
    'description desc descr d beschreibung descripcion descricao descrizione omschrijving beskrivning beskrivelse opis popis',
    'comment comments comm remark remarks note notes bemerkung commentaire label',
  ],
};
export type Meaning = keyof typeof WORDS;

/** Words that say nothing against a column: "Grid Easting", "X coordinate". */
const NEUTRAL = wordSet(
  'grid local coord coords coordinate coordinates koordinate koordinaat coordonnee coordenada coordinata utm point pt ' +
    'pos position value wert reduced ground measured raw full field in wgs deg degree degrees dd decimal de du del',
);
/** Words that make it some other quantity: "Easting RMS", "Antenna height". */
const OTHER_QUANTITY = wordSet(
  'rms rmse sd std stdev stddev dev deviation sigma s err error prec precision acc accuracy quality cq residual res ' +
    'antenna ant antenne rod pole target prism reflector instrument inst base ref delta d diff difference offset ' +
    'geoid separation undulation tilt mask angle cutoff ecef geocentric normal velocity var variance cov design cut fill',
);
/** In words: "U S survey feet". */
const LONGEST_UNIT = 4;
const ELLIPSOIDAL = /^(ell|ellip|ellips|ellipsoid\w*|elipsoid\w*|hae|wgs)$/;

export interface Heading {
  words: string[];
  unit: LengthUnit | null;
}

export function parseHeading(text: string): Heading {
  const tokens =
    text
      .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
      .replace(/^([XYZ])(?=\p{Lu}\p{Ll})/u, '$1 ')
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .replace('grid_code', 'gridcode')
      .replace(/ø/g, 'o')
      .replace(/ł/g, 'l')
      .replace(/\b(\p{L})\.(?=\p{L}\b)/gu, '$1')
      .replace(/n[°º]|#/g, ' no ')
      .match(/\p{L}+/gu) ?? [];
  // The unit may be several words, and a datum may follow it: "Elevation (US survey feet, NAVD88)".
  for (let start = 1; start < tokens.length; start++) {
    for (let end = Math.min(tokens.length, start + LONGEST_UNIT); end > start; end--) {
      const unit = unitNamed(tokens.slice(start, end).join(''));
      if (unit) return { words: tokens.toSpliced(start, end - start), unit };
    }
  }
  return { words: tokens, unit: null };
}

/** Whether a heading gives a length in something other than metres or feet. */
export function oddUnitIn(heading: string): boolean {
  return /.[^a-z]([mcdk]m|inch(es)?|(milli|centi|kilo)met(re|er)s?)(?![a-z])/i.test(heading);
}

export function isUnitRow(fields: string[]): boolean {
  const isUnit = (field: string): boolean => unitNamed(field) !== null || oddUnitIn(`in ${field}`);
  return fields.filter((field) => isUnit(field) && !/\d/.test(field)).length >= 2;
}

/** How well a heading fits a meaning: 0 is best, and Infinity is not at all. */
export function misfit({ words }: Heading, meaning: Meaning): number {
  const groups = GROUPS[meaning];
  const rank = groups.findIndex((group) => words.some((word) => group.has(word)));
  const others = words.filter((word) => !groups.some((group) => group.has(word)));
  if (rank < 0 || others.some((word) => OTHER_QUANTITY.has(word))) return Infinity;
  const strangers = others.filter((word) => !NEUTRAL.has(word)).length;
  // A lone letter among strange words is likelier part of some other name, but "X_L93" and "H ortho" are sound.
  if (strangers > 1 && !words.some((word) => word.length > 1 && groups[rank].has(word))) return Infinity;
  const isEllipsoidal = meaning === 'height' && words.some((word) => ELLIPSOIDAL.test(word));
  return rank + 3 * strangers + (isEllipsoidal ? 10 : 0);
}

function wordSet(words: string): Set<string> {
  return new Set(words.split(' '));
}

const GROUPS = Object.fromEntries(
  Object.entries(WORDS).map(([meaning, groups]) => [meaning, groups.map(wordSet)]),
) as Record<Meaning, Set<string>[]>;
