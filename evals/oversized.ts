// One input past each limit. The tests hold what is said, and the benchmark how soon.
import { crc32, deflateSync } from "node:zlib";
import { zipSync } from "fflate";
import { LIMITS } from "../scripts/base/limits.ts";

interface Oversized {
  name: string;
  file: string;
  verb: string;
  content: () => string | Uint8Array;
  /** The length to pad the file to. */
  size?: number;
  says: RegExp;
}

const lines = (count: number, line: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => line(at)).join("\n");

const section = (yaml: string, at: number = 0): string => `## Section ${at + 1}: A\n\`\`\`yaml\n${yaml}\n\`\`\`\n`;

const designed = (html: string): string => `## Section 1\n\`\`\`html\n${html}\n\`\`\`\n`;

const brief = (name: string, says: RegExp, body: () => string): Oversized => ({
  ...{ name, says, file: "brief.md", verb: "check" },
  content: () => `---\ntype: web-brief\n---\n${body()}`,
});

const story = (name: string, file: string, says: RegExp, content: Oversized["content"], size?: number): Oversized => ({
  ...{ name, file, says, content, size },
  verb: "draft",
});

function pngOf(side: number): Buffer {
  const chunk = (name: string, data: Buffer): Buffer => {
    const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)]);
    whole.writeUInt32BE(data.length);
    whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
    return whole;
  };
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
  for (const at of [0, 4]) header.writeUInt32BE(side, at);
  const chunks = [chunk("IHDR", header), chunk("IDAT", deflateSync("")), chunk("IEND", Buffer.alloc(0))];
  return Buffer.concat([Buffer.from("89504e470d0a1a0a", "hex"), ...chunks]);
}

export const HUGE_PICTURE: Buffer = pngOf(50_000);

const HERO = "type: hero\nheadline: We have news";
const DEEP = 100_000;

export const OVERSIZED: Oversized[] = [
  story("a long text", "story.md", /larger than 8 MB/, () => "word ".repeat(LIMITS.textBytes / 4)),
  story("a large document", "story.pdf", /larger than 100 MB/, () => "%PDF-1.7", LIMITS.documentBytes + 1),
  story("a zip bomb", "story.docx", /unpack/i, () =>
    zipSync({ "word/document.xml": Buffer.alloc(LIMITS.markupBytes + 1, " ") }, { level: 1 }),
  ),
  story("nested HTML", "story.html", /nested/, () => `<html><body>${"<div>".repeat(DEEP)}Words`),
  story("nested quotations", "story.md", /nested/, () => `# Title\n\nSome words.\n\n${">".repeat(DEEP)} Lost words`),
  story("nested JSON", "model.json", /nested/, () => `{"solution_templates":${"[".repeat(DEEP)}`),
  brief("nested markup", /nested/, () => designed("<div>".repeat(DEEP))),
  brief("long markup", /more than 1000000 characters/, () => designed("word ".repeat(300_000))),
  brief(
    "nested CSS",
    /nested/,
    () => `\`\`\`css\n${"a{".repeat(DEEP)}${"}".repeat(DEEP)}\n\`\`\`\n${designed("Words")}`,
  ),
  brief("a bomb of symbols", /more than 20000 elements/, () =>
    designed(
      `<svg>${lines(12, (at) => `<g id="g${at + 1}">${`<use href="#g${at}"/>`.repeat(9)}</g>`)}<g id="g0"/></svg>`,
    ),
  ),
  brief("nested YAML", /nested/, () => section(`${HERO}\nsubline: x\nstats: ${"[".repeat(DEEP)}${"]".repeat(DEEP)}`)),
  brief("a YAML bomb", /more than 100 aliases/, () =>
    section(`type: stat-row\nheadline: A\none: &a {number: "1", label: B}\nstats:\n${lines(900, () => "  - *a")}`),
  ),
  brief("a long list", /more than 1000 items/, () =>
    section(`type: stat-row\nheadline: A\nstats:\n${lines(20_000, (at) => `  - number: "${at}"`)}`),
  ),
  brief("too many units", /more than 2000 units/, () => lines(20_000, (at) => section(HERO, at))),
  brief("too many boxes", /more than 40 boxes/, () =>
    section(
      `type: diagram\nheadline: A\ndiagram: |\n  flowchart LR\n${lines(20_000, (at) => `  n${at} --> n${at + 1}`)}`,
    ),
  ),
  brief("too many pixels", /million pixels/, () => section(`${HERO}\nimage: huge.png`)),
];
