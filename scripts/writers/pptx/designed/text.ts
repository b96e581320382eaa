// Paragraphs as the text of a box or a cell, each baseline where it was measured.
import { largest, smallest } from "../../../base/lists.ts";
import { boundsOf } from "../../../design/outlines.ts";
import type { Rect } from "../../../scene/geometry.ts";
import { compose, scaleOf } from "../../../scene/matrix.ts";
import { hasHan } from "../../../text/language.ts";
import { shorten } from "../../../text/words.ts";
import { centipoints, emu, escapeXml, preset } from "../../office/xml.ts";
import type { Canvas } from "../canvas.ts";
import { STAND_INS } from "../fonts.ts";
import { hyperlink } from "../text.ts";
import type { Prose, Run } from "./prose.ts";
import { isBold, spacingOf, wraps } from "./refit.ts";
import { fillXml, shadowXml, turnedTransform } from "./shape.ts";

export interface Desk {
  canvas: Canvas;
  /** Whether the file names our fonts, and not those that every machine has. */
  keepsOwn: boolean;
  number: number;
}

/** Office's line is this many times its type's size, and the baseline this far down it. */
const [LINE, DROP] = [1.2, 0.8];
const NUMBERINGS: Record<string, string> = {
  "lower-alpha": "alphaLc",
  "upper-alpha": "alphaUc",
  "lower-roman": "romanLc",
  "upper-roman": "romanUc",
};

const within = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

function runXml({ canvas, keepsOwn, number }: Desk, run: Run, prose: Prose): string {
  const { scheme, typefaces, locale } = canvas.deckFile;
  const { lettering, href } = run.span;
  const {
    families: [family],
    colour,
    gradient,
    outline,
    shift,
  } = lettering;
  const zoom = scaleOf(prose.mark.matrix);
  const attributes = [
    `lang="${locale}"`,
    // Office sets raised text at two thirds of its size.
    `sz="${within(Math.floor(centipoints(lettering.size * prose.shrink * zoom * (shift ? 1.5 : 1)) / 10) * 10, 100, 400_000)}"`,
    `b="${Number(isBold(lettering))}" i="${Number(lettering.isItalic)}"`,
    lettering.isUnderlined && 'u="sng"',
    lettering.isStruck && 'strike="sngStrike"',
    `kern="100" spc="${within(centipoints(spacingOf(run, prose) * zoom), -400_000, 400_000)}"`,
    shift && `baseline="${shift === "up" ? 30_000 : -20_000}"`,
  ];
  const name = keepsOwn && !family.name.startsWith("Noto") ? family.name : STAND_INS[family.generic][0];
  const roles = prose.mark.role === "title" ? (["heading", "body"] as const) : (["body", "heading"] as const);
  const role = roles.find((one) => typefaces[one] === name);
  const pitch = { serif: 18, "sans-serif": 34, monospace: 49 }[family.generic];
  const latin = role
    ? `<a:latin typeface="${role === "body" ? "+mn" : "+mj"}-lt"/>`
    : `<a:latin typeface="${escapeXml(name)}" pitchFamily="${pitch}"/>`;
  const isSong = hasHan(run.text) && lettering.families.find((one) => one.name.startsWith("Noto"))?.generic === "serif";
  const line =
    outline && !outline.isBehind
      ? `<a:ln w="${emu(outline.width * zoom)}"><a:solidFill>${scheme.colour(outline.colour)}</a:solidFill></a:ln>`
      : "";
  const fill = fillXml(
    scheme,
    gradient?.kind === "linear"
      ? { ...gradient, matrix: compose(prose.mark.matrix, gradient.matrix) }
      : { kind: "solid", colour },
    boundsOf(prose.mark),
  );
  const properties = `<a:rPr ${attributes.filter(Boolean).join(" ")}>${line}${fill}${shadowXml(scheme, lettering.shadows)}${latin}${isSong ? '<a:ea typeface="SimSun" pitchFamily="18"/>' : ""}${hyperlink(canvas, href)}</a:rPr>`;
  if (prose.mark.role === "page-number" && run.text.trim() === String(number))
    return `<a:fld id="{B6F15528-21DE-4FAA-801E-634DDDAF4B2B}" type="slidenum">${properties}<a:t>${number}</a:t></a:fld>`;
  return run.text
    .split("\n")
    .map((text) => text && `<a:r>${properties}<a:t>${escapeXml(text)}</a:t></a:r>`)
    .join(`<a:br>${properties}</a:br>`);
}

function bulletXml({ canvas }: Desk, { bullet }: Prose, earlier: Prose[]): string {
  if (!bullet) return "<a:buNone/>";
  const { mark, numbering = "", level, colour } = bullet;
  const tone = `<a:buClr>${canvas.deckFile.scheme.colour(colour)}</a:buClr>`;
  if (typeof mark === "string")
    return `${tone}<a:buFont typeface="Arial"/><a:buChar char="${escapeXml([...mark][0] ?? "•")}"/>`;
  // Office counts on from the number at which an unbroken run of items starts.
  const run = earlier
    .slice(earlier.findLastIndex((one) => (one.bullet?.level ?? -1) < level) + 1)
    .filter((one) => one.bullet?.level === level);
  const start = mark - run.filter((one, index) => one.bullet?.mark === mark - run.length + index).length;
  return `${tone}<a:buFont typeface="+mn-lt"/><a:buAutoNum type="${NUMBERINGS[numbering] ?? "arabic"}Period" startAt="${within(start, 1, 32_767)}"/>`;
}

