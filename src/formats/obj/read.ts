import type { Feedback } from '../../core/feedback.ts';
import type { Points } from '../../core/surface/tin.ts';
import type { Dataset, ReadOptions } from '../dataset.ts';
import { restoreFrame } from '../exchange/frame.ts';
import { faceNormal } from '../exchange/measure.ts';
import { collectMesh, FaceList, MOST_CORNERS, VertexList } from '../exchange/mesh.ts';
import { Notes } from '../exchange/notes.ts';
import { eachLine, LONGEST_LINE, parseNumber, wordsOf } from '../exchange/scan.ts';
import { quoted, Tally } from '../exchange/words.ts';
import { PointBuffer } from '../io/buffers.ts';
import { withFile, type InputFile } from '../io/input-file.ts';
import { counted } from '../io/messages.ts';

/** Statements that say nothing of the shape. */
const APPEARANCE = new Set([
  'vt',
  'vn',
  'vp',
  'o',
  'g',
  's',
  'mg',
  'usemtl',
  'mtllib',
  'usemap',
  'maplib',
  'lod',
]);

export function readObj(path: string, options: ReadOptions, feedback: Feedback): Promise<Dataset> {
  return withFile(path, async (file) => {
    const parser = new ObjParser(file);
    await eachLine(file, feedback, (line, number) => parser.take(line, number));
    const { notes, vertices, faces, skipped } = parser.finish();
    const points = vertices.finish();
    restoreFrame(points, notes.frame(feedback));
    const triangles = faces.triangulate(points.xy);

    faces.report(file.name, feedback);
    if (skipped.size > 0)
      feedback.warn(`${file.name}: skipped statements that are not faces: ${skipped.describe()}.`);
    if (notes.triangles !== undefined && notes.triangles !== triangles.length / 3) {
      feedback.warn(
        `${file.name} was written with ${counted(notes.triangles, 'triangle')} and now has ` +
          `${triangles.length / 3}. It has been edited or cut short.`,
      );
    }
    if (facesAlongY(points, triangles)) {
      feedback.warn(
        `${file.name} seems to have Y up, but was read with Z up. If so, export it again with Z up.`,
      );
    }
    return {
      path,
      format: 'obj',
      reference: notes.reference(feedback),
      details: notes.details,
      noDataTriangles: notes.noDataTriangles,
      ...collectMesh(points, triangles, new PointBuffer(options.bounds, file.name)),
    };
  });
}

class ObjParser {
  readonly notes: Notes;
  readonly vertices = new VertexList();
  readonly faces = new FaceList();
  readonly skipped = new Tally();
  readonly #file: InputFile;
  #line = 0;
  #continued = '';
  /** A face may name a vertex that comes later, so the highest is checked at the end. */
  #highest = { vertex: 0, line: 0 };

  constructor(file: InputFile) {
    this.#file = file;
    this.notes = new Notes(file);
  }

  take(line: string, number: number): void {
    this.#line = number;
    const hash = line.indexOf('#');
    if (hash >= 0) this.notes.add(line.slice(hash + 1));
    const code = (hash < 0 ? line : line.slice(0, hash)).trimEnd();
    if (code.endsWith('\\')) {
      this.#continued += `${code.slice(0, -1)} `;
      if (this.#continued.length > LONGEST_LINE)
        throw this.#error('a statement has over a million characters');
      return;
    }
    const words = wordsOf(this.#continued + code);
    this.#continued = '';
    if (words[0] === 'v') this.#addVertex(words);
    else if (words[0] === 'f') this.#addFace(words);
    else if (words.length > 0 && !APPEARANCE.has(words[0])) this.#skip(words[0]);
  }

  finish(): this {
    if (this.#continued) this.take('', this.#line);
    const count = this.vertices.length;
    if (count === 0)
      throw this.#file.error('it has no points (no "v" lines). Check that it is a Wavefront OBJ file.');
    if (this.#highest.vertex > count) {
      this.#line = this.#highest.line;
      throw this.#error(`a face names vertex ${this.#highest.vertex}, but there are only ${count}`);
    }
    return this;
  }

  /** A weight or a colour may follow the three coordinates. */
  #addVertex(words: string[]): void {
    const x = parseNumber(words[1]);
    const y = parseNumber(words[2]);
    const z = parseNumber(words[3]);
    if (Number.isNaN(x + y + z))
      throw this.#error(`${quoted(words.join(' '))} is not a vertex of three numbers`);
    this.vertices.add(x, y, z);
  }

  #addFace(words: string[]): void {
    if (words.length < 4 || words.length > MOST_CORNERS + 1) {
      throw this.#error(`a face has ${counted(words.length - 1, 'corner')}, and needs 3 to ${MOST_CORNERS}`);
    }
    this.faces.add(words.slice(1).map((word) => this.#corner(word)));
  }

  /** "vertex/texture/normal", counted from 1, or if negative back from the latest vertex. */
  #corner(word: string): number {
    const slash = word.indexOf('/');
    const written = parseNumber(slash < 0 ? word : word.slice(0, slash));
    const vertex = written < 0 ? this.vertices.length + 1 + written : written;
    if (!Number.isInteger(vertex) || vertex < 1)
      throw this.#error(`${quoted(word)} is not the number of a vertex`);
    if (vertex > this.#highest.vertex) this.#highest = { vertex, line: this.#line };
    return vertex - 1;
  }

  #skip(keyword: string): void {
    if (!/^[a-z][a-z_\d]{0,15}$/.test(keyword))
      throw this.#error(`${quoted(keyword)} is not an OBJ statement`);
    this.skipped.add(`"${keyword}"`);
  }

  #error(cause: string): Error {
    return this.#file.error(`line ${this.#line}: ${cause}. Mend the line, or export the file again.`);
  }
}

/** Ground shows more of itself from above than from any side. */
function facesAlongY(points: Points, triangles: Uint32Array): boolean {
  const normal = new Float64Array(3);
  let balance = 0;
  for (let t = 0; t < triangles.length; t += 3) {
    faceNormal(points, triangles[t], triangles[t + 1], triangles[t + 2], normal);
    balance += Math.abs(normal[1]) - 2 * Math.abs(normal[2]);
  }
  return balance > 0;
}
