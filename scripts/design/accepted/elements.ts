// The HTML and SVG that we draw. The parser, the docs, `schema` and the comparison with Chromium all read this table.

const table = (rows: Record<string, string>): ReadonlyMap<string, string[]> =>
  new Map(
    Object.entries(rows).flatMap(([tags, attributes]) =>
      tags.split(" ").map((tag): [string, string[]] => [tag, attributes.split(" ").filter(Boolean)]),
    ),
  );

/** Each element with the attributes that are its own. */
export const HTML_ELEMENTS = table({
  "section article header footer main nav aside div figure figcaption blockquote address hgroup": "",
  "h1 h2 h3 h4 h5 h6 p pre hr br wbr ul dl dt dd": "",
  "span b strong i em u s del ins mark small sub sup code kbd cite q abbr": "",
  ol: "start",
  li: "value",
  a: "href",
  time: "datetime",
  img: "src alt width height",
  "caption colgroup thead tbody tfoot tr": "",
  table: "width",
  col: "span width",
  "th td": "colspan rowspan scope width",
});

const REGION = "x y width height";
const GRADIENT = "href gradientUnits gradientTransform spreadMethod";

export const SVG_ELEMENTS = table({
  "svg symbol": `${REGION} viewBox preserveAspectRatio`,
  "g defs": "",
  use: `${REGION} href`,
  path: "d pathLength",
  rect: `${REGION} rx ry`,
  circle: "cx cy r pathLength",
  ellipse: "cx cy rx ry",
  line: "x1 y1 x2 y2",
  "polyline polygon": "points",
  "text tspan": "x y dx dy",
  linearGradient: `x1 y1 x2 y2 ${GRADIENT}`,
  radialGradient: `cx cy r fx fy ${GRADIENT}`,
  stop: "offset",
  pattern: `${REGION} viewBox patternUnits patternTransform`,
  clipPath: "",
  mask: `${REGION} maskUnits`,
  marker: "viewBox refX refY markerWidth markerHeight markerUnits orient",
  filter: `${REGION} filterUnits color-interpolation-filters`,
  feGaussianBlur: "in stdDeviation result",
  feDropShadow: "in dx dy stdDeviation result",
  feOffset: "in dx dy result",
  feFlood: "result",
  feComposite: "in in2 operator result",
  feColorMatrix: "in type values result",
  feTurbulence: "type baseFrequency numOctaves seed stitchTiles result",
  feMerge: "result",
  feMergeNode: "in",
});

/** On any element, as are `aria-*` and `data-*`. In SVG, each CSS property below is an attribute too. */
export const COMMON_ATTRIBUTES = ["class", "id", "style", "lang", "role"];

export const isPresentational = (name: string): boolean =>
  /^(?:fill|stroke|stop|flood|marker|clip|font|text)(?:-|$)|^(?:opacity|color|display|visibility|overflow|mask|filter)$/.test(
    name,
  ) || /^(?:transform(?:-origin)?|(?:letter|word)-spacing|paint-order|vector-effect|\w+-baseline)$/.test(name);

/** They change nothing that is drawn, and are left out without a word. */
export const IDLE_ATTRIBUTES =
  /^(?:xmlns(?::.*)?|xml:space|version|focusable|tabindex|title|target|rel|loading|decoding|shape-rendering|cite)$/;

/** They run, load or send something. */
export const ACTIVE_ELEMENTS = new Set(
  "script iframe frame frameset object embed applet portal link base video audio source track foreignobject handler".split(
    " ",
  ),
);

/** Their content is no text of the page. */
export const SILENT_ELEMENTS = new Set("meta title desc metadata template noscript".split(" "));

export const ELEMENT_INSTEAD: ReadonlyMap<string, string> = new Map(
  Object.entries({
    button: 'Use <a href="…">, styled as a button',
    form: 'Use <a href="…"> to lead to the form',
    input: 'Use <a href="…"> to lead to the form',
    details: "Use a heading and a paragraph, so that every format shows the text",
    summary: "Use a heading",
    canvas: "Use <svg>",
    textPath: "Use <text> with a transform",
    image: "Use <img> beside the <svg>",
    animate: "Give the shape the look that it should end with",
    animateTransform: "Give the shape the look that it should end with",
    center: "Use text-align: center",
    progress: "Use a <div> with data-value, inside one with data-scale",
    meter: "Use a <div> with data-value, inside one with data-scale",
  }),
);
