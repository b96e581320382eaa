// Which fixture goes through which kind.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../../scripts/base/package-files.ts";
import { bigBlockFormat } from "../../scripts/kinds/big-block/schema.ts";
import type { Kind } from "../../scripts/kinds/kind.ts";
import { stemOf } from "../../scripts/verbs/outputs.ts";
import { STORIES } from "../fixtures.ts";

export interface Case {
  kind: Kind;
  /** The path of the story or portfolio. */
  source: string;
  stem: string;
}

const PORTFOLIOS: string[] = readdirSync(packageFile("evals", "portfolios"))
  .filter((name) => /\.(?:json|csv|md)$/.test(name))
  .sort()
  .map((name) => packageFile("evals", "portfolios", name));

export const takesPortfolio = (kind: Kind): boolean => kind.format === bigBlockFormat;

export const showsOneIdea = (kind: Kind): boolean => kind.advisedCount[1] === 1;

/** A report has all of its story, and no headlines of its own. */
export const keepsAll = (kind: Kind): boolean => !!kind.showsSource;

const pair = (kind: Kind, sources: string[]): Case[] =>
  sources.map((source) => ({ kind, source, stem: stemOf(source) }));

/** The cases for which a brief is expected. */
export const casesOf = (kinds: Kind[]): Case[] =>
  kinds.flatMap((kind) => pair(kind, takesPortfolio(kind) ? PORTFOLIOS : STORIES));

/** The cases that `draft` must refuse: scores cannot come from prose. */
export const refusalCasesOf = (kinds: Kind[]): Case[] =>
  kinds.filter(takesPortfolio).flatMap((kind) => pair(kind, STORIES));

export const briefIn = (folder: string, { kind, stem }: Case): string => join(folder, stem, `${kind.format.type}.md`);
