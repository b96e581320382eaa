// The CSS that we draw. The parser, the docs, `schema` and the comparison with Chromium all read this table.

export interface Property {
  group: string;
  /** Keywords, and kinds of value in angle brackets. */
  accepts: string[];
  /** Whether it takes several values. */
  isList: boolean;
  initial: string;
  inherits: boolean;
}

export const SIDES = ["top", "right", "bottom", "left"] as const;
export const CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"] as const;
const eachSide = (pattern: string): string => SIDES.map((side) => pattern.replace("*", side)).join(" ");

const SIZE = "<length> <percentage>";
const PLACE = `${SIZE} left center right top bottom …`;
const ALIGN = "normal stretch start end flex-start flex-end center";
const SPREAD = `${ALIGN} space-between space-around space-evenly`;
const BOXES = "border-box padding-box content-box";
const REPEAT = "repeat no-repeat repeat-x repeat-y round …";
const PAINT = "none <colour> <reference> context-stroke";

/** Names, then what they accept, then the initial value. "…" allows several values, and "^" marks what is inherited. */
const TABLE: Record<string, [names: string, accepts: string, initial: string][]> = {
  Box: [
    [
      "display",
      "block inline inline-block flex inline-flex grid inline-grid flow-root list-item contents none table table-row " +
        "table-cell table-row-group table-header-group table-footer-group table-caption",
      "inline",
    ],
    ["box-sizing", "content-box border-box", "content-box"],
    ["width", `auto ${SIZE} min-content max-content fit-content`, "auto"],
    ["height", `auto ${SIZE} fit-content`, "auto"],
    ["min-width min-height", `auto ${SIZE}`, "auto"],
    ["max-width max-height", `none ${SIZE}`, "none"],
    ["aspect-ratio", "auto <number> …", "auto"],
    [eachSide("margin-*"), `auto ${SIZE}`, "0"],
    [eachSide("padding-*"), SIZE, "0"],
    ["overflow-x overflow-y", "visible hidden clip auto", "visible"],
    ["^visibility", "visible hidden", "visible"],
  ],
  Position: [
    ["position", "static relative absolute sticky fixed", "static"],
    [eachSide("*"), `auto ${SIZE}`, "auto"],
    ["z-index", "auto <number>", "auto"],
    ["float", "none left right", "none"],
    ["clear", "none left right both", "none"],
    ["isolation", "auto isolate", "auto"],
  ],
  "Flex and grid": [
    ["flex-direction", "row column row-reverse column-reverse", "row"],
    ["flex-wrap", "nowrap wrap wrap-reverse", "nowrap"],
    ["flex-grow", "<number>", "0"],
    ["flex-shrink", "<number>", "1"],
    ["flex-basis", `auto ${SIZE}`, "auto"],
    ["order", "<number>", "0"],
    ["row-gap column-gap", `normal ${SIZE}`, "normal"],
    ["justify-content align-content", SPREAD, "normal"],
    ["align-items", `${ALIGN} baseline`, "normal"],
    ["justify-items", ALIGN, "normal"],
    ["align-self", `auto ${ALIGN} baseline`, "auto"],
    ["justify-self", `auto ${ALIGN}`, "auto"],
    ["grid-template-columns grid-template-rows", "none <track> …", "none"],
    ["grid-template-areas", "none <string> …", "none"],
    ["grid-auto-columns grid-auto-rows", "<track> …", "auto"],
    ["grid-auto-flow", "row column dense …", "row"],
    ["grid-column-start grid-column-end grid-row-start grid-row-end", "auto span <number> <name> …", "auto"],
  ],
  "Tables and lists": [
    ["^border-collapse", "separate collapse", "separate"],
    ["^border-spacing", "<length> …", "0"],
    ["table-layout", "auto fixed", "auto"],
    ["^caption-side", "top bottom", "top"],
    [
      "^list-style-type",
      "disc circle square decimal decimal-leading-zero lower-alpha upper-alpha lower-roman upper-roman cjk-decimal " +
        "none <string>",
      "disc",
    ],
    ["^list-style-position", "outside inside", "outside"],
    ["content", "normal none open-quote close-quote <string> <counter> …", "normal"],
    ["counter-reset counter-increment counter-set", "none <name> <number> …", "none"],
  ],
  Text: [
    ["^color", "<colour>", "#000000"],
    ["^font-family", "<name> <string> …", "initial"],
    ["^font-size", `${SIZE} x-small small medium large x-large xx-large smaller larger`, "16px"],
    ["^font-weight", "normal bold bolder lighter <number>", "400"],
    ["^font-style", "normal italic oblique", "normal"],
    ["^font-variant-numeric", "normal tabular-nums proportional-nums lining-nums oldstyle-nums …", "normal"],
    ["^font-variant-ligatures", "normal none", "normal"],
    ["^font-feature-settings", "normal on off <string> <number> …", "normal"],
    ["^line-height", `normal <number> ${SIZE}`, "normal"],
    ["^letter-spacing ^word-spacing", "normal <length>", "normal"],
    ["^text-align", "start end left right center justify", "start"],
    ["^text-indent", "<length>", "0"],
    ["^text-transform", "none uppercase lowercase capitalize", "none"],
    ["^white-space", "normal nowrap pre pre-wrap pre-line", "normal"],
    ["^text-wrap", "wrap nowrap balance pretty", "wrap"],
    ["^overflow-wrap", "normal break-word anywhere", "normal"],
    ["^word-break", "normal keep-all break-all break-word", "normal"],
    ["^writing-mode", "horizontal-tb vertical-rl", "horizontal-tb"],
    ["vertical-align", "baseline middle top bottom text-top text-bottom sub super <length>", "baseline"],
    ["text-decoration-line", "none underline line-through …", "none"],
    ["text-decoration-color", "<colour>", "currentcolor"],
    ["text-decoration-thickness", "auto <length>", "auto"],
    ["^text-underline-offset", "auto <length>", "auto"],
    ["^text-shadow", "none <length> <colour> …", "none"],
    ["^-webkit-text-fill-color ^-webkit-text-stroke-color", "<colour>", "currentcolor"],
    ["^-webkit-text-stroke-width", "<length>", "0"],
    ["box-decoration-break", "slice clone", "slice"],
  ],
  Paint: [
    ["background-color", "<colour>", "transparent"],
    ["background-image", "none <gradient> <picture> …", "none"],
    ["background-position mask-position", PLACE, "0% 0%"],
    ["background-size mask-size", `auto cover contain ${SIZE} …`, "auto"],
    ["background-repeat mask-repeat", REPEAT, "repeat"],
    ["background-origin", `${BOXES} …`, "padding-box"],
    ["background-clip", `${BOXES} text …`, "border-box"],
    [`${eachSide("border-*-width")} outline-width`, "thin medium thick <length>", "medium"],
    [`${eachSide("border-*-style")} outline-style`, "none solid dashed dotted double", "none"],
    [`${eachSide("border-*-color")} outline-color`, "<colour>", "currentcolor"],
    [CORNERS.map((corner) => `border-${corner}-radius`).join(" "), `${SIZE} …`, "0"],
    ["outline-offset", "<length>", "0"],
    ["box-shadow", "none inset <length> <colour> …", "none"],
    ["object-fit", "fill cover contain", "fill"],
    ["object-position", PLACE, "50% 50%"],
  ],
  Effects: [
    ["opacity", "<number> <percentage>", "1"],
    ["transform", "none <transform> …", "none"],
    ["translate", `none ${SIZE} …`, "none"],
    ["rotate", "none <angle>", "none"],
    ["scale", "none <number> …", "none"],
    ["transform-origin", PLACE, "auto"],
    ["transform-box", "view-box fill-box", "view-box"],
    ["clip-path", "none <shape> <reference>", "none"],
    ["mask-image", "none <gradient> <picture> <reference> …", "none"],
    ["filter", "none <filter> <reference> …", "none"],
    ["mix-blend-mode", "normal multiply screen overlay darken lighten soft-light", "normal"],
  ],
  SVG: [
    ["^fill", PAINT, "#000000"],
    ["^stroke", PAINT, "none"],
    ["^fill-opacity ^stroke-opacity stop-opacity flood-opacity", "<number> <percentage>", "1"],
    ["^fill-rule ^clip-rule", "nonzero evenodd", "nonzero"],
    ["^stroke-width", "<number> <length>", "1"],
    ["^stroke-linecap", "butt round square", "butt"],
    ["^stroke-linejoin", "miter round bevel", "miter"],
    ["^stroke-dasharray", "none <number> <length> …", "none"],
    ["^stroke-dashoffset", "<number> <length>", "0"],
    ["^paint-order", "normal fill stroke markers …", "normal"],
    ["vector-effect", "none non-scaling-stroke", "none"],
    ["^marker-start ^marker-mid ^marker-end", "none <reference>", "none"],
    ["stop-color flood-color", "<colour>", "#000000"],
    ["r cx cy", SIZE, "0"],
    ["^text-anchor", "start middle end", "start"],
    ["^dominant-baseline", "auto alphabetic middle central hanging text-before-edge text-after-edge", "auto"],
  ],
};

