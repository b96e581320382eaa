import type { Run } from "../text/runs.ts";
import { withDigitsShifted } from "../text/typography.ts";
import { type FontFace, facesForCharacter, hasItalic } from "../theme/fonts.ts";
import type { FontRole, Theme } from "../theme/theme.ts";
import { walk } from "./build.ts";
import type { TextNode } from "./node.ts";
import type { Scene } from "./scene.ts";

export interface FontUse {
  /** The faces that the scene needs, each with the characters that it draws. */
  faces: Map<FontFace, string>;
  missing: { character: string; node: TextNode }[];
}

/** The font of a run. It is slanted only where the family has a true italic: the PDF engine fakes one backwards. */
export function fontOfRun(run: Run, node: TextNode, theme: Theme): { role: FontRole; italic: boolean } {
  const role = run.code ? "mono" : (node.style.font ?? "body");
  return { role, italic: !!run.italic && hasItalic(theme.fonts[role]) && /^[^\u2100-\uFFFF]*$/.test(run.text) };
}

export function fontUse({ root, theme }: Pick<Scene, "root" | "theme">): FontUse {
  const use: FontUse = { faces: new Map(), missing: [] };
  const seen = new Set<string>();
  for (const node of walk(root)) {
    for (const [face, characters] of (node.type === "box" && node.design?.faces) || [])
      use.faces.set(face, (use.faces.get(face) ?? "") + characters);
    if (node.type !== "text") continue;
    for (const run of withDigitsShifted(node.runs)) {
      const { role, italic } = fontOfRun(run, node, theme);
      const family = theme.fonts[role];
      for (const character of new Set(
        ` \u00A0${run.cite ? "[]" : ""}${run.text}${node.style.caps ? run.text.toUpperCase() : ""}`,
      )) {
        const key = `${family.name}${italic}${character}`;
        if (seen.has(key)) continue;
        seen.add(key);
        const faces = facesForCharacter(family, character.codePointAt(0) ?? 0, italic);
        for (const face of faces) use.faces.set(face, (use.faces.get(face) ?? "") + character);
        if (!faces.length && !/[\s\p{Cf}\p{Variation_Selector}]/u.test(character))
          use.missing.push({ character, node });
      }
    }
  }
  return use;
}
