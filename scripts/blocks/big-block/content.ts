// What a Big Block shows, with every id resolved.
import type { PictureFile } from "../../brief/pictures.ts";
import type { Scale, Tier } from "../../story/portfolio/scoring.ts";
import type { Copy } from "../copy.ts";

export interface SolutionBlock {
  id: string;
  /** How the rest of the sheet refers to it: "#3". */
  mark: string;
  name: Copy;
  shortName: Copy;
  score?: number;
  tier?: Tier;
  category?: Copy;
  product?: Copy;
  isGap: boolean;
  wave?: number;
  paths: SolutionPath[];
}

export interface SolutionPath {
  id: string;
  /** Its place among the paths; those that blocks share come first. */
  index: number;
  name: Copy;
  score?: number;
  blocks: SolutionBlock[];
}

/** A process change or a foundation. */
export interface Enabler {
  id: string;
  name: Copy;
  maturity?: Copy;
  description?: Copy;
  blocks: SolutionBlock[];
}

export interface Wave {
  number: number;
  label?: Copy;
  timeline?: Copy;
  description?: Copy;
  blocks: SolutionBlock[];
}

export interface Band {
  /** Absent for the unranked. */
  tier?: Tier;
  label: Copy;
  blocks: SolutionBlock[];
}

export interface SolutionMap {
  title: Copy;
  subtitle?: Copy;
  customer?: Copy;
  formula?: Copy;
  convertedFrom?: Scale;
  /** Who, when and from what. */
  imprint: Copy[];
  logo?: PictureFile;
  /** Whether anything is said of a portfolio. */
  knowsPortfolio: boolean;
  blocks: SolutionBlock[];
  bands: Band[];
  paths: SolutionPath[];
  changes: Enabler[];
  foundations: Enabler[];
  waves: Wave[];
}

export const isShared = ({ blocks }: SolutionPath): boolean => blocks.length > 1;

/** The figures of the banner. */
export function totalsOf(blocks: { score?: number; isGap: boolean }[]): {
  ranked: number;
  average?: number;
  gaps: number;
} {
  const scores = blocks.flatMap(({ score }) => score ?? []);
  const mean = scores.reduce((total, score) => total + score, 0) / scores.length;
  return {
    ranked: scores.length,
    average: scores.length ? Math.round(mean * 100 + 1e-9) / 100 : undefined,
    gaps: blocks.filter(({ isGap }) => isGap).length,
  };
}
