// Lucide's icons, as symbols that markup can use without defining them.
import { iconBody, iconNames } from "../../scene/icons.ts";

export const ICON_PREFIX = "lucide-";

export const iconIds = (): string[] => iconNames().map((name) => ICON_PREFIX + name);

/** An `svg` with a symbol for each icon that a text names; empty if it names none. */
export function iconSymbols(text: string): string {
  const symbols = [...new Set(text.match(/\blucide-[a-z\d-]{1,40}/g))].slice(0, 200).flatMap((id) => {
    // They are mostly drawn large, where their own stroke looks heavy.
    const body = iconBody(id.slice(ICON_PREFIX.length))?.replaceAll('stroke-width="2"', 'stroke-width="1.6"');
    return body ? `<symbol id="${id}" viewBox="0 0 24 24">${body}</symbol>` : [];
  });
  return symbols.length ? `<svg>${symbols.join("")}</svg>` : "";
}