export const PROPERTIES: ReadonlyMap<string, Property> = new Map(
  Object.entries(TABLE).flatMap(([group, rows]) =>
    rows.flatMap(([names, values, initial]) => {
      const accepts = values.split(" ").filter((value) => value !== "…");
      return names.split(" ").map((name): [string, Property] => {
        const inherits = name.startsWith("^");
        return [name.slice(Number(inherits)), { group, accepts, isList: values.endsWith("…"), initial, inherits }];
      });
    }),
  ),
);

/** The functions that make up each kind of value. */
export const FUNCTIONS = {
  "<gradient>": ["linear", "radial", "conic"].flatMap((form) => [`${form}-gradient`, `repeating-${form}-gradient`]),
  "<transform>": "translate translatex translatey scale scalex scaley rotate skew skewx skewy matrix".split(" "),
  "<filter>": "blur drop-shadow brightness contrast grayscale saturate".split(" "),
  "<shape>": "inset circle ellipse polygon path".split(" "),
  "<track>": ["repeat", "minmax"],
  "<counter>": ["counter", "attr"],
};

/** Other names for what the table has. */
export const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "inline-size": "width",
    "block-size": "height",
    "max-inline-size": "max-width",
    "min-block-size": "min-height",
    "word-wrap": "overflow-wrap",
    "grid-gap": "gap",
    "text-wrap-style": "text-wrap",
    "font-variant": "font-variant-numeric",
    "alignment-baseline": "dominant-baseline",
    "-webkit-background-clip": "background-clip",
    "-webkit-box-decoration-break": "box-decoration-break",
    "-webkit-clip-path": "clip-path",
    ...Object.fromEntries(
      ["", "-image", "-position", "-size", "-repeat"].map((part) => [`-webkit-mask${part}`, `mask${part}`]),
    ),
  }),
);

