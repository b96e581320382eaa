import { readFileSync } from "node:fs";
import { once } from "../base/lists.ts";
import { dependencyFile } from "../base/package-files.ts";
import { Memory } from "../base/remember.ts";

interface IconSet {
  icons: Record<string, { body: string }>;
  aliases: Record<string, { parent: string }>;
}

const source = once(() => readFileSync(dependencyFile("@iconify-json/lucide/icons.json"), "latin1"));
const iconSet = once((): IconSet => JSON.parse(source()));

/** The SVG elements of a Lucide icon on a 24 by 24 canvas, stroked in currentColor. */
const bodies = new Memory<string | undefined>(200);

export const iconBody = (name: string): string | undefined =>
  bodies.get(
    () => name,
    () => findBody(name),
  );

function findBody(name: string): string | undefined {
  const key = name
    .replace(/^lucide:/, "")
    .replace(/(?<=[a-z])(?=[A-Z])|[_ ]/g, "-")
    .toLowerCase();
  // Finding one entry in the text is quicker than parsing them all.
  const at = source().indexOf(`"${key}": {`);
  const body = at > 0 && /^[^{]*\{\s*"body": ("(?:[^"\\]|\\.)*")/.exec(source().slice(at, at + 5000))?.[1];
  if (body) return JSON.parse(body);
  const { icons, aliases } = iconSet();
  return (icons[key] ?? icons[aliases[key]?.parent ?? ""])?.body;
}

export const iconNames = (): string[] => [...Object.keys(iconSet().icons), ...Object.keys(iconSet().aliases)];
