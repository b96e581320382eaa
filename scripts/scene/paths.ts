const short = (value: number): number => Math.round(value * 10) / 10;

export type Point = readonly [x: number, y: number];

export function circle(x: number, y: number, radius: number): string {
  const r = short(radius);
  return `M${short(x - r)} ${short(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
}

export function rectangle(x: number, y: number, width: number, height: number, radius: number = 0): string {
  const r = short(Math.min(radius, width / 2, height / 2));
  const [w, h] = [short(width - 2 * r), short(height - 2 * r)];
  const corner = (dx: number, dy: number): string => (r ? `a${r} ${r} 0 0 1 ${dx * r} ${dy * r}` : "");
  return `M${short(x + r)} ${short(y)}h${w}${corner(1, 1)}v${h}${corner(-1, 1)}h${-w}${corner(-1, -1)}v${-h}${corner(1, -1)}z`;
}

export const polyline = (points: Point[], closed: boolean = false): string =>
  points.map(([x, y], index) => `${index ? "L" : "M"}${short(x)} ${short(y)}`).join("") + (closed ? "z" : "");
