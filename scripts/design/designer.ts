// Lays out, proves and hands over the designed units of one brief.
import { append, once } from "../base/lists.ts";
import { positionOf, type Unit } from "../brief/brief.ts";
import { textsOf } from "../scene/artwork.ts";
import { box } from "../scene/build.ts";
import { type DesignView, viewAt } from "../scene/design.ts";
import { LEFT_SHARES } from "../scene/geometry.ts";
import { IDENTITY } from "../scene/matrix.ts";
import type { BoxNode } from "../scene/node.ts";
import { FLUID_SPAN, NARROWEST } from "../scene/ranges.ts";
import { shorten } from "../text/words.ts";
import type { FontFace } from "../theme/fonts.ts";
import { fontAdvice } from "../theme/scripts.ts";
import { countDrawing } from "./count.ts";
import { Cascade, type Viewport } from "./css/cascade.ts";
import { colourOf } from "./css/colours.ts";
import { Style } from "./css/style.ts";
import { reportLimit } from "./document.ts";
import { drawArtwork } from "./draw/draw.ts";
import { metricsOf } from "./font-metrics.ts";
import { DESIGN_FONTS, Fonts } from "./fonts.ts";
import { type Hole, HtmlWriter } from "./html/write-html.ts";
import { allBoxes, contentOf, newBox } from "./layout/box.ts";
import { Counters } from "./layout/counters.ts";
import { alignOf } from "./layout/engine-tree.ts";
import { Placer } from "./layout/place.ts";
import type { Setting } from "./layout/setting.ts";
import { closest, type Element, elementsIn, withChildren } from "./markup/elements.ts";
import { COUNTED } from "./markup/fields.ts";
import { surfaceOn } from "./own-theme.ts";
import { paint } from "./paint/paint.ts";
import type { PaintRecord } from "./paint/record.ts";
import { leadingNumbersIn } from "./proof/givens.ts";
import { hasWords } from "./proof/inks.ts";
import { PaintedPage } from "./proof/painted.ts";
import { type Proof, prove } from "./proof/prove.ts";
import type { Shown } from "./proof/shown.ts";
import { MARKUP_LIMITS, PastLimit } from "./report.ts";
import { FigureBuilder } from "./svg/figure.ts";
import type { Task } from "./task.ts";
import { artworkOf, type Boxed, boxesOf } from "./view.ts";

/** A phone, a tablet and two desktops. */
const WINDOWS: Viewport[] = [
  { width: NARROWEST.phone, height: 740 },
  { width: NARROWEST.tablet, height: 1000 },
  { width: NARROWEST.desktop, height: 720 },
  { width: FLUID_SPAN[1], height: 720 },
];

export interface Designed extends Proof {
  node: BoxNode;
}

interface Viewed extends Shown {
  faces: Map<FontFace, string>;
  holes: Map<Element, Hole>;
  boxed?: Boxed;
}

export const titleOf = (root: Element): Element | undefined =>
  elementsIn(root).find(({ tag }) => tag === "h1" || tag === "h2");

export class Designer {
  private readonly fonts: Fonts;
  private readonly seeds = new Map<Unit, Counters>();
  private readonly cascades: Cascade[] = [];
  private readonly ids = once(() => idsIn([...this.task.document.symbols, ...this.task.document.roots.values()]));

  constructor(private readonly task: Task) {
    const { theme, rules, document, report } = task;
    this.fonts = new Fonts(theme, (name, instead) => {
      const holders = [...rules, ...elementsIn(document.html)];
      const named = holders.flatMap(({ declarations }) => declarations).find(({ value }) => value.includes(name));
      const at =
        named?.at ??
        elementsIn(document.html).find(({ attributes }) => attributes.get("font-family")?.includes(name))?.at;
      const fix = `Name one of ${DESIGN_FONTS.map((family) => family.name).join(", ")}, or install it.`;
      report(
        "font-missing",
        at ?? document.html.at,
        `There is no font "${shorten(name, 40)}", so ${instead.name} is drawn.`,
        fix,
      );
    });
  }

