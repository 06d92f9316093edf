// A PNG of the views, on white for print, with what is needed to read it in a strip below.
import { counted, METHOD_NAMES } from '../format.ts';
import { download } from '../state/exporting.ts';
import { methodOf, viewed, type Mesh } from '../state/meshes.ts';
import { notify } from '../state/notices.ts';
import { fileOf } from '../state/recipe.ts';
import { exaggeration, viewSize } from '../state/view.ts';
import { groundScale, residualScale, type Scale } from './colouring.ts';
import { FONT, paintMarks } from './marks.ts';
import { lineKeys, northOnScreen, scaleBar } from './overlays.tsx';
import { sceneOf } from './scene.ts';
import type { Stage } from './stage.ts';

/** Pixels of the file for each pixel of the window. */
const DENSITY = 2;
const [HEAD, FOOT, MARGIN, RAMP] = [34, 90, 14, 170];
const INK = '#1a242c';

export const stages = new Map<Mesh, Stage>();

export function savePicture(): void {
  const meshes = viewed.value.filter((mesh) => stages.has(mesh));
  if (meshes.length === 0) return notify('error', 'The terrain is not drawn, so there is no view to save.');
  const { width, height } = viewSize.value;
  const canvas = document.createElement('canvas');
  canvas.width = DENSITY * Math.max(640, meshes.length * width);
  canvas.height = DENSITY * (HEAD + height + FOOT);
  const context = canvas.getContext('2d')!;
  Object.assign(context, { fillStyle: '#fff', font: `12px ${FONT}` }).fillRect(
    0,
    0,
    canvas.width,
    canvas.height,
  );
  context.scale(DENSITY, DENSITY);
  meshes.forEach((mesh, i) => paintView(context, mesh, i * width));
  context.translate(MARGIN, HEAD + height + 20);
  paintKey(context);

  const name = `${fileOf(meshes[0].recipe.inputs[0]).name.replace(/\.[^.]*$/, '')}-view.png`;
  canvas.toBlob((blob) => {
    if (!blob) return notify('error', 'The view is too large to save. Make the window smaller.');
    const address = URL.createObjectURL(blob);
    download(address, name);
    setTimeout(() => URL.revokeObjectURL(address), 60_000);
  });
}

function paintView(context: CanvasRenderingContext2D, mesh: Mesh, left: number): void {
  const { picture, notes } = sceneOf(mesh);
  const { width, height } = picture.size;
  const stage = stages.get(mesh)!;
  const title = [METHOD_NAMES[methodOf(mesh)], counted(mesh.summary.report.triangles, 'triangle'), ...notes];
  context.save();
  context.fillStyle = INK;
  context.fillText(title.join(' · '), left + MARGIN, 22, width - 2 * MARGIN);
  context.translate(left, HEAD);
  context.clip(new Path2D(`M2 0H${width - 2}V${height}H2Z`));
  context.drawImage(stage.draw(picture, DENSITY), 0, 0, width, height);
  stage.draw(picture);
  paintMarks(context, mesh);
  context.restore();
}

function paintKey(context: CanvasRenderingContext2D): void {
  let left = 0;
  for (const [label, colour] of lineKeys()) {
    Object.assign(context, { fillStyle: colour }).fillRect(left, 52, 16, 2.5);
    Object.assign(context, { fillStyle: INK }).fillText(label, left + 22, 57);
    left += 44 + context.measureText(label).width;
  }
  for (const scale of [groundScale.value, residualScale.value]) if (scale) paintRamp(context, scale);
  const { text, pixels } = scaleBar();
  context.fillText(exaggeration.value === 1 ? text : `${text}, heights ×${exaggeration.value}`, 0, 0);
  context.fillRect(0, 10, pixels, 3);
  context.translate(170, 12);
  context.rotate(northOnScreen());
  context.fill(new Path2D('M0-8 6 15 0 10-6 15Z'));
  context.fillText('N', -4.5, -11);
}

/** Leaves the origin to the right of it. */
function paintRamp(context: CanvasRenderingContext2D, { title, ramp, marks }: Scale): void {
  const gradient = context.createLinearGradient(0, 0, RAMP, 0);
  ramp.forEach((colour, i) => gradient.addColorStop(i / (ramp.length - 1), colour));
  Object.assign(context, { fillStyle: gradient }).fillRect(0, 7, RAMP, 9);
  Object.assign(context, { fillStyle: INK }).fillText(title, 0, 0);
  marks.forEach((mark, i) => context.fillText(mark, (i / 2) * (RAMP - context.measureText(mark).width), 31));
  context.translate(RAMP + 36, 0);
}
