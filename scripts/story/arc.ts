import arcs from "../../libraries/arcs.json" with { type: "json" };
import { best } from "../base/lists.ts";
import type { Arc, Chapter } from "./story.ts";
import { ARC_TYPES, type ArcType, type Role } from "./story.ts";

export const ARC_IDS: string[] = arcs.named.flatMap((arc) => arc.ids);
export interface ArcWishes {
  arcId?: string;
  arcType?: ArcType;
}

const ROLE_WORDS: [Role, RegExp][] = [
  [
    "call-to-action",
    /\b(?:conclusions?|get (?:involved|started|in touch)|contact|join|the ask|we ask|decision|in closing|fazit|kontakt|mitmachen|schluss\w*|beschluss\w*)\b|总结|结语|结论/i,
  ],
  ["urgency", /\b(?:why now|urgen\w+|deadline|risks?|warum jetzt|risik\w+|dringlich\w*)\b|风险/i],
  [
    "problem",
    /\b(?:problems?|challenges?|pain|before|status quo|obstacles?|herausforderung\w*|ausgangslage|probleme|vorher)\b|挑战|痛点|问题/i,
  ],
  [
    "investment",
    /\b(?:costs?|budget|pricing|investment|funding|kosten|preise?|investition\w*|finanzierung)\b|成本|预算/i,
  ],
  [
    "roadmap",
    /\b(?:next|roadmap|plan|steps|outlook|future|ausblick|fahrplan|zeitplan|schritte|zukunft)\b|计划|展望|下一步|未来/i,
  ],
  [
    "proof",
    /\b(?:results?|after|outcomes?|impact|benefits?|pilot|ergebnis\w*|nachher|nutzen|wirkung|erfolge?)\b|收益|成果|效果/i,
  ],
  ["options", /\b(?:options?|alternatives?|scenarios?|optionen|varianten?|szenari\w+)\b|选型|选项/i],
  [
    "solution",
    /\b(?:solutions?|approach|implement\w+|how it works|proposal|lösung\w*|ansatz|umsetzung|vorschlag)\b|方案|实践/i,
  ],
  ["evidence", /\b(?:findings?|data|numbers|figures|survey|evidence|zahlen|daten|befund\w*|umfrage)\b|数据|调研/i],
];

const namedArc = (id: string | undefined) => arcs.named.find((arc) => arc.ids.includes(id?.toLowerCase() ?? ""));

export function decideArc(
  chapters: Chapter[],
  meta: Record<string, string>,
  language: string,
  figuresPerWord: number,
  wishes: ArcWishes,
): Arc {
  const stated = meta.arc_id ?? meta.report_arc;
  const id = [wishes.arcId, stated].find(namedArc);
  const named = namedArc(id);
  const statedType = ARC_TYPES.find((type) => type === (meta.arc_type ?? stated));
  const type =
    (named?.type as ArcType | undefined) ?? wishes.arcType ?? statedType ?? guessType(chapters, figuresPerWord);
  const isArgued = id ? id === wishes.arcId : !!wishes.arcType;
  return {
    type,
    id,
    decidedBy: isArgued ? "argument" : id || statedType ? "front matter" : "content",
    roles: arcs.types[type] as Role[],
    elements: named?.[language === "de" ? "de" : "en"],
  };
}

function guessType(chapters: Chapter[], figuresPerWord: number): ArcType {
  const headings = chapters.map((chapter) => chapter.heading?.text ?? "");
  const roles = new Set(headings.map((heading) => roleOfHeading(heading)));
  const count = (...wanted: Role[]): number => wanted.filter((role) => roles.has(role)).length;
  const dated = headings.filter((heading) =>
    /\b(?:19|20)\d\d\b|\b(?:years|jahre|history|lessons|learnings)\b|历程/i.test(heading),
  );
  const scores: Record<ArcType, number> = {
    "why-change": roles.has("urgency") ? count("problem", "urgency", "investment") * 1.2 : 0,
    "problem-solution": roles.has("problem") ? count("problem", "solution", "proof", "roadmap") : 0,
    journey: Math.min(3, dated.length * 1.1),
    report: Math.min(2.9, figuresPerWord * 50),
    argument: 1 + count("options"),
  };
  return best(ARC_TYPES, (type) => scores[type]) ?? "argument";
}

/** The element of a named arc that a heading opens with. */
export function elementOfHeading(
  heading: string,
  arc: Arc,
): { name: string; role: Role; isJargon: boolean } | undefined {
  const named = namedArc(arc.id);
  const names = named ? [...named.en, ...named.de] : [];
  const index = names.findIndex((name) => heading.toLowerCase().startsWith(name.toLowerCase()));
  const name = names[index];
  if (!named || !name) return undefined;
  return { name, role: named.roles[index % named.roles.length] as Role, isJargon: !!named.jargon?.includes(name) };
}

export const roleOfHeading = (heading: string): Role | undefined =>
  ROLE_WORDS.find(([, words]) => words.test(heading))?.[0];
