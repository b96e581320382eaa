/** The short and the long side in millimetres, the largest first. */
export const PAPER = { A0: [841, 1189], A1: [594, 841], A2: [420, 594], A3: [297, 420] } as const;
export type PaperSize = keyof typeof PAPER;
export const PAPER_SIZES = Object.keys(PAPER) as [PaperSize, ...PaperSize[]];
