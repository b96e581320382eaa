// A small picture for each entry of the table of what we accept. `$` stands for the declaration.
import { HTML_ELEMENTS, SVG_ELEMENTS } from "../../scripts/design/accepted/elements.ts";
import { FUNCTIONS, PROPERTIES, PSEUDO_CLASSES, PSEUDO_ELEMENTS } from "../../scripts/design/accepted/properties.ts";
import { SHORTHANDS } from "../../scripts/design/css/shorthands.ts";
import { PNG } from "../support/workspace.ts";
import { CASES } from "./cases.ts";

export const SHEET = `html,body{margin:0;background:#fff;color:#111;text-rendering:geometricPrecision;text-spacing-trim:space-all}
section{width:1280px;height:720px;position:relative;font:20px/24px Inter}
.tile{position:absolute;width:140px;height:100px;padding:10px;overflow:hidden}
.a{background:#7ab8f5}.b{background:#f5b061}.c{background:#7fd48a}.box{width:80px;height:50px;margin:14px 20px}
.row{display:flex;height:90px;background:#ddd}.row>*{min-height:10px}.wrap{flex-wrap:wrap}.wrap>*{width:52px}
.grid{display:grid;grid-template-columns:50px 60px;height:90px;background:#ddd}
.cells td,.cells th{border:2px solid #444}.art{display:block;width:140px;height:100px}`;

const words =
  '<div class="a">One</div><div class="b" style="font-size:30px;line-height:44px;&">To</div><div class="c">X</div>';
const svg = (content) => `<svg class="art" viewBox="0 0 140 100">${content}</svg>`;
const label = '<text x="8" y="94">Label</text>';
const STRIPES = `url('data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22 width=%2240%22 height=%2220%22%3E%3Cpath d=%22M0 0h20v20H0z%22 fill=%22red%22/%3E%3C/svg%3E')`;
const DOT = `data:image/png;base64,${PNG.toString("base64")}`;

const DEFINITIONS = `<svg width="0" height="0" style="position:absolute"><defs>
<linearGradient id="fade"><stop stop-color="#e33"/><stop offset="1" stop-color="#33e"/></linearGradient>
<clipPath id="round"><circle cx="60" cy="40" r="32"/></clipPath>
<mask id="half"><rect width="60" height="100" fill="#fff"/></mask><filter id="soft"><feGaussianBlur stdDeviation="4"/></filter>
<marker id="tip" viewBox="0 0 10 10" refX="5" refY="5" markerWidth="4" markerHeight="4" orient="auto-start-reverse"><path d="M0 0L10 5 0 10z" fill="#d22"/></marker>
</defs></svg>`;
export const SHARED = DEFINITIONS;

const BOX = '<div class="box a" style="$">Box</div>';
const TEXT = '<div style="$">Fine <b>first</b> 1470 words go on</div>';
const BORDERED = '<div class="box a" style="border:6px solid #333;$">Box</div>';
const flex = (own, child = "") => `<div class="row" style="${own}">${words.replace("&", child)}</div>`;
const grid = (own, child = "") => `<div class="grid" style="${own}">${words.replace("&", child)}</div>`;
const table = (own) =>
  `<table class="cells" style="${own}"><caption>Cap</caption><tr><td>A</td><td>Long</td></tr><tr><td>B</td><td>C</td></tr></table>`;
const shape = (more) =>
  svg(`<path d="M20 70L50 15 80 70 20 30H120" style="fill:#7ab8f5;stroke:#333;stroke-width:6;${more}"/>${label}`);
const layered = (more) =>
  `<div style="height:70px;border:8px solid #0003;padding:6px;background-image:linear-gradient(90deg,#f55 50%,#5bf 0);background-size:50px 30px;${more}">Back</div>`;

const masked = (more) =>
  `<div style="height:70px;background:#24a;mask-image:linear-gradient(90deg,#000 50%,#0004 0);mask-size:50px 30px;${more}"></div>Mask`;

