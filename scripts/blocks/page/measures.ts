import type { Frame } from "../frame.ts";

export const SLIDE_FLOOR = { body: 20, smallest: 13 };

/** The measures for blocks that fill a width once they are magnified by `zoom`, with no type under `least` then. */
export function frameAt(
  zoom: number,
  width: number,
  isDense: boolean = false,
  least: Frame["floor"] = SLIDE_FLOOR,
): Frame {
  const floor = { body: least.body / zoom, smallest: least.smallest / zoom };
  const body = Math.max(19, floor.body);
  return {
    type: {
      cover: 96,
      statement: 50,
      headline: 44,
      title: 25,
      lead: Math.max(23, body),
      body,
      small: 14,
      label: 13,
      figure: 168,
      stat: 60,
    },
    floor,
    space: isDense ? { xs: 4, s: 10, m: 16, l: 24, xl: 24, xxl: 32 } : { xs: 8, s: 14, m: 20, l: 36, xl: 40, xxl: 56 },
    margin: 0,
    maxWidth: width / zoom,
  };
}
