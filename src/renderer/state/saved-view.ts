// The view as a project keeps it. People may edit the file, so whatever does not fit is left at its default.
import { batch } from '@preact/signals';
import type { MeshMethod } from '../../engine/messages.ts';
import type { Xyz } from '../../formats/dataset.ts';
import type { JsonObject } from '../../formats/project/document.ts';
import { METHOD_NAMES } from '../format.ts';
import { HOME } from '../view/camera.ts';
import { deselect, tab } from './comparison.ts';
import { chosenInterval, isDrawing, profileLine } from './measuring.ts';
import { isComparing, sideBySide } from './meshes.ts';
import { notify } from './notices.ts';
import * as view from './view.ts';

const VERSION = 1;

export function savedView(): JsonObject {
  const { target, azimuth, tilt, scale } = view.pose.value;

  return {
    version: VERSION,
    camera: view.fitting.value ? { azimuth, tilt } : { azimuth, tilt, target, scale },
    exaggeration: view.exaggeration.value,
    sideBySide: sideBySide.value,
    comparing: isComparing.value,
    colouring: view.colouring.value,
    differenceFrom: view.baseMethod.value,
    overlays: view.overlays.value,
    graph: view.graph.value,
    contourInterval: chosenInterval.value,
    profile: profileLine.value,
  };
}

const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isPlace = (value: unknown): value is Xyz =>
  Array.isArray(value) && value.length === 3 && value.every(isNumber);
const positive = (value: unknown): number | undefined => (isNumber(value) && value > 0 ? value : undefined);
const listed = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) ? [...new Set(value)] : undefined;
const keyOf =
  <Table extends object>(table: Table) =>
  (value: unknown): value is keyof Table =>
    typeof value === 'string' && Object.hasOwn(table, value);
const isMethod: (value: unknown) => value is MeshMethod = keyOf(METHOD_NAMES);

/** `{}` gives the view that a new site starts with. */
export function restoreView(stored: JsonObject): void {
  const isNewer = isNumber(stored.version) && stored.version > VERSION;
  if (isNewer)
    notify('warning', 'A newer Tinsmith saved this project’s view, so only its recipe was opened.');
  const saved = isNewer ? {} : stored;
  const methods = listed(saved.sideBySide)?.filter(isMethod).slice(0, 3) ?? [];
  batch(() => {
    restoreCamera({ ...(saved.camera as JsonObject | undefined) });
    view.exaggeration.value = view.EXAGGERATIONS.find((factor) => factor === saved.exaggeration) ?? 1;
    view.colouring.value = keyOf(view.COLOURINGS)(saved.colouring) ? saved.colouring : 'height';
    view.baseMethod.value = isMethod(saved.differenceFrom) ? saved.differenceFrom : 'delaunay';
    view.overlays.value = listed(saved.overlays)?.filter(keyOf(view.OVERLAYS)) ?? view.USUAL_OVERLAYS;
    view.graph.value = keyOf(view.GRAPHS)(saved.graph) ? saved.graph : undefined;
    sideBySide.value = methods.length > 1 ? methods : [];
    isComparing.value = saved.comparing === true;
    chosenInterval.value = positive(saved.contourInterval);
    profileLine.value = listed(saved.profile)?.filter(isPlace) ?? [];

    isDrawing.value = false;
    tab.value = 'quality';
    deselect();
  });
}

function restoreCamera({ azimuth, tilt, target, scale }: JsonObject): void {
  view.pose.value = {
    ...HOME,
    ...(isNumber(azimuth) && { azimuth }),
    ...(isNumber(tilt) && tilt >= 0 && tilt <= Math.PI / 2 && { tilt }),
    ...(isPlace(target) && { target }),
    scale: positive(scale) ?? 1,
  };
  view.fitting.value = !isPlace(target) || !positive(scale);
}
