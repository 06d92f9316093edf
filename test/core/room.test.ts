import { expect, test } from 'vitest';
import { makePoints } from '../../bench/families.ts';
import { distinctPositions } from '../../src/core/geometry/positions.ts';
import { Mesh } from '../../src/core/mesh/mesh.ts';

test('meshes of the same points never write over each other’s added vertices', () => {
  const { xy } = distinctPositions(makePoints('uniform', 100));
  const given = Array.from(xy);
  const meshes = [new Mesh(xy), new Mesh(xy)];
  meshes.push(meshes[0].clone());
  // Enough to outgrow the room, and the copy that follows it.
  for (let i = 0; i < 100; i++) meshes.forEach((mesh, m) => mesh.addVertex(m, i));
  meshes.forEach((mesh, m) => {
    const added = Array.from({ length: 100 }, (_, i) => [m, i]).flat();
    expect(Array.from(mesh.xy.subarray(0, 2 * mesh.vertexCount))).toEqual([...given, ...added]);
  });
  expect(Array.from(xy)).toEqual(given);
});
