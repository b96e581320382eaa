export interface Fence {
  /** The line number of its first line of content. */
  firstLine: number;
  lines: string[];
  isClosed: boolean;
}

export interface Heading {
  text: string;
  line: number;
  /** The YAML blocks between it and the next unit-level heading. */
  fences: Fence[];
}

/** A brief's headings with their fenced YAML. Prose and other fences are commentary. */
export function outline(lines: string[], from: number, isUnitHeading: (text: string) => boolean): Heading[] {
  const headings: Heading[] = [];
  for (let index = from; index < lines.length; index++) {
    const line = lines[index] ?? "";
    if (/^\s*<!--(?!.*-->)/.test(line)) {
      index = Math.max(
        index,
        lines.findIndex((later, at) => at > index && later.includes("-->")),
      );
      continue;
    }
    const [, marks, words = ""] = /^ {0,3}(#{1,6})\s(.*)$/.exec(line) ?? [];
    const text = words.trim().replace(/\s#+$/, "");
    if (marks && (marks.length <= 2 || isUnitHeading(text))) headings.push({ text, line: index + 1, fences: [] });
    const [, space = "", fence, language = ""] = /^( {0,3})(`{3,}|~{3,})\s*([\w-]*)[^`]*$/.exec(line) ?? [];
    if (!fence) continue;
    // A fence that is indented further belongs to a `code` field.
    const closing = new RegExp(`^ {0,${space.length + 1}}${fence}${fence.charAt(0)}*\\s*$`);
    const isYaml = /^(?:ya?ml)?$/i.test(language);
    let end = index + 1;
    const startsNextUnit = (next: string): boolean =>
      isYaml && !!language && /^###? /.test(next) && isUnitHeading(next.replace(/^#+/, "").trim());
    while (end < lines.length && !closing.test(lines[end] ?? "") && !startsNextUnit(lines[end] ?? "")) end++;
    const isClosed = closing.test(lines[end] ?? "");
    if (isYaml) headings.at(-1)?.fences.push({ firstLine: index + 2, lines: lines.slice(index + 1, end), isClosed });
    index = isClosed ? end : end - 1;
  }
  return headings;
}