  async layOut(): Promise<Map<Unit, Designed>> {
    const { document, units, sheet, rules, report } = this.task;
    const designed = units.flatMap((unit, index) => {
      const root = document.roots.get(unit);
      return root ? { unit, root, number: index + 1 } : [];
    });
    for (const { root, number } of designed)
      for (const counted of elementsIn(root)) {
        const value = { page: number, pages: units.length }[counted.attributes.get("data-field")?.toLowerCase() ?? ""];
        if (typeof value === "number") withChildren(counted, [{ text: String(value), at: counted.at }]);
      }
    const own = rules
      .flatMap(({ declarations }) => declarations)
      .filter(({ property }) => property.startsWith("counter-"));
    const ours = COUNTED.filter((name) => !own.some(({ value }) => value.split(/\s+/).includes(name)));
    // Counters run on from unit to unit, so each window's boxes are built in order before any is measured.
    const pending = (sheet.size ? [sheet.size] : WINDOWS).map((window) => {
      const cascade = new Cascade(rules, window, (style) => this.fontUnits(style), report);
      this.cascades.push(cascade);
      const html = newBox(document.html, cascade.styleOf(document.html, new Style()));
      const body = newBox(document.body, cascade.styleOf(document.body, html.style));
      const counters = new Counters();
      for (const [depth, { style }] of [html, body].entries()) counters.enter(style, depth);
      return designed.map(({ unit, root, number }) => {
        for (const name of ours) counters.start(name, name === "page" ? number : units.length, 0).isOrdinal = true;
        this.seeds.set(unit, counters.copy());
        const ids = new Map([...this.ids(), ...idsIn([root])]);
        const picture: Setting["picture"] = (address) => document.pictures.get(address);
        const setting = { cascade, counters, ids, picture, report, fonts: this.fonts, language: this.task.language };
        return this.view(unit, () => boxesOf(root, body, html, sheet.size, setting), window, setting);
      });
    });
    const windows = await Promise.all(pending.map((views) => Promise.all(views)));
    const writer = once(
      () =>
        new HtmlWriter(
          this.task,
          this.cascades,
          this.fonts,
          designed.map(({ root }) => root),
        ),
    );
    const numbers = designed.map(({ root }) => leadingNumbersIn(root));
    return new Map(
      designed.map(({ unit, root, number }, index) => {
        const shown = windows.flatMap((views) => views[index] ?? []);
        const proof = prove(shown, {
          root,
          number,
          pages: units.length,
          sheet,
          language: this.task.language,
          series: { all: numbers, own: index },
          report,
        });
        const views = shown.map(
          ({ window, artwork }, at): DesignView => ({ window, artwork, spots: proof.spots[at] ?? [] }),
        );
        const faces = new Map<FontFace, string>();
        for (const [face, characters] of shown.flatMap((one) => [...one.faces]))
          faces.set(face, (faces.get(face) ?? "") + characters);
        const page = { root, fitting: shown[0]?.boxed?.fitting, counters: this.seeds.get(unit), views: shown };
        const blocks = new Map(shown.flatMap((one) => one.blocks.map(({ mark, node }) => [mark, node] as const)));
        const node = box(
          { ...(sheet.size && { width: sheet.size.width, height: sheet.size.height }) },
          [...blocks.values()],
          { surface: "light", role: "section" },
        );
        node.design = {
          views,
          blocks,
          lines: [unit.line, (unit.markup?.firstLine ?? 0) + (unit.markup?.lines.length ?? 0)],
          faces,
          draw: (view, block) =>
            drawArtwork(viewAt(views, view.width).artwork, view, (mark) => {
              const held = blocks.get(mark);
              return held ? [block(held, view)] : [];
            }),
          html: (anchor, block) => writer().markup(page, anchor, block),
          css: (around) => writer().css(around),
        };
        return [unit, { ...proof, node }];
      }),
    );
  }

  private fontUnits(style: Style): { ch: number; ex: number } {
    const { zero, xHeight } = metricsOf(this.fonts.familiesOf(style.get("font-family"))[0]);
    return { ch: zero[0] + ((zero[1] - zero[0]) * ((style.amount("font-weight") ?? 400) - 400)) / 300, ex: xHeight };
  }

