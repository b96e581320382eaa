import { scaleUtc } from "d3-scale";
import { DAY } from "../../brief/mermaid/gantt.ts";
import { guessWidth } from "../../scene/estimate-text.ts";

export interface TimeAxis {
  shareOf(time: number): number;
  ticks: { share: number; text: string }[];
  /** One moment in words. */
  day(time: number): string;
}

// Intl.DateTimeFormat takes longer to start than the whole chart takes to draw.
const MONTHS: Record<string, string> = {
  en: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec",
  de: "Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez",
};

function named(date: Date, language: string, parts: { day?: boolean; year?: boolean }): string {
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()];
  if (language === "zh") return `${parts.year ? `${year}年` : ""}${month + 1}月${parts.day ? `${day}日` : ""}`;
  const name =
    MONTHS[language]?.split(" ")[month] ?? date.toLocaleString(language, { month: "short", timeZone: "UTC" });
  return [parts.day && `${day}${language === "de" ? "." : ""}`, name, parts.year && year].filter(Boolean).join(" ");
}

/** Round dates between two moments, as many as `width` has room to name. */
export function timeAxis(
  start: number,
  end: number,
  isClock: boolean,
  language: string,
  width: number,
  size: number,
): TimeAxis {
  const span = Math.max(end - start, isClock ? 60_000 : DAY);
  const clock = (date: Date): string => date.toISOString().slice(11, 16);
  // A chart of months opens with a whole one. A little room at the end lets a last milestone be drawn whole.
  const first = span > 100 * DAY ? new Date(start - (start % DAY)).setUTCDate(1) : start - span * 0.012;
  const scale = scaleUtc([first, start + span * 1.03], [0, 1]);
  const ticksFor = (count: number, isShort: boolean = false): TimeAxis["ticks"] => {
    const dates = scale.ticks(count);
    const stride = Number(dates[1] ?? end) - Number(dates[0] ?? start);
    return dates.map((date, index) => {
      const isNewYear = date.getUTCFullYear() !== dates[index - 1]?.getUTCFullYear();
      const text =
        isClock || stride < DAY
          ? clock(date)
          : stride >= 365 * DAY
            ? String(date.getUTCFullYear())
            : named(date, language, { day: stride < 28 * DAY, year: isNewYear && stride >= 28 * DAY });
      return { share: scale(date), text: isShort ? text.replace(/ \d\d(?=\d\d$)/, " ’") : text };
    });
  };
  const isClear = (ticks: TimeAxis["ticks"]): boolean =>
    ticks.every(
      ({ share, text }, index) => ((ticks[index + 1]?.share ?? Infinity) - share) * width >= guessWidth(text, size) + 2,
    );
  return {
    shareOf: (time) => scale(time),
    ticks:
      [10, 7, 5, 3, 2].flatMap((count) => [ticksFor(count), ticksFor(count, true)]).find(isClear) ??
      ticksFor(2).slice(0, 1),
    day: (time) => (isClock ? clock(new Date(time)) : named(new Date(time), language, { day: true })),
  };
}
