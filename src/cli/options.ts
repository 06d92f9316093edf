/** The options that commands share. Each lands under the name of its key in the recipe. */
import { type Command, Option } from 'commander';
import { METHODS } from '../core/methods.ts';
import { DUPLICATE_RULES } from '../core/surface/duplicates.ts';
import { TRIM_MODES } from '../core/surface/trim.ts';
import type { Study } from '../engine/analysis/study.ts';
import * as value from './values.ts';

export interface JsonOption {
  json?: boolean;
}

export type StudyOptions = Omit<Study, 'inputs'> & JsonOption;

const parsed = <Value>(flags: string, help: string, parse: (text: string, earlier: Value) => Value): Option =>
  new Option(flags, help).argParser(parse);
const oneOf = (flags: string, help: string, choices: readonly string[]): Option =>
  new Option(flags, help).choices(choices);

const storedAs = (key: keyof Study, option: Option): Option =>
  Object.assign(option, { attributeName: () => key });

const columns = (): Option =>
  new Option(
    '--columns <order>',
    'PNEZD, PENZD, XYZ or any order of those letters, - to skip one; or header names',
  );
const codes = (): Option =>
  parsed(
    '--codes <list>',
    'field codes whose points are strung into breaklines',
    value.growingListOf(String),
  );

const OPTIONS = {
  reading: () => [
    columns(),
    parsed(
      '--classes <list>',
      'LiDAR classes such as 2,9, or all (default: ground)',
      value.wordOr(['all'], value.listOf(value.wholeNumber(0, 255))),
    ),
    parsed('--bounds <minX,minY,maxX,maxY>', "crop while reading, in the file's coordinates", value.bounds),
  ],
  stringing: () => [codes(), columns()],
  picking: () => [
    new Option('--surface <name>', 'which LandXML surface'),
    parsed('--layers <list>', 'which DXF layers', value.growingListOf(String)),
  ],
  system: () => [
    parsed('--crs <epsg>', 'state or correct the coordinate system', value.epsgCode),
    parsed('--xy-unit <unit>', 'm, ft, us-ft or degree', value.planUnit),
    parsed('--z-unit <unit>', 'm, ft or us-ft', value.lengthUnit),
  ],
  several: () => [
    storedAs(
      'columnsByInput',
      parsed(
        '--columns-of <n=order>',
        'the columns of input n alone, such as 2=PENZD; repeatable',
        value.numbered,
      ),
    ),
  ],
  cleaning: () => [
    oneOf('--duplicates <rule>', 'which height stands at a shared position (default: mean)', DUPLICATE_RULES),
    parsed('--snap <distance>', 'also merge points this near in plan', value.notNegative),
    codes(),
    storedAs(
      'excluded',
      parsed(
        '--exclude <x,y,z>',
        'leave out the point here, in the meshing system; repeatable',
        value.positions,
      ),
    ),
  ],
  shaping: () => [
    parsed(
      '--breaklines <file>',
      'DXF, GeoJSON or LandXML lines that become edges; repeatable',
      value.repeated,
    ),
    parsed('--boundary <file>', 'keep only the ground inside; repeatable', value.repeated),
    parsed('--holes <file>', 'leave out the ground inside; repeatable', value.repeated),
    parsed(
      '--boundary-layers <list>',
      'DXF layers for --boundary, in place of --layers',
      value.growingListOf(String),
    ),
    parsed(
      '--hole-layers <list>',
      'DXF layers for --holes, in place of --layers',
      value.growingListOf(String),
    ),
    new Option('--no-own-lines', 'leave out the breaklines and boundaries that a LandXML input carries'),
    oneOf(
      '--crossings <rule>',
      'which height stands where lines meet and disagree (default: mean)',
      DUPLICATE_RULES,
    ),
    parsed(
      '--max-edge <length>',
      'hide triangles with a longer edge; auto, or none for the whole hull',
      value.wordOr(['auto', 'none'], value.positive),
    ),
    oneOf(
      '--trim <where>',
      'from the rim inward, or everywhere (default: rim; for rasters, all)',
      TRIM_MODES,
    ),
    parsed(
      '--tolerance <height>',
      'thin, keeping every point within this height of the surface',
      value.notNegative,
    ),
    parsed('--max-points <count>', 'thin to this many points', value.wholeNumber(3)),
  ],
  method: () => [
    oneOf('--method <method>', 'default: keep for an imported TIN, else delaunay', [...METHODS, 'keep']),
    new Option('--algorithm <name>', "one of the method's algorithms, which all give the same triangles"),
  ],
  tuning: () => [
    new Option('--norm <norm>', 'how minmax measures length: l2, l1, linf or lp:P (default: l2)'),
    parsed('--threads <count>', 'default: all cores', value.wholeNumber(1)),
  ],
  checking: () => [new Option('--checkpoints <file>', 'independent points to measure the accuracy at')],
  target: () => [
    parsed(
      '--to-crs <epsg>',
      'an EPSG code, or source (default: WGS 84 for GeoJSON, else source)',
      value.wordOr(['source'], value.epsgCode),
    ),
  ],
  placing: () => [
    parsed(
      '--origin <x,y,z>',
      'subtract this from every vertex; or auto',
      value.wordOr(['auto'], value.position),
    ),
    oneOf('--up <axis>', 'y for Blender (default: z)', ['y', 'z']),
    parsed('--cell-size <length>', 'of a GeoTIFF elevation model', value.positive),
  ],
  json: () => [new Option('--json', 'print one JSON object')],
} satisfies Record<string, () => Option[]>;

type Group = keyof typeof OPTIONS;

/** All that says which surface to build, but for the method. */
export const SITE_OPTIONS: Group[] = ['reading', 'several', 'picking', 'system', 'cleaning', 'shaping'];

export function withOptions(command: Command, ...groups: Group[]): Command {
  for (const option of groups.flatMap((group) => OPTIONS[group]())) command.addOption(option);
  return command;
}
