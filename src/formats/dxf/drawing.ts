/** Everything that we can use in a drawing, sorted into faces, points and lines. */
import type { Feedback } from '../../core/feedback.ts';
import type { Points, Polyline } from '../../core/surface/tin.ts';
import type { SpatialReference } from '../crs/reference.ts';
import type { LengthUnit } from '../crs/units.ts';
import type { Xyz } from '../dataset.ts';
import { restoreFrame } from '../exchange/frame.ts';
import {
  extentDetails,
  MOST_LINE_VERTICES,
  polylineOf,
  TOO_MANY_VERTICES,
  vertexCount,
} from '../exchange/lines.ts';
import { FaceList, VertexList } from '../exchange/mesh.ts';
import type { Notes } from '../exchange/notes.ts';
import { Welder } from '../exchange/weld.ts';
import { listed, Tally } from '../exchange/words.ts';
import type { InputFile } from '../io/input-file.ts';
import { counted } from '../io/messages.ts';
import { INSERTION_UNITS } from './codes.ts';
import { CURVES, type Curve } from './curves.ts';
import { eachEntity, type Entity } from './entities.ts';
import { facesOf } from './faces.ts';

type Kind = 'faces' | 'points' | 'lines';

/** The defaults of AutoCAD's templates, which survey drawings carry whatever they are drawn in. */
const TEMPLATE_UNITS: Record<number, string> = { 1: 'inches', 4: 'millimetres' };

/** Of the chosen layers, but `details` describes the lines and entities of all. */
export interface Drawing {
  corners: Points;
  faces: FaceList;
  faceLayers: string[];
  points: Points;
  lines: Polyline[];
  /** The lines of all layers as the file stores them, without chords. */
  stored: Points[];
  arcs: number;
  notes: Notes;
  reference: SpatialReference;
  details: Record<string, unknown>;
  /** Warns of every entity that is not of the kind used. */
  reportSkipped: (used: Kind) => void;
}

export async function readDrawing(
  file: InputFile,
  layers: string[] | undefined,
  feedback: Feedback,
): Promise<Drawing> {
  const sorter = new Sorter(layers);
  const { notes, units, inPaperSpace } = await eachEntity(file, feedback, (entity) => sorter.take(entity));
  checkLayers(layers ?? [], [...sorter.layers.keys()], file, feedback);
  const { faces, lines, arcs, stored } = sorter;
  const corners = sorter.welder.vertices.finish();
  const points = sorter.points.finish();
  const frame = notes.frame(feedback);
  for (const set of [corners, points, ...lines]) restoreFrame(set, frame);

  const details = {
    ...notes.details,
    lines: stored.length,
    vertices: vertexCount(stored),
    closedLines: sorter.closedLines,
    linesWithArcs: sorter.linesWithArcs,
    linesByLayer: sorter.linesByLayer.toRecord(),
    entities: sorter.entities.toRecord(),
    layers: sorter.layers.toRecord(),
    ...(faces.length > 0 && {
      faces3D: { count: faces.length, uniqueVertices: corners.z.length, ...extentDetails([corners]) },
    }),
  };

  const reportSkipped = (used: Kind): void => {
    const parts = Object.entries(sorter.chosen)
      .filter(([kind, tally]) => kind !== used && tally.size > 0)
      .map(([, tally]) => tally.describe());
    if (inPaperSpace > 0) parts.push(`${counted(inPaperSpace, 'item')} in paper space`);
    if (parts.length === 0) return;
    const blocks = sorter.chosen.other.has('INSERT')
      ? ' Explode blocks (INSERT) to use what is in them.'
      : '';
    feedback.warn(`${file.name}: used its ${used}, and skipped ${parts.join(', ')}.${blocks}`);
  };

  const reference = withDrawingUnit(notes.reference(feedback), units, file, feedback);
  const faceLayers = [...sorter.faceLayers];
  return {
    corners,
    faces,
    faceLayers,
    points,
    lines,
    stored,
    arcs,
    notes,
    reference,
    details,
    reportSkipped,
  };
}

