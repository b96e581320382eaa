import { smallest } from "../../base/lists.ts";
import type { ChartData } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import { textsIn } from "../../scene/spill.ts";
import { addChart, chartReference } from "../office/chart.ts";
import type { Canvas } from "./canvas.ts";
import { graphicFrame } from "./table.ts";

export function chart(canvas: Canvas, placed: Placed, data: ChartData): string {
  const sizes = textsIn(placed)
    .filter(({ node }) => node.origin)
    .map(({ node }) => node.style.size as number);
  const path = addChart(
    canvas.deckFile,
    "ppt",
    data,
    placed.surface,
    Math.min(22, sizes.length ? smallest(sizes) : 18),
  );
  const identity = canvas.identity("Chart", placed.node.label);
  return graphicFrame(identity, placed, "chart", chartReference(canvas.relate("chart", path)));
}
