// The part of Pencil's file format that we write.

export interface PenVariable {
  type: "color" | "string" | "number";
  value: string | number;
}

export interface PenNode {
  type: string;
  id: string;
  name: string;
  children?: PenNode[];
  [property: string]: unknown;
}

/** Its children are frames that stand side by side, each with a numeric `x`, `y` and `width`. */
export interface PenDocument {
  version: string;
  variables: Record<string, PenVariable>;
  children: PenNode[];
}

/** A node before it has an id. A property that is undefined is left out of the file. */
export interface Sketch {
  type: "frame" | "rectangle" | "text" | "path";
  name: string;
  children?: Sketch[];
  [property: string]: unknown;
}

export const rounded = (value: number): number => Math.round(value * 100) / 100 + 0;
