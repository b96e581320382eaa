// A chart of Office's own, with its data in a workbook, styled like the one that the scene draws.
import { largest, smallest } from "../../base/lists.ts";
import type { ChartData } from "../../scene/node.ts";
import type { Paint, Surface } from "../../theme/palette.ts";
import type { Office } from "./office.ts";
import { type Cell, columnName, workbook } from "./workbook.ts";
import { centipoints, DRAWING, escapeXml, SCHEMAS } from "./xml.ts";

const CHART = `xmlns:c="${SCHEMAS}/drawingml/2006/chart"`;
const AXES = '<c:axId val="1"/><c:axId val="2"/>';

const flag = (name: string, value: string | number | boolean): string =>
  `<c:${name} val="${typeof value === "boolean" ? Number(value) : value}"/>`;

/** Adds a chart and its workbook under a folder of the package, and gives the chart's path. */
export function addChart(office: Office, folder: string, data: ChartData, surface: Surface, size: number): string {
  const { file, locale } = office;
  const writer = new ChartWriter(office, data, surface, size);
  const path = file.freePath(`${folder}/charts/chart`, "xml");
  const book = file.freePath(`${folder}/embeddings/data`, "xlsx");
  file.addBytes(book, workbook(writer.rows));
  const clear = "<c:spPr><a:noFill/><a:ln><a:noFill/></a:ln></c:spPr>";
  const link = `<c:externalData r:id="${file.relate(path, "package", book)}">${flag("autoUpdate", 0)}</c:externalData>`;
  const plot = `<c:chart>${flag("autoTitleDeleted", 1)}<c:plotArea><c:layout/>${writer.plot()}${clear}</c:plotArea>${writer.legend()}${flag("plotVisOnly", 1)}${flag("dispBlanksAs", "gap")}</c:chart>`;
  file.addXml(
    path,
    "drawingml.chart",
    `<c:chartSpace ${CHART} ${DRAWING}>${flag("date1904", 0)}${flag("lang", locale)}${flag("roundedCorners", 0)}${plot}${clear}${writer.font("ink")}${link}</c:chartSpace>`,
  );
  return path;
}

export const chartReference = (id: string): string => `<c:chart ${CHART} r:id="${id}"/>`;

class ChartWriter {
  /** The sheet: a row of names, then a row for each category. */
  readonly rows: Cell[][];
  /** In a scatter plot of named points, the first series holds their x values. */
  private readonly hasNamedPoints: boolean;
  private readonly values: number[];

  constructor(
    private readonly office: Office,
    private readonly data: ChartData,
    private readonly surface: Surface,
    private readonly size: number,
  ) {
    const { type, categories, series } = data;
    this.hasNamedPoints = type === "scatter" && categories.some((name) => Number.isNaN(Number(name)));
    this.values = series.flatMap(({ values }) => values.filter((value) => value !== null));
    this.rows = [
      [" ", ...series.map(({ name }, index) => name ?? (data.affixes.join("").trim() || String(index + 1)))],
      ...categories.map((name, index) => [
        type === "scatter" && !this.hasNamedPoints ? Number(name) : name,
        ...series.map(({ values }) => values[index] ?? null),
      ]),
    ];
  }

  font(paint: Paint, isBold: boolean = false, size: number = this.size): string {
    const { scheme, locale } = this.office;
    return `<c:txPr><a:bodyPr/><a:lstStyle/><a:p><a:pPr rtl="0"><a:defRPr sz="${centipoints(size)}" b="${Number(isBold)}">${scheme.fill(paint, this.surface)}</a:defRPr></a:pPr><a:endParaRPr lang="${locale}"/></a:p></c:txPr>`;
  }

  legend(): string {
    const isRing = this.data.type === "doughnut";
    if (!isRing && (this.data.series.length < 2 || this.hasNamedPoints)) return "";
    return `<c:legend>${flag("legendPos", isRing ? "r" : "t")}${flag("overlay", 0)}${this.font("ink")}</c:legend>`;
  }

  plot(): string {
    const { type, series } = this.data;
    const all = [...series.keys()]
      .slice(Number(this.hasNamedPoints))
      .map((index) => this.series(index))
      .join("");
    const own = flag("varyColors", type === "doughnut") + all;
    switch (type) {
      case "doughnut":
        return `<c:doughnutChart>${own}${flag("firstSliceAng", 0)}${flag("holeSize", 56)}</c:doughnutChart>`;
      case "line":
        return `<c:lineChart>${flag("grouping", "standard")}${own}${flag("marker", 1)}${AXES}</c:lineChart>${this.categoryAxis()}${this.valueAxis(2, "l")}`;
      case "area":
        return `<c:areaChart>${flag("grouping", "standard")}${own}${AXES}</c:areaChart>${this.categoryAxis()}${this.valueAxis(2, "l")}`;
      case "radar":
        return `<c:radarChart>${flag("radarStyle", "marker")}${own}${AXES}</c:radarChart>${this.categoryAxis()}${this.valueAxis(2, "l")}`;
      case "scatter":
        return `<c:scatterChart>${flag("scatterStyle", "lineMarker")}${own}${AXES}</c:scatterChart>${this.valueAxis(1, "b")}${this.valueAxis(2, "l")}`;
      default: {
        const shape =
          flag("barDir", type === "column" ? "col" : "bar") +
          flag("grouping", type === "stacked" ? "stacked" : "clustered");
        const spacing =
          flag("gapWidth", this.data.categories.length < 4 ? 110 : 50) + flag("overlap", type === "stacked" ? 100 : -6);
        return `<c:barChart>${shape}${own}${spacing}${AXES}</c:barChart>${this.categoryAxis()}${this.valueAxis(2, type === "column" ? "l" : "t")}`;
      }
    }
  }

