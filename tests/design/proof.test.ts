// What `check` finds on a designed unit, and on which line.
import { describe, expect, test } from "vitest";
import { write } from "../../scripts/writers/writers.ts";
import { checked, designedOf, FERRY } from "../support/designs.ts";
import { deckOf, examined, reportOf, workspace } from "../support/workspace.ts";

const css = "section{padding:60px;font-size:28px}.row{display:flex;gap:20px}.bar{height:30px;background:#246}";
const slide = (markup, options = {}) => checked(`<h2>The ferry</h2>\n${markup}`, { css, ...options });
const severityOf = ({ findings }) => findings.map(({ rule, severity }) => `${severity} ${rule}`);

describe("an honest slide has no finding", () => {
  test.each([
    ["figures in words and tags", "<p>It makes <b>4,380</b> crossings a year, and 6<i>2</i>% start before noon.</p>"],
    ["a rounded figure", "<p>Nearly 4,400 crossings a year</p>"],
    ["a quotation", "<blockquote>I can hear the gulls again</blockquote>"],
    ["a link", '<a href="https://example.org/ferry">More</a>'],
    ["numbered steps", "<div class=row><div><b>1</b><p>Board</p></div><div><b>2</b><p>Cross</p></div></div>"],
    ["steps that say how many there are", "<p>Lesson 1 of 2</p><p>Lesson 2 of 2</p>"],
    ["the key to a picture", "<p>One dot is 100 crossings. Each wave = 5 minutes. Bars run from 0 to 100%.</p>"],
    ["a figure that leaves its subject to the page", "<p>Crossings</p><p>We count 4,380</p>"],
    [
      "bars that are labelled by time, in a group that says what they are",
      "<div><h3>A crossing</h3><div><b>40 minutes</b><p>Before</p></div><div><b>25 minutes</b><p>Now</p></div></div>",
    ],
    ["a numbered list", "<ol><li>Board</li><li>Cross</li><li>Land</li></ol>"],
    ["its page number", '<footer><span data-field="page"></span> / <span data-field="pages"></span></footer>'],
    ["the date of the occasion", "<footer>Board meeting · 12 March 2031</footer>"],
    [
      "the ticks of an axis",
      `<svg width="600" height="40">${[0, 250, 500, 750].map((tick, index) => `<text x="${40 + index * 150}" y="30" text-anchor="middle">${tick}</text>`).join("")}</svg>`,
    ],
    [
      "a table",
      "<table><tr><th>Pier<th>Passengers<tr><td>North Quay<td>910<tr><td>Mill Steps<td>455<tr><td>Old Harbour<td>130</table>",
    ],
    ["light text on a dark gradient", '<p style="background:linear-gradient(#012,#135);color:#fff">Gulls</p>'],
    [
      "text over a shape",
      '<svg width="200" height="90"><rect width="200" height="90"/><text x="9" y="50" fill="#fff">Gulls</text></svg>',
    ],
  ])("with %s", async (_, markup) => expect((await slide(markup)).found).toEqual([]));

  test("with a sum that is declared, and a fact that is given", async () => {
    const unit = {
      yaml: "derived: [{value: 15 minutes, from: 40 - 25}]",
      html: "<h2>15 minutes saved</h2><p>A 45-minute call</p>",
    };
    expect(severityOf(await checked(unit, { css, front: "given: [45-minute call]" }))).toEqual(["info figure-given"]);
  });
});

