// Joins a brief's designed units to its kind: their parts, the blocks in their markup, and the fields that it leaves out.
import type { Position } from "../base/finding.ts";
import { append } from "../base/lists.ts";
import { nearest } from "../base/suggest.ts";
import type { Part } from "../blocks/content.ts";
import type { Pictures } from "../blocks/from-brief.ts";
import { fitBlock } from "../blocks/page/fit-block.ts";
import { type Brief, positionOf, type Unit, type Value } from "../brief/brief.ts";
import { normalKey } from "../brief/fields.ts";
import type { PictureFault } from "../brief/pictures.ts";
import { type Count, MOST_COUNTED } from "../design/count.ts";
import { Designer, titleOf } from "../design/designer.ts";
import { readDocument } from "../design/document.ts";
import { elementsIn, textOf } from "../design/markup/elements.ts";
import { fieldsOf } from "../design/markup/fields.ts";
import type { FileReader } from "../design/markup/files.ts";
import { type LookOverrides, ownTheme } from "../design/own-theme.ts";
import type { Report } from "../design/report.ts";
import type { Blocks } from "../design/task.ts";
import { readFigures } from "../figures/read-figures.ts";
import type { Flaw, Passage, Sheet } from "../scene/design.ts";
import type { Typesetter } from "../scene/typesetter.ts";
import { phrasesIn } from "../text/phrases.ts";
import { plainText } from "../text/runs.ts";
import { bareWords, shorten } from "../text/words.ts";
import type { Theme } from "../theme/theme.ts";
import type { Kind, LayOutTask } from "./kind.ts";
import { onPaper } from "./storyboard/parts.ts";

interface Opening {
  brief: Brief;
  kind: Kind;
  theme: Theme;
  pictures: Pictures;
  /** Those of the markup are added. */
  pictureFaults: { at: Value; fault: PictureFault }[];
  overrides: LookOverrides;
  load: FileReader["load"];
}

export interface OpenDesign extends Pick<LayOutTask, "theme" | "parts" | "designed"> {
  /** Both grow as the units are laid out. */
  flaws: Flaw[];
  passages: Passage[];
}

/** Fields that are never drawn as words. */
const UNDRAWN = /^(?:alt|image_alt|unit|poster_label)$/;

