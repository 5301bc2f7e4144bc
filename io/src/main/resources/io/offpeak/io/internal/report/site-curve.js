/** @fileoverview Draws the site's draw, with its load, generation, limit and peaks. */

/**
 * The series are packed runs, in whole units. A slot has a limit where `limited` is 1.
 * @typedef {{decimals: number, unit: string, load: string, generation: string, limit: string,
 *     limited: string, charges: !Array<{paid: number, spans: !Array<!Array<number>>}>}}
 */
let SiteData;

const SITE_TOP = 36;
const SITE_BOTTOM = 186;

/** A limit that is this many times the highest curve would flatten the curves, and is left out. */
const FAR_LIMIT = 2;

/**
 * @param {!Array<number>} values
 * @return {number}
 */
function highestOf(values) {
  return values.reduce((a, b) => Math.max(a, b), -Infinity);
}

/**
 * @param {!Array<boolean>} marks
 * @return {!Array<!Array<number>>} the runs of marked slots, as [from, to]
 */
function spansOf(marks) {
  const spans = [];
  marks.forEach((marked, slot) => {
    if (marked && marks[slot - 1]) {
      spans[spans.length - 1][1]++;
    } else if (marked) {
      spans.push([slot, slot + 1]);
    }
  });
  return spans;
}

class SiteCurve {
  /**
   * @param {!Element} svg
   * @param {!ReportData} data
   */
  constructor(svg, { site, points, baseline }) {
    this.svg = svg;
    this.site = site;
    this.points = baseline ? [...points, baseline] : points;
    this.load = this.unpack(site.load);
    this.generation = this.unpack(site.generation);
    const limited = new Unpacker(site.limited).series();
    this.limit = this.unpack(site.limit).map((limit, slot) => (limited[slot] ? limit : Infinity));
    // The front's ends count for every point's scale, so that a peak is seen to fall.
    const ends = [points[0], ...this.points.slice(points.length - 1)].map(({ draws }) =>
      this.unpack(draws),
    );
    this.leastTop = highestOf([[0], ...ends, this.load, this.generation].flat());
    /** @type {!Array<number>} */
    this.draws = [];
  }

  /**
   * @param {string} runs
   * @return {!Array<number>}
   */
  unpack(runs) {
    return new Unpacker(runs).series().map((units) => units / 10 ** this.site.decimals);
  }

  /** @param {number} point */
  choose(point) {
    this.draws = this.unpack(this.points[point].draws ?? "");
  }

  /** @return {!Array<{style: string, label: string, isArea: boolean}>} the curves that it has */
  keys() {
    const { charges } = this.site;
    return [
      ["site-draw-line", "Draw from the grid", true],
      ["site-load", "Load", this.load.some((load) => load !== 0)],
      ["site-generation", "Generation", this.generation.some((made) => made !== 0)],
      ["site-limit", "Limit", this.limit.some(Number.isFinite)],
      ["site-peak", "Peak under a charge", charges.length > 0],
      ["site-paid", "Peak already paid for", charges.some(({ paid }) => paid > 0)],
    ]
      .filter(([, , exists]) => exists)
      .map(([style, label]) => ({ style, label, isArea: style === "site-generation" }));
  }

  /**
   * @param {!TimeAxis} axis
   * @param {number} makespan
   */
  show(axis, makespan) {
    const { svg, draws } = this;
    const low = -highestOf([0, ...draws, ...this.load, ...this.generation].map((value) => -value));
    const top = Math.max(this.leastTop, highestOf(draws));
    const far = FAR_LIMIT * Math.max(top, -low);
    const limits = this.limit.filter((limit) => limit <= far);
    const high = Math.max(top, highestOf(limits));
    const scale = (SITE_BOTTOM - SITE_TOP) / (high - low || 1);
    const y = (value) => SITE_BOTTOM - (value - low) * scale;
    const path = (style, d) => draw(svg, "path", { class: style, d });
    const area = (series) => `${axis.steps(series, y)}V${y(0)}H${axis.left}`;
    const level = (value, spans) =>
      spans.map(([from, to]) => `M${axis.x(from)} ${y(value)}H${axis.x(to)}`).join("");

    svg.textContent = "";
    svg.setAttribute("height", SITE_BOTTOM + 24);
    draw(svg, "text", { x: 0, y: 22 }, this.site.unit ? `Site (${this.site.unit})` : "Site");
    axis.drawGrid(svg, SITE_TOP, SITE_BOTTOM + 4);
    path("site-generation", area(this.generation));
    path("site-draw", area(draws));
    path("site-load", axis.steps(this.load, y));
    path("zero", level(0, [[axis.from, axis.to]]));
    path("site-draw-line", axis.steps(draws, y));
    const limited = spansOf(this.limit.map((limit) => limit <= far));
    path("site-limit", limited.map((span) => axis.steps(this.limit, y, span)).join(""));
    const peaks = this.site.charges.map(({ paid, spans }) => {
      const peak = highestOf([0, ...spans.flatMap(([from, to]) => draws.slice(from, to))]);
      path("site-paid", paid > 0 && paid <= high ? level(paid, spans) : "");
      path("site-peak", level(peak, spans));
      return peak;
    });
    // The site draws after the last job too, so nothing is faded.
    axis.drawFinishLine(svg, makespan, SITE_TOP - 4, SITE_BOTTOM + 4);
    const marks = [0, ...peaks, highestOf(limits), highestOf(draws), high, low];
    axis.drawScale(svg, marks.filter(Number.isFinite), y, (value) => this.number(value));
    axis.drawLabels(svg, SITE_BOTTOM + 20);
  }

  /**
   * @param {number} value
   * @return {string}
   */
  number(value) {
    return (value + 0).toLocaleString("en-US", { maximumFractionDigits: 3 });
  }

  /**
   * @param {number} slot
   * @return {!Array<string>}
   */
  describe(slot) {
    const line = (name, value) => `${name} ${this.number(value)} ${this.site.unit}`.trim();
    const drawn = this.draws[slot];
    return [
      line(drawn < 0 ? "Fed in" : "Draw", Math.abs(drawn)),
      ...(this.load[slot] ? [line("Load", this.load[slot])] : []),
      ...(this.generation[slot] ? [line("Generation", this.generation[slot])] : []),
      ...(this.limit[slot] < Infinity ? [line("Limit", this.limit[slot])] : []),
    ];
  }
}
