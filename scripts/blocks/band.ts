import { box, type Child, pad } from "../scene/build.ts";
import type { BoxNode, Fluid, Style, Traits } from "../scene/node.ts";
import type { Surface } from "../theme/palette.ts";
import type { Context } from "./frame.ts";

interface BandOptions extends Traits {
  surface: Surface;
  /** The room above and below the content. */
  room: Fluid;
  style?: Style;
  /** Drawn behind the content, against the band's own edges. */
  backdrop?: Child;
}

/** A strip of one surface from edge to edge, with its content between the margins. */
export function band({ frame }: Context, content: Child[], { room, style, backdrop, ...traits }: BandOptions): BoxNode {
  const inner = box({ width: "100%", maxWidth: frame.maxWidth, grows: room === 0, gap: frame.space.l }, content);
  return box(
    { fill: "ground", align: "center", justify: "center", padding: pad(room, frame.margin), ...style },
    [backdrop, inner],
    traits,
  );
}
