import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, describe, expect, test } from "vitest";
import { parseDocument, visit } from "yaml";
import { once } from "../../scripts/base/lists.ts";
import { packageFile } from "../../scripts/base/package-files.ts";
import { readText } from "../../scripts/base/read-text.ts";
import { pictureOf } from "../../scripts/brief/pictures.ts";
import { KINDS } from "../../scripts/kinds/kinds.ts";
import { insertionsOf, literal } from "../../scripts/push/pencil/operations.ts";
import { examine } from "../../scripts/verbs/examine.ts";
import { write } from "../../scripts/writers/writers.ts";
import { launch, open } from "../support/browser.ts";
import { workspace } from "../support/workspace.ts";

// biome-ignore lint/suspicious/noTemplateCurlyInString: it is meant to look like one
const HOSTILE = "=1+1 \"'></script> <x-evil onx=1> ]]> --> &lt; ${a} $& \\ ../\u0001";

const browser = await launch();
afterAll(() => browser.close());

/** The example brief with the hostile text in every field that takes words, and in every link. */
async function hostileBrief({ format }) {
  const file = readText(packageFile("libraries", "examples", `${format.type}.md`));
  const { brief } = await examine(file, {});
  const values = [brief.front, ...brief.units].flatMap((unit) => unit.values);
  const ids = values
    .filter(({ kind, key }) => kind === "keyword" || /^(?:section|after)$/.test(key))
    .map(({ written }) => written);
  const words = values.filter(
    ({ kind, written }) => !/^(?:keyword|number|diagram|concept)$/.test(kind) && !ids.includes(written),
  );
  const spoil = (yaml) => {
    const document = parseDocument(yaml, { schema: "failsafe" });
    visit(document, {
      Scalar(role, node) {
        const index = words.findIndex(({ written }) => written.trim() === String(node.value).trim());
        if (role === "key") return;
        if (index >= 0) Object.assign(node, { type: "QUOTE_DOUBLE", value: `${HOSTILE}${index}` });
        else if (/^https:/.test(node.value)) node.value += '"><x-evil>';
      },
    });
    return document.toString({ lineWidth: 0 });
  };
  const text = file.text
    .replace(/(?<=^---\n|```yaml\n)[\s\S]*?(?=(?<=\n)(?:---|```)\n)/g, spoil)
    .replace(/^(## \w+ \d+: ).*/gm, (_, start) => start + HOSTILE);
  return { ...file, text };
}

/** Every XML part of an Office file, and of the workbooks in it. */
const partsOf = (bytes, within = "") =>
  Object.entries(unzipSync(bytes)).flatMap(([name, part]) =>
    name.endsWith(".xlsx")
      ? partsOf(part, name)
      : /\.(?:xml|rels|svg)$/.test(name)
        ? [[within + name, strFromU8(part)]]
        : [],
  );

/** By Chromium's XML parser: the parts that are broken, or in which the text became markup or a formula. */
async function spoiled(parts) {
  const page = await browser.newPage();
  const names = await page.evaluate(
    (list) =>
      list
        .filter(([, xml]) =>
          new DOMParser()
            .parseFromString(xml, "text/xml")
            .querySelector("parsererror, x-evil, [onx], script, sheetData f"),
        )
        .map(([name]) => name),
    parts,
  );
  await page.close();
  return names;
}

describe.each(KINDS)("hostile text in every field of $name", (kind) => {
  const sceneOf = once(async () => {
    const examined = await examine(await hostileBrief(kind), {});
    expect(examined.findings.filter(({ layer, severity }) => layer === "schema" && severity === "error")).toEqual([]);
    return examined.scene;
  });

  // A PNG holds no text, and is named as an SVG is.
  test.each(kind.formats.filter((format) => format !== "png"))("stays text in %s", async (format) => {
    const outputs = await write(await sceneOf(), format);
    for (const { ending } of outputs) expect(ending).toMatch(/^(?:-\w+\/[\w-]+)?(?:\.\w+)?$/);
    const own = outputs.filter((output) => output.format === format);
    const [{ bytes }] = own;
    if (format === "html") {
      const { page, requests } = await open(browser, workspace({ "page.html": bytes }).path("page.html"));
      expect([requests, await page.locator("x-evil, [onx]").count()]).toEqual([[], 0]);
      expect((await page.textContent("body")).replace(/\s/g, " ")).toContain("</script> <x-evil onx=1> ]]>");
      await page.close();
    } else if (format === "pdf") {
      expect(bytes.toString("latin1")).toMatch(/^%PDF-/);
      expect(bytes.toString("latin1")).not.toMatch(/\/(?:JavaScript|Launch)\b/);
    } else if (format === "pen") {
      const properties = insertionsOf(JSON.parse(bytes)).map((insertion) => insertion.properties);
      expect(JSON.stringify(runInNewContext(`(${literal(properties)})`))).toBe(JSON.stringify(properties));
      expect(JSON.stringify(properties)).toContain("<x-evil");
    } else if (format === "excalidraw") {
      expect(
        JSON.parse(bytes)
          .elements.map((element) => element.originalText)
          .join(),
      ).toContain("<x-evil");
    } else {
      const parts = format === "svg" ? own.map((one) => [one.ending, one.bytes.toString()]) : partsOf(bytes);
      expect(await spoiled(parts)).toEqual([]);
      expect(parts.join()).toMatch(/&(?:lt|#60);x-evil/);
    }
  });
});

test("a hostile title names no file outside the folder", () => {
  const { run, path } = workspace();
  const story = readFileSync(packageFile("evals", "stories", "ferry-plan.md"), "utf8");
  const { json } = run(["make", "-", "--title", `../../${HOSTILE}`, "--json"], story);
  for (const file of [json.brief, json.files[0].path])
    expect(file.slice(path().length)).toMatch(/^(?:[\\/][\w-]+)+\.(?:md|html)$/);
});

test("an SVG picture cannot run script, even when it is opened by itself", async () => {
  const run = "document.documentElement.setAttribute('ran','')";
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:s="http://www.w3.org/2000/svg" width="9" height="9" onload="${run}">
<script>${run}</script><s:script>${run}</s:script><image href="private.png"/><style>@import "private.css";</style>
<foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="x" onerror="${run}"/></foreignObject><rect width="9" height="9"/></svg>`;
  const { path } = workspace({ "before.svg": svg, "after.svg": pictureOf(Buffer.from(svg)).bytes });
  const seen = async (name) => {
    const { page, requests } = await open(browser, path(name));
    return [await page.locator("[ran]").count(), requests.length > 0, await page.locator("rect").count()];
  };
  expect([await seen("before.svg"), await seen("after.svg")]).toEqual([
    [1, true, 1],
    [0, false, 1],
  ]);
});
