import { parse as parseToml, TomlError } from "smol-toml";
import { parseDocument } from "yaml";
import { type Finding, fileWarning } from "../base/finding.ts";
import type { FrontMatter } from "../text/front-matter.ts";

/** A story's front matter as plain text values. Where it is broken, the lines that can be read still are. */
export function readMeta(block: FrontMatter | undefined, path: string, findings: Finding[]): Record<string, string> {
  if (!block) return {};
  const warn = (line: number, message: string, fix: string): void =>
    void findings.push(fileWarning("story-front-matter", path, block.start + line, message, fix));
  if (!block.closed) {
    warn(0, "The front matter is never closed, so it is read as text.", "End it with a line like its first.");
    return {};
  }
  if (block.format !== "yaml" && block.format !== "toml") {
    warn(0, `Front matter in "${block.format}" is skipped and never run.`, "Write it as YAML or TOML.");
    return {};
  }
  try {
    if (block.format === "toml") return flatten(parseToml(block.lines.join("\n")));
    // Site generators accept a quoted value that goes on at the margin; YAML does not.
    const indented = block.lines.map((line) => (/^(?:["']?[\w.-]+["']?\s*:|[\s#-]|$)/.test(line) ? line : `  ${line}`));
    const document = parseDocument(indented.join("\n"), { schema: "failsafe", uniqueKeys: false, logLevel: "silent" });
    const [error] = document.errors;
    if (!error) return flatten(document.toJS({ maxAliasCount: 20 }));
    const cause = error.message.replace(/ at line [\s\S]*/, "");
    warn(error.linePos?.[0].line ?? 1, `The front matter is not valid YAML: ${cause}.`, "Put this value in quotes.");
  } catch (error) {
    const cause = (error as Error).message.split("\n")[0];
    warn(error instanceof TomlError ? error.line : 1, `The front matter cannot be read: ${cause}.`, "Mend this line.");
  }
  const pairs = block.lines.map((line) => /^([\w-]+)\s*[:=]\s*["']?([^\s|>[].*?)["']?\s*$/.exec(line));
  return flatten(Object.fromEntries(pairs.flatMap((pair) => (pair ? [[pair[1], pair[2]]] : []))));
}

function flatten(data: unknown): Record<string, string> {
  const entries = data && typeof data === "object" ? Object.entries(data) : [];
  return Object.fromEntries(
    entries.flatMap(([key, value]) => {
      const parts = [value].flat().map((part) => (part instanceof Date ? part.toISOString() : part));
      const text = parts.filter((part) => typeof part !== "object").join(", ");
      const words = text
        .replace(/\{[{%][\s\S]*?[}%]\}/g, "")
        .replace(/\s+/g, " ")
        .trim();
      return words ? [[key.toLowerCase().replaceAll("-", "_"), words]] : [];
    }),
  );
}
