export interface FrontMatter {
  /** "yaml", "toml", or whatever follows the opening dashes, such as "js". */
  format: string;
  lines: string[];
  /** Index of the first line inside the fences. */
  start: number;
  /** Index of the first line after the closing fence. */
  bodyStart: number;
  closed: boolean;
}

/** Finds the front matter, also after blank lines. It is only located here, so nothing in it can run. */
export function findFrontMatter(lines: string[]): FrontMatter | undefined {
  const first = lines.findIndex((line) => line.trim());
  const fence = /^(---|\+\+\+)\s*([a-z]*)\s*$/i.exec(lines[first] ?? "");
  if (!fence) return undefined;
  const closing = fence[1] === "+++" ? /^\+\+\+\s*$/ : /^(?:---|\.\.\.)\s*$/;
  const end = lines.findIndex((line, index) => index > first && closing.test(line));
  const inside = lines.slice(first + 1, end < 0 ? undefined : end);
  const named = fence[2]?.toLowerCase().replace(/^yml$/, "yaml");
  // Dashes above prose are a horizontal rule.
  const opening = inside.find((line) => line.trim() && !line.startsWith("#"));
  if (!named && opening && !/^\s*(?:["']?[\w.-]+["']?\s*[:=]|\[[\w.]+\])/.test(opening)) return undefined;
  return {
    format: named || (fence[1] === "+++" ? "toml" : "yaml"),
    lines: end < 0 ? [] : inside,
    start: first + 1,
    bodyStart: end < 0 ? first + 1 : end + 1,
    closed: end >= 0,
  };
}
