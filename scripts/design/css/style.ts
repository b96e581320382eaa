import type { Colour } from "../../scene/artwork.ts";
import { PROPERTIES, SIDES } from "../accepted/properties.ts";
import { BLACK, CLEAR, colourOf } from "./colours.ts";
import { amountOf } from "./numbers.ts";

export type Edges = [top: number, right: number, bottom: number, left: number];

const LINE_WIDTHS = new Map(Object.entries({ thin: 1, medium: 3, thick: 5 }));

/** What the cascade came to for one element. Its lengths are in pixels or percentages. */
export class Style {
  constructor(
    readonly own: ReadonlyMap<string, string> = new Map(),
    /** Variables too. An element that sets none of these shares its parent's. */
    readonly inherited: ReadonlyMap<string, string> = new Map(),
  ) {}

  get(name: string): string {
    return this.own.get(name) ?? this.inherited.get(name) ?? PROPERTIES.get(name)?.initial ?? "";
  }

  isSet(name: string): boolean {
    const value = this.own.get(name) ?? this.inherited.get(name);
    return value !== undefined && value !== PROPERTIES.get(name)?.initial;
  }

  /** Nothing for a keyword. `basis` is what 100% comes to. */
  amount(name: string, basis: number = 1): number | undefined {
    return amountOf(this.get(name), basis);
  }

  share(name: string): number {
    return Math.max(0, Math.min(1, this.amount(name) ?? 1));
  }

  get fontSize(): number {
    return this.amount("font-size") ?? 16;
  }

  colour(name: string): Colour {
    const value = this.get(name);
    return colourOf(value, name === "color" || !value.includes("currentcolor") ? BLACK : this.colour("color")) ?? CLEAR;
  }

  edges(name: "margin" | "padding", basis: number): Edges {
    return SIDES.map((side) => this.amount(`${name}-${side}`, basis) ?? 0) as Edges;
  }

  /** Of `outline` or a side such as `border-top`. Chromium draws whole pixels. */
  lineWidth(line: string): number {
    if (this.get(`${line}-style`) === "none") return 0;
    const width = LINE_WIDTHS.get(this.get(`${line}-width`)) ?? this.amount(`${line}-width`) ?? 0;
    return width > 0 ? Math.max(1, Math.floor(width)) : 0;
  }

  get borders(): Edges {
    return SIDES.map((side) => this.lineWidth(`border-${side}`)) as Edges;
  }

  with(changes: Record<string, string>): Style {
    return new Style(new Map([...this.own, ...Object.entries(changes)]), this.inherited);
  }

  /** Of a box that the markup does not name, inside this one. */
  forAnonymous(display: string): Style {
    return new Style(new Map([["display", display]]), this.inherited);
  }
}
