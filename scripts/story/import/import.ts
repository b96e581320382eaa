// Any file, or several, as one story in Markdown.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { stringify } from "yaml";
import { checksumOf } from "../../base/checksum.ts";
import { InputError } from "../../base/finding.ts";
import { LIMITS } from "../../base/limits.ts";
import { smallest } from "../../base/lists.ts";
import { reportStep } from "../../base/progress.ts";
import { OUTSIDE_REMEDY, type Project } from "../../base/project.ts";
import { decodeText, readBytes, splitLines, type TextFile, tooLarge } from "../../base/read-text.ts";
import { findFrontMatter } from "../../text/front-matter.ts";
import { decodedUrl, embeddedPicture, isRemote } from "../../text/links.ts";
import { titleOfFile } from "../../text/words.ts";
import { isStoryName } from "../find-files.ts";
import { readMeta } from "../meta.ts";
import { type Converted, ImportExtras } from "./converted.ts";
import { formatOf } from "./format.ts";
import { toMarkdown } from "./to-markdown.ts";

export interface Source {
  path: string;
  bytes: Buffer;
}

interface Chapter {
  meta: Record<string, string | null | undefined>;
  text: string;
}

function oldOffice({ bytes, path }: Source): InputError {
  const has = (name: string): boolean => bytes.includes(Buffer.from(name, "utf16le"));
  if (has("EncryptedPackage"))
    return new InputError(
      "This Office file is locked with a password.",
      "Open it, save a copy without one, and name that.",
      path,
    );
  const [what, ending] = has("PowerPoint Document")
    ? ["PowerPoint (.ppt)", "pptx"]
    : has("Workbook")
      ? ["Excel (.xls)", "csv"]
      : ["Word (.doc)", "docx"];
  return new InputError(`This is a file of the old ${what}.`, `Open it, and save it as .${ending}.`, path);
}

