/** A paragraph, subheading or list item of a field that holds several. Lines count from 0 at the field's first. */
export interface TextLine {
  form: "paragraph" | "heading" | "item";
  text: string;
  line: number;
  /** How deep an item is nested, from 0. */
  level: number;
  /** The number of an item in a numbered list. */
  number?: number;
}

const MARK = /^( *)(?:(#{1,6})|[-*+•]|(\d{1,3})[.)]) +(?=\S)/;
const DEEPEST = 3;

export function readTextLines(source: string): TextLine[] {
  const entries: TextLine[] = [];
  const indents: number[] = [];
  let open: TextLine | undefined;
  for (const [line, written] of source.split("\n").entries()) {
    const [mark = "", space = "", hashes, digits] = MARK.exec(written) ?? [];
    // A backslash keeps a paragraph that opens like an item a paragraph.
    const text = written
      .slice(mark.length)
      .trim()
      .replace(/^\\(?=[-+#•\d])/, "");
    if (!text) open = undefined;
    else if (open && !mark) open.text += `\n${text}`;
    else {
      const form = hashes ? "heading" : mark ? "item" : "paragraph";
      while (indents.length && (form !== "item" || (indents.at(-1) ?? 0) >= space.length)) indents.pop();
      const entry: TextLine = { form, text, line, level: Math.min(DEEPEST, indents.length) };
      // As in Markdown, a list counts on from its first number, whatever the later ones say.
      const before = entries.findLast((other) => other.form !== "item" || other.level <= entry.level);
      const counted = before?.level === entry.level && before.number !== undefined ? before.number + 1 : undefined;
      if (digits) entry.number = counted ?? Number(digits);
      if (form === "item") indents.push(space.length);
      entries.push(entry);
      open = hashes ? undefined : entry;
    }
  }
  return entries;
}
