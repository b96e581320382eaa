// One diagram from a story: its own Mermaid, else its steps, else its outline, else its key points.
import { best, bestInOrder, groupBy, sum } from "../../base/lists.ts";
import { readConceptMermaid } from "../../brief/mermaid/concept.ts";
import { MermaidError } from "../../brief/mermaid/diagram.ts";
import type { DraftedBrief } from "../../brief/write-brief.ts";
import { briefly, keyPoints, wordsIn } from "../../draft/brevity.ts";
import { bestClaim } from "../../draft/claims.ts";
import type { Point } from "../../draft/idea.ts";
import { gatherIdeas } from "../../draft/ideas/gather.ts";
import { isContent, paragraphOf } from "../../draft/ideas/place.ts";
import { type Opening, openingOf } from "../../draft/opening.ts";
import { isDated } from "../../draft/points.ts";
import { headingWords, trimmed } from "../../draft/wording.ts";
import { type Chapter, proseOf, type Sentence, type Story } from "../../story/story.ts";
import { phrasesIn } from "../../text/phrases.ts";
import { escapeMarkup, plainText } from "../../text/runs.ts";
import { isClause } from "../../text/verbs.ts";
import { displayLength } from "../../text/words.ts";
import type { DraftOptions } from "../kind.ts";
import { type DiagramFields, diagramFormat, GLANCE } from "./schema.ts";

type Unit = DraftedBrief["units"][number];
type Nodes = NonNullable<DiagramFields["nodes"]>;

const LONGEST_HEADLINE = 70;
const LONGEST_SUBJECT = 40;
const ASKING = /^(?:wh(?:at|y|ere|o)|how|was|wie|warum|wo)\b|[?？]$/i;
/** Chapters that frame a story, and are no part of its subject. */
const FRAMING = /^(?:introduction|conclusions?|summary|einleitung|fazit|zusammenfassung|简介|总结|结语)$/i;

const wordsOf = ({ headline, nodes = [] }: DiagramFields): number =>
  sum([headline, ...nodes.flatMap(({ label, detail, when }) => [label, detail, when])].map(wordsIn));

const unitOf = ({ headline, ...data }: DiagramFields): Unit => ({
  heading: `Diagram 1: ${headline.replace(/\s+/g, " ")}`,
  data,
});

export async function draftDiagram(story: Story, { front, holds, overfull }: DraftOptions): Promise<DraftedBrief> {
  const opening = openingOf(story);
  const title = front.title ?? plainText(opening.headline);
  const briefOf = (unit: Unit): DraftedBrief => ({
    front: {
      type: diagramFormat.type,
      version: diagramFormat.version,
      language: story.language,
      style: "hand-drawn",
      ...front,
      title,
    },
    title: `Diagram Brief: ${title}`,
    units: [unit],
  });
  let warning: Unit["warning"];
  for (const { line, fields } of mermaidOf(story, opening)) {
    const unit = fields instanceof MermaidError ? undefined : unitOf(fields);
    if (unit && holds(unit) && !(await overfull(briefOf(unit))).length) return briefOf({ ...unit, warning });
    const cause =
      fields instanceof MermaidError ? fields.message : "Its arrows find no room, or its figures no source.";
    warning ??= {
      rule: "draft-omitted",
      message: `The Mermaid at line ${line} of the story is not drawn. ${cause}`,
      fix: "Write it as a flowchart, mindmap or timeline, or keep what was drafted instead.",
    };
  }
  const found = [...stepsOf(story, opening), ...outlinesOf(story, opening), ...pointsOf(story, opening)].find(
    (fields) => wordsOf(fields) <= GLANCE.words && holds(unitOf(fields)),
  );
  const alone: DiagramFields = {
    type: "call-outs",
    headline: opening.headline,
    nodes: [{ label: subjectOf(story, opening) }],
  };
  return briefOf({ ...unitOf(found ?? alone), warning });
}

const sentencesOf = (chapter: Chapter | undefined): Sentence[] => chapter?.passages.flatMap(paragraphOf) ?? [];

/** A chapter's heading where that is a claim, else a claim from the sentences about it, else the story's title. */
function headlineOf({ language }: Story, opening: Opening, chapter: Chapter | undefined, about: Sentence[]): string {
  const heading = chapter?.heading && headingWords(chapter.heading);
  if (heading && !ASKING.test(heading) && isClause(heading, language) && displayLength(heading) <= LONGEST_HEADLINE)
    return heading;
  const claim = bestClaim(about, language, heading);
  return claim && claim.score >= 3 && displayLength(claim.text) <= LONGEST_HEADLINE ? claim.text : opening.headline;
}

function subjectOf({ title, language }: Story, { name, headline }: Opening): string {
  if (name) return escapeMarkup(name);
  return title && displayLength(title) <= LONGEST_SUBJECT ? headline : phrasesIn(language).hook;
}

