import { statementsOf } from "./mermaid.ts";

/** A Mermaid pie; nothing for any other text. */
export function readPie(source: string): { title?: string; names: string[]; values: number[] } | undefined {
  const { head, body, title } = statementsOf(source);
  if (!head || !/^pie\b/.test(head.text)) return undefined;
  const titled = [head, ...body].map(({ text }) => /^(?:pie\s+)?(?:showData\s+)?title\s+(.+)/.exec(text)?.[1]);
  const rows = body.filter(({ text }) => !/^(?:title\s|showData$)/.test(text));
  const slices = rows.flatMap(({ text }) => {
    const [, name, value] = /^"([^"]+)"\s*:\s*(\d+(?:\.\d+)?)$/.exec(text) ?? [];
    return name ? [{ name, value: Number(value) }] : [];
  });
  if (!slices.length || slices.length < rows.length) return undefined;
  return {
    title: titled.find(Boolean) ?? title?.text,
    names: slices.map(({ name }) => name),
    values: slices.map(({ value }) => value),
  };
}
