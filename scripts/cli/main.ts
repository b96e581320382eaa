import { CommanderError } from "commander";
import { InputError } from "../base/finding.ts";
import { buildProgram } from "./program.ts";
import { Session } from "./session.ts";

// What follows -- is no flag of ours.
const session = new Session(process.argv.find((word) => word === "--json" || word === "--") === "--json");

function report(error: unknown): void {
  if (!(error instanceof CommanderError)) session.fail(error);
  else if (error.exitCode !== 0) {
    const problem =
      error.code === "commander.help"
        ? "Name a verb"
        : error.message
            .replace(/^error: /, "")
            .replace(/\s+/g, " ")
            .replace(/\.$/, "")
            .replace(/ \((Did you mean .*\?)\)$/, ". $1");
    session.fail(new InputError(problem.endsWith("?") ? problem : `${problem}.`, "See `briefsmith --help`."));
  }
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => process.exit(session.exitCode));

buildProgram(session)
  .parseAsync()
  .catch(report)
  .then(() => {
    // Leaving as soon as all is written spares the time that tearing down would take.
    process.stdout.write("", () => process.stderr.write("", () => process.exit(session.exitCode)));
  });
