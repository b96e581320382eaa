import fc from "fast-check";
import { expect, test } from "vitest";
import { formatNumber } from "../../scripts/figures/numerals.ts";
import { readFigures } from "../../scripts/figures/read-figures.ts";
import { SEEDED } from "../support/workspace.ts";

const said = (text, language) =>
  readFigures(text, language).map((one) =>
    [one.bound, one.kind === "quantity" ? Number(one.value.toFixed(2)) : one.kind, one.unit, one.per]
      .filter((part) => part !== undefined)
      .join(" "),
  );

test.each([
  ["en", "It lost 11.4 million m³ a year", ["11400000 m³ year"]],
  ["en", "about $1,850, or €2.1bn, or £3m", ["about 1850 USD", "2100000000 EUR", "3000000 GBP"]],
  ["en", "a wall 3m high", ["3 m"]],
  ["en", "from 19 days to 4", ["19 day", "4 day"]],
  ["en", "$3–5 million", ["3000000 USD", "5000000 USD"]],
  ["en", "one in five, 2/3rds, nearly a quarter", ["20 %", "66.67 %", "nearly 25 %"]],
  ["en", "seventy-three boats, two hundred and six oars, a dozen piers", ["73", "206", "12"]],
  ["en", "a third state, one of them, 99.95% a quarter", ["99.95 % quarter"]],
  ["en", "B2B on K8s at 18F, form FNS-742, Step 2", ["label"]],
  ["en", "ISO 27001 since March 19, 2015 and in 2019", ["name", "date", "year"]],
  ["en", "for more than a year", ["more 1 year"]],
  ["en", "at join.18f.gov/2016 or fleet-24.example.de, 12 boats", ["12"]],
  ["fr", "1 234 567 euros et 12\u202F000,5 €", ["1234567 EUR", "12000.5 EUR"]],
  ["de", "CHF 1'234'567.50", ["1234567.5 CHF"]],
  ["en", "₹1,23,45,678, or 12,34,567.89 people, or 5 lakh", ["12345678 INR", "1234567.89", "500000"]],
  ["ja", "４，３８０ と ６２％ と １２．５", ["4380", "62 %", "12.5"]],
  ["ar", "٤٣٨٠ و ٦٢٪", ["4380", "62 %"]],
  ["en", "700+ people, no more than 5 km", ["more 700", "less 5 km"]],
  ["de", "rund 2.660 Lecks und 11,4 Mio. m³", ["about 2660", "11400000 m³"]],
  ["de", "jede fünfte Leitung, zwei Drittel, dreiundzwanzig Prozent", ["20 %", "66.67 %", "23 %"]],
  ["de", "eine Stadt um 19.30 Uhr", ["name"]],
  ["de", "12 000 Euro", ["12000 EUR"]],
  ["zh", "超过8万名教师，1.5亿节，百分之二十三，两成", ["more 80000", "150000000", "23 %", "20 %"]],
  ["zh", "一个十分统一的方案，数十个集群，2021年", ["year"]],
  ["zh", "１２３个", ["123"]],
])("%s: %s", (language, text, expected) => {
  expect(said(text, language)).toEqual(expected);
});

test("a number that we write is read back as itself", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 0, max: 1e11 }),
      fc.constantFrom(1, 10, 100),
      fc.constantFrom("en", "de", "zh"),
      (digits, divisor, language) => {
        expect(readFigures(`${formatNumber(digits / divisor, language)} kg`, language)).toMatchObject([
          { value: digits / divisor, unit: "kg" },
        ]);
      },
    ),
    SEEDED,
  );
});
