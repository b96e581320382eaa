// A block in a box of any size: the largest type, and the roomiest composition, that the box holds.
import { box } from "../../scene/build.ts";
import type { Rect } from "../../scene/geometry.ts";
import { magnify } from "../../scene/magnify.ts";
import type { BoxNode } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import { type Spill, settle } from "../../scene/spill.ts";
import type { Typesetter } from "../../scene/typesetter.ts";
import type { Part } from "../content.ts";
import type { Context, Frame } from "../frame.ts";
import { qrCode } from "../poster/call.ts";
import { composeBody, hasBody } from "./compose.ts";
import { frameAt } from "./measures.ts";

/** Magnifications for a slide. Another kind's follow from the size of its running text. */
const STEPS: [zoom: number, isDense: boolean][] = [
  [1.25, false],
  [1.1, false],
  [1.04, true],
  [0.9, true],
];
const SLIDE_BODY = 20;

/** Of a call, its QR code. Nothing for another block that is a whole page. */
export async function fitBlock(
  context: Omit<Context, "frame">,
  part: Part,
  { width, height }: Rect,
  floor: Frame["floor"],
  typesetter: Typesetter,
): Promise<{ node: BoxNode; placed: Placed; spills: Spill[] } | undefined> {
  const address = hasBody(part) ? undefined : part.actions[0]?.href;
  const code = address && !address.startsWith("#") && qrCode(context, address, Math.min(width, height));
  if (code) {
    const node = box({ width, height, rigid: true, align: "start" }, [code], { surface: part.surface });
    return { node, ...(await settle(node, typesetter, 1)) };
  }
  let last: Awaited<ReturnType<typeof fitBlock>>;
  for (const [index, [step, isDense]] of hasBody(part) ? STEPS.entries() : []) {
    const zoom = (step * Math.max(floor.body, 16)) / SLIDE_BODY;
    const room = { height: Math.max(20, height - 1) / zoom, isDense, isPortrait: height > width * 0.9 };
    const body = magnify(
      composeBody({ ...context, frame: frameAt(zoom, Math.max(40, width), isDense, floor), room }, part),
      zoom,
    );
    const node = box({ width, height, rigid: true }, [body], { surface: part.surface });
    last = { node, ...(await settle(node, typesetter, index === STEPS.length - 1 ? 1 : 0.2)) };
    if (!last.spills.length) break;
  }
  return last;
}
