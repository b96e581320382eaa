import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installPrograms, installReaders } from "./readers.ts";

export default function setUp(project) {
  installReaders();
  installPrograms();
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "briefsmith test ä-")));
  project.provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}
