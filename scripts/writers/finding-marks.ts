// For a preview: a frame and a tag on each thing in a designed unit that a finding is about.
import type { Node } from "@takumi-rs/core";
import { type Finding, isError } from "../base/finding.ts";
import { groupBy } from "../base/lists.ts";
import { type Spot, viewAt } from "../scene/design.ts";
import { around, type Rect, touches } from "../scene/geometry.ts";
import type { BoxNode, Design, SceneNode } from "../scene/node.ts";
import type { Scene } from "../scene/scene.ts";
import { facesForCharacter, INTER } from "../theme/fonts.ts";

const [ERROR, WARNING] = ["#e5001c", "#b45d00"];
/** In pixels of a page 1280 wide. */
const TAG = 20;

/** Of the things drawn on a finding's line, those that its message names. */
function areaOf({ line, message }: Finding, spots: Spot[]): Rect | undefined {
  const own = spots.filter((spot) => spot.line === line);
  const [quoted, figure] = [
    /"([^"]+?)…?"/.exec(message)?.[1],
    /\d[\d.,]*\d|\d/.exec(message.replace(/^For "[^"]*".*, not | is (?:not )?in the story.*/g, ""))?.[0],
  ];
  const claim = /^(.+?) is (?:not )?in the story/.exec(message)?.[1];
  const tests = [
    (text: string) => text.startsWith("mark for") && message.includes(`${text} `),
    (text: string) =>
      /^(?:"|The story)/.test(message) && !!quoted && (quoted.startsWith(text) || text.includes(quoted)),
    (text: string) => text.match(/\d[\d.,]*\d|\d/g)?.includes(figure ?? "") ?? false,
    (text: string) => !!claim && text.includes(claim),
  ];
  const named = tests.map((test) => own.find(({ text }) => test(text.trim()))).find(Boolean);
  return named?.area ?? (own.length ? around(own.map(({ area }) => area)) : undefined);
}

function marked(design: Design, findings: Finding[]): Design {
  const [first, last] = design.lines;
  const own = findings.filter(
    ({ line }) =>
      (line >= first && line <= last) || design.views.some(({ spots }) => spots.some((spot) => spot.line === line)),
  );
  if (!own.length) return design;
  const draw: Design["draw"] = (view, block) => {
    const { spots, artwork, window } = viewAt(design.views, view.width);
    const zoom = view.zoom ?? 1;
    const size = (TAG * Math.max(artwork.width, 800)) / 1280;
    const here = own.filter(
      ({ message }) =>
        [undefined, String(window)].includes(/window of (\d+) px/.exec(message)?.[1]) ||
        design.views.at(-1)?.window === window,
    );
    const tags: Rect[] = [];
    const nodes = [
      ...groupBy(
        here,
        (finding) => `${finding.rule} ${finding.line} ${JSON.stringify(areaOf(finding, spots))}`,
      ).values(),
    ].flatMap(([finding]): Node[] => {
      if (!finding) return [];
      const [colour, text, found] = [
        isError(finding) ? ERROR : WARNING,
        `${finding.line} ${finding.rule}`,
        areaOf(finding, spots),
      ];
      const area = found && around([found], size / 3);
      const [width, height] = [text.length * size * 0.56, size * 1.25];
      const tag = {
        x: Math.max(0, Math.min(area?.x ?? 0, artwork.width - width)),
        y: Math.max(0, Math.min(area?.y ?? 0, artwork.height) - height),
        width,
        height,
      };
      while (tags.some((other) => touches(other, tag, -1))) tag.y += height;
      tags.push(tag);
      const at = ({ x, y }: Rect): object => ({ position: "absolute", left: x * zoom, top: y * zoom });
      const frame = area && {
        ...at(area),
        width: area.width * zoom,
        height: area.height * zoom,
        border: `${Math.max(1, size * zoom * 0.16)}px solid ${colour}`,
        boxShadow: "0 0 0 1px #fff",
      };
      const lettering = {
        fontFamily: INTER.name,
        fontSize: size * zoom,
        fontWeight: 600,
        lineHeight: 1.25,
        color: "#fff",
        whiteSpace: "pre",
      };
      return [
        ...(frame ? [{ type: "container", style: frame }] : []),
        { type: "text", text: ` ${text} `, style: { ...at(tag), ...lettering, backgroundColor: colour } },
      ] as Node[];
    });
    const drawn = design.draw(view, block);
    return drawn.type === "container" ? { ...drawn, children: [...(drawn.children ?? []), ...nodes] } : drawn;
  };
  return {
    ...design,
    draw,
    faces: new Map([...facesForCharacter(INTER, 0x61, false).map((face) => [face, ""] as const), ...design.faces]),
  };
}

export function withFindingsMarked(scene: Scene, all: Finding[], file: string): Scene {
  const findings = all.filter((finding) => finding.file === file && finding.severity !== "info");
  const mark = <Own extends SceneNode>(node: Own): Own =>
    node.type !== "box"
      ? node
      : node.design
        ? { ...node, design: marked(node.design, findings) }
        : { ...node, children: node.children.map(mark) };
  const { deck } = scene;
  return {
    ...scene,
    root: mark<BoxNode>(scene.root),
    deck: deck && { ...deck, pages: deck.pages.map((page) => ({ ...page, node: mark(page.node) })) },
  };
}
