import { computed, effect, type ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { METHOD_NAMES } from '../format.ts';
import { isDrawing } from '../state/measuring.ts';
import { methodOf, type Mesh } from '../state/meshes.ts';
import { supply } from '../state/tiles.ts';
import { viewSize } from '../state/view.ts';
import { useSize } from '../widgets/use-size.ts';
import { attachControls } from './controls.ts';
import { paintMarks, paintPointer } from './marks.ts';
import { Caption } from './overlays.tsx';
import { isOnStage, sceneOf, type Scene } from './scene.ts';
import { stages } from './snapshot.ts';
import { Stage } from './stage.ts';

/** Time for the graphics driver to come back before a new context is asked of it. */
const RECOVERY_TIME = 400;

/** The scene is null from when its mesh leaves the views until this is taken down. */
type LiveScene = ReadonlySignal<Scene | null>;

/** One mesh, seen through the shared camera. */
export function Viewport({ mesh }: { mesh: Mesh }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [attempt, setAttempt] = useState(0);
  const scene = useMemo(() => computed(() => (isOnStage(mesh) ? sceneOf(mesh) : null)), [mesh]);
  const notes = useMemo(() => computed(() => scene.value?.notes.join('\n') ?? ''), [scene]);

  useSize(frame, (size) => (viewSize.value = size));
  useLayoutEffect(() => attachControls(frame.current!, mesh, () => scene.value), [scene]);

  return (
    <>
      <div
        ref={frame}
        class={isDrawing.value ? 'viewport drawing' : 'viewport'}
        tabIndex={0}
        role="application"
        aria-label={`${METHOD_NAMES[methodOf(mesh)]} terrain. Arrows pan, Shift and arrows orbit, plus and minus zoom, Enter clicks the middle.`}
      >
        {/* A browser need not restore a lost context, so the canvas is replaced instead. */}
        <Ground key={attempt} mesh={mesh} scene={scene} retry={() => setAttempt(attempt + 1)} />
        <Sheet mesh={mesh} paint={paintMarks} />
        <Sheet mesh={mesh} paint={paintPointer} />
      </div>
      <Caption method={methodOf(mesh)} mesh={mesh} notes={notes.value.split('\n').filter(Boolean)} />
    </>
  );
}

function Ground({ mesh, scene, retry }: { mesh: Mesh; scene: LiveScene; retry: () => void }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [stage, setStage] = useState<Stage | 'unavailable' | null>(null);

  useEffect(() => {
    try {
      const element = canvas.current!;
      const made = new Stage(element);
      const recover = (): unknown => setTimeout(retry, RECOVERY_TIME);
      element.addEventListener('webglcontextlost', recover);
      setStage(made);
      return () => {
        element.removeEventListener('webglcontextlost', recover);
        made.dispose();
      };
    } catch {
      return setStage('unavailable');
    }
  }, []);

  useLayoutEffect(() => {
    if (!(stage instanceof Stage)) return undefined;
    const element = canvas.current!;
    const busy = { drawing: true, fetching: false };
    const tell = (change: Partial<typeof busy>): void => {
      Object.assign(busy, change);
      element.ariaBusy = String(busy.drawing || busy.fetching);
    };
    const stops = [
      effect(() => {
        if (!scene.value) return;
        const { picture, detail } = scene.value;
        tell({ drawing: true });
        stage.show(picture, () => {
          element.dataset.triangles = String(detail.triangles);
          tell({ drawing: false });
        });
      }),
      effect(() => {
        const now = scene.value;
        if (now) tell({ fetching: supply(mesh, now.detail, now.base) || now.isWaiting });
      }),
      () => stages.delete(mesh),
    ];
    stages.set(mesh, stage);
    return () => stops.forEach((stop) => stop());
  }, [stage, scene]);

  if (stage !== 'unavailable') return <canvas class="ground" ref={canvas} />;
  return (
    <div class="placeholder" role="alert" onPointerDown={(event) => event.stopPropagation()}>
      <h2>The terrain cannot be drawn</h2>
      <p>WebGL 2 is not available. Meshing, quality and export still work.</p>
      <button onClick={retry}>Try again</button>
    </div>
  );
}

/** A clear canvas, painted again whenever something that `paint` reads changes. */
function Sheet({ mesh, paint }: { mesh: Mesh; paint: typeof paintMarks }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const element = canvas.current!;
    return effect(() => {
      const [width, height] = [viewSize.value.width, viewSize.value.height].map((side) =>
        Math.round(side * devicePixelRatio),
      );
      if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
      const context = element.getContext('2d')!;
      context.reset();
      context.scale(devicePixelRatio, devicePixelRatio);
      if (isOnStage(mesh)) paint(context, mesh);
    });
  }, [mesh]);
  return <canvas class="sheet" ref={canvas} />;
}
