// Everything that passes between the page, its host and the engine:
//
//   page ── PageCalls ──▶ host ── EngineCalls ──▶ engine
//        ◀─ HostEvent ──       ◀── FromEngine ──
//
// The page names files only by the ids that its host gave it; the host turns them into paths.
import type { SpatialReference } from '../formats/crs/reference.ts';
import type { SystemEntry } from '../formats/crs/search.ts';
import type { Xyz } from '../formats/dataset.ts';
import type { ExportOptions } from '../formats/export.ts';
import type { Recipe } from './recipe.ts';
import type { MeshReport } from './report.ts';
import type { PointFilePreview } from './session/preview.ts';
import type { TargetId } from './targets.ts';

/** Electron copies every message and can crash on a huge one, so none may be larger than this. */
export const MESSAGE_LIMIT = 16_000_000;

export interface ChosenFile {
  id: string;
  name: string;
  isSample: boolean;
}

/** What one input gave, and its system before any projection. */
export interface SourceSummary extends Pick<SpatialReference, 'epsg' | 'name' | 'xyUnit' | 'zUnit'> {
  format: string;
  read: number;
  /** It is a surface, whose own triangles can be kept. */
  hasTriangles: boolean;
  /** LiDAR: how many points each class has. */
  classes: Record<string, number> | null;
}

export interface Box {
  min: Xyz;
  max: Xyz;
}

export type MeshMethod = NonNullable<Recipe['method']>;

export interface MeshSummary {
  /** The recipe's, or the default for these files if it names none. */
  method: MeshMethod;
  /** Changes when an input changes on disk. */
  revision: string;
  report: MeshReport;
  /** In the order of the recipe's inputs. */
  sources: SourceSummary[];
  /** What tile positions are relative to. The same for every mesh of one site. */
  origin: Xyz;
  /** The extent of the surface, relative to `origin`. */
  box: Box;
  /** The heights that the colours span, relative to `origin`. */
  colourRange: [low: number, high: number];
  /** The factor from heights to plan units. */
  zScale: number;
  tiles: number;
}

/** A compact patch of a mesh, for drawing only. */
export interface Tile {
  /** x, y and z of each vertex, relative to the mesh's origin. */
  positions: Float32Array;
  triangles: Uint16Array;
}

/** Names a mesh so fully that a new engine can build it again, or know that it cannot. */
export interface MeshName {
  recipe: Recipe;
  revision: string;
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
  systems(request: { query: string }): SystemEntry[];
  mesh(request: { recipe: Recipe }): MeshSummary;
  /** Asking for a tile acknowledges the one before, so at most one is ever in flight. */
  tile(request: MeshName & { index: number }): Tile;
  write(request: MeshName & { path: string; options: ExportOptions }): { warnings: string[] };
}

export interface PageCalls extends Omit<EngineCalls, 'write'> {
  /** The files that the host was started with. */
  start(request: object): ChosenFile[];
  sample(request: object): ChosenFile;
  /** Null if the user closed the Save dialog. */
  export(request: MeshName & { target: TargetId; options: ExportOptions }): Exported | null;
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

export type MenuCommand = 'open' | 'add' | 'export';

export type HostEvent =
  | { type: 'progress'; progress: Progress }
  | { type: 'died'; message: string }
  | { type: 'opened'; files: ChosenFile[] }
  | { type: 'command'; command: MenuCommand };

/** What a host gives the page. Only the transport and the file dialogs differ between hosts. */
export interface Bridge {
  call(call: CallOf<PageCalls>): Promise<Outcome>;
  /** Shows the host's Open dialog. Without one, the page uses the browser's. */
  choose?(): Promise<Outcome<ChosenFile[]>>;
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
