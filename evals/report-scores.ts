// npm run evals: every fixture through every kind, scored by code, as a table and a gallery.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../scripts/base/finding.ts";
import { packageFile } from "../scripts/base/package-files.ts";
import { writeWhole } from "../scripts/base/write-whole.ts";
import { paged } from "../scripts/verbs/render.ts";
import { writeContactSheet } from "../scripts/writers/contact-sheet.ts";
import { agentSet } from "./scoring/agent.ts";
import { type Case, casesOf, refusalCasesOf } from "./scoring/cases.ts";
import { failuresOf, readFloors, recordFloors } from "./scoring/floors.ts";
import { galleryPage, pictureName } from "./scoring/gallery-page.ts";
import { readOptions } from "./scoring/options.ts";
import { type BriefSet, draftSet, folderSet, modelWrittenSet, refusalsOf } from "./scoring/sets.ts";
import { briefsTable, meansTable } from "./scoring/table.ts";

const OUT = packageFile("evals", "results");

async function drawPictures(sets: BriefSet[]): Promise<void> {
  rmSync(join(OUT, "pictures"), { recursive: true, force: true });
  for (const { name, results } of sets) {
    for (const result of results) {
      if (result.scene)
        writeWhole(join(OUT, pictureName(name, result)), await writeContactSheet([await paged(result.scene)]));
    }
  }
}

async function reportScores(): Promise<void> {
  // npm runs a script in the package's folder, and says in INIT_CWD where the user is.
  const { kinds, briefs, agent, record } = readOptions(process.argv.slice(2), process.env.INIT_CWD ?? process.cwd());
  const cases = casesOf(kinds);
  const onStart = ({ stem, kind }: Case): void => console.error(`agent: ${stem} as ${kind.name}`);
  const others = [
    ...(briefs ? [await folderSet("yours", cases, briefs)] : []),
    ...(agent ? [await agentSet({ ...agent, onStart }, cases, join(OUT, "agent"))] : []),
  ];
  const own = [await draftSet(cases, join(OUT, "draft")), await modelWrittenSet(cases)];
  const refusals = await refusalsOf(refusalCasesOf(kinds), join(OUT, "draft"));
  if (record) recordFloors(own);

  const sets = [...own, ...others];
  const failures = failuresOf(sets, refusals, readFloors());
  const troubles = sets.flatMap(({ name, results }) =>
    results.flatMap(({ kind, stem, trouble }) => (trouble ? `${name}, ${stem} as ${kind.name}: ${trouble}` : [])),
  );
  const tables = `${briefsTable(sets, refusals)}\n${meansTable(sets)}`;
  console.log([tables, ...troubles, ...failures.map((failure) => `FAILED ${failure}`)].join("\n"));
  writeWhole(join(OUT, "scores.md"), tables);
  await drawPictures(sets);
  writeWhole(join(OUT, "index.html"), galleryPage(sets, refusals, failures));
  console.log(`${failures.length ? "" : "No score is below its floor. "}The gallery is ${join(OUT, "index.html")}`);
  process.exitCode = failures.length ? 1 : 0;
}

reportScores().catch((error: unknown) => {
  console.error(error instanceof InputError ? `evals: ${error.message}` : error);
  process.exitCode = 2;
});
