import { readText } from "../scripts/base/read-text.ts";
import { readBrief } from "../scripts/brief/read-brief.ts";
import { writeBrief } from "../scripts/brief/write-brief.ts";
import { RULES } from "../scripts/check/run-rules.ts";
import { Tracer } from "../scripts/check/trace/trace.ts";
import { webFormat } from "../scripts/kinds/web/schema.ts";
import { readStory } from "../scripts/story/read-story.ts";
import { type Trial, trialsFor } from "./plant.ts";

export interface Outcome extends Trial {
  verdict: "error" | "warning" | "clean";
}

/** Puts each planted fault and each honest restatement of these stories through the tracer. */
export function runTrials(paths: string[]): Outcome[] {
  return paths.flatMap((path) => {
    const story = readStory(readText(path));
    const tracer = new Tracer(story);
    return trialsFor(story).map((trial) => {
      const text = writeBrief({
        front: { type: "web-brief", language: trial.language },
        title: "",
        units: [{ heading: "Section 1", data: trial.section }],
      });
      const { problems } = tracer.trace(readBrief({ path, text, encoding: "utf-8", hasMark: false }, [webFormat]));
      const severities = problems.map((problem) => RULES.find((rule) => rule.id === problem.rule)?.severity);
      return {
        ...trial,
        verdict: severities.includes("error") ? "error" : severities.includes("warning") ? "warning" : "clean",
      };
    });
  });
}

export const shareOf = (outcomes: Outcome[], verdict: Outcome["verdict"]): number =>
  outcomes.filter((outcome) => outcome.verdict === verdict).length / outcomes.length;
