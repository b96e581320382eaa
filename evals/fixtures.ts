import { readdirSync } from "node:fs";
import { packageFile } from "../scripts/base/package-files.ts";

/** The fictional stories that the tests and measurements run on. */
export const STORIES: string[] = readdirSync(packageFile("evals", "stories"))
  .filter((name) => /\.(?:md|txt)$/.test(name))
  .sort()
  .map((name) => packageFile("evals", "stories", name));
