// The elements of an Excalidraw file, with ids and seeds that stay the same from one render to the next.
import { around, type Rect } from "../../scene/geometry.ts";
import type { Point } from "../../scene/paths.ts";

export interface Element extends Rect {
  id: string;
  type: "rectangle" | "ellipse" | "diamond" | "line" | "arrow" | "text" | "image";
  groupIds: string[];
  boundElements: { id: string; type: "text" | "arrow" }[] | null;
  [field: string]: unknown;
}

/** What an element belongs to. `groups` goes from the innermost outward, as Excalidraw lists them. */
export interface Owner {
  name: string;
  groups: string[];
}

export const NONE = "transparent";
const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

export const rounded = (value: number): number => Math.round(value * 100) / 100 + 0;

/** FNV-1a, as a positive 31-bit number. */
const seedOf = (id: string): number =>
  [...id].reduce((hash, char) => Math.imul(hash ^ (char.codePointAt(0) ?? 0), 16_777_619), 2_166_136_261) >>> 1 || 1;

/** A key of Excalidraw's fractional index, where "c" announces three digits. */
const indexAt = (place: number): string =>
  `c${[2, 1, 0].map((power) => DIGITS[Math.floor(place / DIGITS.length ** power) % DIGITS.length]).join("")}`;

export class Elements {
  readonly all: Element[] = [];
  private readonly taken = new Set<string>();

  constructor(private readonly roughness: number) {}

  /** Counts only among those that ask for the same name, so that a change elsewhere leaves an id alone. */
  freeId(name: string): string {
    const stem = name.replace(/[^\p{L}\d_.-]+/gu, "-");
    let id = stem;
    for (let count = 2; this.taken.has(id); count++) id = `${stem}~${count}`;
    this.taken.add(id);
    return id;
  }

  add(type: Element["type"], id: string, { groups }: Owner, rect: Rect, fields: object = {}): Element {
    const element: Element = {
      ...{ id, type, x: rounded(rect.x), y: rounded(rect.y), width: rounded(rect.width), height: rounded(rect.height) },
      ...{ angle: 0, strokeColor: NONE, backgroundColor: NONE, fillStyle: "solid" },
      ...{ strokeWidth: 1, strokeStyle: "solid", roughness: this.roughness, opacity: 100 },
      ...{ groupIds: groups, frameId: null, index: indexAt(this.all.length), roundness: null },
      ...{ seed: seedOf(id), version: 1, versionNonce: seedOf(`${id} 1`), isDeleted: false },
      ...{ boundElements: null, updated: 1, link: null, locked: false },
      ...fields,
    };
    this.all.push(element);
    return element;
  }

  /** A line or an arrow stands at its first point, and its points are measured from there. */
  addLine(type: "line" | "arrow", id: string, owner: Owner, points: Point[], fields: object): Element {
    const [[x, y] = [0, 0]] = points;
    const { width, height } = around(points.map(([x, y]) => ({ x, y, width: 0, height: 0 })));
    return this.add(
      type,
      id,
      owner,
      { x, y, width, height },
      {
        points: points.map((point) => [rounded(point[0] - x), rounded(point[1] - y)]),
        ...{ lastCommittedPoint: null, startBinding: null, endBinding: null, startArrowhead: null, endArrowhead: null },
        ...fields,
      },
    );
  }
}

export function attach(host: Element, { id, type }: Element): void {
  host.boundElements = [...(host.boundElements ?? []), { id, type: type === "text" ? "text" : "arrow" }];
}
