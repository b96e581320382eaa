import { readFileSync } from "node:fs";
import { interpolate, wcagContrast } from "culori";
import fc from "fast-check";
import { imageSize } from "image-size";
import { expect, test } from "vitest";
import { packageFile } from "../../scripts/base/package-files.ts";
import { readText } from "../../scripts/base/read-text.ts";
import { LOOK_CHOICES } from "../../scripts/brief/shared-schema.ts";
import { KINDS } from "../../scripts/kinds/kinds.ts";
import { walk } from "../../scripts/scene/build.ts";
import { loadTheme } from "../../scripts/theme/load-theme.ts";
import { ACCENTS, withLook } from "../../scripts/theme/look.ts";
import { examine } from "../../scripts/verbs/examine.ts";
import { preview } from "../../scripts/verbs/render.ts";
import { carouselOf, examined, SEEDED, THEMES, workspace } from "../support/workspace.ts";

const themes = THEMES.map((name) => loadTheme(packageFile("libraries/themes", name, "theme.md")));
const SURFACES = [undefined, ...LOOK_CHOICES.surface];

/** The lowest contrast of any text on anything that can lie under it. A typeface changes no colour. */
function worst({ palettes, decor }) {
  return Math.min(
    ...Object.entries(palettes).flatMap(([surface, palette]) => {
      const { wash = palette.ground, paint = palette.ground, opacity = 0 } = decor?.[surface] ?? {};
      const bases = [0, 0.3, 0.7, 1].map(interpolate([palette.ground, wash]));
      const grounds = [palette.panel, ...bases, ...bases.map((base) => interpolate([base, paint])(opacity))];
      return [
        wcagContrast(palette.onAccent, palette.accent),
        ...["ink", "muted", "accentText"].flatMap((text) => grounds.map((one) => wcagContrast(palette[text], one))),
      ];
    }),
  );
}

test.each(themes)("text keeps 4.5:1 on every surface, named accent and backdrop of $name", (theme) => {
  const looks = SURFACES.flatMap((surface) =>
    [undefined, ...Object.keys(ACCENTS)].flatMap((accent) =>
      LOOK_CHOICES.backdrop.map((backdrop) => ({ surface, accent, backdrop })),
    ),
  );
  expect([looks.length, looks.filter((look) => worst(withLook(theme, look)) < 4.5)]).toEqual([792, []]);
});

test("and with any colour as the accent", () => {
  const accent = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, "0")}`);
  const look = fc.record({
    accent,
    surface: fc.constantFrom(...SURFACES),
    backdrop: fc.constantFrom(...LOOK_CHOICES.backdrop),
  });
  fc.assert(
    fc.property(fc.constantFrom(...themes), look, (theme, one) => worst(withLook(theme, one)) >= 4.5),
    SEEDED,
  );
});

test.each(KINDS.map((kind, index) => [kind.name, LOOK_CHOICES.typeface[index % 5], kind]))(
  "a look lies on the example of %s, which still fits in %s type",
  async (_name, typeface, kind) => {
    const example = readText(packageFile(`libraries/examples/${kind.format.type}.md`));
    const { scene, findings } = await examine(example, {
      typeface,
      surface: "ember",
      accent: "#00ffcc",
      backdrop: "blobs",
    });
    expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
    expect([scene.theme.palettes.light.ground, scene.theme.palettes.accent.ground]).toEqual(["#170906", "#00ffcc"]);
    const first = scene.deck?.pages[0].node ?? scene.root;
    expect(walk(first).some(({ picture }) => String(picture?.bytes).includes("#00ffcc"))).toBe(true);
  },
);

test("the front matter chooses a look, and a flag wins over it", async () => {
  const brief = carouselOf("type: hook\nheadline: It sails", "typeface: condensed\naccent: teal");
  const { theme } = (await examined(brief, undefined, undefined, { accent: "pink" })).scene;
  expect([theme.fonts.heading.name, theme.palettes.accent.ground]).toEqual(["Oswald", ACCENTS.pink]);
});

test("preview puts the choices on one sheet, and an unknown one is refused with the known ones", async () => {
  const { open, run } = workspace({ "b.md": carouselOf("type: hook\nheadline: It sails") });
  const areaOf = async (surfaces) => {
    const { width, height } = imageSize(readFileSync((await preview(open("b.md"), { surfaces })).files[0].path));
    return width * height;
  };
  expect(await areaOf(["all"])).toBeGreaterThan(await areaOf(["dark", "neon"]));
  expect(run(["render", "b.md", "--surface", "foam"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("pastel"),
  });
});