/** Properties by a pattern of their names: the stage, and a value for each kind that needs another than the usual. */
const STAGES: [RegExp, string, Record<string, string>?][] = [
  [/^display$/, 'An <span class="a" style="$"><span class="b">in</span><span class="c">to</span></span> end'],
  [/^box-sizing$/, '<div class="box a" style="padding:10px;border:4px solid;$">Box</div>'],
  [
    /^(?:min-)?(?:width|height)$/,
    '<div style="height:90px;width:60px"><div class="a" style="$">Two w</div></div>',
    { "<length>": "80px", "<percentage>": "90%" },
  ],
  [/^max-/, '<div style="height:90px"><div class="a" style="height:70px;$">Box</div></div>', { "<length>": "50px" }],
  [/^aspect-ratio$/, '<div class="a" style="width:90px;$">Box</div>', { "<number>": "3 / 2" }],
  [
    /^(?:margin|padding)-/,
    '<div class="b" style="display:flow-root"><div class="a" style="width:60px;$">Box</div></div>',
    { "<percentage>": "15%" },
  ],
  [
    /^overflow-[xy]$/,
    '<div class="box a" style="scrollbar:0;$"><div class="b" style="width:@px;height:@px">Box</div></div>',
  ],
  [/^visibility$/, '<div class="a">A <span class="b" style="$">gap</span> here</div>'],
  [
    /^position$/,
    '<div class="b" style="position:relative;height:80px;transform:scale(1)">Up<div class="a" style="left:@px;top:@px;$">Box</div></div>',
  ],
  [
    /^(?:top|right|bottom|left)$/,
    '<div class="b" style="position:relative;height:80px"><div class="a" style="position:absolute;$">Box</div></div>',
  ],
  [
    /^z-index$/,
    '<div class="box a" style="position:absolute;$">Top</div><div class="box b" style="position:absolute;left:50px;top:40px">Low</div>',
  ],
  [
    /^isolation$/,
    '<div class="box a" style="position:relative;$">Top<div class="b" style="position:absolute;inset:20px -20px -20px 20px;z-index:-1"></div></div>',
  ],
  [/^float$/, '<div><span class="a" style="width:40px;height:40px;$">A</span>Words go round it and on</div>'],
  [
    /^clear$/,
    '<div><span class="a" style="float:left;width:40px;height:30px">A</span><span class="b" style="float:left;$">Be</span>Words</div>',
  ],
  [
    /^(?:flex-direction|justify-content|align-items|column-gap)$/,
    flex("$"),
    { "<percentage>": "6%", "<length>": "12px" },
  ],
  [
    /^(?:flex-wrap|align-content|row-gap)$/,
    flex("$").replace('class="row"', 'class="row wrap"'),
    { "<percentage>": "15%" },
  ],
  [/^(?:flex-(?:grow|basis)|order|align-self)$/, flex("", "$"), { "<length>": "60px" }],
  [/^flex-shrink$/, flex("", "width:200px;$"), { "<number>": "0" }],
  [/^justify-items$/, grid("$")],
  [
    /^(?:justify-self|grid-(?:row|column)-)/,
    grid("grid-template-areas:'p q' 'r s'", "$"),
    { "<name>": "r", span: "span 2" },
  ],
  [/^grid-template-areas$/, grid("$", "grid-area:@"), { "<string>": "'p q' 'p r'" }],
  [/^grid-auto-rows$/, grid("$"), { "<track>": "minmax(30px,1fr)" }],
  [/^grid-auto-columns$/, grid("grid-template-columns:none;grid-auto-flow:column;$"), { "<track>": "1fr" }],
  [/^grid-/, grid("$", "@"), { "<track>": "minmax(30px,1fr) repeat(2,25%)" }],
  [/^table-layout$/, table("width:130px;$")],
  [/^(?:border-(?:collapse|spacing)|caption-side)$/, table("$"), { "<length>": "10px 5px" }],
  [
    /^list-style/,
    '<ol style="margin:0;padding-left:60px;$"><li>One</li><li>Two more</li></ol>',
    { "<string>": "'– '" },
  ],
  [
    /^content$/,
    '<style>.#::before{color:#c00;$}</style><div class="#" style="counter-reset:n 6" data-x="by">Box</div>',
    { "<counter>": "counter(n) attr(data-x)" },
  ],
  [
    /^counter-/,
    '<style>.#::before{content:counter(n)}</style><div style="counter-reset:n 2"><div class="#" style="$"> Box</div></div>',
    { "<name>": "n", "<number>": "n 5" },
  ],
  [/^font-family$/, TEXT, { "<name>": "Fraunces", "<string>": "'JetBrains Mono'" }],
  [/^font-weight$/, TEXT, { "<number>": "250" }],
  [/^font-size$/, TEXT, { "<percentage>": "130%", "<length>": "1.5rem" }],
  [/^font-feature/, TEXT, { "<string>": "'tnum'", "<number>": "'zero' 1", on: "'tnum' on", off: "'kern' off" }],
  [/^line-height$/, TEXT, { "<number>": "1.6", "<percentage>": "95%", "<length>": "30px" }],
  [/spacing$/, TEXT, { "<length>": ".15em" }],
  [/^white-space$/, '<div style="$">Two   gaps\nand a break in it</div>'],
  [/^text-wrap$/, '<div style="$">We go up to it all</div>'],
  [/^(?:overflow-wrap|word-break)$/, '<div style="width:90px;$">An unbreakable</div>'],
  [/^writing-mode$/, "<div style=\"height:90px;font-family:'Noto Sans SC';$\">渡轮 Go 港口</div>"],
  [
    /^vertical-align$/,
    '<div style="font-size:30px;line-height:50px">Ax<span style="font-size:16px;line-height:18px;$">up</span><span class="a" style="display:inline-block;width:20px;height:14px;$"></span></div>',
    { "<length>": "8px" },
  ],
  [
    /^text-(?:decoration|underline)/,
    '<div style="font-size:30px;line-height:40px;text-decoration:underline 3px;$">Mono ash</div>',
    { "<length>": "6px" },
  ],
  [/^text-shadow$/, TEXT, { "<length>": "3px 3px", "<colour>": "2px 3px 2px #e33" }],
  [
    /^-webkit-text-stroke/,
    '<div style="font:800 56px/60px Jost;color:#fc6;-webkit-text-stroke:1px #111;$">Ol</div>',
    { "<length>": "3px" },
  ],
  [
    /^box-decoration-break$/,
    '<span class="a" style="padding:0 8px;border-radius:8px;line-height:34px;$">Marked words go</span>',
  ],
  [/^(?:color|font-|text-|-webkit-text)/, TEXT],
  [/^background-image$/, '<div style="height:90px;$">Back</div>', { "<picture>": STRIPES }],
  [/^(?:r|cx|cy)$/, svg(`<circle cx="60" cy="40" r="30" fill="#36c" style="$"/>${label}`)],
  [/^mask-position$/, masked("mask-repeat:no-repeat;$")],
  [/^mask-(?:size|repeat)$/, masked("$")],
  [/^background-position$/, layered("background-repeat:no-repeat;$")],
  [
    /^background-clip$/,
    '<div style="font:900 44px/44px Inter;border:8px solid #0003;padding:6px;color:#0000;background:linear-gradient(90deg,#d00,#00d);$">Ink</div>Clip',
  ],
  [/^background-(?:size|repeat|origin)/, layered("$")],
  [/^outline-/, '<div class="box a" style="outline:4px solid #333;$">Box</div>', { "<length>": "8px" }],
  [/^border-.*-style$/, BORDERED],
  [/^border-/, BORDERED, { "<length>": "18px" }],
  [
    /^box-shadow$/,
    BOX,
    { inset: "inset 6px 6px 4px #000", "<length>": "8px 8px 0 2px", "<colour>": "0 8px 14px #a00" },
  ],
  [
    /^object-/,
    `<div class="b" style="width:120px"><img src="${DOT}" alt="" style="display:block;width:120px;height:60px;object-fit:contain;$"></div>Pic`,
  ],
  [/^opacity$/, BOX, { "<number>": ".5" }],
  [/^transform-origin$/, BOX.replace("$", "transform:rotate(20deg);$")],
  [
    /^transform-box$/,
    svg(
      `<rect x="50" y="20" width="50" height="30" fill="#36c" style="transform:rotate(20deg);transform-origin:center;$"/>${label}`,
    ),
  ],
  [/^(?:clip-path|mask-image|filter)$/, BOX, { "<picture>": STRIPES }],
  [
    /^mix-blend-mode$/,
    '<div class="b" style="height:90px">Mix<div class="a" style="height:50px;width:80px;$"></div></div>',
  ],
  [/^(?:background-color|transform|translate|rotate|scale)$/, BOX, { "<number>": "1.3" }],
  [/^marker-/, shape("fill:none;stroke-width:4;$"), { "<reference>": "url(#tip)" }],
  [
    /^stop-/,
    svg(
      `<linearGradient id="#"><stop style="stop-color:#093;$"/><stop offset="1" stop-color="#fff"/></linearGradient><rect width="130" height="60" fill="url(##)"/>${label}`,
    ),
    { "<number>": ".3" },
  ],
  [
    /^flood-/,
    svg(
      `<filter id="#"><feFlood style="$"/></filter><rect x="20" y="10" width="60" height="40" filter="url(##)"/>${label}`,
    ),
    { "<number>": ".3" },
  ],
  [
    /^clip-rule$/,
    svg(
      `<clipPath id="#"><path d="M10 5h90v65H10zM30 20h40v30H30z" style="$"/></clipPath><rect width="140" height="80" fill="#36c" clip-path="url(##)"/>${label}`,
    ),
  ],
  [/^fill-rule$/, svg(`<path d="M10 5h90v65H10zM30 20h40v30H30z" fill="#36c" style="$"/>${label}`)],
  [
    /^vector-effect$/,
    svg(`<path d="M5 5L30 20" transform="scale(3)" stroke="#333" stroke-width="4" style="$"/>${label}`),
  ],
  [
    /^(?:text-anchor|dominant-baseline)$/,
    svg('<path d="M70 0v100M0 50h140" stroke="#f99"/><text x="70" y="50" style="$">Label</text>'),
  ],
  [/^stroke-dash/, shape("stroke-dasharray:20 10;$"), { "<number>": "8", "<length>": "14px" }],
  [/^(?:fill|stroke)$/, shape("$"), { "<reference>": "url(#fade)" }],
  [/opacity$/, shape("$"), { "<number>": ".4" }],
  [/./, shape("stroke-width:12;$"), { "<number>": "3", "<length>": "8px" }],
];
STAGES.unshift(...STAGES.filter(([pattern]) => pattern.source.includes("text-anchor")));

