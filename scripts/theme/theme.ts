import type { Finding } from "../base/finding.ts";
import { poleOf } from "./colour.ts";
import type { FontFamily } from "./fonts.ts";
import type { Palette, Surface } from "./palette.ts";

export const DESIGN_CHOICES = {
  cover: ["night", "flood", "panel"],
  grouping: ["rules", "cards", "panels"],
  motif: ["rings", "pulse", "grid"],
} as const;

export const COVER_SURFACE: Record<Theme["cover"], Surface> = { night: "dark", flood: "accent", panel: "light" };

export type FontRole = "heading" | "body" | "label" | "mono";

export interface Decor {
  backdrop?: "glow" | "dot-grid" | "lines" | "ruled-paper" | "blobs" | "grain" | "page-number";
  /** The colour that the ground fades into. */
  wash?: string;
  paint: string;
  opacity: number;
}

export interface Theme {
  name: string;
  description: string;
  path: string;
  isBuiltIn: boolean;
  /** night: dark, with the motif. flood: all accent. panel: light, beside a dark column of facts. */
  cover: (typeof DESIGN_CHOICES.cover)[number];
  grouping: (typeof DESIGN_CHOICES.grouping)[number];
  motif: (typeof DESIGN_CHOICES.motif)[number];
  radius: number;
  headingWeight: number;
  fonts: Record<FontRole, FontFamily>;
  /** The fonts as the theme file names them, whether or not they were found. */
  fontNames: Partial<Record<FontRole, string>>;
  /** The colours as the theme file names them. */
  colours: Record<string, string>;
  palettes: Record<Surface, Palette>;
  /** What lies behind the content on each surface, where the user has chosen a backdrop or a surface that fades. */
  decor?: Record<Surface, Decor>;
  /** Whether the user has chosen its surface. */
  hasOwnSurface?: boolean;
  /** What it suits, for ranking. */
  suits: { tone: string[]; industries: string[]; arcs: string[] };
  findings: Finding[];
}

export const isNight = ({ palettes }: Theme): boolean => poleOf(palettes.light.ground) === "#ffffff";

/** A theme with one font for everything. */
export function withFont(theme: Theme, family: FontFamily): Theme {
  const font = { ...family, fallbacks: theme.fonts.body.fallbacks };
  return { ...theme, fonts: { heading: font, body: font, label: font, mono: font } };
}

/** What a theme file states, before the rest is derived. */
export interface ThemeSource {
  name?: string;
  description?: string;
  /** Under names such as "surface_dark". */
  colours: Record<string, string>;
  fonts: Partial<Record<"headers" | "body" | "mono", { names: string[]; weight?: number; line: number }>>;
  choices: Record<string, string>;
}
