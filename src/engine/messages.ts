// Everything that passes between the page, its host and the engine:
//
//   page ── PageCalls ──▶ host ── EngineCalls ──▶ engine
//        ◀─ HostEvent ──       ◀── FromEngine ──
//
// The page names files only by the ids that its host gave it; the host turns them into paths.
import type { Difference } from '../core/analysis/difference.ts';
import type { Profile } from '../core/analysis/profile.ts';
import type { TriangleMeasure, WorstPlaces } from '../core/analysis/triangles.ts';
import type { GraphKind } from '../core/graphs/kinds.ts';
import type { Method } from '../core/methods.ts';
import type { SpatialReference } from '../formats/crs/reference.ts';
import type { SystemEntry } from '../formats/crs/search.ts';
import type { Bounds, Xyz } from '../formats/dataset.ts';
import type { ExportOptions } from '../formats/export.ts';
import type { JsonObject } from '../formats/project/document.ts';
import type { ComparisonReport } from './analysis/comparison.ts';
import type { VolumeReport } from './analysis/measure.ts';
import type { Study } from './analysis/study.ts';
import type { MenuCommand } from './host/menus.ts';
import type { Recipe } from './recipe.ts';
import type { MeshReport } from './report.ts';
import type { Box, Range, Segments, Tile, TileTree } from './session/drawing.ts';
import type { TriangleFacts } from './session/inspect.ts';
import type { PointFilePreview } from './session/preview.ts';
import type { Suspects } from './session/suspects.ts';
import type { TargetId } from './targets.ts';

/** Electron copies every message and can crash on a huge one, so none may be larger than this. */
export const MESSAGE_LIMIT = 16_000_000;

export interface ChosenFile {
  id: string;
  name: string;
  isSample: boolean;
  isProject: boolean;
}

export type SamplePart = 'survey' | 'breaklines' | 'boundary' | 'checkpoints';

/** What one input gave, and its system before any projection. */
export interface SourceSummary extends Pick<SpatialReference, 'epsg' | 'name' | 'xyUnit' | 'zUnit'> {
  format: string;
  read: number;
  /** It is a surface, whose own triangles can be kept. */
  hasTriangles: boolean;
  /** How many lines came with it. */
  lines: number;
  /** How many points each LiDAR class or field code has, and how many entities each layer of a drawing. */
  classes: Tally | null;
  codes: Tally | null;
  layers: Tally | null;
  /** LandXML: the names that `surface` can take, as far as this reading has seen them. */
  surfaces: string[];
}

export type Tally = Record<string, number>;

export type MeshMethod = NonNullable<Recipe['method']>;

export interface MeshSummary {
  /** The recipe's, or the default for these files if it names none. */
  method: MeshMethod;
  /** Changes when an input changes on disk. */
  revision: string;
  report: MeshReport;
  /** In the order of the recipe's inputs. */
  sources: SourceSummary[];
  suspects: Suspects;
  /** What tile positions are relative to. The same for every mesh of one site. */
  origin: Xyz;
  /** The extent of the surface, relative to `origin`. */
  box: Box;
  /** The values that the colours span. Heights are relative to `origin`. */
  ranges: Record<'height' | Exclude<TriangleMeasure, 'minAngle'>, Range>;
  /** The factor from heights to plan units. */
  zScale: number;
  tiles: TileTree;
}

/** Names a mesh so fully that a new engine can build it again, or know that it cannot. */
export interface MeshName {
  recipe: Study;
  revision: string;
}

/** What tells apart the meshes of one recipe. */
export type Variant = Pick<Recipe, 'method' | 'algorithm' | 'norm'>;

/** Names several meshes of one recipe. */
export interface ContestName extends MeshName {
  variants: Variant[];
}

export type Layer =
  | { kind: 'breaklines' }
  | { kind: 'contours'; interval: number; major: boolean }
  | { kind: 'graph'; graph: GraphKind }
  | { kind: 'own edges'; others: Variant[] };

export interface Compared {
  report: ComparisonReport;
  /** The points tested, or an even sample of them, with each variant's residuals there. */
  tested: { xy: Float64Array; z: Float64Array; residuals: (Float64Array | null)[]; isWhole: boolean };
}

/** A level or a file with another surface, and perhaps a file with a boundary. */
export interface Earthworks {
  base: number | string;
  within?: string;
}

/** What can be written of a recipe's meshes, besides the surface. */
export type Product =
  | { kind: 'report' }
  | { kind: 'contours'; interval: number; format: 'dxf' | 'geojson' }
  | { kind: 'profile'; line: number[] }
  | ({ kind: 'volume' } & Earthworks);

export interface OpenedProject {
  recipe: Study;
  view: JsonObject;
  earthworks: Partial<Earthworks>;
  files: ChosenFile[];
  /** Files for the user to find. Their ids stand in for them, but open nothing. The surface needs no optional one. */
  missing: { id: string; name: string; isOptional: boolean }[];
  /** The host was given only a copy of the project, so it cannot know the folder. */
  isCopy: boolean;
}

