import { type Finding, fileWarning } from "../../base/finding.ts";
import { groupBy } from "../../base/lists.ts";
import type { Context } from "../../blocks/frame.ts";
import { CopyReader } from "../../blocks/from-brief.ts";
import { COLUMN_FRAME } from "../../blocks/report/visuals.ts";
import type { Unit } from "../../brief/brief.ts";
import { box, pad } from "../../scene/build.ts";
import { fitText, startMeasuring } from "../../scene/fit.ts";
import { COLUMN, type FlowBlock } from "../../scene/flow.ts";
import { fontUse } from "../../scene/font-use.ts";
import { type FlowScene, withFlowText } from "../../scene/scene.ts";
import type { Story } from "../../story/story.ts";
import { wholeOf } from "../../story/whole/read-whole.ts";
import { flatten, type SourceBlock } from "../../story/whole/source-block.ts";
import { phrasesIn } from "../../text/phrases.ts";
import { textOf } from "../../text/runs.ts";
import { bareWords } from "../../text/words.ts";
import { fontAdvice } from "../../theme/scripts.ts";
import type { Laid, LayOutTask } from "../kind.ts";
import { coverOf } from "./cover.ts";
import { figureOf } from "./figures.ts";
import { Places } from "./places.ts";
import { REPORT_PAPERS, type ReportFields, type VisualFields } from "./schema.ts";
import { SourceBlocks } from "./source-blocks.ts";

export async function layOutReport(task: LayOutTask): Promise<Laid> {
  const { brief, parts, theme, pictures, overrides } = task;
  const story = task.story();
  const whole = story ? wholeOf(story) : { blocks: [], notes: [], findings: [] };
  const { language } = brief;
  const phrases = phrasesIn(language);
  const context: Context = { theme, frame: COLUMN_FRAME, language, phrases, turn: 0, isInText: true };
  const front = brief.front.data as ReportFields;
  const name = overrides.paper ?? front.paper ?? "A4";
  const paper = { name, width: REPORT_PAPERS[name][0], height: REPORT_PAPERS[name][1] };

  const finder = new Places(whole.blocks);
  const places = parts.map((part) => ({ part, ...finder.find(part.unit.data as VisualFields) }));
  const following = groupBy(places, ({ block }) => block);
  const visualsAt = (block: SourceBlock | undefined): FlowBlock[] =>
    (following.get(block) ?? []).map(({ part }) => {
      const unit = part.unit as Unit<VisualFields>;
      return {
        ...figureOf(context, part, new CopyReader(unit, language).copy(unit.data.caption, "caption")),
        isAdded: true,
      };
    });

  // Under another title, or below other words, the source's own stays in the text.
  const [top] = whole.blocks;
  const isTitle =
    top?.type === "heading" && !top.level && bareWords(front.title ?? textOf(top.runs)) === bareWords(textOf(top.runs));
  const heading = isTitle ? top : undefined;
  const source = new SourceBlocks(context, story ?? { path: "" }, task.project);
  const blocks = visualsAt(undefined);
  const waiting: FlowBlock[] = [];
  for (const block of whole.blocks) {
    const own = block === heading ? undefined : await source.one(block);
    // Small print stays with what it stands under.
    if (block.type !== "paragraph" || !block.isSmall) blocks.push(...waiting.splice(0));
    waiting.push(...visualsAt(block));
    // A visual takes the place of a missing picture, whose words are then its small print.
    if (own?.type === "paragraph" && own.isStandIn && waiting.length)
      blocks.push(...waiting.splice(0), { ...own, isStandIn: false, runs: own.runs.slice(2) });
    else if (own) blocks.push(own);
  }
  blocks.push(...waiting);
  const figures = flatten(blocks).filter((block) => block.type === "figure");
  for (const [index, figure] of figures.filter(({ label }) => !label).entries())
    figure.label = phrases.figure.replace("{}", String(index + 1));

  const cover = coverOf(context, brief, story, { heading, paper, pictures });
  const { contents, notes, references, data, table, code, back } = phrases;
  const inColumn = figures.map(({ node }) =>
    box({ padding: pad(0, COLUMN_FRAME.margin) }, [box({ maxWidth: COLUMN }, [node])]),
  );
  const scene: FlowScene = {
    ...{ title: textOf(cover.title), description: textOf(cover.subtitle) || undefined, language, theme },
    author: front.author ?? front.provider ?? story?.meta.author,
    root: box({}, [cover.screen, ...inColumn], { surface: "light" }),
    flow: { cover, blocks, notes: whole.notes, paper, words: { contents, notes, references, data, table, code, back } },
  };
  const { layouts } = await startMeasuring(scene);
  task.meanwhile();
  const findings = [...whole.findings, ...source.findings, ...(story ? missingGlyphs(scene, story) : [])];
  return {
    scene,
    places,
    sourceFindings: findings.sort((a, b) => a.line - b.line),
    fit: await fitText(scene, await layouts),
  };
}

function missingGlyphs(scene: FlowScene, story: Story): Finding[] {
  const { missing } = fontUse(withFlowText({ ...scene, root: box({}) }));
  const characters = [...new Set(missing.map(({ character }) => character))].filter((one) => story.body.includes(one));
  if (!characters[0]) return [];
  const line = story.body.slice(0, story.body.indexOf(characters[0])).split("\n").length;
  const message = `No font of the theme has ${characters.slice(0, 8).join(" ")}. A browser and Word use their own; a PDF shows boxes.`;
  return [fileWarning("source-glyph", story.path, line, message, fontAdvice(characters.join("")))];
}
