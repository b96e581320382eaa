import { matchesIn, type Rule, rulesOf, valuesOf } from "../rule.ts";

/** Parts of words in which ae, oe or ue can only stand for an umlaut. A general rule would also hit Feuer, aktuell and Moers. */
const UMLAUT_STEMS = new RegExp(
  `fuer ueber loes koenn muess moeglich moecht groess waehr aender naechst zurueck fuehr pruef hoeh spaet frueh jaehr taeglich staerk itaet
  schaeft maerkt fuenf zwoelf wuerd waer haett duerf oeffent oeffn foerder buerger staedt laend laeng kuerz kuenft kuenst guenst gruend gruen schluess
  stuetz nuetz erklaer waehl zaehl faehig faell kraeft raeum haeus haeuf laeuf traeg plaen saetz schaetz naeh aehnlich persoenlich natuerlich
  verfueg gebuehr erfuell drueck stueck luecke bruecke schoen voell stoer behoerd gehoer roehr aelter waerm geraet maess glueck wuensch muell flaech`
    .split(/\s+/)
    .join("|"),
  "gi",
);
const UMLAUTS: Record<string, string> = { a: "ä", o: "ö", u: "ü", A: "Ä", O: "Ö", U: "Ü" };

const withUmlauts = (word: string): string =>
  word
    .replace(UMLAUT_STEMS, (part) => part.replace(/([aou])e/gi, (_, vowel) => UMLAUTS[vowel] ?? ""))
    .replace(/(?<=[Gg]rö|mä)ss/, "ß");

const german = (subline: string): string =>
  `type: statement\nheadline: Die Fähre ist mit der Zeit pünktlich\nsubline: ${subline}`;

export const germanRules: Rule[] = rulesOf("message", [
  {
    id: "german-umlauts",
    severity: "warning",
    reason: "German has real umlauts. `--fix` writes them, except in quotations and names.",
    example: { fails: german("Eine Loesung fuer alle"), passes: german("Das Feuer zeigt aktuell, dass es geht") },
    *check({ brief }) {
      if (brief.language !== "de") return;
      for (const value of valuesOf(brief, "text", "spoken")) {
        if (/^(?:quote|author_)/.test(value.key)) continue;
        for (const found of matchesIn(brief, value, /\p{L}*[aou]e\p{L}*/giu)) {
          const text = withUmlauts(found.text);
          if (text !== found.text)
            yield {
              at: found,
              message: `"${found.text}" lacks its umlaut.`,
              fix: `Write "${text}".`,
              edits: [{ ...found, length: found.text.length, text }],
            };
        }
      }
    },
  },
  {
    id: "german-numbers",
    severity: "warning",
    reason: "German text has a decimal comma. `--fix` writes it where the number is plainly a measure.",
    example: { fails: german("Sie kostet 1.8 Mio. Euro"), passes: german("Sie kostet 1,8 Mio. Euro") },
    *check({ brief }) {
      if (brief.language !== "de") return;
      const english =
        /(?<![\d.,])(?:\d+\.\d\d?(?=\s?(?:%|€|Prozent|Mio|Mrd|Million|Milliarde|Euro|km|kg))|\d{1,3}(?:,\d{3}){2,}(?![\d.,]\d)|\d{1,3}(?:,\d{3})+\.\d+)/g;
      for (const value of valuesOf(brief, "text")) {
        for (const found of matchesIn(brief, value, english)) {
          const text = found.text.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));
          // Between brackets a new comma would split the value in two.
          const isInBrackets = /[:-]\s+[[{]/.test(brief.lines[found.line - 1]?.slice(0, value.column - 1) ?? "");
          const edits = isInBrackets || value.key === "quote" ? [] : [{ ...found, length: text.length, text }];
          yield { at: found, message: `${found.text} is the English form.`, fix: `Write ${text}.`, edits };
        }
      }
    },
  },
]);
