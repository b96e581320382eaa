// Reads a written file as another program would, so that it can be held against its source.
import { strFromU8, unzipSync } from "fflate";
import { Parser } from "htmlparser2";
import { openPdf } from "../base/open-pdf.ts";
import type { Reading } from "../story/whole/lost.ts";

type Attributes = Record<string, string>;

function fromHtml(bytes: Buffer): Reading {
  const [pieces, links]: [string[], string[]] = [[], []];
  // What we added must not stand in for the source's own words.
  const open: boolean[] = [true];
  const isOurs = (name: string, { class: classes = "" }: Attributes): boolean =>
    /^(?:head|script|nav)$/.test(name) || /^figure\b/.test(classes);
  new Parser({
    onopentag(name, attributes) {
      open.push(!!open.at(-1) && !isOurs(name, attributes));
      if (open.at(-1) && name === "a" && attributes.href) links.push(attributes.href);
    },
    onclosetag: () => void open.pop(),
    ontext: (text) => void (open.at(-1) && pieces.push(text)),
  }).end(bytes.toString());
  return { pages: [pieces.join("")], links };
}

function fromDocx(bytes: Buffer): Reading {
  const parts = unzipSync(bytes, { filter: ({ name }) => /^word\/(?:_rels\/)?(?:document|footnotes)\./.test(name) });
  const [pieces, links]: [string[], string[]] = [[], []];
  const parse = (path: string, handlers: ConstructorParameters<typeof Parser>[0]): void =>
    new Parser(handlers, { xmlMode: true }).end(strFromU8(parts[path] ?? new Uint8Array()));
  for (const name of ["document.xml", "footnotes.xml"]) {
    const targets = new Map<string | undefined, string>();
    parse(`word/_rels/${name}.rels`, { onopentag: (_, { Id, Target = "" }) => void targets.set(Id, Target) });
    let [isText, isContents] = [false, false];
    parse(`word/${name}`, {
      onopentag(tag, attributes) {
        isText = tag === "w:t";
        isContents ||= tag === "w:sdt";
        if (tag === "w:hyperlink" && attributes["r:id"]) links.push(targets.get(attributes["r:id"]) ?? "");
      },
      onclosetag(tag) {
        isText = false;
        isContents &&= tag !== "w:sdt";
      },
      ontext: (text) => void (isText && !isContents && pieces.push(text)),
    });
  }
  return { pages: [pieces.join("")], links };
}

async function fromPdf(bytes: Buffer): Promise<Reading> {
  const document = await openPdf(bytes);
  const reading: Reading = { pages: [], links: [] };
  for (let number = 1; number <= document.numPages; number++) {
    const page = await document.getPage(number);
    const [{ items }, annotations] = await Promise.all([page.getTextContent(), page.getAnnotations()]);
    reading.pages.push(items.map((item) => ("str" in item ? item.str : "")).join(""));
    reading.links.push(...annotations.flatMap(({ unsafeUrl, url }) => unsafeUrl ?? url ?? []));
    page.cleanup();
  }
  await document.loadingTask.destroy();
  return reading;
}

export const readBack = async (format: string, bytes: Buffer): Promise<Reading> =>
  format === "pdf" ? fromPdf(bytes) : format === "docx" ? fromDocx(bytes) : fromHtml(bytes);
