// npm run fuzz [inputs] [seed] [parser]: the long run of what the tests do briefly.
import { fuzzDesigns } from "./fuzz-designs.ts";
import { type Fuzzed, fuzz, PARSERS } from "./fuzzing.ts";

const [count = 100_000, seed = 1] = process.argv.slice(2, 4).map(Number);
/** A designed unit is laid out and drawn, which takes as long as parsing some tens of the others. */
const DESIGN_SHARE = 1 / 20;

function tell(name: string, inputs: number, { crashes, refused, slowestMs }: Fuzzed): void {
  console.log(
    `${name}: ${inputs} inputs, ${refused} refused, ${crashes.length} crashes, the slowest ${Math.round(slowestMs)} ms`,
  );
  const shortest = crashes.toSorted((a, b) => b.text.length - a.text.length);
  for (const { text, error } of new Map(
    shortest.map((crash) => [crash.error.replace(/".*"|\d+/g, ""), crash]),
  ).values())
    console.log(`${error}\n${JSON.stringify(text)}\n`);
  if (crashes.length) process.exitCode = 1;
}

const isWanted = (name: string): boolean => (process.argv[4] ?? name) === name;

for (const [name, parser] of Object.entries(PARSERS)) if (isWanted(name)) tell(name, count, fuzz(parser, count, seed));
const designs = Math.ceil(count * DESIGN_SHARE);
if (isWanted("designs")) fuzzDesigns(designs, seed).then((result) => tell("designs", designs, result));
