import type { PictureFile } from "../../brief/pictures.ts";
import type { Cascade } from "../css/cascade.ts";
import type { Fonts } from "../fonts.ts";
import type { Element } from "../markup/elements.ts";
import type { Report } from "../report.ts";
import type { Counters } from "./counters.ts";

/** What a unit is laid out with. */
export interface Setting {
  cascade: Cascade;
  fonts: Fonts;
  counters: Counters;
  language: string;
  /** What `url(#…)` and `href="#…"` lead to. */
  ids: ReadonlyMap<string, Element>;
  picture(address: string): PictureFile | undefined;
  report: Report;
}
