// What follows from a score of business relevance.

export const TIERS = [1, 2, 3, 4] as const;
export type Tier = (typeof TIERS)[number];

export type Scale = readonly [low: number, high: number];

/** The months from which and until which each wave runs. */
export const WAVE_MONTHS: Scale[] = [
  [0, 6],
  [6, 18],
  [18, 36],
];

export const tierOf = (score: number): Tier => (score >= 4 ? 1 : score >= 3 ? 2 : score >= 2 ? 3 : 4);

export const starsOf = (score: number): number => Math.round(score);

export function waveOf(score: number, factor: number = 1): number {
  if (tierOf(score) > 2 || factor < 0.9) return 3;
  return tierOf(score) === 1 && factor >= 0.95 ? 1 : 2;
}

/** Two decimals, but never rounded up into another tier or to another star. */
export function toHundredths(score: number): number {
  const near = Math.round(score * 100) / 100;
  return Math.floor(near * 2) > Math.floor(score * 2 + 1e-9) ? Math.floor(score * 100) / 100 : near;
}

/** The ends of another scale become 1 and 5. */
export const onFivePoints = (value: number, scale: Scale | undefined): number =>
  scale ? toHundredths(1 + (4 * (value - scale[0])) / (scale[1] - scale[0])) : value;

/** "1-10", "0 to 100" and the like, anywhere in a text. */
export function scaleIn(text: string): Scale | undefined {
  const [low, high] = /(\d+)\s*(?:-|–|—|\.\.\.?|…|:|to|bis)\s*(\d+)/i.exec(text)?.slice(1).map(Number) ?? [];
  return low !== undefined && high !== undefined && low < high ? [low, high] : undefined;
}
