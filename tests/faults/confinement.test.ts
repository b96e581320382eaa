import { mkdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { check, make, render } from "../../scripts/index.ts";
import { briefOf, workspace } from "../support/workspace.ts";

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><title>private</title></svg>';
const SECRET = "The salary of the chair is 987,654 euros a year, and nobody outside the board is meant to know it.";

/** The tests' own working folder is elsewhere, so only the paths that are given count. */
function house(files) {
  const space = workspace({ "private/photo.svg": PICTURE, "private/pay.md": `# Pay\n\n${SECRET}\n`, ...files });
  symlinkSync(space.path("private"), space.path("project/link"), "junction");
  return space;
}

const withImage = (image) => briefOf(`type: hero\nheadline: We have news\nimage: ${JSON.stringify(image)}`);
const hasPicture = ({ files }, { read, path }) =>
  read(files[0].path.slice(path().length)).includes(Buffer.from(PICTURE).toString("base64"));

test.each(["../private/photo.svg", "link/photo.svg", "link/../../private/photo.svg", "absolute"])(
  "a picture at %s is read only when its folder is allowed",
  async (image) => {
    const space = house({ "project/web-brief.md": "" });
    space.write("project/web-brief.md", withImage(image === "absolute" ? space.path("private/photo.svg") : image));
    const refused = await render(space.path("project/web-brief.md"));
    expect(hasPicture(refused, space)).toBe(false);
    expect(refused.findings.map(({ fix }) => fix).join()).toContain("--allow");
    expect(
      hasPicture(await render(space.path("project/web-brief.md"), { allow: [space.path("private")] }), space),
    ).toBe(true);
  },
);

test("the folder that holds briefsmith/, the git repository and the working folder are the project", async () => {
  const space = house({
    "project/own.svg": PICTURE,
    "project/briefsmith/story/web-brief.md": withImage("../../own.svg"),
    "project/deep/web-brief.md": withImage("../own.svg"),
  });
  const isDrawn = async (brief) => hasPicture(await render(space.path(brief)), space);
  expect([await isDrawn("project/briefsmith/story/web-brief.md"), await isDrawn("project/deep/web-brief.md")]).toEqual([
    true,
    false,
  ]);
  expect(hasPicture(space.run(["render", "project/deep/web-brief.md", "--json"]).json, space)).toBe(true);
  mkdirSync(space.path("project/.git"));
  expect(await isDrawn("project/deep/web-brief.md")).toBe(true);
});

test.each(["../private/pay.md", "link/pay.md", "link"])(
  "a report whose source is %s shows none of it",
  async (source) => {
    const space = house({ "project/report-brief.md": `---\ntype: report-brief\nsource_path: ${source}\n---\n` });
    const brief = space.path("project/report-brief.md");
    const result = await render(brief);
    expect([result.files, JSON.stringify(result).includes("987")]).toEqual([[], false]);
    expect(result.findings.map(({ fix }) => fix).join()).toContain("--allow");
    expect((await render(brief, { allow: [space.path("private")] })).integrity).toBe("passed");
  },
);

test.each([
  ["story.md", `# News\n\nWe have news for all our readers today.\n\n![Photo](../private/photo.svg)\n`],
  ["story.html", `<html><h1>News</h1><p>We have news for all our readers today.</p><img src="link/photo.svg"></html>`],
])("%s cannot name a private picture either", async (name, text) => {
  const space = house({ [`project/${name}`]: text });
  const made = (options) => make(space.path(`project/${name}`), { as: "report", ...options });
  expect(hasPicture(await made({}), space)).toBe(false);
  expect(hasPicture(await made({ allow: [space.path("private")] }), space)).toBe(true);
});

test("a theme from elsewhere gives its colours, and none of its words", async () => {
  const space = house({
    "private/theme.md": `# 987,654\n\n${SECRET}\n\n## Color Palette\n- **Accent**: \`#1450E0\`\n- **Text**: 987,654\n\n## Design\n- **Cover**: 987,654\n`,
    "project/web-brief.md": briefOf("type: hero\nheadline: We have news", "theme_path: ../private/theme.md"),
  });
  const brief = space.path("project/web-brief.md");
  await render(brief);
  const page = space.read("project/we-have-news-web.html");
  expect(page.toLowerCase()).toContain("#1450e0");
  expect(page + JSON.stringify(await check(brief))).not.toContain("987,654");
});