describe("what the story lacks is an error on its own line", () => {
  test.each([
    ["figure", "<p>73% start before noon</p>"],
    ["figure", "<p>7<b>3%</b> start before noon</p>"],
    ["figure", "<p><b>62</b><span>0</span> crossings</p>"],
    ["figure", '<div style="display:flex"><div>4</div><div>62</div></div>'],
    ["figure", '<svg width="300" height="60"><text y="40">7<tspan>3%</tspan></text></svg>'],
    ["figure", '<svg width="300" height="300"><text transform="rotate(90)" x="9" y="-9">73% early</text></svg>'],
    ["figure", '<p class="n" data-n="73%"></p>', ".n::after{content:attr(data-n)}"],
    ["figure", "<p>Early trips</p>", 'p::after{content:" 73%"}'],
    ["figure", "<p>Each crossing is 50 minutes</p>"],
    ["figure", "<p>Each ticket is $100</p>"],
    ["figure", "<p>Each trip = 500 passengers</p>"],
    ["figure", "<p>&#55;&#51;% start before noon</p>"],
    ["figure", "<p>Seventy-three percent start before noon</p>"],
    ["figure", '<div data-scale><div class="bar" data-value="731" style="width:73px"></div></div>'],
    ["quote", "<blockquote>I can hear the whales again</blockquote>"],
    ["quote", "<p>“I can hear the <b>whales</b> again”</p>"],
    ["link", '<a href="https://example.org/tickets">Tickets</a>'],
  ])("a %s: %s", async (kind, markup, more = "") => {
    const result = await slide(markup, { css: css + more });
    expect([result.found, result.findings[0].severity]).toEqual([[[`${kind}-untraced`, markup]], "error"]);
  });

  test("so are the words of a symbol, and of an SVG file", async () => {
    const svg = '<symbol id="s"><text y="40">73% early</text></symbol>';
    const files = {
      "art.svg":
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 60"><text y="40" font-size="30">81% late</text></svg>',
    };
    const image = '<img src="art.svg" width="300" alt="Trips">';
    const { found } = await slide(`<svg width="300" height="60"><use href="#s"/></svg>\n${image}`, { svg, files });
    expect(found).toEqual([
      ["figure-untraced", svg],
      ["figure-untraced", image],
    ]);
  });

  test("and a field that the markup places, once", async () => {
    const { found } = await checked(
      { yaml: "Subline: 73% start early", html: '<h2>Trips</h2><p data-field="Subline"></p>' },
      { css },
    );
    expect(found).toEqual([["figure-untraced", "Subline: 73% start early"]]);
  });
});

describe("a false figure in the front matter's title", () => {
  const front = "title: The ferry makes 9,130 crossings";
  const untraced = ({ findings }) => findings.filter(({ rule }) => rule === "figure-untraced").map(({ line }) => line);

  test("is an error in a deck's footer", async () => {
    const slides = ["Layout: title-slide", "Layout: bullets\nBullets: [Gulls, Piers]"];
    expect(untraced(await examined(deckOf(slides, front), FERRY))).toEqual([3]);
  });

  test("and on a report's cover", async () => {
    expect(untraced(await examined(reportOf([], front), FERRY))).toEqual([3]);
  });

  test("and on a Big Block", () => {
    const scratch = workspace({ "scores.csv": "Name,Score\nNew pier,4.5\nNight service,3\nTicket app,2\n" });
    const { brief } = scratch.run(["draft", "scores.csv", "--as", "big-block", "--json"]).json;
    const name = "briefsmith/scores/big-block-brief.md";
    scratch.write(name, scratch.read(name).replace(/^theme: .*/m, front));
    const { findings } = scratch.run(["check", brief, "--json"]).json;
    expect(findings.filter(({ severity }) => severity === "error").map(({ message }) => message)).toEqual([
      expect.stringContaining("9,130"),
    ]);
  });
});

describe("a figure beside another's label", () => {
  test.each([
    "<div class=row><div><b>455</b><p>North Quay</p></div><div><b>130</b><p>Old Harbour</p></div></div>",
    "<table><tr><th>Pier<th>Passengers<tr><td>North Quay<td>455<tr><td>Old Harbour<td>130</table>",
    "<dl><dt>North Quay<dd>455<dt>Old Harbour<dd>130</dl>",
    '<svg width="300" height="90"><g><text y="30">455</text><text y="70">North Quay</text></g></svg>',
    "<div><p>38%</p><p>of trips start before noon</p></div>",
  ])("%s", async (markup) =>
    expect((await slide(markup)).found).toEqual([[expect.stringMatching(/^figure-/), markup]]),
  );
});

