import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { stringify } from "yaml";
import { Typesetter, walkPlaced } from "../../scripts/scene/typesetter.ts";
import { writeHtml } from "../../scripts/writers/html/page.ts";
import { axeViolations, launch, layoutFaults, open } from "../support/browser.ts";
import { arbitraryLayouts, DIAGRAMS, examinedFile } from "../support/slides.ts";
import { deckOf, examined, SEEDED, workspace } from "../support/workspace.ts";

const browser = await launch();
afterAll(() => browser.close());

/** The arrows of a deck's slides that fit, and each point at which one runs through a box or a text. */
async function crossingsIn({ scene, parts, fit }) {
  const typesetter = new Typesetter(scene.theme, scene.language);
  const found = { arrows: 0, wanted: 0, crossings: [] };
  for (const [index, { node }] of scene.deck.pages.entries()) {
    if (fit.cuts.some(({ page }) => page === parts[index].unit.line)) continue;
    const { vertices = [], edges = [] } = parts[index].block.diagram;
    const placed = [...walkPlaced(await typesetter.place(node))];
    const solids = placed.filter(
      (one) => one.node.type === "text" || vertices.some(({ id }) => id === one.node.vertex?.id),
    );
    found.wanted += edges.length;
    for (const { node: arrow, x, y, width } of placed.filter((one) => one.node.connector)) {
      const points = arrow.connector.points.map((point) =>
        point.map((value, axis) => [x, y][axis] + (value * width) / arrow.canvas[0]),
      );
      const samples = points
        .slice(1)
        .flatMap((to, at) =>
          Array.from({ length: 200 }, (_, step) =>
            to.map((value, axis) => points[at][axis] + ((value - points[at][axis]) * step) / 199),
          ),
        );
      const hit = solids.find((box) =>
        samples.some(
          ([px, py]) => px > box.x + 2 && px < box.x + box.width - 2 && py > box.y + 2 && py < box.y + box.height - 2,
        ),
      );
      if (hit) found.crossings.push(`slide ${index + 1}: ${arrow.connector.from.id} → ${arrow.connector.to.id}`);
      found.arrows++;
    }
  }
  return found;
}

test("no arrow of the sample diagrams runs through a box or a label", async () => {
  expect(await crossingsIn(await examinedFile(DIAGRAMS))).toEqual({ arrows: 46, wanted: 46, crossings: [] });
});

test.each(["en", "de", "zh"])("nor of seeded ones in %s, nearly all of which fit", async (language) => {
  const slides = fc.sample(fc.oneof(...arbitraryLayouts(language, 0.8).slice(8, 10)), { ...SEEDED, numRuns: 50 });
  const subject = await examined(deckOf(slides.map((slide) => stringify(slide, { lineWidth: 0 }))));
  const { arrows, wanted, crossings } = await crossingsIn(subject);
  expect([crossings, arrows]).toEqual([[], wanted]);
  expect(subject.fit.cuts.length).toBeLessThan(10);
});

test("a gantt chart's bars are as long as their tasks, on one scale", async () => {
  const { scene } = await examined(deckOf("Layout: gantt-chart\nDiagram: |\n  gantt\n  a :2027-01-01, 10d\n  b :30d"));
  const placed = [...walkPlaced(await new Typesetter(scene.theme, "en").place(scene.deck.pages[0].node))];
  const [a, b] = placed.filter(({ node }) => node.style.fill === "accent");
  expect([b.width / a.width, (b.x - a.x) / a.width]).toEqual([expect.closeTo(3, 1), expect.closeTo(1, 1)]);
});

test("on a web page the same diagrams fit every window", async () => {
  const text = readFileSync(DIAGRAMS, "utf8")
    .replace("presentation-brief", "web-brief")
    .replace(/^## Slide (\d+): (.*)\n\n```yaml\nLayout: .*/gm, "## Section $1\n\n```yaml\ntype: diagram\nheadline: $2");
  const { scene, parts } = await examined(text);
  const { write, path } = workspace();
  write("page.html", await writeHtml(scene));
  const { page } = await open(browser, path("page.html"));
  for (const width of [360, 720, 1280]) expect(await layoutFaults(page, width)).toEqual([]);
  const violations = await axeViolations(page);
  expect([parts.length, violations.filter((one) => !one.startsWith("page-has-heading-one"))]).toEqual([9, []]);
});
