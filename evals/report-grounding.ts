// npm run grounding [-- stories]: how many planted faults `check` catches, and how many honest restatements it refuses.
import { groupBy } from "../scripts/base/lists.ts";
import { STORIES } from "./fixtures.ts";
import { type Outcome, runTrials, shareOf } from "./grounding.ts";

const outcomes = runTrials(process.argv.length > 2 ? process.argv.slice(2) : STORIES);
const [faults, honest] = [true, false].map((isFault) => outcomes.filter((outcome) => outcome.isFault === isFault)) as [
  Outcome[],
  Outcome[],
];
const row = (group: Outcome[]): Record<string, string | number> => ({
  trials: group.length,
  ...Object.fromEntries(
    (["error", "warning", "clean"] as const).map((verdict) => [
      verdict,
      `${(100 * shareOf(group, verdict)).toFixed(1)}%`,
    ]),
  ),
});

for (const [name, all] of [
  ["all faults", faults],
  ["all honest", honest],
] as const) {
  console.table(
    Object.fromEntries(
      [...groupBy(all, (outcome) => outcome.change), [name, all] as const].map(([change, group]) => [
        change,
        row(group),
      ]),
    ),
  );
}
for (const { change, isFault, verdict, section } of outcomes) {
  if (isFault !== (verdict === "error")) console.log(`${verdict} for ${change}: ${section.body ?? section.quote}`);
}
process.exitCode = shareOf(faults, "error") >= 0.99 && shareOf(honest, "error") <= 0.01 ? 0 : 1;