  private get isBars(): boolean {
    return ["bar", "column", "stacked"].includes(this.data.type);
  }

  /** Digits are grouped and pointed as the reader's machine has it. */
  private numberFormat(isForAxis: boolean = false): string {
    const decimals = Math.min(4, largest([0, ...this.values.map((value) => String(value).split(".")[1]?.length ?? 0)]));
    const isEven = this.values.every((value) => Number.isInteger(value) === !decimals);
    const digits =
      (isForAxis || !isEven) && largest(this.values.map(Math.abs)) < 1000
        ? "General"
        : `#,##0${decimals ? `.${"0".repeat(decimals)}` : ""}`;
    const [before, after] = this.data.affixes.map((affix) =>
      affix && !this.hasNamedPoints ? `"${affix.replaceAll('"', "″")}"` : "",
    );
    return `<c:numFmt formatCode="${escapeXml(before + digits + after)}" sourceLinked="0"/>`;
  }

  /** A column of the sheet, or its name, with the values that a reader shows without opening the workbook. */
  private reference(column: number, isName: boolean = false): string {
    const cells = (isName ? this.rows.slice(0, 1) : this.rows.slice(1)).map((row) => row[column] ?? null);
    const letter = `$${columnName(column)}$`;
    const range = `<c:f>Sheet1!${isName ? `${letter}1` : `${letter}2:${letter}${this.rows.length}`}</c:f>`;
    const points =
      flag("ptCount", cells.length) +
      cells
        .map((value, index) =>
          value === null ? "" : `<c:pt idx="${index}"><c:v>${escapeXml(String(value))}</c:v></c:pt>`,
        )
        .join("");
    return typeof cells[0] === "string"
      ? `<c:strRef>${range}<c:strCache>${points}</c:strCache></c:strRef>`
      : `<c:numRef>${range}<c:numCache><c:formatCode>General</c:formatCode>${points}</c:numCache></c:numRef>`;
  }

  private series(index: number): string {
    const { surface } = this;
    const { scheme } = this.office;
    const { type, series, paints } = this.data;
    const { paint = "accent", dash } = series[index] ?? {};
    const fill = (own: Paint, opacity?: number): string => scheme.fill(own, surface, opacity);
    const none = scheme.outline({}, surface);
    const line = scheme.outline({ stroke: paint, strokeWidth: 3.5, dash: dash ? [1] : [] }, surface);
    const seam =
      type === "doughnut" || type === "stacked" ? scheme.outline({ stroke: "ground", strokeWidth: 3 }, surface) : none;
    const hasMarkers = type === "line" || type === "radar" || type === "scatter";
    const look =
      type === "scatter"
        ? none
        : hasMarkers
          ? line
          : type === "area"
            ? fill(paint, index ? 0.1 : 0.22) + line
            : fill(paint) + seam;
    const dot = this.hasNamedPoints ? "accent" : paint;
    const marker = hasMarkers
      ? `<c:marker>${flag("symbol", "circle")}${flag("size", type === "scatter" ? 13 : 7)}<c:spPr>${fill(dot)}${none}</c:spPr></c:marker>`
      : "";
    const upright = this.isBars ? flag("invertIfNegative", 0) : "";
    const points = (paints ?? []).map(
      (own, at) =>
        `<c:dPt>${flag("idx", at)}${upright}${flag("bubble3D", 0)}<c:spPr>${fill(own)}${seam}</c:spPr></c:dPt>`,
    );
    const values =
      type === "scatter"
        ? `<c:xVal>${this.reference(Number(this.hasNamedPoints))}</c:xVal><c:yVal>${this.reference(index + 1)}</c:yVal>`
        : `<c:cat>${this.reference(0)}</c:cat><c:val>${this.reference(index + 1)}</c:val>`;
    const smooth = type === "line" || type === "scatter" ? flag("smooth", 0) : "";
    return `<c:ser>${flag("idx", index)}${flag("order", index)}<c:tx>${this.reference(index + 1, true)}</c:tx><c:spPr>${look}</c:spPr>${upright}${marker}${points.join("")}${this.labels(index)}${values}${smooth}</c:ser>`;
  }