/** The title, unless it is too long or stands in the centre already: then the story's first good claim. */
function headlineOver(centre: string, story: Story, opening: Opening): string {
  const { headline } = opening;
  const isUsable = headline !== centre && displayLength(headline) <= LONGEST_HEADLINE;
  return isUsable ? headline : headlineOf(story, opening, undefined, story.chapters.flatMap(sentencesOf));
}

function mermaidOf(story: Story, opening: Opening): { line: number; fields: DiagramFields | MermaidError }[] {
  return story.chapters.flatMap((chapter) =>
    chapter.passages.flatMap((passage) => {
      if (passage.kind !== "code" || passage.language !== "mermaid") return [];
      const { line, code } = passage;
      const chart = readConceptMermaid(code);
      if (chart instanceof MermaidError) return { line, fields: chart } as const;
      const type = chart.form ?? (chart.edges.length ? "flow" : "containment");
      const headline = headlineOf(story, opening, chapter, sentencesOf(chapter));
      return { line, fields: { type, headline, diagram: code } as DiagramFields | MermaidError };
    }),
  );
}

/** The story's sequences, the strongest first, each in fewer and fewer words. */
function stepsOf(story: Story, opening: Opening): DiagramFields[] {
  const ideas = gatherIdeas(story, () => undefined).sort((a, b) => b.worth - a.worth);
  return ideas.flatMap(({ material, chapter, about }) => {
    if (material.type !== "steps" || material.points.length > GLANCE.ideas) return [];
    const headline = headlineOf(story, opening, story.chapters[chapter], about);
    const type = material.points.every(isDated) ? "timeline" : "flow";
    const nodeOf = ({ title, body, when }: Point, words: number): Nodes[number] | undefined => {
      const said = briefly(body, words, story.language);
      const short = said && trimmed(said);
      // A date alone says nothing.
      if (type === "timeline" && !when) return short ? { when: title, label: short } : undefined;
      return words && body && !short ? undefined : { when, label: title, detail: short };
    };
    return [14, 10, 7, 0].flatMap((words): DiagramFields[] => {
      const nodes = material.points.flatMap((point) => nodeOf(point, words) ?? []);
      return nodes.length === material.points.length ? [{ type, headline, nodes }] : [];
    });
  });
}

/** The headings around the story's subject: with a point each or the level beneath them, bare, and then only the longest chapters. */
function outlinesOf(story: Story, opening: Opening): DiagramFields[] {
  const { chapters } = story;
  const families = groupBy(
    chapters.filter((chapter) => chapter.heading && isContent(story, chapter) && !FRAMING.test(chapter.heading.text)),
    ({ parent }) => parent,
  );
  const top = families.get(undefined) ?? [];
  const under = (chapter: Chapter): Chapter[] => families.get(chapters.indexOf(chapter)) ?? [];
  const weightOf = (chapter: Chapter): number => chapter.words + sum(under(chapter).map(weightOf));
  const branches = top.length > 2 ? top : (best([top, ...families.values()], ({ length }) => length) ?? []);
  if (branches.length < 2) return [];
  const labelOf = ({ heading }: Chapter): string => headingWords(heading as Sentence);
  const home = chapters[branches[0]?.parent ?? -1];
  const centre = { label: home?.heading ? labelOf(home) : subjectOf(story, opening) };
  const headline = headlineOver(centre.label, story, opening);
  const mapOf = (nodes: Nodes): DiagramFields => ({ type: "mind-map", headline, nodes: [centre, ...nodes] });
  const whole = branches.flatMap((branch, index): Nodes => {
    const id = under(branch).length ? `part-${index + 1}` : undefined;
    return [{ id, label: labelOf(branch) }, ...under(branch).map((twig) => ({ label: labelOf(twig), parent: id }))];
  });
  const words =
    (GLANCE.words - wordsOf(mapOf(branches.map((branch) => ({ label: labelOf(branch) }))))) / branches.length;
  const told = branches.flatMap((branch): Nodes => {
    const sentences = branch.passages.flatMap(proseOf);
    const [point] = keyPoints(sentences, 1, Math.min(12, words), story.language);
    return point && point.text !== headline ? [{ label: labelOf(branch), detail: trimmed(point.text) }] : [];
  });
  const cuts = [8, 7, 6, 5, 4, 3, 2].map((count) => bestInOrder(branches, count, weightOf));
  const richest = told.length === whole.length ? told : whole;
  return [richest, whole, ...cuts.map((kept) => kept.map((branch) => ({ label: labelOf(branch) })))]
    .filter(({ length }) => length < GLANCE.ideas)
    .map(mapOf);
}

function pointsOf(story: Story, opening: Opening): DiagramFields[] {
  const subject = subjectOf(story, opening);
  const headline = headlineOver(subject, story, opening);
  const sentences = story.chapters.flatMap(sentencesOf).filter((one) => !one.text.includes(plainText(headline)));
  return [4, 3, 2].flatMap((count): DiagramFields[] => {
    const remarks = keyPoints(sentences, count, 12, story.language).map(({ text }) => ({ label: trimmed(text) }));
    const nodes = [{ label: subject }, ...remarks];
    return remarks.length ? [{ type: "call-outs", headline, nodes }] : [];
  });
}
