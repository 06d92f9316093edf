import type { Histogram } from '../../core/analysis/histograms.ts';
import type { Tin } from '../../core/surface/tin.ts';

export type Fact = [label: string, text: string];

/** A cell for each contender. */
export interface Row {
  label: string;
  cells: { text: string; best: boolean }[];
}

export interface Section {
  title: string;
  rows: Row[];
}

export interface Pictured {
  name: string;
  tin: Tin;
  /** Pairs of vertices, to be highlighted. */
  ownEdges: Uint32Array;
}

/** All of its strings are plain text. */
export interface ReportDocument {
  title: string;
  verdict: string;
  facts: Fact[];
  command: string;
  contenders: Pictured[];
  zScale: number;
  planUnit: string;
  table: Section[];
  histograms: { angles: Histogram; lengths: Histogram };
  notes: string[];
  warnings: string[];
}
