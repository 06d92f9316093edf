// Symbols over a view. They are painted on a canvas of their own, so the pointer never redraws the ground.
import type { Xyz } from '../../formats/dataset.ts';
import { comparison, selection } from '../state/comparison.ts';
import { isDrawing, profile, profileLine } from '../state/measuring.ts';
import { contenders, methodOf, type Mesh } from '../state/meshes.ts';
import { recipe } from '../state/recipe.ts';
import { camera, pointer, shows, toLocal, viewSize } from '../state/view.ts';
import { projector } from './camera.ts';
import { residualScale } from './colouring.ts';
import { colourAt } from './ramp.ts';

export const FONT = "'Inter Variable', system-ui";
const INK = '#10202c';
const HALO = '#ffffff';
const SELECTED = '#ffd400';
const CONFLICT = '#ff8a00';
const LEFT_OUT = '#d21f1f';
/** The corners of a smaller triangle would hide each other's letters. */
const LABELLED_PIXELS = 20;
const LABEL_GAP = 14;
const FLAT_ANGLE = 160;
/** A profile's line follows the ground through at most so many of its stations. */
const MOST_STATIONS = 2000;

/** Outlines of radius 1. */
const SHAPES = {
  dot: new Path2D('M1 0A1 1 0 0 0-1 0A1 1 0 0 0 1 0'),
  diamond: new Path2D('M0-1L1 0 0 1-1 0Z'),
  cross: new Path2D('M-1-1L1 1M1-1L-1 1'),
  sight: new Path2D('M-1 0H-.3M.3 0H1M0-1V-.3M0 .3V1'),
};

class Painter {
  private readonly context: CanvasRenderingContext2D;
  private readonly project = projector(camera.value);
  private readonly size = viewSize.value;

  constructor(context: CanvasRenderingContext2D) {
    this.context = Object.assign(context, { lineJoin: 'round', lineCap: 'round' });
  }

  pixelOf(place: Xyz): [number, number] {
    const [right, up] = this.project(toLocal(place));
    return [this.size.width / 2 + right, this.size.height / 2 - up];
  }

  line(places: Xyz[], colour: string, halo: string): void {
    const path = new Path2D();
    for (const place of places) path.lineTo(...this.pixelOf(place));
    this.stroke(path, halo, 4.5);
    this.stroke(path, colour, 2);
  }

  symbol(place: Xyz, shape: keyof typeof SHAPES, radius: number, colour: string): void {
    const [e, f] = this.pixelOf(place);
    if (e < -radius || f < -radius || e > this.size.width + radius || f > this.size.height + radius) return;
    const path = new Path2D();
    path.addPath(SHAPES[shape], { a: radius, d: radius, e, f });
    const isOpen = shape === 'cross' || shape === 'sight';
    this.stroke(path, isOpen ? HALO : INK, isOpen ? 4 : 2);
    if (isOpen) return this.stroke(path, colour, 1.8);
    this.context.fillStyle = colour;
    this.context.fill(path);
  }

  /** On the side of the place that is away from `clearOf`, or else above it. */
  label(place: Xyz, text: string, clearOf?: Xyz): void {
    const { context } = this;
    const [left, top] = this.pixelOf(place);
    const [fromLeft, fromTop] = clearOf ? this.pixelOf(clearOf) : [left, top + 1];
    const angle = Math.atan2(top - fromTop, left - fromLeft);
    const [x, y] = [left + LABEL_GAP * Math.cos(angle), top + LABEL_GAP * Math.sin(angle)];
    Object.assign(context, {
      font: `600 13px ${FONT}`,
      textAlign: 'center',
      textBaseline: 'middle',
      lineWidth: 3.5,
      strokeStyle: HALO,
      fillStyle: INK,
    });
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }

  private stroke(path: Path2D, strokeStyle: string, lineWidth: number): void {
    Object.assign(this.context, { strokeStyle, lineWidth }).stroke(path);
  }
}

export function paintMarks(context: CanvasRenderingContext2D, mesh: Mesh): void {
  const painter = new Painter(context);
  paintResiduals(painter, mesh);
  if (shows('breaklines'))
    for (const { x, y, z } of mesh.summary.report.conflicts)
      painter.symbol([x, y, z], 'diamond', 5, CONFLICT);
  for (const place of recipe.value.excluded ?? []) painter.symbol(place, 'cross', 4, LEFT_OUT);
  paintProfile(painter, mesh);
  if (selection.value?.mesh !== mesh) return;
  const corners = selection.value.facts.corners.map(({ position }) => position);
  painter.line([...corners, corners[0]], SELECTED, INK);
  const longest = Math.max(...selection.value.facts.corners.map(({ length }) => length));
  if (longest < LABELLED_PIXELS * camera.value.scale) return;
  // Letters go outward, but a sliver's flat corner has no outside, so its letter goes above.
  const middle = [0, 1, 2].map((axis) => corners.reduce((sum, corner) => sum + corner[axis] / 3, 0)) as Xyz;
  corners.forEach((corner, i) => {
    painter.symbol(corner, 'dot', 3, SELECTED);
    painter.label(
      corner,
      'ABC'[i],
      selection.value!.facts.corners[i].angle < FLAT_ANGLE ? middle : undefined,
    );
  });
}

/** The one pointer, in every view but the one that it is really in. */
export function paintPointer(context: CanvasRenderingContext2D, mesh: Mesh): void {
  if (!pointer.value) return;
  const painter = new Painter(context);
  const { place, over } = pointer.value;
  const last = isDrawing.value && profileLine.value.at(-1);
  if (last) painter.line([last, place], `${INK}88`, `${HALO}88`);
  if (over !== methodOf(mesh)) painter.symbol(place, 'sight', 10, INK);
}

function paintResiduals(painter: Painter, mesh: Mesh): void {
  const scale = residualScale.value;
  const tested = scale && comparison.value?.value?.tested;
  if (!tested) return;
  const { xy, z, residuals } = tested;
  // The dots leave most of the ground bare, however many they are and however small the view.
  const room = Math.sqrt(mesh.summary.report.quality.area2d / z.length) / camera.value.scale;
  const base = Math.max(1.6, Math.min(4, room / 7));
  residuals[contenders.value.indexOf(mesh)]?.forEach((residual, point) => {
    const place: Xyz = [xy[2 * point], xy[2 * point + 1], z[point]];
    const share = residual / scale.range[1];
    if (Number.isNaN(residual)) painter.symbol(place, 'cross', 4, INK);
    else
      painter.symbol(
        place,
        'dot',
        base * (1 + Math.min(1.2, Math.abs(share))),
        colourAt(scale.ramp, (share + 1) / 2),
      );
  });
}

function paintProfile(painter: Painter, mesh: Mesh): void {
  const line = profileLine.value;
  const section = profile.value?.value;
  const heights = section?.heights[contenders.value.indexOf(mesh)];
  const draped: Xyz[] = [];
  for (let i = 0; heights && i < heights.length; i += Math.ceil(heights.length / MOST_STATIONS))
    if (!Number.isNaN(heights[i])) draped.push([section.xy[2 * i], section.xy[2 * i + 1], heights[i]]);
  painter.line(draped.length > 0 ? [line[0], ...draped, line.at(-1)!] : line, INK, HALO);
  for (const place of line) painter.symbol(place, 'dot', 3.2, HALO);
  if (line.length > 0) painter.label(line[0], 'Start');
}
