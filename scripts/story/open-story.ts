// Opens what a user names as a story. Only what is not plain text loads an importer.
import { statSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "../base/limits.ts";
import { Project } from "../base/project.ts";
import { decodeText, readBytes, type TextFile } from "../base/read-text.ts";
import { formatOf } from "./import/format.ts";

export async function storyFromBytes(
  bytes: Buffer,
  path: string,
  project: Project = new Project([path]),
): Promise<TextFile> {
  if (!formatOf(bytes, path)) return decodeText(bytes, path);
  return (await import("./import/import.ts")).importStory([{ path, bytes }], path, project);
}

/** Several files, or a folder, are one story. */
export async function openStory(paths: [string, ...string[]], allowed?: string[], given?: Project): Promise<TextFile> {
  const [path] = paths;
  const isFolder = (one: string): boolean => {
    try {
      return statSync(one).isDirectory();
    } catch {
      return false;
    }
  };
  const project =
    given ??
    new Project(
      paths.map((one) => (isFolder(one) ? join(one, "story") : one)),
      allowed,
    );
  if (paths.length === 1 && !isFolder(path))
    return storyFromBytes(readBytes(path, LIMITS.documentBytes), path, project);
  const { importStory, sourcesAt, sourcesIn } = await import("./import/import.ts");
  const sources = paths.flatMap((one) => (isFolder(one) ? sourcesIn(one, project) : sourcesAt([one], path)));
  return importStory(sources, path, project);
}