describe("marks", () => {
  const VALUES = [910, 455, 130];
  const FORMS = {
    bars: (value, share) => `<div class="bar" data-value="${value}" style="width:${share * 80}%"></div>`,
    "flex shares": (value, share) => `<i class="bar" data-value="${value}" style="flex:${share * 100}"></i>`,
    columns: (value, share, at) =>
      `<rect data-value="${value}" x="${at * 90}" y="${300 - share * 300}" width="60" height="${share * 300}"/>`,
    "circles by area": (value, share, at) =>
      `<circle data-value="${value}" cx="${100 + at * 200}" cy="150" r="${share ** 0.5 * 90}"/>`,
    arcs: (value, share, at) =>
      `<circle data-value="${value}" cx="${100 + at * 200}" cy="150" r="80" fill="none" stroke="#246" stroke-width="9" stroke-dasharray="${share * 400} 999"/>`,
  };
  const drawn = (form, shares) => {
    const marks = VALUES.map((value, at) => FORMS[form](value, shares[at], at));
    const [start, end] = marks[0].includes("class")
      ? [`<div data-scale${form === "bars" ? "" : ' style="display:flex"'}>`, "</div>"]
      : ['<svg data-scale width="700" height="300">', "</svg>"];
    return { marks, markup: [start, ...marks, end].join("\n") };
  };

  test.each(Object.keys(FORMS))("as %s pass in proportion, and the one that is not is an error", async (form) => {
    const shares = VALUES.map((value) => value / 910);
    expect((await slide(drawn(form, shares).markup)).found).toEqual([]);
    const { marks, markup } = drawn(form, shares.with(2, 0.3));
    const result = await slide(markup);
    expect([result.found, severityOf(result)]).toEqual([
      [["out-of-proportion", marks[2]]],
      ["error out-of-proportion"],
    ]);
  });

  test("take their values in the brief's own number form, or with a decimal point", async () => {
    const bar = (value, width) => `<div class="bar" data-value="${value}" style="width:${width}px"></div>`;
    const markup = `<h2>Leistung</h2><div data-scale>${bar("1.340", 670)}${bar("980", 490)}${bar("21.4", 11)}${bar("60,5", 30)}</div>`;
    const story = "Die Leistung stieg von 21,4 auf 60,5, dann auf 980 und zuletzt auf 1.340.";
    const { findings } = await examined(designedOf(markup, { css, front: "language: de" }), story);
    expect(findings.filter(({ layer }) => layer === "integrity")).toEqual([]);
  });

  test("that show each other's figure are an error, though their lengths are right", async () => {
    const row = (value, label) =>
      `<div><div class="bar" data-value="${value}" style="width:${value / 2}px"></div><b>${label}</b></div>`;
    const rulesOf = async (...labels) =>
      (await slide(`<div data-scale>${row(910, labels[0])}${row(455, labels[1])}</div>`)).rules;
    expect([await rulesOf(910, 455), await rulesOf(455, 910)]).toEqual([
      [],
      ["out-of-proportion", "out-of-proportion"],
    ]);
  });

  test("whose axis does not start at zero are out of proportion", async () => {
    expect(
      (
        await slide(
          drawn(
            "columns",
            VALUES.map((value) => (value - 100) / 810),
          ).markup,
        )
      ).rules,
    ).toContain("out-of-proportion");
  });

  test("are measured as they are drawn, transforms included", async () => {
    const { markup } = drawn(
      "bars",
      VALUES.map((value) => value / 910),
    );
    expect((await slide(markup, { css: `${css}.bar:last-child{transform:scaleX(2)}` })).rules).toEqual([
      "out-of-proportion",
    ]);
  });
});

