// The theme and a stylesheet meet in a few variables: it reads the theme's, and by setting them has a theme of its own.
import { best } from "../base/lists.ts";
import { contrast } from "../theme/colour.ts";
import type { Look } from "../theme/look.ts";
import { derivePalettes, type Paint, type Surface } from "../theme/palette.ts";
import type { FontRole, Theme } from "../theme/theme.ts";
import { Cascade } from "./css/cascade.ts";
import { colourOf } from "./css/colours.ts";
import { readSheet, type StyleRule } from "./css/read-sheet.ts";
import { Style } from "./css/style.ts";
import type { DesignDocument } from "./document.ts";
import { Fonts } from "./fonts.ts";

/** Each variable with its paint, and its name in a theme's file. */
const COLOURS: [variable: string, paint: Paint, name: string][] = [
  ["--ground", "ground", "background"],
  ["--ground-dark", "ground", "surface_dark"],
  ["--ink", "ink", "text"],
  ["--accent", "accent", "accent"],
  ["--muted", "muted", "text_muted"],
  ["--panel", "panel", "surface"],
  ["--line", "line", "border"],
];
const ROLES = ["heading", "body", "mono"] as const;

export interface LookOverrides extends Look {
  theme?: string;
}

const declared = (theme: Theme): [string, string][] => [
  ...COLOURS.map(([variable, paint]): [string, string] => [
    variable,
    theme.palettes[variable.endsWith("dark") ? "dark" : "light"][paint] ?? "",
  ]),
  ...ROLES.map((role): [string, string] => [`--font-${role}`, JSON.stringify(theme.fonts[role].name)]),
];

const sheetOf = (text: string): StyleRule[] => readSheet({ text, line: 1 }, () => {});

/** The brief's theme, and its rules between what they start from and what the caller has chosen over them. */
export function ownTheme(
  base: Theme,
  { html, body, rules }: DesignDocument,
  overrides: LookOverrides,
): { theme: Theme; rules: StyleRule[] } {
  const cascade = new Cascade(
    rules,
    { width: 1280, height: 720 },
    () => ({ ch: 0.5, ex: 0.5 }),
    () => {},
  );
  const { inherited } = cascade.styleOf(body, cascade.styleOf(html, new Style()));
  const isOverridden = (variable: string): boolean =>
    !!(
      overrides.theme ??
      (variable.startsWith("--font")
        ? overrides.typeface
        : variable === "--accent"
          ? overrides.accent
          : overrides.surface)
    );
  // Stylesheets use the last three names for colours of their own. They are the theme's only beside --ground.
  const isSet = (variable: string): boolean =>
    inherited.has(variable) && (inherited.has("--ground") || !/muted|panel|line/.test(variable));
  const stated = (variable: string): string | undefined =>
    isSet(variable) && !isOverridden(variable) ? inherited.get(variable) : undefined;

  const own = Object.fromEntries(
    COLOURS.flatMap(([variable, , name]) => {
      const colour = colourOf(stated(variable)?.toLowerCase() ?? "");
      return colour?.alpha === 1 ? [[name, colour.hex]] : [];
    }),
  );
  const kept = own.background
    ? [["accent", base.palettes.accent.ground]]
    : Object.entries(base.colours).filter(([name]) => !(own.accent && name.startsWith("accent_")));
  const colours = { ...Object.fromEntries(kept), ...own };
  const finder = new Fonts(base, () => {});
  const fonts = { ...base.fonts };
  const fontNames = { ...base.fontNames };
  for (const role of [...ROLES, "label"] as FontRole[]) {
    const value = stated(`--font-${role === "label" ? "body" : role}`);
    if (!value) continue;
    fonts[role] = { ...finder.familiesOf(value)[0], fallbacks: base.fonts[role].fallbacks };
    delete fontNames[role];
  }
  const recoloured = Object.keys(own).length > 0 && { colours, palettes: derivePalettes(colours), decor: undefined };
  const theme = { ...base, fonts, fontNames, palettes: { ...base.palettes }, ...recoloured };

  const variables = declared(theme);
  const namesFont = [...rules.flatMap(({ declarations }) => declarations)].some(
    ({ property }) => property === "font-family" || property === "font",
  );
  const defaults = `:where(html){${variables.map((pair) => pair.join(":")).join(";")};background:var(--ground);color:var(--ink);font-family:var(--font-body)}
    :where([data-file][width]){flex-shrink:0}:where(pre,code,kbd){font-family:var(--font-mono)}:where(hr){border:1px solid;color:#c4c4c4}
    ${namesFont && !inherited.has("--font-heading") ? "" : ":where(h1,h2,h3){font-family:var(--font-heading)}"}`;
  const forced = variables
    .filter(([variable]) => isSet(variable) && isOverridden(variable))
    .map((pair) => `${pair.join(":")}!important`);
  return { theme, rules: [...sheetOf(defaults), ...rules, ...sheetOf(`html,body{${forced.join(";")}}`)] };
}

/** The surface for a block on any ground, with any accent. One that the theme lacks is added to it. */
export function surfaceOn(theme: Theme, ground: string, accent: string | undefined): Surface {
  const { light } = theme.palettes;
  const isUsual = !accent || accent === light.accent || accent === light.brand;
  const known = (["light", "light-alt", "dark", "accent"] as const).find(
    (name) => theme.palettes[name].ground === ground,
  );
  if (known && isUsual) return known;
  const name = `on-${ground.slice(1)}${isUsual ? "" : `-${accent.slice(1)}`}` as Surface;
  const inks = [light.ink, light.ground, theme.palettes.dark.ink];
  const text = best(inks, (ink) => contrast(ink, ground)) ?? light.ink;
  theme.palettes[name] ??= derivePalettes({ background: ground, text, accent: isUsual ? light.brand : accent }).light;
  return name;
}
