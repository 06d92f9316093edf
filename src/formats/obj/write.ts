import { surfaceNotes } from '../exchange/notes.ts';
import type { PlacedSurface } from '../export.ts';
import type { Sink } from '../io/sink.ts';

export async function writeObj(sink: Sink, surface: PlacedSurface): Promise<void> {
  const { xy, z, triangles } = surface;
  sink.expect(z.length + triangles.length / 3);
  for (const note of surfaceNotes(surface)) sink.text(`# ${note}\n`);
  sink.text(`o ${surface.name.replace(/[^\p{L}\p{N}.-]+/gu, '_') || 'surface'}\n`);
  await sink.repeat(z.length, (i) => {
    sink.ascii('v ').decimal(xy[2 * i]);
    sink.ascii(' ').decimal(xy[2 * i + 1]);
    sink.ascii(' ').decimal(z[i]).ascii('\n');
  });
  await sink.repeat(triangles.length / 3, (t) => {
    sink.ascii('f ').integer(triangles[3 * t] + 1);
    sink.ascii(' ').integer(triangles[3 * t + 1] + 1);
    sink.ascii(' ').integer(triangles[3 * t + 2] + 1);
    sink.ascii('\n');
  });
}
