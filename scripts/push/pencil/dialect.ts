import type { PenDocument } from "../../writers/pen/document.ts";
import type { Insertion } from "./operations.ts";

export interface Design {
  document: PenDocument;
  /** Where the document was written; its pictures are found from there. */
  penFile: string;
}

/** The steps of a push, as one generation of Pencil's tools takes them. */
export interface Dialect {
  /** Finds free space and sets the variables. Resolves to those of ours that had to take another name. */
  prepare(): Promise<Record<string, string>>;
  insert(batch: Insertion[]): Promise<void>;
  generate(image: Insertion): Promise<void>;
}
