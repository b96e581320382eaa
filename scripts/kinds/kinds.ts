import { InputError } from "../base/finding.ts";
import { chooseFrom } from "../base/suggest.ts";
import type { Kind } from "./kind.ts";
import { draftWeb } from "./web/draft.ts";
import { webScene } from "./web/page.ts";
import { webParts } from "./web/parts.ts";
import { sectionFields, webFormat } from "./web/schema.ts";

export const KINDS: Kind[] = [
  {
    name: "web",
    format: webFormat,
    formats: ["html", "png", "pdf"],
    advisedCount: [6, 10],
    commonFields: sectionFields,
    draft: draftWeb,
    parts: webParts,
    scene: webScene,
  },
];

export function requireKind(name: string): Kind {
  const kind = KINDS.find((one) => one.name === name.toLowerCase());
  if (!kind)
    throw new InputError(
      `There is no kind "${name}".`,
      chooseFrom(
        name,
        KINDS.map((one) => one.name),
      ),
    );
  return kind;
}
