import { largest, smallest } from "../../base/lists.ts";
import { shorten } from "../../text/words.ts";
import { type Gantt, MermaidError, type Task, type Words } from "./diagram.ts";

export const DAY = 86_400_000;
const MOST_TASKS = 60;
const LENGTHS: Record<string, number> = { s: 1000, m: 60_000, h: DAY / 24, d: DAY, w: 7 * DAY };
const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];
const DATE_PART = /YYYY|YY|MM?|DD?|HH?|mm|ss|Q/g;
const TAGS = ["done", "active", "crit", "milestone"] as const;

interface Entry extends Pick<Task, "label" | "section" | "tags"> {
  id?: string;
  from?: string;
  to: string;
}

export function readGantt(lines: Words[], headLine: number): Gantt {
  const entries: Entry[] = [];
  const settings: Record<string, Words> = {};
  for (const { text, line } of lines) {
    const [, key, value = ""] =
      /^(title|dateFormat|axisFormat|tickInterval|excludes|includes|todayMarker|weekday|weekend|section|click|inclusiveEndDates|topAxis)(?:\s+(.*))?$/.exec(
        text,
      ) ?? [];
    if (key) {
      settings[key] = { text: key === "excludes" ? `${settings[key]?.text ?? ""} ${value}` : value, line };
      continue;
    }
    const [, name, data = ""] = /^(.+?)\s*:(?!.*\s:)(?!\d\d(?:\s|$))(.+)$/.exec(text.replace(/\s*%%.*/, "")) ?? [];
    const items = data.split(",").map((item) => item.trim());
    const [to, from, id, surplus] = items.filter((item) => !TAGS.some((tag) => tag === item)).reverse();
    if (!name || !to || surplus)
      throw new MermaidError(line, `"${shorten(text, 40)}" is no task.`, "Write `Name :id, 2027-03-01, 30d`.");
    const tags = TAGS.filter((tag) => items.includes(tag));
    entries.push({ label: { text: name, line }, section: settings.section, tags, id, from, to });
    if (entries.length > MOST_TASKS)
      throw new MermaidError(line, `There are more than ${MOST_TASKS} tasks.`, "Split the chart.");
  }
  if (!entries.length) throw new MermaidError(headLine, "The chart has no tasks.", "Add `Name :2027-03-01, 30d`.");
  const calendar = new Calendar(entries, settings);
  return {
    type: "gantt",
    ...(settings.title && { title: settings.title }),
    isClock: !calendar.format.includes("Y"),
    tasks: entries.map((entry) => ({
      label: entry.label,
      section: entry.section,
      tags: entry.tags,
      start: calendar.timeOf(entry, "start"),
      end: calendar.timeOf(entry, "end"),
    })),
  };
}

/** Works out when each task starts and ends. */
class Calendar {
  readonly format: string;
  private readonly known = { start: new Map<Entry, number | undefined>(), end: new Map<Entry, number | undefined>() };

  constructor(
    private readonly entries: Entry[],
    private readonly settings: Record<string, Words>,
  ) {
    this.format = settings.dateFormat?.text || "YYYY-MM-DD";
    if (!/YY|^HH?:mm/.test(this.format) || /MMM/.test(this.format))
      throw new MermaidError(
        settings.dateFormat?.line ?? 0,
        `Dates in the form ${shorten(this.format, 20)} cannot be drawn.`,
        "Use `dateFormat YYYY-MM-DD`.",
      );
  }

  timeOf(entry: Entry, edge: "start" | "end"): number {
    const known = this.known[edge];
    if (known.has(entry)) return known.get(entry) ?? this.fail(entry, "This task waits for itself.", "Give it a date.");
    known.set(entry, undefined);
    const time = edge === "start" ? this.start(entry) : this.end(entry);
    known.set(entry, time);
    return time;
  }

  private start(entry: Entry): number {
    const before = this.entries[this.entries.indexOf(entry) - 1];
    if (entry.from?.startsWith("after "))
      return largest(this.named(entry, entry.from).map((other) => this.timeOf(other, "end")));
    // Mermaid's own examples give an id and a length, and no start.
    const isId = !entry.id && /^\p{L}/u.test(entry.from ?? "");
    if (entry.from && !isId) return this.date(entry, entry.from);
    return before ? this.timeOf(before, "end") : this.fail(entry, "The first task has no start.", "Give it a date.");
  }

  private end(entry: Entry): number {
    const start = this.timeOf(entry, "start");
    const [, count, unit = ""] = /^(\d{1,4}(?:\.\d+)?)([smhdwMy])$/.exec(entry.to) ?? [];
    const end = count
      ? this.after(start, Number(count), unit)
      : entry.to.startsWith("until ")
        ? smallest(this.named(entry, entry.to).map((other) => this.timeOf(other, "start")))
        : this.date(entry, entry.to) + (this.settings.inclusiveEndDates ? DAY : 0);
    return end >= start ? end : this.fail(entry, "This task ends before it starts.", "Correct one of its dates.");
  }

  private after(start: number, count: number, unit: string): number {
    const length = LENGTHS[unit];
    if (!length) {
      const months = count * (unit === "y" ? 12 : 1);
      const day = new Date(start);
      return day.setUTCMonth(day.getUTCMonth() + Math.floor(months)) + (months % 1) * 30 * DAY;
    }
    const excluded = this.settings.excludes?.text.toLowerCase().replace("weekends", "saturday sunday");
    let end = start + count * length;
    const limit = end + 6 * count * length + 30 * DAY;
    for (let time = start; excluded && length >= DAY && time < Math.min(end, limit); time += DAY) {
      const day = new Date(time);
      const names = [WEEKDAYS[day.getUTCDay()] ?? "", day.toISOString().slice(0, 10)];
      if (names.some((name) => excluded.includes(name))) end += DAY;
    }
    return end;
  }

  private named(entry: Entry, reference: string): Entry[] {
    return reference
      .split(/\s+/)
      .slice(1)
      .map(
        (id) =>
          this.entries.find((other) => (other.id ?? other.from) === id) ??
          this.fail(entry, `No task has the id "${shorten(id, 30)}".`, "An id stands before its task's start."),
      );
  }

  private date(entry: Entry, written: string): number {
    const order = this.format.match(DATE_PART) ?? [];
    const pattern = this.format
      .replace(/[^\w\s]/g, "\\$&")
      .replace(DATE_PART, (part) => (part === "YYYY" ? "(\\d{4})" : "(\\d{1,2})"));
    const digits = new RegExp(`^${pattern}$`).exec(written)?.slice(1).map(Number);
    const part = (letter: string): number | undefined => digits?.[order.findIndex((one) => one.startsWith(letter))];
    const [year = 2000, month = (part("Q") ?? 1) * 3 - 2, day = 1] = ["Y", "M", "D"].map(part);
    const time = Date.UTC(year < 100 ? 2000 + year : year, month - 1, day, part("H") ?? 0, part("m") ?? 0);
    if (digits && new Date(time).getUTCMonth() === month - 1) return time;
    return this.fail(entry, `"${shorten(written, 30)}" is no date or length.`, `Write ${this.format}, or 30d, 6w, 3M.`);
  }

  private fail({ label }: Entry, message: string, fix: string): never {
    throw new MermaidError(label.line, message, fix);
  }
}
