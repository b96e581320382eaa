import type { MeasuredNode } from "@takumi-rs/core";
import type { Surface } from "../theme/palette.ts";
import type { Rect } from "./geometry.ts";
import type { SceneNode } from "./node.ts";

/** A node with the place that it takes on its page. */
export interface Placed<Node extends SceneNode = SceneNode> extends Rect {
  node: Node;
  surface: Surface;
  children: Placed[];
  /** A text's pieces, line by line, measured from its own corner. */
  runs: MeasuredNode["runs"];
}
