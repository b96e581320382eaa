export const CARD_SIZE_NAMES = [
  "threads-4x5",
  "instagram-square",
  "linkedin-square",
  "tiktok-9x16",
  "story-9x16",
  "wide-16x9",
] as const;
export type CardSizeName = (typeof CARD_SIZE_NAMES)[number];

export const CARD_FLOOR = { body: 36, smallest: 24 };

const USUAL = { top: 68, right: 84, bottom: 68, left: 84 };
const SQUARE = { width: 1080, height: 1080, margins: { top: 56, right: 76, bottom: 56, left: 76 } };

/** In pixels. The margins of the tall sizes are where the apps put their own buttons and captions. */
export const CARD_SIZES: Record<CardSizeName, { width: number; height: number; margins: typeof USUAL }> = {
  "threads-4x5": { width: 1080, height: 1350, margins: USUAL },
  "instagram-square": SQUARE,
  "linkedin-square": SQUARE,
  "tiktok-9x16": { width: 1080, height: 1920, margins: { top: 240, right: 164, bottom: 490, left: 72 } },
  "story-9x16": { width: 1080, height: 1920, margins: { top: 270, right: 84, bottom: 390, left: 84 } },
  "wide-16x9": { width: 1920, height: 1080, margins: { top: 64, right: 110, bottom: 64, left: 110 } },
};
