// Running text as pieces.
import { sum } from "../../base/lists.ts";
import { box, icon, pad, row, stack } from "../../scene/build.ts";
import { COLUMN, type FlowBlock, type FlowVisual } from "../../scene/flow.ts";
import { isPulled, isShortList, leadsOn, lengthOf } from "../../scene/flow-looks.ts";
import { magnify } from "../../scene/magnify.ts";
import type { SceneNode, Style } from "../../scene/node.ts";
import type { FlowScene } from "../../scene/scene.ts";
import type { Heading, List, Quote } from "../../story/whole/source-block.ts";
import type { Run } from "../../text/runs.ts";
import { BODY, LABEL, type PageItem, SMALL, words, wrapped } from "./piece.ts";
import { tablePieces } from "./table.ts";

/** In characters: about three lines. */
const SHORT_OPENING = 260;

const HEADINGS = [
  { size: 27, before: 38 },
  { size: 18.5, before: 26 },
  { size: 15, before: 20 },
];
const INDENT = 22;
const TALLEST_PICTURE = 520;
const AROUND_EXHIBITS = 24;

const isExhibit = (block: FlowBlock | undefined): boolean =>
  /^(?:figure|picture|table|code|quote)$/.test(block?.type ?? "");

export class Pieces {
  private readonly leading: number;

  constructor(private readonly scene: FlowScene) {
    this.leading = scene.language === "zh" ? 1.8 : BODY.leading;
  }

  of(blocks: FlowBlock[], width: number, type: Style = {}): PageItem[] {
    return blocks.flatMap((block, index) => {
      const [first, ...others] = this.block(block, width, type);
      const [above, below] = [blocks[index - 1], blocks[index + 1]];
      if (!first) return [];
      const isSmall = (one: FlowBlock | undefined): boolean =>
        one?.type === "paragraph" && !!one.isSmall && !one.isStandIn;
      // Small print belongs to what it stands under.
      if (isSmall(block) && (isExhibit(above) || isSmall(above)))
        return [{ ...first, before: isSmall(above) ? 2 : 10 }];
      const before =
        above?.type === "heading"
          ? Math.min(first.before, 16)
          : Math.max(first.before, isExhibit(above) || isSmall(above) ? AROUND_EXHIBITS - 4 : 0);
      const isCaptioned = isSmall(below) && (block.type === "figure" || block.type === "picture");
      // A heading and a few words would else end the page, and leave their table nameless on the next.
      const leadsToTable =
        above?.type === "heading" &&
        block.type === "paragraph" &&
        sum(block.runs.map(({ text }) => text.length)) < SHORT_OPENING &&
        [below, below?.type === "paragraph" && blocks[index + 2]].some((one) => one && one.type === "table");
      const bound = isCaptioned ? { floats: false, keeps: true } : leadsToTable && { keeps: true };
      return [{ ...first, before, ...bound }, ...others];
    });
  }

  heading(heading: Heading): PageItem {
    const { theme, language } = this.scene;
    const { size, before } = HEADINGS[Math.min(heading.level, HEADINGS.length) - 1] ?? { size: 15, before: 20 };
    const isHan = language === "zh";
    const weight = isHan ? 700 : Math.max(theme.headingWeight, heading.level > 2 ? 600 : 0);
    const type: Style = {
      font: "heading",
      size,
      weight,
      leading: isHan ? 1.4 : 1.2,
      tracking: isHan ? 0 : -0.012,
      ...(!isHan && { lines: "balance" }),
    };
    const isTop = heading.level === 1;
    const ruled: Style =
      isTop && theme.grouping === "panels"
        ? { padding: { bottom: 7 }, border: { sides: "bottom", width: 1, paint: "line" } }
        : {};
    return {
      ...{ texts: [heading.runs], before, keeps: true, heading },
      build: ([runs = []], isFirst) =>
        box({ gap: 12, ...ruled }, [
          isTop && theme.grouping === "rules" && box({ width: 32, height: 3, fill: "accent" }),
          words(runs, type, isFirst ? { level: heading.level, anchor: heading.anchor } : {}),
        ]),
    };
  }

  text(runs: Run[], type: Style): PageItem {
    const style = { leading: this.leading, ...type };
    const line = Number(style.size ?? BODY.size) * style.leading;
    return { texts: [runs], before: BODY.gap, line, keeps: leadsOn(runs), build: ([own = []]) => words(own, style) };
  }

  private block(block: FlowBlock, width: number, type: Style): PageItem[] {
    const { theme } = this.scene;
    switch (block.type) {
      case "heading":
        return [this.heading(block)];
      case "paragraph":
        return [{ ...this.text(block.runs, block.isSmall ? SMALL : type), passes: !leadsOn(block.runs) }];
      case "rule":
        return [
          {
            texts: [],
            before: 10,
            keeps: true,
            build: () => box({ padding: pad(10, 0) }, [box({ height: 1, fill: "line" })]),
          },
        ];
      case "code": {
        const listing = this.text(block.runs, { font: "mono", size: 11, leading: 1.55, lines: "keep" });
        const look: Style = { fill: "panel", radius: theme.radius / 2, padding: pad(12, 14) };
        return [{ ...wrapped(listing, (node) => box(look, [node])), before: 16, keeps: false }];
      }
      case "picture":
        return [this.picture(block, width)];
      case "table":
        return tablePieces(block, width, theme);
      case "figure":
        return [this.figure(block, width / COLUMN)];
      case "list":
        return this.list(block, width, type);
      case "quote":
        return this.quote(block, width);
    }
  }

