import type { Edit, Problem } from "./brief.ts";

/** Applies each problem's edits, except those that touch an earlier problem's. Every other character stays. */
export function applyEdits(text: string, problems: Problem[]): { text: string; applied: number } {
  const parts = text.split(/(\r\n|\r|\n)/);
  const chosen: Edit[] = [];
  let applied = 0;
  const collide = (a: Edit, b: Edit): boolean =>
    a.line === b.line && a.column <= b.column + b.length && b.column <= a.column + a.length;
  for (const { edits = [] } of problems) {
    if (!edits.length || edits.some((edit) => chosen.some((other) => collide(edit, other)))) continue;
    chosen.push(...edits);
    applied++;
  }
  for (const edit of chosen.sort((a, b) => b.column - a.column)) {
    const index = (edit.line - 1) * 2;
    const line = parts[index] ?? "";
    parts[index] = line.slice(0, edit.column - 1) + edit.text + line.slice(edit.column - 1 + edit.length);
  }
  return { text: parts.join(""), applied };
}