/** These change nothing in a still picture with our fonts. They are taken without a word, and left out of every file. */
export const WITHOUT_EFFECT = (
  "transition transition-property transition-duration transition-delay transition-timing-function cursor " +
  "pointer-events user-select will-change scroll-behavior scroll-margin-top scroll-padding-top scroll-snap-type " +
  "scroll-snap-align break-before break-after break-inside page-break-before page-break-after page-break-inside " +
  "print-color-adjust -webkit-print-color-adjust -webkit-font-smoothing -moz-osx-font-smoothing text-rendering " +
  "shape-rendering text-size-adjust -webkit-text-size-adjust font-kerning font-optical-sizing font-stretch " +
  "font-synthesis color-scheme hyphens -webkit-hyphens line-break text-decoration-skip-ink stroke-miterlimit orphans " +
  "widows text-spacing-trim scroll-margin scroll-padding"
).split(" ");

/** What to use for something that models often write and we do not draw. */
export const INSTEAD: ReadonlyMap<string, string> = new Map(
  Object.entries({
    animation: "Give the element the look that it should end with",
    "backdrop-filter": "Use a translucent background-color",
    columns: "Use display: grid with grid-template-columns",
    "column-count": "Use display: grid with grid-template-columns",
    "text-overflow": "Shorten the text or widen its box: words are never cut off",
    "-webkit-line-clamp": "Shorten the text or enlarge its box: words are never cut off",
    "font-variation-settings": "Use font-weight",
    "border-image": "Use a background-image with background-size",
    "background-blend-mode": "Use mix-blend-mode on an element of its own",
    "text-orientation": "Use writing-mode alone: Chinese stands upright, and other scripts turn",
    perspective: "Use transform with skew() and scale()",
    zoom: "Use transform with scale()",
    quotes: "Write the quotation marks in the text",
  }),
);

export const PSEUDO_ELEMENTS = ["before", "after", "marker", "first-letter"];
export const PSEUDO_CLASSES = (
  "root is where not has empty first-child last-child only-child nth-child nth-last-child first-of-type last-of-type " +
  "nth-of-type nth-last-of-type"
).split(" ");
export const MEDIA_FEATURES = ["width", "min-width", "max-width"];

/** The variables of a theme, which a stylesheet can read and set. */
export const THEME_VARIABLES = {
  "--ground": "The page's colour.",
  "--ground-dark": "The colour of a dark page.",
  "--ink": "Text.",
  "--muted": "Secondary text.",
  "--accent": "What is stressed.",
  "--panel": "The ground of a card or panel.",
  "--line": "Rules and borders.",
  "--font-heading": "The font of headings.",
  "--font-body": "The font of all other text.",
  "--font-mono": "The font of code.",
};
