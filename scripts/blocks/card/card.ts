// What a social card has beyond what any part has.
import type { PictureFile } from "../../brief/pictures.ts";
import type { Part } from "../content.ts";
import type { Copy } from "../copy.ts";
import type { PageContext } from "../frame.ts";

export interface Photo {
  /** Absent where it is still to come. */
  file?: PictureFile;
  /** The path that the brief gives. */
  named?: string;
  alt?: string;
  prompt?: string;
  focus?: readonly [number, number];
}

export type CardForm =
  | "hook"
  | "body"
  | "points"
  | "list"
  | "checklist"
  | "bullets"
  | "stats"
  | "number"
  | "quote"
  | "process"
  | "comparison"
  | "image"
  | "emoji"
  | "cta"
  | "cover"
  | "feature"
  | "exhibit";

export interface Card extends Part {
  form: CardForm;
  /** The headline, in the lines that its author gave it. */
  lines: Copy[];
  badge?: Copy;
  emoji?: Copy;
  photos: Photo[];
  chips: Copy[];
  points: { text: Copy; icon?: string }[];
  /** The handle and the address, on the closing card. */
  contacts: Copy[];
}

export interface CardContext extends PageContext {
  shape: "tall" | "square" | "wide";
}