  private labels(index: number): string {
    const { type, series, categories, stressed, paints } = this.data;
    // PowerPoint asks for a repair where a chart's type has no such position, though the schema allows it.
    const position = { bar: "outEnd", column: "outEnd", stacked: "ctr", line: "t", scatter: "t" }[type];
    const shown = (paint: Paint, isOn: boolean = true): string =>
      `${this.numberFormat()}<c:spPr><a:noFill/></c:spPr>${this.font(paint, true, series.length > 1 ? this.size * 0.85 : this.size)}${position ? flag("dLblPos", position) : ""}${flag("showLegendKey", 0)}${flag("showVal", isOn)}${["showCatName", "showSerName", "showPercent", "showBubbleSize"].map((name) => flag(name, 0)).join("")}`;
    const single = (at: number, paint: Paint): string => `<c:dLbl>${flag("idx", at)}${shown(paint)}</c:dLbl>`;
    const on = (fill: Paint | undefined): Paint => `onSeries${Number(fill?.slice(6))}`;
    if (type === "doughnut")
      return `<c:dLbls>${categories.map((_, at) => single(at, on(paints?.[at]))).join("")}${shown("ink")}</c:dLbls>`;
    if (type === "stacked") return `<c:dLbls>${shown(on(series[index]?.paint))}</c:dLbls>`;
    if (this.isBars)
      return `<c:dLbls>${(paints ? stressed : []).map((at) => single(at, "accentText")).join("")}${shown("muted")}</c:dLbls>`;
    if (this.hasNamedPoints) {
      const named = categories.map((name, at) => {
        const words = `<c:tx><c:rich><a:bodyPr/><a:lstStyle/><a:p><a:r><a:rPr lang="${this.office.locale}" sz="${centipoints(this.size)}">${this.office.scheme.fill("ink", this.surface)}</a:rPr><a:t>${escapeXml(name)}</a:t></a:r></a:p></c:rich></c:tx>`;
        return `<c:dLbl>${flag("idx", at)}${words}${shown("ink")}</c:dLbl>`;
      });
      return `<c:dLbls>${named.join("")}${shown("ink")}</c:dLbls>`;
    }
    const paint = index ? "ink" : "accentText";
    const isSparse = series.length === 1 && categories.length <= 14;
    const ends = isSparse || type !== "line" ? [] : [...new Set([0, categories.length - 1])];
    return `<c:dLbls>${ends.map((at) => single(at, paint)).join("")}${shown(paint, isSparse)}</c:dLbls>`;
  }

  private categoryAxis(): string {
    const isLying = this.data.type === "bar" || this.data.type === "stacked";
    const line = this.office.scheme.outline(
      this.isBars ? {} : { stroke: this.data.type === "radar" ? "line" : "muted" },
      this.surface,
    );
    return `<c:catAx>${flag("axId", 1)}<c:scaling>${flag("orientation", isLying ? "maxMin" : "minMax")}</c:scaling>${flag("delete", 0)}${flag("axPos", isLying ? "l" : "b")}<c:numFmt formatCode="General" sourceLinked="0"/>${flag("majorTickMark", "none")}${flag("minorTickMark", "none")}${flag("tickLblPos", "low")}<c:spPr>${line}</c:spPr>${this.font(this.isBars ? "ink" : "muted")}${flag("crossAx", 2)}${flag("crosses", "autoZero")}${flag("auto", 0)}${flag("lblOffset", 100)}${isLying ? flag("tickLblSkip", 1) : ""}${flag("noMultiLvlLbl", 1)}</c:catAx>`;
  }

  private valueAxis(id: 1 | 2, side: string): string {
    const { type, series } = this.data;
    const from = id === 2 && smallest(this.values) >= 0 ? flag("min", 0) : "";
    const grid =
      this.isBars || id === 1
        ? ""
        : `<c:majorGridlines><c:spPr>${this.office.scheme.outline({ stroke: "line" }, this.surface)}</c:spPr></c:majorGridlines>`;
    const name = this.hasNamedPoints && series[id - 1]?.name;
    const title = name
      ? `<c:title><c:tx><c:rich><a:bodyPr/><a:lstStyle/><a:p><a:r><a:rPr lang="${this.office.locale}" sz="${centipoints(this.size)}" b="1">${this.office.scheme.fill("muted", this.surface)}</a:rPr><a:t>${escapeXml(name)}</a:t></a:r></a:p></c:rich></c:tx>${flag("overlay", 0)}</c:title>`
      : "";
    const format = id === 1 ? '<c:numFmt formatCode="General" sourceLinked="0"/>' : this.numberFormat(true);
    return `<c:valAx>${flag("axId", id)}<c:scaling>${flag("orientation", "minMax")}${from}</c:scaling>${flag("delete", this.isBars)}${flag("axPos", side)}${grid}${title}${format}${flag("majorTickMark", "none")}${flag("minorTickMark", "none")}${flag("tickLblPos", type === "radar" && series.length === 1 ? "none" : "nextTo")}<c:spPr>${this.office.scheme.outline({}, this.surface)}</c:spPr>${this.font("muted")}${flag("crossAx", 3 - id)}${flag("crosses", "autoZero")}${flag("crossBetween", type === "area" || type === "scatter" ? "midCat" : "between")}</c:valAx>`;
  }
}