const USUAL = {
  ...{ "<length>": "20px", "<percentage>": "40%", "<number>": "2", "<angle>": "15deg" },
  ...{ "<colour>": "#c22", "<string>": "'Say '" },
};

const CALLS = {
  "linear-gradient": "(to right bottom,#f55,#5bf 60%,transparent)",
  "repeating-linear-gradient": "(45deg,#f55 0 12px,#fff 12px 24px)",
  "radial-gradient": "(circle at 30% 40%,#f55,#5bf 70%)",
  "repeating-radial-gradient": "(#f55 0 12px,#0000 12px 24px)",
  "conic-gradient": "(from 30deg,#f55 0 30%,#5bf 0 70%,#fff)",
  "repeating-conic-gradient": "(#f55 0 45deg,#0000 0 90deg)",
  ...{ translate: "(10px,20%)", translatex: "(20px)", translatey: "(-20%)", scale: "(1.3,.8)", scalex: "(1.4)" },
  ...{ scaley: "(1.4)", rotate: "(-20deg)", skew: "(15deg,5deg)", skewx: "(20deg)", skewy: "(12deg)" },
  ...{ matrix: "(1,.2,-.2,1,8,4)", blur: "(3px)", "drop-shadow": "(6px 6px 2px #000)", brightness: "(.6)" },
  ...{
    contrast: "(2)",
    grayscale: "(1)",
    saturate: "(3)",
    inset: "(0 10px 10px 0 round 12px)",
    circle: "(35px at 20px 20px)",
  },
  ...{ ellipse: "(50% 50%)", polygon: "(0 0,100% 0,60% 100%,0 80%)", path: "('M0 0H80L30 50H0z')" },
};

