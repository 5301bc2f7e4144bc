/** @fileoverview Joins the steps of each order in the Gantt chart, and lights one order up. */

/**
 * Each job's order and step, and each link's two jobs.
 * @typedef {{names: !Array<string>, steps: !Array<string>, earlier: !Array<number>,
 *     later: !Array<number>}}
 */
let OrderData;

/** With fewer pixels than this for each link in view, only the lit order has its links drawn. */
const PIXELS_PER_LINK = 6;

class OrderView {
  /**
   * @param {!Element} svg
   * @param {!OrderData} data
   */
  constructor(svg, data) {
    this.svg = svg;
    this.data = data;
    /** @type {!Array<string>} Each link's curve. */
    this.curves = [];
    /** @type {?Element} */
    this.litLinks = null;
    /** @type {?Bar} A job of the order that stays lit while the pointer is elsewhere. */
    this.chosen = null;
    /** @type {?(string|number)} */
    this.lit = null;
  }

  /**
   * Puts the links behind the jobs, and those of the lit order in front.
   * @param {!TimeAxis} axis
   * @param {!Array<!Bar>} jobs
   * @param {function(number): number} middle the height of a machine's lane
   */
  show(axis, jobs, middle) {
    this.curves = this.data.earlier.map((earlier, link) => {
      const [before, after] = [jobs[earlier], jobs[this.data.later[link]]];
      const [left, right] = [axis.x(before.end), axis.x(after.start)];
      const [first, last] = [middle(before.machine), middle(after.machine)];
      const half = (left + right) / 2;
      const inView = before.end <= axis.to && after.start >= axis.from;
      return inView ? `M${left} ${first}C${half} ${first} ${half} ${last} ${right} ${last}` : "";
    });
    const shown = this.curves.filter((curve) => curve);
    const crowded = shown.length * PIXELS_PER_LINK > axis.right - axis.left;
    const links = draw(this.svg, "path", { class: "links", d: crowded ? "" : shown.join("") });
    this.svg.insertBefore(links, this.svg.querySelector("[data-job]"));
    this.litLinks = draw(this.svg, "path", { class: "links lit" });
    this.paint();
  }

  /**
   * @param {number} job
   * @return {string|number} its order's name, or else its own number
   */
  orderOf(job) {
    return this.data.names[job] || job;
  }

  /** @param {?Bar} job one whose order is to stay lit, or null for none */
  choose(job) {
    this.chosen = job;
    this.light(job);
  }

  /** @param {?Bar} pointedAt */
  light(pointedAt) {
    const job = pointedAt ?? this.chosen;
    const order = job && this.orderOf(job.subject);
    if (order !== this.lit) {
      this.lit = order;
      this.paint();
    }
  }

  /** Brings the chart in line with the order that is lit. */
  paint() {
    const { earlier, later } = this.data;
    const isLit = (job) => this.orderOf(job) === this.lit;
    this.svg.classList.toggle("lighting", this.lit !== null);
    for (const part of this.svg.querySelectorAll("[data-job]")) {
      part.classList.toggle("lit", isLit(Number(part.getAttribute("data-job"))));
    }
    const curves = this.curves.filter((_, link) => isLit(earlier[link]) || isLit(later[link]));
    this.litLinks.setAttribute("d", curves.join(""));
  }

  /**
   * @param {!Bar} job
   * @return {!Array<string>}
   */
  describe({ subject }) {
    const [order, step] = [this.data.names[subject], this.data.steps[subject]];
    return order ? [step ? `Step ${step} of ${order}` : `Part of ${order}`] : [];
  }
}
