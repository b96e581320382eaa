// From the names in a stylesheet to fonts that we have.
import { dirname } from "node:path";
import type { Lettering } from "../scene/artwork.ts";
import { findFont, substituteFor } from "../theme/find-font.ts";
import {
  ARIMO,
  BUNDLED_FONTS,
  type FontFace,
  type FontFamily,
  facesForCharacter,
  fallbackChain,
  GELASIO,
  hasItalic,
  INTER,
  italicName,
  JETBRAINS_MONO,
  NUNITO,
} from "../theme/fonts.ts";
import type { Theme } from "../theme/theme.ts";
import { layersOf } from "./css/tokens.ts";

type Families = Lettering["families"];

export const DESIGN_FONTS: FontFamily[] = [...BUNDLED_FONTS, NUNITO, ARIMO, GELASIO];

const named = (family: FontFamily, names: string): [string, FontFamily][] =>
  names.split(",").map((name) => [name, family]);

/** The generic names, and fonts of which we have a twin with the same widths. */
const STAND_INS = new Map([
  ...named(INTER, "sans-serif,system-ui,ui-sans-serif,-apple-system,blinkmacsystemfont,cursive,fantasy"),
  ...named(GELASIO, "serif,ui-serif,georgia"),
  ...named(JETBRAINS_MONO, "monospace,ui-monospace"),
  ...named(NUNITO, "ui-rounded"),
  ...named(ARIMO, "arial,helvetica,helvetica neue,liberation sans"),
]);

export const fontNamesIn = (value: string): string[] =>
  layersOf(value).map((tokens) => tokens.map(({ text }) => text).join(" "));

export class Fonts {
  private readonly lists = new Map<string, Families>();
  private readonly ofCharacter = new Map<Families, Map<string, { family: FontFamily; faces: FontFace[] }>>();

  constructor(
    private readonly theme: Theme,
    private readonly onMissing: (name: string, instead: FontFamily) => void,
  ) {}

  /** For a value of `font-family`. The same value gives the same list. */
  familiesOf(value: string): Families {
    let families = this.lists.get(value);
    if (!families) {
      const names = value === "initial" ? [] : fontNamesIn(value);
      // The system's folders are slow to search, and what a later name finds there is seldom drawn.
      const found = names.map((name, index) => this.known(name) ?? (index ? undefined : this.installed(name)));
      const chosen = found.filter((family) => family !== undefined);
      const first = chosen[0] ?? (names.length ? substituteFor(names) : this.theme.fonts.body);
      if (names[0] && !found[0]) this.onMissing(names[0], first);
      const rest = fallbackChain({ ...first, fallbacks: this.theme.fonts.body.fallbacks }).slice(1);
      const byName = new Map([first, ...chosen, ...rest].map((family) => [family.name, family]));
      families = [first, ...[...byName.values()].slice(1)];
      this.lists.set(value, families);
    }
    return families;
  }

  private known(name: string): FontFamily | undefined {
    const wanted = name.toLowerCase().replace(/ variable$/, "");
    const all = [...Object.values(this.theme.fonts), ...DESIGN_FONTS];
    return all.find((family) => family.name.toLowerCase() === wanted) ?? STAND_INS.get(wanted);
  }

  private installed(name: string): FontFamily | undefined {
    return /[\p{L}\d]/u.test(name)
      ? findFont(name, this.theme.isBuiltIn ? undefined : dirname(this.theme.path))
      : undefined;
  }

  /** The font that draws a character. It has no faces if none of them has it. */
  drawing(character: string, { families, isItalic }: Lettering): { family: FontFamily; faces: FontFace[] } {
    const known = this.ofCharacter.get(families) ?? new Map<string, { family: FontFamily; faces: FontFace[] }>();
    this.ofCharacter.set(families, known);
    const key = isItalic ? `/${character}` : character;
    let found = known.get(key);
    if (!found) {
      const faces = facesForCharacter(families, character.codePointAt(0) ?? 0, isItalic);
      found = { faces, family: families.find(({ name }) => name === faces[0]?.family) ?? families[0] };
      known.set(key, found);
    }
    return found;
  }
}

/** As the layout engine knows them. */
export const engineStack = (families: readonly FontFamily[], isItalic: boolean): string =>
  families
    .map(
      (family) =>
        `"${isItalic && hasItalic(family) && family.faces()[0]?.range ? italicName(family.name) : family.name}"`,
    )
    .join();