const REFERENCES = { "clip-path": "round", "mask-image": "half", filter: "soft" };

function* propertyFixtures() {
  for (const [name, { accepts }] of PROPERTIES)
    for (const kind of accepts) {
      const [, own, samples] = STAGES.find(([pattern]) => pattern.test(name));
      const calls = FUNCTIONS[kind]?.filter((call) => call in CALLS).map((call) => call + CALLS[call]) ?? [];
      const isReferred = kind === "<reference>" && name in REFERENCES;
      for (const value of calls.length
        ? calls
        : [isReferred ? `url(#${REFERENCES[name]})` : (samples?.[kind] ?? USUAL[kind] ?? kind)]) {
        // Words are not masked.
        const stage = isReferred
          ? shape("$")
          : name === "mask-image"
            ? '<div class="box" style="background:#24a;$"></div>Mask'
            : own;
        const filled = stage
          .replace("scrollbar:0;", "")
          .replace("width:@px;height:@px", value === "auto" ? "width:70px;height:40px" : "width:100px;height:70px")
          .replace("left:@px;top:@px", value === "sticky" ? "top:0" : "left:20px;top:30px")
          .replace("grid-area:@", value === "none" ? "" : "grid-area:p")
          .replace(";@", value === "dense" ? ";grid-column:span 2" : "");
        yield { entry: `${name}: ${value.slice(0, 40)}`, html: filled.replaceAll("$", () => `${name}:${value}`) };
      }
    }
}

