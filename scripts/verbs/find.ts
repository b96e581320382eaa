import { resolve } from "node:path";
import type { Finding } from "../base/finding.ts";
import { type FoundFile, findFiles } from "../story/find-files.ts";

const MOST = 20;

export const find = (folder: string): { ok: true; found: FoundFile[]; findings: Finding[] } => ({
  ok: true,
  found: findFiles(resolve(folder)).slice(0, MOST),
  findings: [],
});
