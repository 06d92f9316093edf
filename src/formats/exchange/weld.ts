import type { Xyz } from '../dataset.ts';
import { VertexList } from './mesh.ts';

const doubles = new Float64Array(2);
const words = new Int32Array(doubles.buffer);

/**
 * Each face of a DXF, and of some OBJ files, spells out its own corners; this gives equal corners one index. It is an open hash table
 * because a `Map` would need a string for each of millions of corners.
 */
export class Welder {
  readonly vertices = new VertexList();
  /** A vertex's index plus one; 0 is free. Never over half full. */
  #slots = new Uint32Array(1024);

  indexOf([x, y, z]: Xyz): number {
    const slot = this.#slotOf(x, y, z);
    if (this.#slots[slot] > 0) return this.#slots[slot] - 1;
    const index = this.vertices.add(x, y, z);
    this.#slots[slot] = index + 1;
    if (2 * this.vertices.length > this.#slots.length) this.#grow();
    return index;
  }

  #slotOf(x: number, y: number, z: number): number {
    const xy = this.vertices.xy.values;
    const heights = this.vertices.z.values;
    const mask = this.#slots.length - 1;
    for (let slot = hash(hash(0, x, y), z, 0) & mask; ; slot = (slot + 1) & mask) {
      const i = this.#slots[slot] - 1;
      if (i < 0 || (xy[2 * i] === x && xy[2 * i + 1] === y && heights[i] === z)) return slot;
    }
  }

  #grow(): void {
    const { xy, z } = this.vertices;
    this.#slots = new Uint32Array(4 * this.#slots.length);
    for (let i = 0; i < z.length; i++) {
      this.#slots[this.#slotOf(xy.values[2 * i], xy.values[2 * i + 1], z.values[i])] = i + 1;
    }
  }
}

function hash(seed: number, first: number, second: number): number {
  // Adding 0 turns −0 into 0.
  doubles[0] = first + 0;
  doubles[1] = second + 0;
  for (let i = 0; i < 4; i++) {
    seed = Math.imul(seed ^ words[i], 0x9e3779b1);
    seed ^= seed >>> 15;
  }
  return seed;
}
