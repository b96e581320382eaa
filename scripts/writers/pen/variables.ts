// The theme as variables: those that Pencil's users expect, and then one for each further colour or font in use.
import type { Paint, Surface } from "../../theme/palette.ts";
import type { FontRole, Theme } from "../../theme/theme.ts";
import type { PenVariable } from "./document.ts";

const EXPECTED: [name: string, surface: Surface, paint: Paint][] = [
  ["--primary", "light", "brand"],
  ["--primary-dark", "light", "accentText"],
  ["--accent", "light", "accent"],
  ["--foreground", "light", "ink"],
  ["--foreground-muted", "light", "muted"],
  ["--background", "light", "ground"],
  ["--background-alt", "light-alt", "ground"],
  ["--surface-dark", "dark", "ground"],
  ["--surface-dark-text", "dark", "ink"],
  ["--surface-dark-muted", "dark", "muted"],
];
const PREFIXES: Record<Surface, string> = {
  light: "-",
  "light-alt": "--alt",
  dark: "--surface-dark",
  accent: "--surface-accent",
};
const FONTS: Record<FontRole, string> = {
  heading: "--font-primary",
  body: "--font-body",
  label: "--font-label",
  mono: "--font-mono",
};
/** Where a surface's paint is often another's colour, so that one variable changes both. */
const TWINS: Partial<Record<`${Surface} ${Paint}`, [Surface, Paint]>> = {
  "light panel": ["light-alt", "ground"],
  "light-alt panel": ["light", "ground"],
  "accent ground": ["light", "brand"],
  "light series0": ["light", "accent"],
};

/** Readers agree on "bold", but not on the numbers or names of the other heavy weights. */
export const weightName = (weight: number): string => (weight >= 600 ? "bold" : String(Math.round(weight / 100) * 100));

export class Variables {
  readonly all: Record<string, PenVariable> = {};

  constructor(private readonly theme: Theme) {
    for (const [, surface, paint] of EXPECTED) this.colour(paint, surface);
    this.font("heading");
    this.font("body");
    this.all["--font-primary-weight"] = { type: "string", value: weightName(theme.headingWeight) };
    this.all["--font-body-weight"] = { type: "string", value: "400" };
  }

  colour(paint: Paint, surface: Surface): string {
    const { palettes } = this.theme;
    const value = palettes[surface][paint] ?? palettes[surface].ink;
    const expected = EXPECTED.find((one) => one[1] === surface && one[2] === paint)?.[0];
    const [otherSurface, otherPaint] = TWINS[`${surface} ${paint}`] ?? ["light", paint];
    const isOther = otherSurface !== surface || otherPaint !== paint;
    if (!expected && isOther && palettes[otherSurface][otherPaint] === value)
      return this.colour(otherPaint, otherSurface);
    const job = paint === "ink" ? "text" : paint.replace(/[A-Z]|\d+/g, (start) => `-${start.toLowerCase()}`);
    return this.refer(expected ?? `${PREFIXES[surface] ?? `--${surface}`}-${job}`, { type: "color", value });
  }

  /** A designer's colour or font has the theme's variable where it is the theme's, and otherwise one of its own. */
  named(kind: "color" | "font", value: string): string {
    const known = Object.keys(this.all).find((name) => this.all[name]?.value === value);
    const own = `--${kind}-${
      value
        .toLowerCase()
        .replace(/[^a-z\d]+/g, "-")
        .replace(/^-|-$/g, "") || Object.keys(this.all).length
    }`;
    return this.refer(known ?? own, { type: kind === "font" ? "string" : "color", value });
  }

  font(role: FontRole): string {
    const { fonts } = this.theme;
    const own = role === "label" && fonts.label === fonts.body ? "body" : role;
    return this.refer(FONTS[own], { type: "string", value: fonts[own].name });
  }

  private refer(name: string, variable: PenVariable): string {
    this.all[name] ??= variable;
    return `$${name}`;
  }
}