const SHORTHAND_VALUES: [RegExp, string, string][] = [
  [
    /^inset/,
    "10px",
    '<div class="b" style="position:relative;height:80px"><div class="a" style="position:absolute;$">Box</div></div>',
  ],
  [
    /^(?:margin|padding)$/,
    "4px 20px 12px",
    '<div class="b" style="display:flow-root"><div class="a" style="$">Box</div></div>',
  ],
  [/^(?:margin|padding)-/, "16px", '<div class="b" style="display:flow-root"><div class="a" style="$">Box</div></div>'],
  [
    /^overflow$/,
    "hidden",
    '<div class="box a" style="$"><div class="b" style="margin:20px;width:100px">Box</div></div>',
  ],
  [/^gap$/, "10px 20px", grid("$")],
  [/^flex$/, "1 0 20px", flex("", "$")],
  [/^flex-flow$/, "column wrap", flex("$")],
  [/^place-self$/, "end center", grid("", "$")],
  [/^place-/, "end center", grid("$")],
  [/^grid-template$/, "'p q' 50px 'r s' / 1fr 2fr", grid("$")],
  [/^grid-area$/, "2 / 1 / 3 / 3", grid("", "$")],
  [/^grid-/, "1 / span 2", grid("", "$")],
  [/^list-style$/, "square inside", '<ul style="margin:0;padding:0;$"><li>One</li></ul>'],
  [/^font$/, "italic 600 26px/1.1 Fraunces", TEXT],
  [/^text-decoration$/, "line-through #c00 3px", TEXT],
  [/^-webkit-text-stroke$/, "2px #c00", '<div style="font:800 56px/60px Jost;$">Ol</div>'],
  [/^background$/, "linear-gradient(#f55,#f55) right 10px bottom / 30px 50% no-repeat,#fe9", BOX],
  [/^border-width$/, "2px 8px 14px", BORDERED],
  [/^border-style$/, "solid none", BORDERED],
  [/^border-color$/, "#c00 #0000 #0a0", BORDERED],
  [/^border-radius$/, "30px 6px / 20px", BORDERED],
  [/^(?:border|outline)/, "5px solid #c00", BOX],
  [/^mask$/, "radial-gradient(#000 40%,#0000 0)", '<div class="box" style="background:#24a;$"></div>Mask'],
  [/^marker$/, "url(#tip)", shape("fill:none;stroke-width:4;$")],
];

const filtered = (primitives) =>
  svg(
    `<filter id="#" x="-30%" y="-30%" width="160%" height="160%">${primitives}</filter><rect x="30" y="15" width="60" height="40" fill="#36c" filter="url(##)"/>${label}`,
  );
