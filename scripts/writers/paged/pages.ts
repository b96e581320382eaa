// Running text as pages of a fixed size. They are broken here, not by the PDF engine, which cannot keep a heading with its
// text, set a footnote or fill a cover to its edges.
import { sum } from "../../base/lists.ts";
import { box, pad, row } from "../../scene/build.ts";
import { contentsOf, pixelsOf } from "../../scene/flow.ts";
import { mirror } from "../../scene/mirror.ts";
import type { BoxNode } from "../../scene/node.ts";
import { newRenderer } from "../../scene/renderer.ts";
import { type DeckScene, type FlowScene, type Page, withFlowText } from "../../scene/scene.ts";
import type { Heading } from "../../story/whole/source-block.ts";
import { readsFromRight } from "../../text/language.ts";
import { textOf } from "../../text/runs.ts";
import { displayLength, shorten } from "../../text/words.ts";
import { Pieces } from "./blocks.ts";
import { Measurer } from "./measure.ts";
import { type Filled, NOTES_GAP, Paginator } from "./paginate.ts";
import { gapBetween, LABEL, nodeOf, type PageItem, SMALL, words, wrapped } from "./piece.ts";

const TEXT_WIDTH = 590;
const MARGINS = { top: 84, bottom: 96 };
/** With longer footnotes than this together in one block, or any that nothing refers to, all stand at the end. */
const LONGEST_NOTES = 1500;

const FOOTER_LENGTH = 92;

/** Cut between words, to a length in Latin characters. */
const cut = (text: string, length: number): string =>
  shorten(text, Math.floor((length * text.length) / (displayLength(text) || 1))).replace(
    /(?<=.{12})[\s,:]+\S{0,14}…$/,
    " …",
  );

export async function toPages(scene: FlowScene): Promise<DeckScene> {
  const { flow } = scene;
  const size = pixelsOf(flow.paper);
  const height = size.height - MARGINS.top - MARGINS.bottom;
  const setter = new Pieces(scene);
  const measurer = new Measurer(await newRenderer([withFlowText(scene)]), scene, TEXT_WIDTH);
  const body = setter.of(flow.blocks, TEXT_WIDTH);
  const notes = flow.notes.map((runs, index) =>
    wrapped({ ...setter.text(runs, SMALL), before: 0, keeps: false }, (node, isFirst) =>
      row({ padding: { top: 3 } }, [
        words(isFirst ? String(index + 1) : "", { ...SMALL, width: 22, rigid: true, color: "accentText" }),
        box({ grows: true, width: 0 }, [node]),
      ]),
    ),
  );
  const marks = body.map(({ texts }) => texts.flatMap((runs) => runs.flatMap(({ footnote }) => footnote ?? [])));
  const areAtFoot =
    new Set(marks.flat()).size === notes.length &&
    marks.every(
      (numbers) =>
        sum(numbers.map((number) => displayLength(textOf(flow.notes[number - 1] ?? [])) + 80)) <= LONGEST_NOTES,
    );
  const ending = areAtFoot
    ? []
    : [setter.heading({ type: "heading", level: 1, anchor: "_notes", runs: [{ text: flow.words.notes }] }), ...notes];

  const numbers = new Map<string, number>();
  const contents = contentsPieces(contentsOf(flow), flow.words.contents, numbers);
  await measurer.learn(contents);
  const [first] = body;
  // A short list of contents would be lost on a page of its own.
  if (first && contents.length)
    body[0] = {
      ...first,
      before: 44,
      opensPage: sum(contents.map((piece) => measurer.heightOf(piece))) > height * 0.55,
    };
  const atFoot = new Map(areAtFoot ? notes.map((piece, index) => [index + 1, piece]) : []);
  const filled = await new Paginator(measurer, height, atFoot).fill([...contents, ...body, ...ending]);
  for (const [index, { pieces }] of filled.entries())
    for (const { heading } of pieces) if (heading) numbers.set(heading.anchor, index + 2);

  let chapter = "";
  const pageOf = ({ pieces, notes: own }: Filled, index: number): BoxNode => {
    const opening = pieces.find(({ heading }) => heading?.level === 1)?.heading;
    const name = opening ? textOf(opening.runs) : chapter;
    chapter = textOf(pieces.findLast(({ heading }) => heading?.level === 1)?.heading?.runs ?? []) || chapter;
    const side = (size.width - TEXT_WIDTH) / 2;
    const fine = { ...SMALL, size: 10.5, lines: "none" } as const;
    return box(
      { ...size, rigid: true, fill: "ground", padding: { ...pad(0, side), ...MARGINS } },
      [
        ...pieces.map((piece, order) =>
          box({ rigid: true, padding: { top: gapBetween(pieces[order - 1], piece) } }, [nodeOf(piece)]),
        ),
        own.length > 0 &&
          box({ grows: true, rigid: true, justify: "end", padding: { top: NOTES_GAP - 7 } }, [
            box({ width: 64, height: 1, fill: "muted" }),
            box(
              { padding: { top: 6 } },
              own.map((number) => nodeOf(atFoot.get(number) as PageItem)),
            ),
          ]),
        row({ place: { left: side, bottom: 46 }, width: TEXT_WIDTH, gap: 16 }, [
          words(cut(scene.title, FOOTER_LENGTH - Math.min(42, displayLength(name))), { ...fine, grows: true }),
          words(cut(name, 42), fine),
          words(String(index + 2), { ...fine, weight: 600, color: "ink" }),
        ]),
      ],
      { surface: "light" },
    );
  };
  const nodes = [
    { ...flow.cover.page, anchor: flow.cover.anchor },
    ...filled.filter(({ pieces }) => pieces.length).map(pageOf),
  ];
  if (readsFromRight(scene.language)) for (const node of nodes) mirror(node);
  const pages = nodes.map(
    (node, index): Page => ({
      node,
      title: String(index + 1),
      layout: "page",
      purpose: index ? "content" : "cover",
      notes: [],
    }),
  );
  const deck = { ...size, pages, transition: "none" as const, pictures: { scale: 1, of: "pages" } };
  return { ...scene, flow: undefined, root: box({}, nodes), deck };
}

/** `numbers` is filled in once the pages are known; an entry's height does not depend on it. */
function contentsPieces(headings: Heading[], title: string, numbers: Map<string, number>): PageItem[] {
  const entries = headings.map(({ level, anchor, runs }, index): PageItem => {
    const type =
      level > 1 ? ({ size: 12.5, leading: 1.35, color: "muted" } as const) : { size: 14, leading: 1.35, weight: 500 };
    const isLast = (headings[index + 1]?.level ?? 1) === 1;
    return {
      ...{ texts: [], before: 0 },
      build: () =>
        row(
          {
            gap: 20,
            padding: { top: level > 1 ? 0 : 7, bottom: isLast ? 7 : 4, left: level > 1 ? 16 : 0 },
            border: isLast ? { sides: "bottom", width: 1, paint: "line" } : undefined,
          },
          [
            words(textOf(runs), { ...type, grows: true, width: 0 }),
            words(String(numbers.get(anchor) ?? 0), {
              ...type,
              width: 36,
              textAlign: "right",
              tabular: true,
              ...(level === 1 && { color: "accentText" }),
            }),
          ],
          { href: `#${anchor}` },
        ),
    };
  });
  const head = box({ padding: { bottom: 8 }, border: { sides: "bottom", width: 1, paint: "ink" } }, [
    words(title, LABEL),
  ]);
  return entries.length ? [{ texts: [], before: 0, build: () => head }, ...entries] : [];
}