/** In the encoding that the page declares, where it is not UTF-8. */
function pageText({ bytes, path }: Source): string {
  const declared = /<meta[^>]+charset=["']?([\w-]+)/i.exec(bytes.toString("latin1", 0, 4096))?.[1] ?? "";
  if (
    /^(?:gb|shift|euc|big5|koi8|windows-125[^2]|iso-8859-(?:[2-9]|1\d)$)/i.test(declared) &&
    bytes.toString().includes("\uFFFD")
  )
    return new TextDecoder(declared).decode(bytes);
  return bytes.length > LIMITS.textBytes ? bytes.toString() : decodeText(bytes, path).text;
}

async function convert(source: Source, extras: ImportExtras): Promise<Converted | undefined> {
  const { bytes, path } = source;
  switch (formatOf(bytes, path)) {
    case "pdf":
      return (await import("./pdf.ts")).fromPdf(bytes, path, extras);
    case "html":
      return (await import("./web-page.ts")).fromWebPage(pageText(source), path);
    case "old-office":
      throw oldOffice(source);
    case "zip": {
      const file = new (await import("./office.ts")).OfficeFile(bytes, path);
      if (file.parts["word/document.xml"]) return (await import("./docx.ts")).fromDocx(file, extras);
      if (file.parts["ppt/presentation.xml"]) return (await import("./pptx.ts")).fromPptx(file, extras);
      if (file.parts["xl/workbook.xml"])
        throw new InputError("This is an Excel workbook.", "Save its sheet as .csv.", path);
      const what = file.parts["content.xml"] ? "an OpenDocument file" : "a zip file, but no Word or PowerPoint file";
      throw new InputError(`This is ${what}.`, "Save it as .docx or .pptx, or unpack it and name its folder.", path);
    }
    default:
      return undefined;
  }
}

/** Takes a picture along, as the saved story will stand in another folder. One that cannot be had keeps its address. */
function takeAlong(url: string, from: string, extras: ImportExtras, project: Project): string {
  const embedded = embeddedPicture(url);
  if (embedded) return extras.keep(embedded);
  if (!url || isRemote(url) || extras.pictures.has(url)) return /^data:/i.test(url) ? "" : url;
  const path = resolve(dirname(from), decodedUrl(url.replace(/[?#].*/, "")));
  if (!project.has(path)) {
    extras.omit(`The picture ${url.slice(0, 80)}, which lies outside the project,`, OUTSIDE_REMEDY);
    return "";
  }
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() && stats.size <= LIMITS.pictureBytes ? extras.keep(readFileSync(path)) : url;
}

async function chapterOf(source: Source, prefix: string, extras: ImportExtras, project: Project): Promise<Chapter> {
  const { path, bytes } = source;
  extras.path = path;
  reportStep(`Reading ${basename(path)}`);
  const locate = (url: string): string => takeAlong(url, path, extras, project);
  const relocated = (markdown: string): string =>
    markdown.replace(/(!\[[^\]\n]*\]\(<?|<img\b[^>]*\bsrc=")([^\s")>]+)/g, (_, opening, url) => opening + locate(url));
  try {
    const converted = await convert(source, extras);
    if (!converted) {
      const lines = splitLines(decodeText(bytes, path).text);
      const front = findFrontMatter(lines);
      const text = relocated(lines.slice(front?.bodyStart).join("\n")).replace(/\[\^(?=[^\]\s]+\])/g, `[^${prefix}`);
      return { meta: readMeta(front, path, extras.findings), text: text.trim() };
    }
    const { html = "", slides, meta = {} } = converted;
    if (!slides) return { meta, text: toMarkdown(html, prefix, locate) };
    const texts = slides.map(({ html: own, markdown, notes }) =>
      [
        markdown ? relocated(markdown) : toMarkdown(own, prefix, locate),
        notes.trim() &&
          `<!--\nNotes: ${notes
            .trim()
            .replaceAll("-->", "→")
            .replace(/^[-*_]{3,}\s*$/gm, "")}\n-->`,
      ]
        .filter(Boolean)
        .join("\n\n"),
    );
    return { meta: { ...meta, marp: "true" }, text: texts.join("\n\n---\n\n") };
  } catch (error) {
    if (error instanceof InputError) throw error.file ? error : new InputError(error.problem, error.remedy, path);
    throw new InputError(
      `The file cannot be read: ${String((error as Error)?.message).slice(0, 120)}.`,
      "Open it in its own program, and save it again.",
      path,
    );
  }
}

/** Each file becomes a chapter, under its own title or else its name. */
function asChapter({ meta, text }: Chapter, path: string): string {
  const outside = (change: (marks: string) => string): string =>
    text.replace(/^(`{3,}|~{3,})[\s\S]*?^\1|^#{1,6}(?= )/gm, (found, fence) => (fence ? found : change(found)));
  const depths: number[] = [];
  outside((marks) => String(depths.push(marks.length)));
  const top = smallest(depths);
  const hasTitle =
    text.startsWith(`${"#".repeat(Math.min(6, top))} `) && depths.filter((depth) => depth === top).length === 1;
  const name = meta.title ?? titleOfFile(basename(path).replace(/^\d+[-_. ]+(?=\D)/, ""));
  const lowered = outside((marks) => "#".repeat(Math.min(6, marks.length - top + (hasTitle ? 2 : 3))));
  return hasTitle ? lowered : `## ${name}\n\n${lowered}`;
}

/** The stories in a folder and below it, by their names, with numbers in order. */
export function sourcesIn(folder: string, project: Project): Source[] {
  const pathsIn = (own: string, depth: number): string[] =>
    readdirSync(own, { withFileTypes: true })
      .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
      .flatMap((entry) => {
        const path = join(own, entry.name);
        if (!entry.isDirectory()) return isStoryName(entry.name) && project.has(path) ? path : [];
        return depth < 3 && !/^(?:\.|(?:briefsmith|node_modules|themes)$)|_files$/.test(entry.name)
          ? pathsIn(path, depth + 1)
          : [];
      });
  const paths = pathsIn(folder, 0);
  if (!paths.length)
    throw new InputError(
      "This folder holds no story.",
      "Put Markdown, text, Word, PDF, PowerPoint or HTML files in it.",
      folder,
    );
  return sourcesAt(paths, folder);
}

export function sourcesAt(paths: string[], name: string): Source[] {
  if (paths.length > LIMITS.files)
    throw new InputError(`These are more than ${LIMITS.files} files.`, "Name fewer.", name);
  let room = LIMITS.documentBytes;
  return paths.map((path) => {
    const bytes = readBytes(path, LIMITS.documentBytes);
    room -= bytes.length;
    if (room < 0) throw tooLarge(LIMITS.documentBytes, name);
    return { path, bytes };
  });
}

/** `path` names the whole: the one file, the folder, or the first of several. */
export async function importStory(sources: Source[], path: string, project: Project): Promise<TextFile> {
  const extras = new ImportExtras();
  const chapters: Chapter[] = [];
  for (const [index, source] of sources.entries())
    chapters.push(await chapterOf(source, sources.length > 1 ? `${index + 1}-` : "", extras, project));
  const [first = { meta: {}, text: "" }] = chapters;
  const isDeck = chapters.every(({ meta }) => meta.marp);
  const isOne = chapters.length === 1 || isDeck;
  const meta = Object.entries(isOne ? first.meta : { title: titleOfFile(path), language: first.meta.language }).filter(
    ([, value]) => value,
  );
  const body = isOne
    ? chapters.map(({ text }) => text).join("\n\n---\n\n")
    : chapters.map((chapter, index) => asChapter(chapter, sources[index]?.path ?? "")).join("\n\n");
  if (!/[\p{L}\d]/u.test(body))
    throw new InputError(
      "The file has no text.",
      "If its words are pictures, run text recognition (OCR) on it first.",
      path,
    );
  const front = stringify(
    { ...Object.fromEntries(meta), read_from: sources.map((source) => basename(source.path)).join(", ") },
    { lineWidth: 0 },
  );
  const { text } = decodeText(Buffer.from(`---\n${front}---\n\n${body}\n`), path);
  const pictures = new Map([...extras.pictures].filter(([name]) => text.includes(name)));
  const originals = new Map(sources.map((source) => [source.path, checksumOf(source.bytes, 16)]));
  return {
    path,
    text,
    encoding: "utf-8",
    hasMark: false,
    imported: { originals, pictures, findings: extras.findings },
  };
}
