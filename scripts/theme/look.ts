// What a user can choose on top of any theme, each by itself.
import type { LOOK_CHOICES } from "../brief/shared-schema.ts";
import { toHex } from "./colour.ts";
import { FRAUNCES, GELASIO, INTER, JETBRAINS_MONO, JOST, OSWALD } from "./fonts.ts";
import { withRoomFor } from "./grounds.ts";
import { derivePalettes } from "./palette.ts";
import { isNight, type Theme } from "./theme.ts";

type Choice<Key extends keyof typeof LOOK_CHOICES> = (typeof LOOK_CHOICES)[Key][number];

export interface Look {
  typeface?: Choice<"typeface">;
  surface?: Choice<"surface">;
  /** One of `ACCENTS`, or any CSS colour. */
  accent?: string;
  backdrop?: Choice<"backdrop">;
}

export const LOOK_KEYS = ["typeface", "surface", "accent", "backdrop"] as const;

export const ACCENTS: Record<string, string> = {
  red: "#d92d3a",
  coral: "#ff6b57",
  orange: "#f2740d",
  amber: "#ffb21e",
  lime: "#c6f24e",
  green: "#12995a",
  teal: "#0d9a9a",
  blue: "#1d5cf0",
  violet: "#7444e8",
  pink: "#ea3f8f",
};

export const ACCENT_REMEDY = `Give a colour such as #FF6600, or one of ${Object.keys(ACCENTS).join(", ")}.`;

export const accentOf = (wish: string): string | undefined =>
  Object.hasOwn(ACCENTS, wish.toLowerCase()) ? ACCENTS[wish.toLowerCase()] : toHex(wish);

const TYPEFACES = {
  geometric: { heading: JOST, body: JOST, weight: 620 },
  serif: { heading: FRAUNCES, body: GELASIO, weight: 560 },
  neutral: { heading: INTER, body: INTER, weight: 680 },
  // Running text in a fixed pitch is a fifth wider, and would not fit where the theme's own does.
  mono: { heading: JETBRAINS_MONO, body: INTER, label: JETBRAINS_MONO, weight: 700 },
  condensed: { heading: OSWALD, body: INTER, weight: 560 },
};

/** A surface with a `wash` fades into that colour, and brings an accent that suits it. */
const SURFACES: Record<Choice<"surface">, Record<string, string>> = {
  dark: { background: "#101216", text: "#f5f6f8", surface_dark: "#20242d" },
  white: { background: "#ffffff", text: "#111418", surface: "#f3f4f6", surface_dark: "#15181e" },
  light: { background: "#eef2f7", text: "#141b26", surface: "#ffffff", surface_dark: "#17202e" },
  paper: { background: "#f4eddf", text: "#26201a", surface: "#ebe2cf", surface_dark: "#2a231c" },
  gradient: { background: "#1f1670", text: "#ffffff", surface_dark: "#150f4d", wash: "#7a1668", accent: "#ffd166" },
  pastel: {
    background: "#fde9ef",
    text: "#2b2140",
    surface: "#fff8fa",
    surface_dark: "#2f2350",
    wash: "#dde8fd",
    accent: "#6b35c9",
  },
  neon: { background: "#07060e", text: "#f4f2ff", surface_dark: "#171230", wash: "#220a47", accent: "#3df5c5" },
  ember: { background: "#170906", text: "#fff3ea", surface_dark: "#32140b", wash: "#5c1a08", accent: "#ff8f40" },
};

/** Colours that are tones of the accent, and so go when it does. */
const isAccentTone = (name: string): boolean => /^accent_/.test(name);

export function withLook(theme: Theme, look: Look): Theme {
  const chosen = LOOK_KEYS.flatMap((key) => look[key] ?? []);
  if (!chosen.length) return theme;
  const accent = look.accent && accentOf(look.accent);
  const { wash, ...surface } = look.surface ? SURFACES[look.surface] : ({} as Record<string, string>);
  const kept = Object.entries(theme.colours).filter(([name]) => !(accent && isAccentTone(name)));
  const colours = {
    ...(look.surface ? { accent: theme.palettes.accent.ground, ...surface } : Object.fromEntries(kept)),
    ...(accent && { accent }),
  };
  const type = look.typeface && TYPEFACES[look.typeface];
  const backdrop = look.backdrop === "none" ? undefined : look.backdrop;
  return {
    ...theme,
    name: [theme.name, ...chosen].join(" · "),
    colours,
    hasOwnSurface: !!look.surface,
    ...withRoomFor(derivePalettes(colours), backdrop, wash),
    ...(type && {
      headingWeight: type.weight,
      fonts: {
        ...theme.fonts,
        heading: type.heading,
        body: type.body,
        label: "label" in type ? type.label : type.body,
      },
      fontNames: { mono: theme.fontNames.mono },
    }),
  };
}

/** For a format whose pages are printed as white paper. The colours of the cover stay. */
export function onWhitePaper(theme: Theme): Theme {
  const { light, dark, accent } = theme.palettes;
  const own: Record<string, string> = isNight(theme)
    ? { accent: accent.ground, text: light.ground }
    : { ...theme.colours, surface: light.panel };
  return { ...theme, palettes: { ...derivePalettes({ ...own, background: "#ffffff" }), dark, accent } };
}