class Sorter {
  readonly welder = new Welder();
  readonly faces = new FaceList();
  readonly faceLayers = new Set<string>();
  readonly points = new VertexList();
  readonly lines: Polyline[] = [];
  readonly stored: Points[] = [];
  readonly entities = new Tally();
  readonly layers = new Tally();
  readonly linesByLayer = new Tally();
  /** The entities of the chosen layers, by kind and type. */
  readonly chosen = { faces: new Tally(), points: new Tally(), lines: new Tally(), other: new Tally() };
  arcs = 0;
  closedLines = 0;
  linesWithArcs = 0;
  #lineVertices = 0;
  readonly #wanted: Set<string> | null;

  constructor(layers: string[] | undefined) {
    this.#wanted = layers?.length ? new Set(layers.map(layerKey)) : null;
  }

  take(entity: Entity): void {
    const { type, layer } = entity;
    const isChosen = this.#wanted?.has(layerKey(layer)) ?? true;
    this.entities.add(type);
    this.layers.add(layer);
    const faces = facesOf(entity);
    const curve = faces ? undefined : CURVES.get(type)?.(entity, (count) => this.#reserve(count, entity));
    if (curve) this.#describe(curve, layer);
    if (!isChosen) return;

    if (faces) {
      for (const face of faces) this.#addFace(face, layer);
      this.chosen.faces.add(type);
    } else if (curve && curve.path.length >= 2) {
      this.lines.push(polylineOf(curve.path, layer));
      this.arcs += curve.arcs;
      this.chosen.lines.add(type);
    } else if (type === 'POINT') {
      this.points.add(...entity.point(10));
      this.chosen.points.add(type);
    } else {
      this.chosen.other.add(curve ? `${type} of under two vertices` : type);
    }
  }

  /** A triangle is stored with one corner twice. */
  #addFace(face: Xyz[], layer: string): void {
    const corners = face.map((corner) => this.welder.indexOf(corner));
    const distinct = corners.filter((corner, i) => corners.indexOf(corner) === i);
    if (distinct.length < 3) return this.chosen.other.add('face of under three corners');
    this.faces.add(distinct);
    this.faceLayers.add(layer);
  }

  #describe({ stored, isClosed, arcs }: Curve, layer: string): void {
    if (stored.length === 0) return;
    this.stored.push(polylineOf(stored, layer));
    this.linesByLayer.add(layer);
    if (isClosed) this.closedLines++;
    if (arcs > 0) this.linesWithArcs++;
  }

  #reserve(count: number, entity: Entity): void {
    this.#lineVertices += count;
    if (!(this.#lineVertices <= MOST_LINE_VERTICES)) throw entity.error(TOO_MANY_VERTICES);
  }
}

/** Layer names are the same in any case. */
function layerKey(name: string): string {
  return name.trim().normalize().toUpperCase();
}

/** One list of layers serves all the drawings of a job, so a drawing need have only some of them. */
function checkLayers(wanted: string[], present: string[], file: InputFile, feedback: Feedback): void {
  const keys = new Set(present.map(layerKey));
  const missing = wanted.filter((name) => !keys.has(layerKey(name)));
  if (missing.length === 0) return;
  const cause = `it has nothing on ${listed(missing)}. Its layers are ${listed(present) || 'all empty'}.`;
  if (missing.length === wanted.length) throw file.error(cause);
  feedback.warn(`${file.name}: ${cause}`);
}

function withDrawingUnit(
  reference: SpatialReference,
  units: number,
  file: InputFile,
  feedback: Feedback,
): SpatialReference {
  if (reference.xyUnit || units === 0) return reference;
  const xyUnit = (Object.keys(INSERTION_UNITS) as LengthUnit[]).find(
    (unit) => INSERTION_UNITS[unit] === units,
  );
  if (xyUnit) return { ...reference, xyUnit, zUnit: reference.zUnit ?? xyUnit };
  const stated = TEMPLATE_UNITS[units] ?? `number ${units}`;
  feedback.warn(
    `${file.name} gives its unit as ${stated}, which is seldom true of a survey. Its coordinates were not scaled.`,
  );
  return reference;
}