  /** A unit that cannot be drawn is an empty page, with a finding. */
  private async view(unit: Unit, build: () => Boxed, window: Viewport, setting: Setting): Promise<Viewed> {
    const { picture, report } = setting;
    const record: PaintRecord = { picture, report, owners: new Map(), unseen: [], sized: [], blocks: [] };
    try {
      return await this.viewOf(unit, build(), window, setting, record);
    } catch (error) {
      const at = { line: unit.markup?.firstLine ?? unit.line, column: 1 };
      if (error instanceof PastLimit) reportLimit(error, report);
      else
        report(
          "markup-unreadable",
          at,
          `This ${unit.name} cannot be laid out: ${shorten((error as Error).message, 160)}`,
          "Simplify its styles.",
        );
      const artwork = artworkOf([], window, 0);
      const empty = { ...record, unseen: [], sized: [] };
      return {
        window: window.width,
        artwork,
        painted: await PaintedPage.of(artwork),
        record: empty,
        blocks: [],
        scrolling: new Set(),
        faces: new Map(),
        holes: new Map(),
      };
    }
  }

  private async viewOf(
    unit: Unit,
    boxed: Boxed,
    window: Viewport,
    setting: Setting,
    record: PaintRecord,
  ): Promise<Viewed> {
    const { typesetter, sheet, blocks, theme, report, document } = this.task;
    const { root, fitting } = boxed;
    const placer = new Placer(typesetter, this.fonts);
    const height = await placer.place(root, (fitting?.size ?? window).width, fitting?.size.height);
    if (height > MARKUP_LIMITS.height)
      throw new PastLimit(`The section is more than ${MARKUP_LIMITS.height} px high.`, positionOf(unit));
    for (const { character, span } of placer.missing.slice(0, 1))
      report(
        "glyph-missing",
        span.at,
        `No font has ${[...new Set(placer.missing.map((one) => one.character))].slice(0, 8).join(" ")}.`,
        fontAdvice(character),
      );
    const boxes = allBoxes(root);
    const holes = new Map<Element, Hole>();
    const accents = new Map<Element, string | undefined>();
    for (const one of boxes) {
      if (!one.content || !("block" in one.content)) continue;
      const [count, rect] = [blocks.countOf(unit, one.content.block), contentOf(one)];
      const drawing = count && countDrawing(count, one.element, rect, LEFT_SHARES[alignOf(one)], setting.ids);
      holes.set(one.element, { rect, drawing });
      accents.set(one.element, colourOf(one.style.inherited.get("--accent")?.toLowerCase() ?? "")?.hex);
      if (drawing)
        one.content = {
          figure: new FigureBuilder(setting, () => {}).build(drawing, setting.cascade.styleOf(drawing, one.style)),
        };
    }
    append(record.unseen, boxed.unseen);
    const artwork = artworkOf(
      paint(root, fitting?.matrix ?? IDENTITY, record),
      sheet.size ?? { width: window.width, height: Math.max(1, Math.ceil(height)) },
      3,
    );
    const heading = titleOf(document.roots.get(unit) ?? root.element);
    const title = textsOf(artwork.marks).find(
      ({ spans, role }) =>
        !role &&
        spans.some(
          (span) => hasWords(span.text) && closest(record.owners.get(span)?.element, (one) => one === heading),
        ),
    );
    if (title) title.role = "title";
    const painted = await PaintedPage.of(artwork);
    const composed = record.blocks.map(async ({ name, element, mark }) => {
      const made = await blocks.compose(
        unit,
        name,
        element.at,
        mark,
        surfaceOn(theme, painted.groundOf(mark), accents.get(element)),
      );
      Object.assign(holes.get(element) ?? {}, made && { node: made.node });
      return made ? [{ element, mark, ...made }] : [];
    });
    const scrolling = new Set(
      boxes.flatMap(({ style, element }) => (!sheet.size && style.get("overflow-x") === "auto" ? element : [])),
    );
    return {
      window: window.width,
      artwork,
      painted,
      record,
      blocks: (await Promise.all(composed)).flat(),
      scrolling,
      faces: placer.faces,
      holes,
      boxed,
    };
  }
}

/** The first of each id. */
const idsIn = (roots: Element[]): Map<string, Element> =>
  new Map(
    roots
      .flatMap((root) => elementsIn(root))
      .flatMap((one): [string, Element][] => (one.attributes.has("id") ? [[one.attributes.get("id") ?? "", one]] : []))
      .reverse(),
  );
