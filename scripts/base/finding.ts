export type Layer = "schema" | "message" | "visual" | "integrity";
export type Severity = "error" | "warning" | "info";

/** Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

export interface Finding extends Position {
  rule: string;
  layer: Layer;
  severity: Severity;
  file: string;
  message: string;
  fix: string;
}

export const FILE_START: Position = { line: 1, column: 1 };

/** Wrong usage or a file that cannot be read or written: the verb stops, with exit code 2. */
export class InputError extends Error {
  constructor(
    readonly problem: string,
    readonly remedy: string,
    readonly file?: string,
    readonly line: number = 1,
  ) {
    super(`${file ? `${file}:${line}: ` : ""}${problem} ${remedy}`);
  }
}

/** Names the file in a refusal that comes from code which knows only its text. */
export function inFile<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError && !error.file
      ? new InputError(error.problem, error.remedy, path, error.line)
      : error;
  }
}

/** A warning about a file other than the brief: the story or a theme. */
export function fileWarning(rule: string, file: string, line: number, message: string, fix: string): Finding {
  return { rule, layer: "schema", severity: "warning", file, line, column: 1, message, fix };
}

export const isError = (finding: Finding): boolean => finding.severity === "error";
