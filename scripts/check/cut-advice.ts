import { type Problem, positionOf, valueAt } from "../brief/brief.ts";
import type { Cut } from "../scene/fit.ts";
import { shorten } from "../text/words.ts";
import type { Subject } from "./rule.ts";

/** Says which field keeps a page from fitting, and how much of it must go. */
export function problemOf({ page, field, at, need, edition }: Cut, { parts, brief }: Subject): Problem {
  const {
    spell,
    page: { name, holder },
  } = brief.format;
  const index = parts.findIndex(({ unit }) => unit.line === page);
  const { block, unit } = parts[index] ?? {};
  const pages = brief.headings.filter((heading) => heading.name === name);
  const which = `${name} ${1 + (holder ? pages.findIndex(({ line }) => line === unit?.holder) : index)}${edition ? ` in ${edition}` : ""}`;
  if (need.of === "paper") {
    const message = `${pages.length} solutions and what hangs on them do not fit ${need.size}, even in the smallest type.`;
    const fix = need.would
      ? `They fit ${need.would}: set canvas_size: ${need.would}, or pass --canvas-size ${need.would}.`
      : "No size up to A0 holds them: split them between two briefs.";
    return { at, message, fix };
  }
  if (need.of === "characters") {
    const message = `"${shorten(need.words, 40)}" in ${field?.name ?? which} is too wide for its column, even in the smallest type.`;
    return { at, message, fix: `Cut ${need.count} characters, or add a space or a hyphen.` };
  }
  if (need.of !== "room") {
    const message = `${field?.name} does not fit: ${which} is ${Math.ceil(need.over)} px too tall, even in the smallest type.`;
    const cut =
      need.count < need.whole
        ? `Cut ${need.count} of its ${need.whole} ${need.of}`
        : "Cut it, and shorten the fields beside it";
    if (holder) return { at, message, fix: `${cut}, or move a ${holder.holds} to another ${name}.` };
    return {
      at,
      message,
      fix: `${cut}: move them to ${edition ? "the caption" : spell("speaker_notes")}, or to a ${name} of their own.`,
    };
  }
  const halve = (key: string, count: number, noun: string): Problem => ({
    at: unit ? positionOf(unit, key) : at,
    message: `${spell(key)} does not fit: its ${count} ${noun} have no room on ${which}, even in the smallest type.`,
    fix: `Shorten the longest labels, or keep about ${Math.max(1, Math.min(12, Math.floor(count * 0.6)))} and move the others to a ${name} of their own.`,
  });
  if (block?.type === "concept" && !field) {
    const message = "The edges of this diagram find no way that keeps clear of its shapes and labels.";
    return {
      at,
      message,
      fix: "Keep the edges that make the point, drop labels that say little, or make two diagrams.",
    };
  }
  if (block?.type === "chart") return halve("categories", block.chart.categories.length, "categories");
  if (block?.type === "diagram" && unit && valueAt(unit, "diagram")) {
    const { diagram } = block;
    return diagram.type === "gantt"
      ? halve("diagram", diagram.tasks.length, "tasks")
      : halve("diagram", diagram.vertices.length, "boxes");
  }
  return {
    at,
    message: `${field?.name ?? "The content"} has no room on ${which}, even in the smallest type.`,
    fix: "Cut a third of its longest field.",
  };
}
