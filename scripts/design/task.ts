// What the designer is given.
import type { Position } from "../base/finding.ts";
import type { Unit } from "../brief/brief.ts";
import type { BlockMark } from "../scene/artwork.ts";
import type { Sheet } from "../scene/design.ts";
import type { BoxNode } from "../scene/node.ts";
import type { Placed } from "../scene/placed.ts";
import type { Typesetter } from "../scene/typesetter.ts";
import type { Surface } from "../theme/palette.ts";
import type { Theme } from "../theme/theme.ts";
import type { Count } from "./count.ts";
import type { StyleRule } from "./css/read-sheet.ts";
import type { DesignDocument } from "./document.ts";
import type { Report } from "./report.ts";

/** The blocks of a later stage, as markup asks for them. */
export interface Blocks {
  countOf(unit: Unit, name: string): Count | undefined;
  /** At the size of the mark's frame. Nothing if there is no such block, which it reports. */
  compose(
    unit: Unit,
    name: string,
    at: Position,
    mark: BlockMark,
    surface: Surface,
  ): Promise<{ node: BoxNode; placed: Placed } | undefined>;
}

export interface Task {
  document: DesignDocument;
  rules: StyleRule[];
  theme: Theme;
  language: string;
  /** All that are shown, plain ones too, in their order. */
  units: Unit[];
  sheet: Sheet;
  typesetter: Typesetter;
  blocks: Blocks;
  report: Report;
}
