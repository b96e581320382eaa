export interface Fence {
  language: "yaml" | "html" | "css" | "svg";
  /** The line number of its first line of content. */
  firstLine: number;
  lines: string[];
  isClosed: boolean;
}

export interface Heading {
  text: string;
  line: number;
  /** Those between it and the next unit-level heading. */
  fences: Fence[];
}

export interface Outline {
  headings: Heading[];
  /** The fences before the first unit. */
  opening: Fence[];
}

/** A brief's headings with their fences. Prose, and fences in other languages, are commentary. */
export function outline(lines: string[], from: number, isUnitHeading: (text: string) => boolean): Outline {
  const headings: Heading[] = [];
  const opening: Fence[] = [];
  let hasUnit = false;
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
    hasUnit ||= !!marks && isUnitHeading(text);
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
    const known = (isYaml ? "yaml" : /^(?:html|css|svg)$/.exec(language.toLowerCase())?.[0]) as
      | Fence["language"]
      | undefined;
    if (known)
      (hasUnit || isYaml ? headings.at(-1)?.fences : opening)?.push({
        language: known,
        firstLine: index + 2,
        lines: lines.slice(index + 1, end),
        isClosed,
      });
    index = isClosed ? end : end - 1;
  }
  return { headings, opening };
}