export interface Exported {
  name: string;
  warnings: string[];
  /** Where the page fetches the file, if its host has no Save dialog. */
  download?: string;
}

export interface EngineCalls {
  /** Null unless the file is delimited text. */
  preview(request: { file: string; columns?: string }): PointFilePreview | null;
  /** Of a file of lines. Null unless it is a drawing. */
  layers(request: { file: string }): Tally | null;
  systems(request: { query: string }): SystemEntry[];
  /** The first of each method is its default. */
  algorithms(request: object): { method: Method; name: string; pointsOnly: boolean }[];
  mesh(request: { recipe: Study }): MeshSummary;
  /** Asking for a tile acknowledges the one before, so at most one is ever in flight. */
  tile(request: MeshName & { index: number }): Tile;
  /** `bounds` is relative to the mesh's origin. */
  lines(request: MeshName & { layer: Layer; bounds?: Bounds }): Segments;
  /** `usual` is the size that all but a few of the differences stay under. */
  difference(request: MeshName & { against: Variant }): Pick<Difference, 'largest'> & { usual: number };
  /** The difference in each triangle of a tile. */
  shade(request: MeshName & { against: Variant; index: number }): Float32Array;
  triangle(request: MeshName & { index: number }): TriangleFacts;
  worst(request: MeshName): WorstPlaces;
  compare(request: ContestName): Compared;
  profile(request: ContestName & { line: number[] }): Profile;
  volume(request: ContestName & Earthworks): { volumes: VolumeReport[]; warnings: string[] };
  write(request: MeshName & { path: string; options: ExportOptions }): { warnings: string[] };
  writeProduct(request: ContestName & { path: string; product: Product }): { warnings: string[] };
}

/** The files of the cut and fill are inputs too, which no export may replace. */
interface Spared {
  earthworks?: Partial<Earthworks>;
}

/** A call that writes gives null if the user closed the Save dialog. */
export interface PageCalls extends Omit<EngineCalls, 'write' | 'writeProduct'> {
  /** The files that the host was started with. */
  start(request: object): ChosenFile[];
  sample(request: { part: SamplePart }): ChosenFile;
  /** Files that were opened together, the latest first. */
  recent(request: object): { files: ChosenFile[]; folder: string | null }[];
  remember(request: { files: string[] }): null;
  export(request: MeshName & Spared & { target: TargetId; options: ExportOptions }): Exported | null;
  exportProduct(request: ContestName & Spared & { product: Product }): Exported | null;
  openProject(request: { file: string }): OpenedProject;
  /** `file` is the project as last opened or saved. It is written over if `inPlace`, and the host can. */
  saveProject(request: {
    recipe: Study;
    view: JsonObject;
    earthworks?: Partial<Earthworks>;
    file?: string;
    inPlace: boolean;
  }): (Exported & { file: ChosenFile }) | null;
  command(request: { recipe: Study }): { mesh: string; compare: string; hasCopies: boolean };
  cancel(request: object): null;
}

export type RequestOf<Call> = Call extends (request: infer Request) => unknown ? Request : never;
export type ResultOf<Call> = Call extends (request: never) => infer Result ? Result : never;
export type CallOf<Calls> = {
  [Name in keyof Calls]: { name: Name; request: RequestOf<Calls[Name]> };
}[keyof Calls];

export interface Failure {
  kind: 'input' | 'refused' | 'cancelled' | 'died' | 'internal';
  message: string;
}

/** Failures travel as values, because an Error loses its kind at every process boundary. */
export type Outcome<Value = unknown> = { value: Value } | { failure: Failure };

export interface Progress {
  stage: string;
  fraction?: number;
}

export type ToEngine = CallOf<EngineCalls> & { id: number };

export type FromEngine =
  | { type: 'ready' }
  | { type: 'progress'; progress: Progress }
  | { type: 'outcome'; id: number; outcome: Outcome };

export type HostEvent =
  | { type: 'progress'; progress: Progress }
  | { type: 'died'; message: string }
  | { type: 'opened'; files: ChosenFile[] }
  | { type: 'command'; command: MenuCommand }
  /** The user is closing the window, and wants the project saved first. */
  | { type: 'closing' };

/** What files are wanted for, which decides the kinds that the Open dialog lists. */
export type Purpose = 'terrain' | 'lines';

/** What a host gives the page. Only the transport and the file dialogs differ between hosts. */
export interface Bridge {
  call(call: CallOf<PageCalls>): Promise<Outcome>;
  /** Shows the host's Open dialog. Without one, the page uses the browser's. */
  choose?(purpose: Purpose): Promise<Outcome<ChosenFile[]>>;
  /** Takes files that were dropped on the page, or picked in it. */
  accept(files: File[]): Promise<Outcome<ChosenFile[]>>;
  listen(listener: (event: HostEvent) => void): void;
}

/** Electron's IPC channels, one for each member of the bridge. */
export const CHANNELS = {
  call: 'tinsmith:call',
  choose: 'tinsmith:choose',
  accept: 'tinsmith:accept',
  event: 'tinsmith:event',
} as const;
