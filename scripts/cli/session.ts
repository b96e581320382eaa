import { isatty } from "node:tty";
import { onStep } from "../base/progress.ts";
import { failureOf } from "../verbs/result.ts";

// A story's text, or a file's name, could hold a terminal's escape codes.
const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "");

const HAS_TERMINAL = isatty(2) && process.env.TERM !== "dumb";

/** One line that each step replaces. Without a step it is cleared. */
function showStep(step: string = ""): void {
  if (HAS_TERMINAL) process.stderr.write(`\r\x1B[K${printable(step).slice(0, (process.stderr.columns || 80) - 1)}`);
}

/** Prints each input's result as text or as a line of JSON, and keeps the worst exit code. */
export class Session {
  exitCode = 0;

  constructor(private readonly json: boolean) {
    if (HAS_TERMINAL) onStep((step) => showStep(`${step}…`));
  }

  async run<Result extends { ok: boolean }>(
    work: () => Result | Promise<Result>,
    lines: (result: Result) => string[],
  ): Promise<void> {
    try {
      const result = await work();
      const text = this.json ? JSON.stringify(result) : printable(lines(result).join("\n"));
      showStep();
      process.stdout.write(`${text}\n`);
      if (!result.ok) this.exitCode = Math.max(this.exitCode, 1);
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    const failure = failureOf(error);
    showStep();
    if (this.json) process.stdout.write(`${JSON.stringify(failure)}\n`);
    else process.stderr.write(`briefsmith: ${printable(failure.e)}\n`);
    if (process.env.BRIEFSMITH_DEBUG) console.error(error);
    this.exitCode = 2;
  }
}