export async function openDesign({
  brief,
  kind,
  pictures,
  pictureFaults,
  overrides,
  load,
  ...given
}: Opening): Promise<OpenDesign> {
  const [flaws, passages]: [Flaw[], Passage[]] = [[], []];
  // Without a designed unit, a stylesheet only sets the theme's variables.
  const isUsed = brief.units.some(({ markup }) => markup);
  const known = new Set<string>();
  const report: Report = (rule, { line, column }, message, fix) => {
    const key = `${line} ${message.replace(/ \(page \d+\)/, "")}`;
    if (isUsed && !known.has(key)) flaws.push({ rule, at: { line, column }, message, fix });
    known.add(key);
  };
  const onFault: FileReader["onFault"] = (at, written, fault) =>
    void (
      isUsed &&
      pictureFaults.push({ at: { ...at, endLine: at.line, path: [], key: "image", kind: "keyword", written }, fault })
    );
  const document = await readDocument(brief, kind.name === "web", { load, onFault }, report);
  const { theme, rules } = ownTheme(given.theme, document, overrides);

  const plain = kind.parts(brief, theme, pictures);
  const partOf = (unit: Unit): Part | undefined => {
    const { page } = brief.format;
    const isCount = Object(unit.data).type === "count";
    const [part] = isCount
      ? []
      : kind.parts({ ...brief, units: [{ ...unit, name: page.holder?.holds ?? page.name }] }, theme, pictures);
    return part && { ...part, unit };
  };
  const held = new Map([...document.roots.keys()].map((unit) => [unit, heldBy(unit, brief, plain, partOf)]));
  const designs = [...document.roots].map(([unit, root]): Part => {
    const heading = titleOf(root);
    const own = plain.find((part) => part.unit === unit);
    const text = (heading && textOf(heading).replace(/\s+/g, " ").trim()) || own?.headline?.text || unit.title;
    const names = elementsIn(root).flatMap(({ attributes }) => attributes.get("data-block") ?? []);
    const used = names.flatMap((name) => held.get(unit)?.get(normalKey(name))?.part ?? []);
    return {
      ...{
        anchor: `${unit.name}-${unit.number ?? unit.line}`,
        sources: [],
        ...own,
        unit,
        actions: [],
        surface: "light",
      },
      ...{ picture: undefined, wantsPicture: false, block: { type: "designed", held: used } },
      headline: text
        ? { text, runs: [{ text }], origin: { name: "title", ...(heading?.at ?? positionOf(unit)) } }
        : undefined,
    };
  });
  const isPlain = ({ unit }: Part): boolean =>
    !designs.some((part) => part.unit === unit || part.unit.line === unit.holder);
  const parts = [...plain.filter(isPlain), ...designs].sort((a, b) => a.unit.line - b.unit.line);

  const designed: LayOutTask["designed"] = async (units, sheet, typesetter) => {
    const blocks = blocksOf(held, { brief, theme, sheet, typesetter, report });
    const laid = await new Designer({
      document,
      rules,
      theme,
      units,
      sheet,
      typesetter,
      blocks,
      report,
      language: brief.language,
    }).layOut();
    for (const [unit, { node, said, passages: own }] of laid) {
      node.anchor = parts.find((part) => part.unit === unit)?.anchor;
      const keyOf = ({ context, ...rest }: Passage): string => JSON.stringify(rest);
      append(
        passages,
        own.filter((passage) => !known.has(keyOf(passage))),
      );
      for (const passage of own) known.add(keyOf(passage));
      const names = elementsIn(document.roots.get(unit) ?? document.body).flatMap(
        ({ attributes }) => attributes.get("data-block") ?? [],
      );
      reportUnplaced(unit, brief, said, names.map(normalKey), held.get(unit) ?? new Map(), report);
    }
    return new Map([...laid].map(([unit, { node }]) => [unit, node]));
  };
  return { theme, parts, flaws, passages, designed: isUsed ? designed : undefined };
}

type Held = Map<string, { unit: Unit; part?: Part }>;

/** By the names that markup may call them: a unit's own block has none or its type's, and a poster's section its key. */
function heldBy(unit: Unit, { units }: Brief, plain: Part[], partOf: (unit: Unit) => Part | undefined): Held {
  const own = plain.filter(
    (part) => (part.unit === unit || part.unit.holder === unit.line) && part.block.type !== "statement",
  );
  const sections = units.filter(({ name, holder }) => name !== "block" && holder === unit.line);
  return new Map([
    ...own
      .toReversed()
      .flatMap((part) =>
        [
          "",
          normalKey(Object(part.unit.data).type),
          ...(part.unit === unit ? [] : [`section_${sections.indexOf(part.unit) + 1}`]),
        ].map((name) => [name, { unit: part.unit, part }] as const),
      ),
    ...units
      .filter(({ name, holder }) => name === "block" && holder === unit.line)
      .map((block) => [block.title ?? "", { unit: block, part: partOf(block) }] as const),
  ] as [string, { unit: Unit; part?: Part }][]);
}

interface Workplace {
  brief: Brief;
  theme: Theme;
  sheet: Sheet;
  typesetter: Typesetter;
  report: Report;
}

