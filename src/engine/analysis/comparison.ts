/** What `compare --json` prints and the window shows. It is all plain data. */
import type { FaceCount } from '../../core/analysis/faces.ts';
import type { Histogram } from '../../core/analysis/histograms.ts';
import type { Place, WorstPlaces } from '../../core/analysis/triangles.ts';
import type { MeshReport } from '../report.ts';
import type { Accuracy } from './accuracy.ts';

export interface MethodReport extends MeshReport {
  /** Null for an imported surface that overlaps itself. */
  faces: FaceCount | null;
  /** The share of its edges that Delaunay has too, from 0 to 1. */
  sharedWithDelaunay: number;
  /** How many of its edges no other contender has. */
  ownEdges: number;
  /** Its height less Delaunay's, in the unit of height. */
  fromDelaunay: { largest: number; rms: number; place: Place | null };
  worst: WorstPlaces;
  /** Null for an imported surface in a hold-out test, since it cannot be built again. */
  accuracy: Accuracy | null;
}

export interface ComparisonReport {
  /** The one sentence on the outcome. */
  verdict: string;
  /** The histograms' rows are in the order of these keys. */
  methods: Record<string, MethodReport>;
  histograms: { angles: Histogram; lengths: Histogram };
  warnings: string[];
}
