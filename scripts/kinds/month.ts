const MONTHS: Record<string, string> = {
  en: "January February March April May June July August September October November December",
  de: "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
};

/** What is printed hangs for weeks, so a day is printed as its month. Anything else stays as it is written. */
export function monthOf(written: string, language: string): string {
  const time = /^\d{4}-\d\d-\d\d/.test(written) ? Date.parse(written.slice(0, 10)) : Number.NaN;
  if (Number.isNaN(time)) return written;
  // Intl takes longer to start than a page takes to lay out.
  const name = MONTHS[language]?.split(" ")[new Date(time).getUTCMonth()];
  if (name) return `${name} ${written.slice(0, 4)}`;
  return new Intl.DateTimeFormat(language, { month: "long", year: "numeric", timeZone: "UTC" }).format(time);
}

/** The same with its day. */
export function dayOf(written: string, language: string): string {
  const [month, day] = [monthOf(written, language), Number(written.slice(8, 10))];
  if (month === written) return written;
  if (MONTHS[language]) return `${day}${language === "de" ? "." : ""} ${month}`;
  return new Intl.DateTimeFormat(language, { dateStyle: "long", timeZone: "UTC" }).format(
    Date.parse(written.slice(0, 10)),
  );
}
