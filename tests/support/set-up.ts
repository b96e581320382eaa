import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installReaders } from "./readers.ts";

export default async function setUp(project) {
  await installReaders();
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "briefsmith test ä-")));
  project.provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
