// The elements of an Excalidraw file, with ids and seeds that stay the same from one render to the next.
import type { Rect } from "../../scene/geometry.ts";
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
function seedOf(id: string): number {
  let hash = 2_166_136_261;
  for (let index = 0; index < id.length; index++) hash = Math.imul(hash ^ id.charCodeAt(index), 16_777_619);
  return hash >>> 1 || 1;
}

/** A key of Excalidraw's fractional index, where "c" announces three digits. */
const indexAt = (place: number): string =>
  `c${DIGITS[Math.floor(place / 3844) % 62]}${DIGITS[Math.floor(place / 62) % 62]}${DIGITS[place % 62]}`;

function spanOf(points: Point[], axis: 0 | 1): number {
  const values = points.map((point) => point[axis]);
  return Math.max(...values) - Math.min(...values);
}

export class Elements {
  readonly all: Element[] = [];
  private readonly taken = new Map<string, number>();

  constructor(private readonly roughness: number) {}

  /** Counts only among those that ask for the same name, so that a change elsewhere leaves an id alone. */
  freeId(name: string): string {
    const stem = name.replace(/[^\p{L}\d_.-]+/gu, "-");
    const count = (this.taken.get(stem) ?? 0) + 1;
    this.taken.set(stem, count);
    return count > 1 ? `${stem}~${count}` : stem;
  }

  add(type: Element["type"], id: string, { groups }: Owner, rect: Rect, fields: object = {}): Element {
    const seed = seedOf(id);
    const element: Element = {
      id,
      type,
      x: rounded(rect.x),
      y: rounded(rect.y),
      width: rounded(rect.width),
      height: rounded(rect.height),
      angle: 0,
      strokeColor: NONE,
      backgroundColor: NONE,
      fillStyle: "solid",
      strokeWidth: 1,
      strokeStyle: "solid",
      roughness: this.roughness,
      opacity: 100,
      groupIds: groups,
      frameId: null,
      index: indexAt(this.all.length),
      roundness: null,
      seed,
      version: 1,
      versionNonce: seed,
      isDeleted: false,
      boundElements: null,
      updated: 1,
      link: null,
      locked: false,
    };
    Object.assign(element, fields);
    this.all.push(element);
    return element;
  }

  /** A line or an arrow stands at its first point, and its points are measured from there. */
  addLine(type: "line" | "arrow", id: string, owner: Owner, points: Point[], fields: object): Element {
    const [[x, y] = [0, 0]] = points;
    const [width, height] = [spanOf(points, 0), spanOf(points, 1)];
    return this.add(
      type,
      id,
      owner,
      { x, y, width, height },
      {
        points: points.map((point) => [rounded(point[0] - x), rounded(point[1] - y)]),
        lastCommittedPoint: null,
        startBinding: null,
        endBinding: null,
        startArrowhead: null,
        endArrowhead: null,
        ...fields,
      },
    );
  }
}

export function attach(host: Element, { id, type }: Element): void {
  host.boundElements = [...(host.boundElements ?? []), { id, type: type === "text" ? "text" : "arrow" }];
}
