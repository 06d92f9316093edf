import { surfaceNotes } from '../exchange/notes.ts';
import type { PlacedSurface } from '../export.ts';
import type { Sink } from '../io/sink.ts';

export async function writePly(sink: Sink, surface: PlacedSurface): Promise<void> {
  const { xy, z, triangles } = surface;
  const header = [
    'ply',
    'format binary_little_endian 1.0',
    // The header is ASCII, and some readers search it for its last word instead of reading it by lines.
    ...surfaceNotes(surface).map((note) => `comment ${note.replace(/[^ -~]|(?<=end)_(?=header)/g, '?')}`),
    `element vertex ${z.length}`,
    'property double x',
    'property double y',
    'property double z',
    `element face ${triangles.length / 3}`,
    'property list uchar int vertex_indices',
    'end_header\n',
  ];
  sink.expect(z.length + triangles.length / 3);
  sink.ascii(header.join('\n'));
  await sink.repeat(z.length, (i) => {
    sink.float64(xy[2 * i]);
    sink.float64(xy[2 * i + 1]);
    sink.float64(z[i]);
  });
  await sink.repeat(triangles.length / 3, (t) => {
    sink.uint8(3);
    for (let corner = 3 * t; corner < 3 * t + 3; corner++) sink.uint32(triangles[corner]);
  });
}