const CELLS =
  '<table class="cells" style="border-collapse:collapse;font-size:14px;line-height:16px"><caption>Cap</caption><colgroup><col style="width:70px"><col></colgroup><thead><tr><th colspan="2">Head</th></tr></thead><tbody><tr><td rowspan="2">A</td><td>B</td></tr><tr><td>C</td></tr></tbody><tfoot><tr><td>D</td><td>E</td></tr></tfoot></table>';

const ELEMENTS = {
  "table caption colgroup col thead tbody tfoot tr th td": CELLS,
  "ul li": '<ul style="margin:0"><li>One<ul><li>Two</li></ul></li></ul>',
  ol: '<ol start="8" style="margin:0"><li>One</li><li value="12">Two</li></ol>',
  "dl dt dd": "<dl><dt>Term</dt><dd>Said</dd></dl>",
  "br wbr": "One<br>Unbreakab<wbr>lewords",
  hr: 'Up<hr style="border:1px solid #333">Down',
  a: '<a href="#x">One more</a>',
  "pre code kbd":
    '<pre style="font-family:\'JetBrains Mono\'">a  b\n <code style="font:inherit">c</code> <kbd style="font:inherit">d</kbd></pre>',
  img: `<img src="${DOT}" alt="" width="50" height="40"> Pic`,
  "svg symbol use": svg(
    `<symbol id="#" viewBox="0 0 10 10"><circle cx="5" cy="5" r="5"/></symbol><use href="##" x="10" width="50" height="60" fill="#36c"/><svg x="80" y="10" width="40" height="40" viewBox="0 0 4 4"><rect width="9" height="2"/></svg>${label}`,
  ),
  "g defs path": svg(
    `<defs><path id="#" d="M0 0q30 60 60 0t60 30a20 20 0 0 1-30 20z"/></defs><g fill="#36c" transform="translate(8 6) rotate(6 60 30)"><use href="##"/></g>${label}`,
  ),
  "rect circle ellipse": svg(
    `<rect x="4" y="4" width="50" height="30" rx="10" fill="#36c"/><circle cx="100" cy="36" r="26" fill="none" stroke="#c33" stroke-width="10" pathLength="100" stroke-dasharray="62 38"/><ellipse cx="30" cy="56" rx="24" ry="12"/>${label}`,
  ),
  "line polyline polygon": svg(
    `<line x1="5" y1="5" x2="130" y2="15" stroke="#000" stroke-width="4"/><polyline points="5,60 30,25 60,55" fill="none" stroke="#36c" stroke-width="4"/><polygon points="80,60 105,25 130,60" fill="#c33"/>${label}`,
  ),
  "text tspan": svg(
    '<text x="10" y="30">One <tspan font-weight="800" dx="6" fill="#c00">two</tspan><tspan x="10" dy="1.2em">Three</tspan></text><text transform="translate(130 95) rotate(-90)">Turned</text>',
  ),
  "linearGradient stop": svg(
    `<linearGradient id="#" gradientUnits="userSpaceOnUse" x2="40" spreadMethod="reflect" gradientTransform="rotate(20)"><stop stop-color="#e33"/><stop offset="100%" stop-color="#33e"/></linearGradient><rect width="130" height="70" fill="url(##)"/>${label}`,
  ),
  radialGradient: svg(
    `<radialGradient id="#" href="#fade" fx=".3"/><rect width="130" height="70" fill="url(##)"/>${label}`,
  ),
  pattern: svg(
    `<pattern id="#" width="20" height="20" patternUnits="userSpaceOnUse" patternTransform="rotate(30)"><rect width="10" height="20" fill="#36c"/></pattern><rect width="130" height="70" fill="url(##)"/>${label}`,
  ),
  clipPath: svg(
    '<g clip-path="url(#round)"><rect width="130" height="70" fill="#7ab8f5"/><text x="10" y="46">Clipped words</text></g>',
  ),
  mask: svg(
    `<mask id="#"><rect width="140" height="100" fill="#fff"/><circle cx="50" cy="30" r="20"/></mask><rect width="130" height="70" fill="#36c" mask="url(##)"/>${label}`,
  ),
  marker: shape("fill:none;stroke-width:4;marker-end:url(#tip)"),
  "filter feGaussianBlur": filtered('<feGaussianBlur stdDeviation="5"/>'),
  feDropShadow: filtered('<feDropShadow dx="8" dy="8" stdDeviation="2"/>'),
  "feOffset feFlood feComposite feMerge feMergeNode": filtered(
    '<feOffset in="SourceAlpha" dx="10" dy="8" result="o"/><feFlood flood-color="#e80"/><feComposite in2="o" operator="in"/><feMerge><feMergeNode/><feMergeNode in="SourceGraphic"/></feMerge>',
  ),
  feColorMatrix: filtered('<feColorMatrix type="hueRotate" values="120"/>'),
  feTurbulence: filtered('<feTurbulence type="fractalNoise" baseFrequency=".04" numOctaves="2" seed="3"/>'),
};