  private picture(block: FlowBlock & { type: "picture" }, room: number): PageItem {
    const { file, alt, caption } = block;
    const width = Math.min(room, file.width, (TALLEST_PICTURE * file.width) / file.height);
    const image: SceneNode = {
      type: "image",
      picture: file,
      label: alt,
      style: { width, height: (width * file.height) / file.width },
    };
    return {
      ...{ texts: [], before: AROUND_EXHIBITS, shrunk: (share) => this.picture(block, width * share) },
      build: () => box({ gap: 8 }, [image, caption.length > 0 && words(caption, SMALL)]),
    };
  }

  private figure(figure: FlowVisual, zoom: number): PageItem {
    const { label, caption, measure, note, node, wording, isAdded } = figure;
    const { grouping } = this.scene.theme;
    const isPlain = wording && wording.form !== "dates";
    const border = {
      sides: "top",
      width: grouping === "panels" ? 2 : 1,
      paint: { rules: "ink", cards: "line", panels: "accent" }[grouping],
    } as Style["border"];
    const drawn = box({ gap: isPlain ? 9 : 16, ...(!isPlain && { border, padding: { top: 10 } }) }, [
      stack(2, [
        label && words(label, LABEL),
        caption.length > 0 && words(caption, { size: 14.5, weight: 600, leading: 1.35 }),
        measure && words(measure, SMALL),
      ]),
      box({ width: COLUMN * zoom }, [magnify(node, zoom, true)]),
      note.length > 0 && words(note, SMALL),
    ]);
    return {
      texts: [],
      before: AROUND_EXHIBITS,
      floats: isAdded,
      build: () => drawn,
      shrunk: (share) => this.figure(figure, zoom * share),
    };
  }

  private list(list: List<FlowBlock>, width: number, type: Style): PageItem[] {
    const indent = Math.min(
      width / 8,
      list.start === undefined ? INDENT : 14 + 9 * String(list.start + list.items.length).length,
    );
    const height = Number(type.size ?? BODY.size) * (type.leading ?? this.leading);
    const marked = (node: SceneNode, index: number, isFirst: boolean): SceneNode => {
      const isDone = list.items[index]?.isDone;
      const mark =
        isDone !== undefined
          ? icon(isDone ? "square-check" : "square", 14)
          : list.start === undefined
            ? box({ width: 5, height: 5, radius: 5, fill: "accent" })
            : words(`${list.start + index}.`, { weight: 600, color: "accentText", lines: "none" });
      return row({}, [
        row({ width: indent, height, align: "center", rigid: true, padding: { left: 2 } }, [isFirst && mark]),
        box({ grows: true, width: 0 }, [node]),
      ]);
    };
    if (isShortList(list)) {
      const rows = Array.from({ length: Math.ceil(list.items.length / 3) }, (_, index) =>
        list.items.slice(index * 3, index * 3 + 3),
      );
      return rows.map((items, index) => ({
        texts: items.map(({ blocks: [only] }) => (only?.type === "paragraph" ? only.runs : [])),
        before: index ? 0 : 6,
        build: (texts) =>
          box(
            { columns: [1, 1, 1] },
            texts.map((runs) => marked(words(runs, { leading: this.leading, ...type }), 0, true)),
          ),
      }));
    }
    return list.items.flatMap(({ blocks }, index) =>
      this.of(blocks, width - indent, type).map((piece, order) => ({
        ...wrapped(piece, (node, isFirst) => marked(node, index, isFirst && !order)),
        before: Math.min(piece.before, index || order ? 5 : 8),
        // No short item stands alone on either side of a page break.
        keeps:
          piece.keeps ||
          (blocks.length === 1 &&
            list.items.length > 2 &&
            (!index || index === list.items.length - 2) &&
            lengthOf(piece.texts.flat()) < 170),
      })),
    );
  }

  private quote(quote: Quote<FlowBlock>, width: number): PageItem[] {
    const { headingWeight } = this.scene.theme;
    const type: Style = isPulled(quote)
      ? { font: "heading", size: 17.5, leading: 1.42, weight: Math.min(600, headingWeight) }
      : {};
    const pieces = this.of(quote.blocks, width - Math.min(width / 8, 36), type);
    const inset = Math.min(width / 16, 18);
    return pieces.map((piece, index) => {
      const isLast = index === pieces.length - 1;
      // The room between its paragraphs lies inside it, so that its rule or its ground has no gap.
      const look: Style = quote.isNote
        ? { fill: "panel", padding: { ...pad(0, inset), top: index ? piece.before : 14, bottom: isLast ? 14 : 0 } }
        : {
            border: { sides: "left", width: 3, paint: "accent" },
            padding: { left: inset, top: index ? Math.min(8, piece.before) : 0 },
          };
      const own = wrapped(piece, (node) => box(look, [node]));
      return {
        ...own,
        before: index ? 0 : 20,
        floats: false,
        ...(isPulled(quote) && { line: undefined, keeps: !isLast }),
      };
    });
  }
}
