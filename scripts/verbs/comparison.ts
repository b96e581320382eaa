// The themes and looks that a preview sets side by side.
import { InputError } from "../base/finding.ts";
import { chooseFrom } from "../base/suggest.ts";
import { LOOK_CHOICES } from "../brief/shared-schema.ts";
import { themeFiles } from "../theme/find-theme.ts";
import { ACCENTS, LOOK_KEYS, type Look } from "../theme/look.ts";

const MOST = 40;

export type Comparison = Partial<Record<"themes" | `${(typeof LOOK_KEYS)[number]}s`, string[]>>;

/** One of a fixed set of choices, in any case and with a space for its hyphen. */
export function choiceOf<Key extends keyof typeof LOOK_CHOICES>(
  key: Key,
  wish: string,
): (typeof LOOK_CHOICES)[Key][number] {
  const known = LOOK_CHOICES[key].find((one) => one === wish.toLowerCase().replace(/[ _]/g, "-"));
  if (!known) throw new InputError(`There is no ${key} "${wish}".`, chooseFrom(wish, LOOK_CHOICES[key]));
  return known;
}

/** Every combination of what is listed. "all" stands for all of its kind. */
export function variantsOf(comparison: Comparison): (Look & { theme?: string })[] {
  let variants: object[] = [{}];
  for (const key of ["theme", ...LOOK_KEYS] as const) {
    const all = (): readonly string[] =>
      key === "theme" ? [...themeFiles().keys()] : key === "accent" ? Object.keys(ACCENTS) : LOOK_CHOICES[key];
    const wishes = comparison[`${key}s`]?.flatMap((wish) =>
      wish === "all" ? all() : key === "theme" || key === "accent" ? wish : choiceOf(key, wish),
    );
    if (wishes?.length) variants = variants.flatMap((variant) => wishes.map((wish) => ({ ...variant, [key]: wish })));
    if (variants.length > MOST)
      throw new InputError(`That is more than ${MOST} combinations for one sheet.`, "Compare fewer at a time.");
  }
  return variants;
}