const SELECTORS = {
  ...{
    root: ":root .#",
    is: ".# :is(b,i)",
    where: ":where(.#) i",
    not: ".#>:not(b)",
    has: ".#>:has(u)",
    empty: ".#>:empty+*",
  },
  ...{ "nth-child": ".#>:nth-child(2n+1)", "nth-last-child": ".#>:nth-last-child(2)" },
  ...{ "nth-of-type": ".#>b:nth-of-type(2)", "nth-last-of-type": ".#>b:nth-last-of-type(2)" },
};

function* otherFixtures() {
  for (const name of SHORTHANDS.keys()) {
    const [, value, stage] = SHORTHAND_VALUES.find(([pattern]) => pattern.test(name));
    yield { entry: name, html: stage.replace("$", `${name}:${value}`) };
  }
  for (const [tags, html] of Object.entries(ELEMENTS)) yield { entry: `<${tags}>`, html };
  const shown = Object.keys(ELEMENTS).join(" ").split(" ");
  for (const tag of [...HTML_ELEMENTS.keys(), ...SVG_ELEMENTS.keys()].filter((one) => !shown.includes(one)))
    yield {
      entry: `<${tag}>`,
      html: `A <${tag} style="${tag === "section" ? "width:auto;height:auto" : ""}">new</${tag}> one`,
    };
  for (const name of PSEUDO_CLASSES)
    yield {
      entry: `:${name}`,
      html: `<style>${SELECTORS[name] ?? `.# :${name}`}{background:#f55}</style><div class="#"><b>One</b> <s></s><i><u>on</u></i> <b>Three</b></div>`,
    };
  for (const name of PSEUDO_ELEMENTS)
    yield {
      entry: `::${name}`,
      html: `<style>.#::${name}{content:"Hi ";color:#c00}</style><ul style="margin:0"><li class="#">One</li></ul>`,
    };
  for (const query of ["min-width:1000px", "max-width:1000px", "width>=1280px"])
    yield {
      entry: `@media (${query})`,
      html: `<style>@media (${query}){.#{background:#f55}}</style><div class="#">Wide</div>`,
    };
  for (const value of ["calc(50% + 2em)", "min(90px,80%)", "max(8vw,20px)", "clamp(2cm,10ch,90%)", "var(--none,12vh)"])
    yield { entry: `width: ${value}`, html: `<div class="a" style="width:${value}">Box</div>` };
  for (const value of [
    "teal",
    "rgb(200 0 0 / 60%)",
    "hsl(40,90%,50%)",
    "oklch(60% .15 250)",
    "color-mix(in srgb,red 40%,blue)",
  ])
    yield { entry: `background: ${value}`, html: BOX.replace("$", `background:${value}`) };
  for (const [entry, html] of Object.entries(CASES)) yield { entry, html };
}

/** `#` in a fixture is a name of its own. */
export const FIXTURES = [...propertyFixtures(), ...otherFixtures()].map(({ entry, html }, index) => ({
  entry,
  html: html.replace(/(?<=["#.])#(?![\w#])/g, `f${index}`),
}));
