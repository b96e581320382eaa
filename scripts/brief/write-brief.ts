import { Document, isScalar, visit } from "yaml";
import { checksumOf } from "../base/checksum.ts";
import { splitLines } from "../base/read-text.ts";

export interface DraftedBrief {
  front: Record<string, unknown>;
  title: string;
  units: {
    heading: string;
    /** Of the heading; 2 where absent. */
    depth?: number;
    data: Record<string, unknown>;
    /** What the draft could not keep as the story has it. */
    warning?: { rule: "slide-split" | "draft-omitted"; message: string; fix: string };
  }[];
}

const SEAL = /^<!-- drafted ([\da-f]{12}):.*-->$/m;

/** The text of a brief. Its last line seals it, so that a later draft can tell whether anyone has edited it. */
export function writeBrief({ front, title, units }: DraftedBrief): string {
  const blocks = units.map(({ heading, depth = 2, data }) => {
    const fields = Object.keys(data).length ? `\n\`\`\`yaml\n${toYaml(data)}\`\`\`\n` : "";
    return `${"#".repeat(depth)} ${heading}\n${fields}`;
  });
  const text = [`---\n${toYaml(front)}---\n`, `# ${title}\n`, ...blocks].join("\n");
  return `${text}\n<!-- drafted ${digest(text)}: edit freely; an edited brief is never replaced without --force -->\n`;
}

export function isUneditedDraft(text: string): boolean {
  const whole = splitLines(text).join("\n");
  return SEAL.exec(whole)?.[1] === digest(whole.replace(SEAL, ""));
}

const digest = (text: string): string => checksumOf(text.trim(), 12);

function toYaml(data: Record<string, unknown>): string {
  // Version 1.1 quotes the most: "No", "1:5" and "007" then mean the same to every reader.
  const document = new Document(data, { version: "1.1", aliasDuplicateObjects: false });
  visit(document, {
    Seq(key, node, path) {
      const parent = path.at(-1);
      const name = parent && "key" in parent && isScalar(parent.key) ? parent.key.value : undefined;
      if (typeof key === "number" || /^(?:values|columns|size|blocks|spis|\w+_solutions)$/i.test(String(name)))
        node.flow = true;
    },
    Scalar(key, node) {
      if (key === "key" || typeof node.value !== "string") return;
      if (node.value.includes("\n")) node.type = "BLOCK_LITERAL";
      else if (/^[-+]?[\d.,:]+$|^[^\p{L}\d$€£]/u.test(node.value)) node.type = "QUOTE_DOUBLE";
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false, directives: false });
}
