// npm run fuzz [inputs] [seed]: the long run of what the tests do briefly.
import { fuzz, PARSERS } from "./fuzzing.ts";

const [count = 100_000, seed = 1] = process.argv.slice(2).map(Number);

for (const [name, parser] of Object.entries(PARSERS)) {
  const { crashes, refused, slowestMs } = fuzz(parser, count, seed);
  console.log(
    `${name}: ${count} inputs, ${refused} refused, ${crashes.length} crashes, the slowest ${Math.round(slowestMs)} ms`,
  );
  for (const { text, error } of new Map(crashes.map((crash) => [crash.error.replace(/".*"/, ""), crash])).values())
    console.log(`${error}\n${JSON.stringify(text)}\n`);
  if (crashes.length) process.exitCode = 1;
}
