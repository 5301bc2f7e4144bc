/** @fileoverview Draws a schedule: a lane for each machine, with its jobs and states as bars. */

/** Past this many machines, lanes get thin and machines without a job get none. */
const MANY_MACHINES = 30;

/** A state's height at its start and end. The taller, the nearer the machine is to running. */
const STATE_HEIGHTS = new Map([
  ["starting", [0.1, 1]],
  ["idling", [0.5, 0.5]],
  ["stopping", [1, 0.1]],
  ["standby", [0.25, 0.25]],
  ["resting", [0.1, 0.1]],
]);

/**
 * Returns the outline of a state in a box.
 * @param {string} style
 * @param {number} left
 * @param {number} right
 * @param {number} bottom
 * @param {number} height
 * @return {string}
 */
function stateOutline(style, left, right, bottom, height) {
  const [first, last] = STATE_HEIGHTS.get(style).map((share) => bottom - share * height);
  return `M${left} ${bottom}V${first}L${right} ${last}V${bottom}Z`;
}

/**
 * Fits a job's name into its bar. Of "job 12" or a step of "A-12", the number says more than the
 * start would.
 * @param {string} name
 * @param {?string} order
 * @param {number} pixels
 * @return {string}
 */
function jobLabel(name, order, pixels) {
  const number = (order ? /\d+$/ : /(?<=^job )\d+$/).exec(order || name)?.[0];
  const whole = [name, order, number].find((text) => text && shorten(text, pixels) === text);
  return whole ?? (number ? "" : shorten(order || name, pixels));
}

class Gantt {
  /**
   * @param {!Element} svg
   * @param {!Plan} plan
   */
  constructor(svg, plan) {
    this.svg = svg;
    this.plan = plan;
    this.lane = plan.data.machines.length > MANY_MACHINES ? 17 : 28;
    /** @type {!Map<number, number>} The top of each machine's lane. */
    this.tops = new Map();
    /** @type {?TimeAxis} */
    this.axis = null;
    /** @type {?Element} */
    this.windowMark = null;
    this.orders = plan.data.orders ? new OrderView(svg, plan.data.orders) : null;
  }

  /**
   * @param {!TimeAxis} axis
   * @param {!Schedule} schedule
   * @param {number} makespan
   */
  show(axis, { jobs, states }, makespan) {
    const busy = new Set(jobs.map(({ machine }) => machine));
    const all = this.plan.data.machines.map((_, machine) => machine);
    const shown = all.length > MANY_MACHINES ? all.filter((machine) => busy.has(machine)) : all;
    const bottom = shown.length * this.lane;
    this.axis = axis;
    this.tops = new Map(shown.map((machine, row) => [machine, row * this.lane]));
    this.svg.textContent = "";
    this.svg.setAttribute("height", bottom);
    shown.forEach((machine) => this.drawLane(machine));
    axis.drawGrid(this.svg, 0, bottom);
    axis.drawFinish(this.svg, makespan, 0, bottom);
    states.forEach((bar, state) => this.drawState(bar, state));
    jobs.forEach((bar) => this.drawJob(bar));
    this.orders?.show(axis, jobs, (machine) => this.tops.get(machine) + this.lane / 2);
    this.windowMark = draw(this.svg, "path", { class: "window" });
    const unused = all.length - shown.length;
    byId("idle").textContent = unused ? `Machines without a job, not shown: ${unused}.` : "";
  }

  /** @param {number} machine */
  drawLane(machine) {
    const { svg, axis, lane } = this;
    const name = this.plan.data.machines[machine];
    const y = this.tops.get(machine);
    const width = axis.right - axis.left;
    draw(svg, "rect", { class: "lane", x: axis.left, y: y + 1, width, height: lane - 2 });
    const place = { x: axis.left - 8, y: y + lane / 2 + 4, "text-anchor": "end" };
    draw(draw(svg, "text", place, shorten(name, axis.left - 14)), "title", {}, name);
    const d = this.plan
      .closed(machine)
      .filter(([from, to]) => from < axis.to && to > axis.from)
      .map(([from, to]) => `M${axis.x(from)} ${y + 1}H${axis.x(to)}v${lane - 2}H${axis.x(from)}Z`)
      .join("");
    if (d) {
      draw(svg, "path", { class: "closed", "data-closed": machine, d });
    }
  }

  /**
   * @param {!Bar} bar
   * @param {number} state its place in the schedule
   */
  drawState(bar, state) {
    const [left, right] = [this.axis.x(bar.start), this.axis.x(bar.end)];
    if (right > left && this.tops.has(bar.machine)) {
      const style = this.plan.data.stateStyles[bar.subject];
      const bottom = this.tops.get(bar.machine) + this.lane - 2;
      const d = stateOutline(style, left, right, bottom, this.lane - 4);
      draw(this.svg, "path", { class: `state ${style}`, "data-state": state, d });
    }
  }

  /** @param {!Bar} bar */
  drawJob(bar) {
    const { svg, plan, lane } = this;
    const y = this.tops.get(bar.machine);
    const inView = (spans) =>
      spans
        .map(([from, to]) => ({ x: this.axis.x(from), width: this.axis.x(to) - this.axis.x(from) }))
        .filter(({ width }) => width > 0);
    const outline = ({ x, width }) => `M${x} ${y + 2}h${Math.max(1, width)}v${lane - 4}H${x}Z`;
    const [pieces, pauses] = [inView(plan.pieces(bar)), inView(plan.pauses(bar))];
    const ofJob = { "data-job": bar.subject };
    if (pauses.length > 0) {
      draw(svg, "path", { class: "pause", ...ofJob, d: pauses.map(outline).join("") });
    }
    if (pieces.length > 0) {
      const { x, width } = pieces.reduce((a, b) => (b.width > a.width ? b : a));
      draw(svg, "path", {
        class: width < 3 ? "job thin" : "job",
        ...ofJob,
        fill: priceColour(plan, plan.meanPrice(bar)),
        d: pieces.map(outline).join(""),
      });
      const { jobs, orders } = plan.data;
      const name = jobLabel(jobs[bar.subject], orders?.names[bar.subject] ?? null, width - 7);
      if (name) {
        draw(svg, "text", { class: "job-name", ...ofJob, x: x + 3, y: y + lane / 2 + 4 }, name);
      }
    }
  }

  /**
   * Frames the time in which a job may run. All windows at once would hide each other.
   * @param {?Bar} bar the job, or null for none
   */
  markWindow(bar) {
    const allowed = bar && this.plan.window(bar.subject);
    let d = "";
    if (bar && allowed) {
      const [left, right] = allowed.map((time) => this.axis.x(time));
      d = `M${left} ${this.tops.get(bar.machine) + 1}H${right}v${this.lane - 2}H${left}Z`;
    }
    this.windowMark.setAttribute("d", d);
  }
}
