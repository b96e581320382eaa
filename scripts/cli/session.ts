import { failureOf } from "../verbs/result.ts";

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
    const failure = failureOf(error);
    if (this.json) process.stdout.write(`${JSON.stringify(failure)}\n`);
    else process.stderr.write(`briefsmith: ${failure.e}\n`);
    if (process.env.BRIEFSMITH_DEBUG) console.error(error);
    this.exitCode = 2;
  }
}
