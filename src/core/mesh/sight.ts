import { orient } from '../geometry/predicates.ts';
import { type Mesh, next, NONE, previous } from './mesh.ts';

/** Whether sight goes on through an edge, in the cone between two vertices. */
export type CanPass = (edge: number, right: number, left: number) => boolean;

/**
 * Appends, counter-clockwise, the vertices that the origin of `spoke` sees through the spoke's triangle, and
 * last that triangle's third corner. `visible` must end with the spoke's destination.
 */
export function lookThrough(
  { xy, origins, twins }: Pick<Mesh, 'xy' | 'origins' | 'twins'>,
  spoke: number,
  visible: number[],
  canPass?: CanPass,
): void {
  const eye = origins[spoke];
  const postponed = [next(spoke), origins[previous(spoke)]];
  while (postponed.length > 0) {
    const right = visible[visible.length - 1];
    let left = postponed.pop()!;
    for (let exit = postponed.pop()!; twins[exit] !== NONE && (!canPass || canPass(exit, right, left));) {
      const entered = twins[exit];
      const apex = origins[previous(entered)];
      if (orient(xy, eye, right, apex) <= 0) {
        exit = previous(entered);
        continue;
      }
      if (orient(xy, eye, left, apex) < 0) {
        postponed.push(previous(entered), left);
        left = apex;
      }
      exit = next(entered);
    }
    visible.push(left);
  }
}
