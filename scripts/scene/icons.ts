import { readFileSync } from "node:fs";
import { dependencyFile } from "../base/package-files.ts";

interface IconSet {
  icons: Record<string, { body: string }>;
  aliases: Record<string, { parent: string }>;
}

let lucide: IconSet | undefined;

function iconSet(): IconSet {
  lucide ??= JSON.parse(readFileSync(dependencyFile("@iconify-json/lucide/icons.json"), "utf8")) as IconSet;
  return lucide;
}

/** The SVG elements of a Lucide icon on a 24 by 24 canvas, stroked in currentColor. */
export function iconBody(name: string): string | undefined {
  const { icons, aliases } = iconSet();
  const key = name
    .replace(/^lucide:/, "")
    .replace(/(?<=[a-z])(?=[A-Z])|[_ ]/g, "-")
    .toLowerCase();
  return (icons[key] ?? icons[aliases[key]?.parent ?? ""])?.body;
}

export const iconNames = (): string[] => [...Object.keys(iconSet().icons), ...Object.keys(iconSet().aliases)];
