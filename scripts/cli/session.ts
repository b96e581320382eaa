import { type Finding, InputError } from "../base/finding.ts";

/** Prints each input's result as text or as a line of JSON, and keeps the worst exit code. */
export class Session {
  exitCode = 0;

  constructor(private readonly json: boolean) {}

  async run<Result extends { ok: boolean }>(
    work: () => Result | Promise<Result>,
    lines: (result: Result) => string[],
  ): Promise<void> {
    try {
      const result = await work();
      // A story's text could hold a terminal's escape codes.
      const text = this.json
        ? JSON.stringify(result)
        : lines(result)
            .join("\n")
            .replace(/[^\P{Cc}\n\t]/gu, "");
      process.stdout.write(`${text}\n`);
      if (!result.ok) this.exitCode = Math.max(this.exitCode, 1);
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    const isKnown = error instanceof InputError;
    const e = isKnown
      ? error.message
      : `Something unexpected went wrong: ${String((error as Error)?.message ?? error).split("\n")[0]}. Please report it, with the input.`;
    const findings: Finding[] =
      isKnown && error.file
        ? [
            {
              rule: "file",
              layer: "schema",
              severity: "error",
              file: error.file,
              line: error.line,
              column: 1,
              message: error.problem,
              fix: error.remedy,
            },
          ]
        : [];
    if (this.json) process.stdout.write(`${JSON.stringify({ ok: false, e, findings })}\n`);
    else process.stderr.write(`briefsmith: ${e}\n`);
    if (process.env.BRIEFSMITH_DEBUG) console.error(error);
    this.exitCode = 2;
  }
}
