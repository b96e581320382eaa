import { readFileSync } from "node:fs";
import { wcagContrast } from "culori";
import fc from "fast-check";
import { expect, test } from "vitest";
import { dependencyFile, packageFile } from "../../scripts/base/package-files.ts";
import { readText } from "../../scripts/base/read-text.ts";
import { loadTheme } from "../../scripts/theme/load-theme.ts";
import { derivePalettes } from "../../scripts/theme/palette.ts";
import { themes } from "../../scripts/verbs/themes.ts";
import { briefOf, SEEDED, workspace } from "../support/workspace.ts";

const THEME = `# Harbour
## Color Palette
- **Primary**: \`#0A2540\` — navy
- Signal Orange: #FF6600
- **Text Muted**: #12345
## Typography
- **Headers**: Playfair Display Bold (700) / fallback: Nonesuch
- **Body**: IBM Plex Sans Regular
- **Eyebrows / Code / Numeric Data**: JetBrains Mono
### Scale
- **Body**: 16px / 1.5
`;

test("a user's theme.md is read whatever its labels; what it lacks is derived or reported", () => {
  const theme = loadTheme(workspace({ "harbour/theme.md": THEME }).path("harbour/theme.md"));
  expect(theme).toMatchObject({
    name: "harbour",
    headingWeight: 700,
    fonts: { heading: { name: "Fraunces" }, body: { name: "IBM Plex Sans" } },
  });
  expect([theme.palettes.accent.ground, theme.palettes.dark.ground]).toEqual(["#ff6600", "#0a2540"]);
  expect(theme.findings.map(({ rule, line }) => [rule, line])).toEqual([
    ["theme-value", 5],
    ["font-substitute", 7],
  ]);
});

test("design-variables.json is the same as data, and its font import is never used", () => {
  const variables = {
    theme_name: "Night",
    colors: { background: "#101418", accent: "#00D1B2" },
    fonts: { headers: "'Bricolage Grotesque', sans-serif" },
    radius: "12px",
    google_fonts_import: "@import url(https://fonts.example/x)",
  };
  const { run, read, path } = workspace({
    "v.json": JSON.stringify(variables),
    "web-brief.md": briefOf("type: hero\nheadline: Night", "theme_path: v.json"),
  });
  expect(loadTheme(path("v.json"))).toMatchObject({
    name: "Night",
    radius: 12,
    cover: "flood",
    fonts: { heading: { name: "Bricolage Grotesque" } },
  });
  run(["render", "web-brief.md"]);
  expect(read("night-web.html")).toContain("--ground:#00d1b2");
  expect(read("night-web.html")).not.toContain("fonts.example");
});

test("a theme is found by name above the brief, with a font beside it", () => {
  const font = readFileSync(
    dependencyFile("@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2"),
  );
  const { run, read } = workspace({
    "themes/ours/theme.md": "## Typography\n- **Headers**: JetBrains Mono",
    "themes/ours/fonts/JetBrainsMono.woff2": font,
    "deep/web-brief.md": briefOf("type: hero\nheadline: Ab", "theme: ours"),
  });
  expect(run(["render", "deep/web-brief.md", "--to", "html,png,pdf", "--json"]).json.files).toHaveLength(3);
  expect(read("deep/ab-web.html")).toMatch(/font-family:"JetBrains Mono";[^}]*unicode-range:U\+20,U\+41,U\+62,U\+a0;/);
});

test("text can be read on every surface of any theme", () => {
  const colour = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, "0")}`);
  const keys = [
    "accent",
    "primary",
    "background",
    "surface",
    "surface_dark",
    "text",
    "text_muted",
    "text_light",
    "accent_muted",
  ];
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...keys), colour), (named) => {
      for (const palette of Object.values(derivePalettes(named))) {
        const onFills = Object.keys(palette)
          .filter((name) => /^on[A-Z]/.test(name))
          .map((name) => [name, name[2].toLowerCase() + name.slice(3)]);
        const onGrounds = ["ink", "muted", "accentText"].flatMap((text) => [
          [text, "ground"],
          [text, "panel"],
        ]);
        for (const [text, ground] of [...onFills, ...onGrounds])
          expect(wcagContrast(palette[text], palette[ground]), `${text} on ${ground}`).toBeGreaterThanOrEqual(4.5);
      }
    }),
    SEEDED,
  );
});

test("themes are ranked by the story", () => {
  const first = (file) => themes(file).themes[0].name;
  const technical = workspace({
    "s.md": "Our API platform runs on Kubernetes. The SDK gives each developer a CLI for the cloud.",
  }).open("s.md");
  expect([
    first(readText(packageFile("evals/stories/night-library.txt"))),
    first(readText(packageFile("evals/stories/waermenetz.md"))),
    first(technical),
  ]).toEqual(["editorial", "boardroom", "signal"]);
});

test("a colour's job may be in its remark, fonts may be a table, and a dark mode is not mixed in", () => {
  const text =
    "## Colors\n- **Cream**: `#FFFDF0` - page background\n- **Accent** (was green): #FF6600\n### Dark mode\n- **Text**: #FFFFFF\n## Typography\n| Headers | Fraunces 32px |";
  const { colours, fonts, findings } = loadTheme(workspace({ "t.md": text }).path("t.md"));
  expect([colours, fonts.heading.name, findings]).toEqual([
    { background: "#fffdf0", accent: "#ff6600" },
    "Fraunces",
    [],
  ]);
});