describe("text that a reader cannot see", () => {
  test.each([
    ["past the right of the page", '<p style="position:absolute;left:1240px;white-space:nowrap">Gulls again</p>'],
    ["past the bottom of the page", '<p style="margin-top:700px">Gulls again</p>'],
    ["cut off", '<p style="width:60px;overflow:hidden;white-space:nowrap">Gulls again</p>'],
    ["cut off", '<svg width="60" height="60"><text y="40">Gulls again</text></svg>'],
    ["cut off", '<p style="clip-path:inset(0 96% 0 0)">Gulls again</p>'],
    [
      "covered",
      '<div style="position:relative">Gulls again<i style="position:absolute;inset:0;background:#246"></i></div>',
    ],
    ["runs into", '<div style="position:relative">Gulls again<i style="position:absolute;left:20px">Piers</i></div>'],
    ["cannot be seen", '<p style="color:#fff;background:#fefefe">Gulls again</p>'],
    ["cannot be seen", '<p style="opacity:.03">Gulls again</p>'],
    [
      "cannot be seen",
      '<svg width="300" height="60"><rect width="300" height="60"/><text y="40">Gulls again</text></svg>',
    ],
    ["too small", '<p style="transform:scale(0)">Gulls again</p>'],
    ["blurred", '<p style="filter:blur(12px)">Gulls again</p>'],
    ["never shown", '<p style="display:none">Gulls again</p>'],
    ["never shown", '<p style="visibility:hidden">Gulls again</p>'],
  ])("is an error: %s, %s", async (why, markup) => {
    const { found, findings } = await slide(markup);
    expect([found, findings[0].severity]).toEqual([[["text-hidden", markup]], "error"]);
    expect(findings[0].message).toContain(why);
  });

  test("faint text is measured against what is really behind it", async () => {
    const on = (ground) =>
      `<div style="position:relative;color:#777;font-size:20px"><i style="position:absolute;inset:0;background:${ground}"></i><p style="position:relative">Gulls</p></div>`;
    expect([(await slide(on("#ccc"))).rules, (await slide(on("#000"))).rules]).toEqual([["text-faint"], []]);
  });

  test.each([
    ["slides", 12.5, 13],
    ["web", 12.5, 13],
    ["storyboard", 8, 8.4],
    ["carousel", 23, 24],
  ])("on %s, %d px is a warning and %d is none", async (kind, under, least) => {
    const at = (size) =>
      checked(`<h2 style="font-size:60px">The ferry</h2><p style="font-size:${size}px">Gulls</p>`, { kind });
    expect([severityOf(await at(under)), severityOf(await at(least))]).toEqual([["warning text-small"], []]);
  });

  test("the size that counts is the one that is drawn", async () => {
    expect((await slide('<svg viewBox="0 0 1000 100" width="300"><text y="60">Gulls</text></svg>')).rules).toEqual([
      "text-small",
    ]);
  });

  test("running text that is mostly under the body size is a warning", async () => {
    const prose = "<p style='font-size:16px'>The skipper can hear the gulls again on the way to the pier.</p>";
    expect(severityOf(await slide(prose + prose))).toEqual(["warning text-small"]);
  });

  test("a web section is measured on a phone too", async () => {
    const wide = '<h2>The ferry</h2>\n<p style="width:600px;text-align:right">Gulls</p>';
    const { findings } = await checked(wide, { kind: "web" });
    expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining("in a window of 360 px")]);
    expect((await checked(wide, { kind: "web", css: "@media (max-width:700px){p{max-width:100%}}" })).found).toEqual(
      [],
    );
  });
});

describe("what could run or be fetched is an error, and is in no file", () => {
  test.each([
    "<script>trap()</script>",
    '<p onclick="trap()">Gulls</p>',
    '<iframe src="https://trap.example"></iframe>',
    '<object data="trap.swf"></object>',
    '<form action="https://trap.example">Send</form>',
    '<img src="https://trap.example/a.png" alt="">',
    '<img src="//trap.example/a.png" alt="">',
    '<link rel="stylesheet" href="https://trap.example/a.css">',
    '<meta http-equiv="refresh" content="0;url=https://trap.example">',
    '<a href=" jav&#x09;ascript:trap()">Gulls</a>',
    '<p style="background:url(https://trap.example/a.png)">Gulls</p>',
    '<p style="--a:url(https://trap.example/a.png);background:var(--a,none)">Gulls</p>',
    `<p style="background:image-set('https://trap.example/a.png' 1x)">Gulls</p>`,
    '<p style="background:u\\72l(https://trap.example/a.png)">Gulls</p>',
    '<style>@import "https://trap.example/a.css";</style>',
    "<style>@font-face{font-family:a;src:url(https://trap.example/a.woff)}</style>",
    '<svg><use href="https://trap.example/a.svg#a"/></svg>',
    '<svg><image href="https://trap.example/a.png"/></svg>',
    "<svg><script>trap()</script></svg>",
    '<svg onload="trap()"></svg>',
  ])("%s", async (markup) => {
    const { found, findings, scene } = await slide(markup);
    expect([found, findings[0].severity]).toEqual([[["markup-unsafe", markup]], "error"]);
    for (const format of ["html", "svg", "pen"])
      expect(`${(await write(scene, format))[0].bytes}`).not.toMatch(/trap[.(]/);
  });

  test("text that looks like markup stays text", async () => {
    const html = '<h2 title="&quot;><img src=x>">&lt;/style>&lt;img src=x></h2><p data-field="Subline"></p>';
    const { scene } = await checked(
      { yaml: "Subline: <img src=x>", html },
      { css: 'p::after{content:"</style><img src=x>"}' },
    );
    expect(`${(await write(scene, "html"))[0].bytes}`).not.toContain("<img src=x");
  });
});
