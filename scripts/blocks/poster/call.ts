// A call to action on paper: its words, and its address as a QR code and in plain letters.
import { encode } from "uqr";
import { box, drawing, pad, row, stack } from "../../scene/build.ts";
import type { SceneNode } from "../../scene/node.ts";
import { shortUrl } from "../../text/links.ts";
import { poleOf } from "../../theme/colour.ts";
import type { Action } from "../content.ts";
import type { Context } from "../frame.ts";
import { set } from "../type.ts";

/** A longer address needs modules too fine for a phone at arm's length. */
const MOST_QR_BYTES = 600;

export function qrCode({ theme }: Pick<Context, "theme">, address: string, side: number): SceneNode | undefined {
  if (Buffer.byteLength(address) > MOST_QR_BYTES) return undefined;
  const { data, size } = encode(address, { ecc: "M", border: 4 });
  const d = data.flatMap((modules, y) => {
    const runs = modules.map(Number).join("").matchAll(/1+/g);
    return [...runs].map(({ 0: { length }, index }) => `M${index} ${y}h${length}v1h-${length}z`);
  });
  // Many scanners read only dark modules on a light ground.
  const [dark, light] =
    poleOf(theme.palettes.light.ground) === "#ffffff" ? (["ground", "ink"] as const) : (["ink", "ground"] as const);
  const code = drawing([size, size], [{ d: d.join(""), fill: dark }], { width: side }, { label: address });
  return box({ fill: light, radius: Math.min(14, theme.radius), rigid: true }, [code], { surface: "light" });
}

export function call(context: Context, own: Action, side: number): SceneNode {
  const { href, text } = own;
  const words = set(context, "title", text, { size: side > 150 ? 36 : 28 });
  if (!href)
    return box({ padding: { ...pad(4, 0), left: 20 }, border: { sides: "left", width: 5, paint: "accent" } }, [words]);
  const address = shortUrl(href).replace(/^(?:mailto|tel):/, "");
  return row({ gap: 30, align: "center" }, [
    qrCode(context, href, side),
    stack(10, [words, set(context, "body", { text: address, runs: [{ text: address, href }] }, { size: 21 })]),
  ]);
}
