import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Size } from '../view/camera.ts';

/** Tells an element's size at first, and whenever it changes. */
export function useSize(element: RefObject<Element | null>, listener: (size: Size) => void): void {
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      listener({ width: Math.max(1, contentRect.width), height: Math.max(1, contentRect.height) }),
    );
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);
}
