import { ownWords, type Part } from "../../blocks/content.ts";
import type { Context } from "../../blocks/frame.ts";
import { CopyReader, type Pictures } from "../../blocks/from-brief.ts";
import { hero } from "../../blocks/hero.ts";
import { logoOf } from "../../blocks/pieces.ts";
import { coverBand, coverPage } from "../../blocks/report/cover.ts";
import type { Brief } from "../../brief/brief.ts";
import { walk } from "../../scene/build.ts";
import { type Cover, pixelsOf } from "../../scene/flow.ts";
import type { Paper } from "../../scene/node.ts";
import type { Story } from "../../story/story.ts";
import type { Heading } from "../../story/whole/source-block.ts";
import { textOf } from "../../text/runs.ts";
import { typeset } from "../../text/typography.ts";
import { capitalize, titleOfFile } from "../../text/words.ts";
import { COVER_SURFACE } from "../../theme/theme.ts";
import { dayOf } from "../month.ts";
import type { ReportFields } from "./schema.ts";

/** Longer front matter is an abstract, for which a cover has no room. */
const LONGEST_SUBTITLE = 420;

/** A site names its authors by their addresses: julia-lindpaintner. */
const asName = (written: string): string =>
  /^[a-z]+(?:-[a-z]+)*$/.test(written) ? written.split("-").map(capitalize).join(" ") : written;

/** The brief's front matter wins over the source's. `heading` is the source's title, where the cover stands for it. */
export function coverOf(
  context: Context,
  brief: Brief,
  story: Story | undefined,
  { heading, paper, pictures }: { heading?: Heading; paper: Paper; pictures: Pictures },
): Cover {
  const { language, theme } = context;
  const [front, reader] = [brief.front.data as ReportFields, new CopyReader(brief.front, language)];
  const { meta = {}, path = "" } = story ?? {};
  const own = (text: string | undefined): Part["headline"] => (text ? ownWords(typeset(text, language)) : undefined);
  const headline = heading
    ? { text: textOf(heading.runs), runs: heading.runs }
    : (reader.copy(front.title, "title") ?? own(story?.title ?? titleOfFile(path)));
  const told = [meta.subtitle, meta.description, meta.excerpt, meta.summary];
  const subline =
    reader.copy(front.subtitle, "subtitle") ?? own(told.find((text) => text && text.length <= LONGEST_SUBTITLE));
  const authors = front.author ?? front.provider ?? (meta.author ?? meta.authors)?.split(", ").map(asName).join(", ");
  const house = (front.author ?? front.provider) ? undefined : (meta.company ?? meta.organization ?? meta.organisation);
  const byline =
    [authors, authors !== house && house, dayOf(front.date ?? meta.date ?? "", language)].filter(Boolean).join(" · ") ||
    undefined;
  const part: Part = {
    ...{ unit: brief.front, anchor: "", block: { type: "hero" }, sources: [], actions: [] },
    ...{ surface: COVER_SURFACE[theme.cover], headline, subline, note: own(byline) },
    label: reader.copy(front.customer, "customer"),
  };
  const [size, logo] = [pixelsOf(paper), pictures.get(front.logo ?? "")];
  const wide = { ...context, frame: { ...context.frame, margin: [22, 40] as const, maxWidth: 1040 } };
  const screen = hero(wide, { ...part, anchor: "_top" }, { contents: [], isFirst: true });
  const holder = walk(screen).find((node) => node.type === "box" && node.children.some(({ role }) => role === "title"));
  if (logo && holder?.type === "box") holder.children.unshift(logoOf(logo, 44));
  return {
    ...{ label: part.label?.text, title: headline?.runs ?? [], subtitle: subline?.runs ?? [], byline, logo },
    ...{ screen, anchor: heading?.anchor, page: coverPage(context, part, size, logo) },
    band: coverBand(context, size.width, size.height * 0.4),
  };
}