/** The paragraphs, and the box in their own space that they must be set in. */
export function bodyOf(desk: Desk, all: Prose[]): { xml: string; rect: Rect } {
  const left = smallest(all.map((prose) => prose.left + Math.min(0, prose.indent) - (prose.bullet?.indent ?? 0)));
  const right = largest(all.map((prose) => prose.right));
  let [top, bottom] = [0, 0];
  const paragraphs = all.map((prose, index) => {
    const { baselines, size, shrink, bullet, mark } = prose;
    const [first = 0, last = first] = [baselines[0], baselines.at(-1)];
    const natural = Math.min(Math.max(mark.leading, size), LINE * size * shrink);
    const pitch =
      baselines.length > 1
        ? (last - first) / (baselines.length - 1)
        : index
          ? Math.min(natural, (first - bottom) / DROP)
          : natural;
    if (!index) [top, bottom] = [first - DROP * pitch, first - DROP * pitch];
    const before = Math.max(0, first - DROP * pitch - bottom);
    bottom = last + (1 - DROP) * pitch;
    const zoom = scaleOf(mark.matrix);
    const spacing = `<a:lnSpc><a:spcPct val="${within(Math.round((100 * pitch) / (LINE * size * shrink)), 20, 1000) * 1000}"/></a:lnSpc><a:spcBef><a:spcPts val="${Math.min(158_400, centipoints(before * zoom))}"/></a:spcBef>`;
    const align = { left: "l", center: "ctr", right: "r", justify: wraps(prose) ? "just" : "l" }[prose.align];
    const margins = `marL="${within(emu((prose.left - left) * zoom), 0, 51_206_400)}" indent="${within(emu((prose.indent - (bullet?.indent ?? 0)) * zoom), -51_206_400, 51_206_400)}"`;
    const properties = `<a:pPr ${margins} lvl="${Math.min(8, bullet?.level ?? 0)}" algn="${align}">${spacing}${bulletXml(desk, prose, all.slice(0, index))}</a:pPr>`;
    return `<a:p>${properties}${prose.runs.map((run) => runXml(desk, run, prose)).join("")}</a:p>`;
  });
  return { xml: paragraphs.join(""), rect: { x: left, y: top, width: right - left, height: bottom - top } };
}

export function textBox(desk: Desk, all: Prose[]): string {
  const [{ mark } = { mark: undefined }] = all;
  if (!mark) return "";
  const { xml, rect } = bodyOf(desk, all);
  const isTitle = mark.role === "title";
  const kind = isTitle
    ? '<p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph type="title"/></p:nvPr>'
    : '<p:cNvSpPr txBox="1"/><p:nvPr/>';
  const name = isTitle ? "Title" : shorten(mark.spans.map(({ text }) => text).join(""), 32).trim() || "Text";
  // A line that just fits here must not wrap in a reader that kerns otherwise, so a box of single lines has room to spare.
  const spare = all.some(wraps) ? 1 : 2 + 0.03 * rect.width + 0.2 * largest(all.map(({ size }) => size));
  const shift = { left: 0, justify: 0, center: spare / 2, right: spare }[all[0]?.align ?? "left"];
  const box = {
    ...rect,
    x: rect.x - shift,
    width: rect.width + spare,
    height: rect.height + 2 + 0.25 * largest(all.map(({ size }) => size)),
  };
  const isDownward = mark.isVertical && mark.spans.some(({ text }) => hasHan(text));
  const upright = {
    x: box.x + (box.width - box.height) / 2,
    y: box.y + (box.height - box.width) / 2,
    width: box.height,
    height: box.width,
  };
  const place = isDownward
    ? turnedTransform(upright, mark.matrix).replace(/ rot="\d+"/, "")
    : turnedTransform(box, mark.matrix);
  const body = `<a:bodyPr ${isDownward ? 'vert="eaVert" ' : ""}wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="t"><a:normAutofit/></a:bodyPr><a:lstStyle/>`;
  return `<p:sp><p:nvSpPr>${desk.canvas.identity(name)}${kind}</p:nvSpPr><p:spPr>${place}${preset("rect")}<a:noFill/></p:spPr><p:txBody>${body}${xml}</p:txBody></p:sp>`;
}

/** Whether paragraphs stand one beneath the other, so that one box can hold them. */
export const isStacked = (all: Prose[]): boolean =>
  all.every((prose, index) => {
    const above = all[index - 1];
    return (
      !above ||
      (above.mark.matrix.join() === prose.mark.matrix.join() &&
        (prose.baselines[0] ?? 0) - (above.baselines.at(-1) ?? 0) > prose.size * 0.7)
    );
  });
