/** What is printed hangs for weeks, so a day is printed as its month. Anything else stays as it is written. */
export function monthOf(written: string, language: string): string {
  const time = /^\d{4}-\d\d-\d\d/.test(written) ? Date.parse(written.slice(0, 10)) : Number.NaN;
  if (Number.isNaN(time)) return written;
  return new Intl.DateTimeFormat(language, { month: "long", year: "numeric", timeZone: "UTC" }).format(time);
}
