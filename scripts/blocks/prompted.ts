import type { SceneNode } from "../scene/node.ts";
import type { Part } from "./content.ts";

/** Marks a picture, or the motif in its place, as what a part's image prompt describes. */
export const prompted = <Node extends SceneNode>({ imagePrompt }: Part, node: Node): Node =>
  imagePrompt ? { ...node, prompt: imagePrompt } : node;