function blocksOf(held: Map<Unit, Held>, { brief, theme, sheet, typesetter, report }: Workplace): Blocks {
  const { language } = brief;
  return {
    countOf(unit, name): Count | undefined {
      const block = held.get(unit)?.get(normalKey(name))?.unit;
      const {
        type,
        number = "",
        of = number.includes("%") ? "100" : number,
        symbol,
        label = "",
      } = Object(block?.data) as Record<string, string | undefined>;
      if (!block || type !== "count") return undefined;
      const [some = 0, all = 0] = [number, of].map((written) => readFigures(written, language)[0]?.value);
      const isSound = [some, all].every(Number.isInteger) && some <= all && all >= 1 && all <= MOST_COUNTED;
      if (!isSound)
        report(
          "markup-reference",
          positionOf(block, "number"),
          `"${shorten(number, 20)}" of "${shorten(of, 20)}" cannot be counted out.`,
          `Give whole numbers up to ${MOST_COUNTED}.`,
        );
      return {
        number: isSound ? some : 0,
        of: isSound ? all : 1,
        symbol: symbol?.replace(/^#/, ""),
        label: `${number} ${label}`.trim(),
      };
    },
    async compose(unit, name, at: Position, mark, surface) {
      const own = held.get(unit);
      const { part } = own?.get(normalKey(name)) ?? {};
      if (!part) {
        const [near] = nearest(normalKey(name), own?.keys() ?? []).filter(Boolean);
        const fix = near
          ? `Did you mean "${near}"?`
          : `Describe it under \`${brief.format.spell("blocks")}\` in the unit's yaml fence.`;
        return void report("markup-reference", at, `The ${unit.name} has no block "${shorten(name, 40)}".`, fix);
      }
      const context = { theme, language, phrases: phrasesIn(language), turn: 0, surface };
      const fitted = await fitBlock(
        context,
        { ...part, surface, block: onPaper(part.block) },
        mark.frame,
        sheet.floor,
        typesetter,
      );
      if (!fitted)
        return void report(
          "markup-reference",
          at,
          `A block cannot be of the type ${Object(part.unit.data).type}, which is a whole page.`,
          "Write its words in the markup.",
        );
      const { node, placed, spills } = fitted;
      const { x, y, width, height } = mark.frame;
      if (spills.length)
        report(
          "text-hidden",
          at,
          `The block does not fit its box of ${Math.round(width)} × ${Math.round(height)} px, even in its smallest type.`,
          "Enlarge the box, or cut the block's words or items.",
        );
      return { placed, node: { ...node, style: { ...node.style, place: { left: x, top: y } } } };
    },
  };
}

function reportUnplaced(unit: Unit, brief: Brief, said: string, names: string[], held: Held, report: Report): void {
  const letters = (text: string): string => bareWords(text).replace(/\s/g, "");
  const drawn = letters(said);
  const placed = names.flatMap((name) => held.get(name)?.unit ?? []);
  const blocks = [...held.values()].filter((one) => one.unit.name === "block");
  for (const { unit: block } of blocks.filter((one) => !placed.includes(one.unit)))
    report(
      "field-unplaced",
      positionOf(block),
      `The markup does not place the block "${block.title}".`,
      `Add <figure data-block="${block.title}">, or remove it.`,
    );
  const isInBlock = (value: Value): boolean => placed.some(({ values }) => values.includes(value));
  const fields = [
    ...fieldsOf(unit, brief),
    ...blocks
      .filter((one) => one.part && placed.includes(one.unit))
      .flatMap((one) => fieldsOf(one.unit, { ...brief, units: [] })),
  ];
  const reported = new Set<string>();
  for (const [name, value] of fields) {
    const { kind, key, written, isPlaced, path } = value;
    const isWords =
      (kind === "text" || kind === "contact" || kind === "code" || kind === "number") &&
      !UNDRAWN.test(key) &&
      !(path[0] === "cta" && unit.name === "slide");
    const isData =
      isInBlock(value) && (kind !== "text" || /^(?:series|categories|diagram|rows)$/.test(String(path[0])));
    const field = name.replace(/\.\d+.*/, "");
    if (
      !isWords ||
      isPlaced ||
      isData ||
      reported.has(field) ||
      written.split("|").every((part) => drawn.includes(letters(plainText(part))))
    )
      continue;
    reported.add(field);
    const spelt = field.split(".").map(brief.format.spell).join(".");
    const fix =
      unit.values.includes(value) || !isInBlock(value)
        ? `Add an element with data-field="${spelt}", or remove the field.`
        : "Write it in the markup: a block has no heading or small print.";
    report("field-unplaced", value, `The markup neither places nor says ${spelt}.`, fix);
  }
}
