// What a backdrop and a wash may do to a ground, so that all text on it keeps its contrast.
import { contrast, over, poleOf, readable } from "./colour.ts";
import type { Palette, Surface } from "./palette.ts";
import type { Decor, Theme } from "./theme.ts";

const RATIO = 4.6;
const TEXT = ["ink", "muted", "accentText"] as const;

/** Whether each is drawn in the accent or in ink, and its opacity where nothing limits it. */
const STRENGTHS: Record<NonNullable<Decor["backdrop"]>, ["accent" | "ink", number]> = {
  glow: ["accent", 0.26],
  blobs: ["accent", 0.13],
  "dot-grid": ["ink", 0.17],
  lines: ["ink", 0.08],
  "ruled-paper": ["ink", 0.11],
  grain: ["ink", 0.13],
  "page-number": ["ink", 0.075],
};

/** The extremes of all that may lie under a text. */
function groundsOf({ ground, panel }: Palette, { wash, paint, opacity }: Decor): [string, ...string[]] {
  const bases = wash ? [ground, over(ground, wash, 0.5), wash] : [ground];
  return [ground, panel, ...bases, ...bases.map((base) => over(base, paint, opacity))];
}

/** Text moves away from the ground as far as it must; where that is not enough, the backdrop gets fainter. */
export function withRoomFor(
  palettes: Theme["palettes"],
  backdrop: Decor["backdrop"],
  wash: string | undefined,
): Pick<Theme, "palettes" | "decor"> {
  if (!backdrop && !wash) return { palettes };
  const [source, strength] = backdrop ? STRENGTHS[backdrop] : ["ink", 0];
  const entries = (Object.entries(palettes) as [Surface, Palette][]).map(([surface, palette]) => {
    // On the accent itself, light comes from the side that is away from the text.
    const tint = surface === "accent" ? poleOf(poleOf(palette.ground)) : palette.brand;
    const decor = {
      backdrop,
      wash: surface.startsWith("light") ? wash : undefined,
      paint: source === "ink" ? palette.ink : tint,
      opacity: strength,
    };
    const pole = poleOf(palette.ground);
    while (decor.opacity > 0 && groundsOf(palette, decor).some((ground) => contrast(pole, ground) < RATIO))
      decor.opacity = Math.max(0, decor.opacity - 0.01);
    const grounds = groundsOf(palette, decor);
    const texts = Object.fromEntries(TEXT.map((paint) => [paint, readable(palette[paint], grounds, RATIO)]));
    return { surface, decor, palette: { ...palette, ...texts } };
  });
  return {
    palettes: Object.fromEntries(entries.map(({ surface, palette }) => [surface, palette])) as Theme["palettes"],
    decor: Object.fromEntries(entries.map(({ surface, decor }) => [surface, decor])) as Theme["decor"],
  };
}
