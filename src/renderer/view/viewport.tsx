import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { METHOD_NAMES } from '../format.ts';
import type { Mesh } from '../state/meshes.ts';
import { camera, showEdges, viewSize } from '../state/view.ts';
import { attachControls } from './controls.ts';
import { Stage } from './stage.ts';

/** Time for the graphics driver to come back before a new context is asked of it. */
const RECOVERY_TIME = 400;

/** One mesh, seen through the shared camera. */
export function Viewport({ mesh }: { mesh: Mesh }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [attempt, setAttempt] = useState(0);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      viewSize.value = { width: Math.max(1, contentRect.width), height: Math.max(1, contentRect.height) };
    });
    observer.observe(frame.current!);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => attachControls(frame.current!, mesh), [mesh]);

  return (
    <div
      ref={frame}
      class="viewport"
      tabIndex={0}
      role="application"
      aria-label={`${METHOD_NAMES[mesh.summary.method]} terrain. Arrows pan, Shift and arrows orbit, plus and minus zoom.`}
    >
      {/* A browser need not restore a lost context, so the canvas is replaced instead. */}
      <Canvas key={attempt} mesh={mesh} retry={() => setAttempt(attempt + 1)} />
    </div>
  );
}

function Canvas({ mesh, retry }: { mesh: Mesh; retry: () => void }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [stage, setStage] = useState<Stage | 'unavailable' | null>(null);

  useEffect(() => {
    try {
      const made = new Stage(canvas.current!);
      canvas.current!.addEventListener('webglcontextlost', () => setTimeout(retry, RECOVERY_TIME));
      setStage(made);
      return () => made.dispose();
    } catch {
      return setStage('unavailable');
    }
  }, []);

  useLayoutEffect(() => {
    if (!(stage instanceof Stage)) return undefined;
    const element = canvas.current!;
    const { tiles, summary } = mesh;
    return effect(() => {
      element.ariaBusy = 'true';
      const picture = {
        tiles,
        box: summary.box,
        colourRange: summary.colourRange,
        camera: camera.value,
        size: viewSize.value,
        edges: showEdges.value,
      };
      stage.show(picture, () => (element.ariaBusy = 'false'));
    });
  }, [stage, mesh]);

  if (stage !== 'unavailable') return <canvas ref={canvas} />;
  return (
    <div class="placeholder" role="alert" onPointerDown={(event) => event.stopPropagation()}>
      <h2>The terrain cannot be drawn</h2>
      <p>WebGL 2 is not available. Meshing, quality and export still work.</p>
      <button onClick={retry}>Try again</button>
    </div>
  );
}
