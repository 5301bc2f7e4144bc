/** @fileoverview The prices, the Gantt chart and the site's draw, with zoom and a tooltip. */

const SHORTEST_DRAG = 8;

class Timeline {
  /** @param {!Plan} plan */
  constructor(plan) {
    this.plan = plan;
    this.element = byId("timeline");
    /** @type {!Schedule} */
    this.schedule = { jobs: [], states: [] };
    this.gantt = new Gantt(byId("gantt"), plan);
    this.site = plan.data.site ? new SiteCurve(byId("site"), plan.data) : null;
    this.makespan = 0;
    /** @type {?number} */
    this.dragStart = null;
    this.longestName = plan.data.machines.reduce((most, name) => Math.max(most, name.length), 0);
    // All points share one view, so that jobs are seen to move. Prices long after are left out.
    const slowest = plan.shown.reduce((most, { makespan }) => Math.max(most, makespan), 0);
    this.axis = this.axisOf(0, slowest * 2 < plan.slots ? Math.ceil(slowest * 1.25) : plan.slots);
    this.listenToButtons();
    this.listenToPointer();
    window.addEventListener("resize", () => this.view(this.axis.from, this.axis.to));
  }

  /** @param {number} point */
  show(point) {
    this.schedule = this.plan.schedule(point);
    this.makespan = this.plan.shown[point].makespan;
    this.site?.choose(point);
    this.view(this.axis.from, this.axis.to);
  }

  /**
   * @param {number} from
   * @param {number} to
   * @return {!TimeAxis} that stretch, moved and cut to lie within the slots
   */
  axisOf(from, to) {
    const length = clamp(Math.round(to - from), 1, this.plan.slots);
    const start = clamp(Math.round(from), 0, this.plan.slots - length);
    const width = this.element.clientWidth;
    const left = clamp(this.longestName * 6.4 + 16, 64, Math.max(64, width / 4));
    return new TimeAxis(this.plan.data, start, start + length, left, width - 6);
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  view(from, to) {
    this.axis = this.axisOf(from, to);
    drawPrices(byId("prices"), this.plan, this.axis, this.makespan);
    this.gantt.show(this.axis, this.schedule, this.makespan);
    this.site?.show(this.axis, this.makespan);
    byId("tooltip").hidden = true;
  }

  /** Buttons move the ends of the view by shares of its length. */
  listenToButtons() {
    const moveEnds = (id, first, last) =>
      byId(id).addEventListener("click", () => {
        const { from, to } = this.axis;
        this.view(from + first * (to - from), to + last * (to - from));
      });
    moveEnds("earlier", -0.51, -0.51);
    moveEnds("later", 0.5, 0.5);
    moveEnds("zoom-in", 0.25, -0.25);
    moveEnds("zoom-out", -0.5, 0.5);
    byId("whole").addEventListener("click", () => this.view(0, this.plan.slots));
    byId("fit").addEventListener("click", () => {
      const starts = this.schedule.jobs.map(({ start }) => start);
      const first = starts.reduce((a, b) => Math.min(a, b));
      this.view(first, this.makespan);
    });
  }

  /** Pointing explains, clicking chooses an order, and dragging zooms. */
  listenToPointer() {
    const xOf = (event) => event.clientX - this.element.getBoundingClientRect().left;
    const brush = byId("brush");
    const endDrag = () => {
      this.dragStart = null;
      brush.hidden = true;
    };
    this.element.addEventListener("pointerdown", (event) => {
      this.dragStart = event.button === 0 ? xOf(event) : null;
      this.explain(event, xOf(event));
    });
    this.element.addEventListener("pointermove", (event) => {
      if (this.dragStart !== null) {
        brush.hidden = false;
        brush.style.left = `${Math.min(this.dragStart, xOf(event))}px`;
        brush.style.width = `${Math.abs(this.dragStart - xOf(event))}px`;
      }
      this.explain(event, xOf(event));
    });
    this.element.addEventListener("mouseleave", () => {
      byId("tooltip").hidden = true;
      this.gantt.markWindow(null);
      this.gantt.orders?.light(null);
    });
    window.addEventListener("pointercancel", endDrag);
    window.addEventListener("pointerup", (event) => {
      if (this.dragStart !== null && Math.abs(this.dragStart - xOf(event)) >= SHORTEST_DRAG) {
        const ends = [this.dragStart, xOf(event)].map((x) => this.axis.timeAt(x));
        this.view(Math.floor(Math.min(...ends)), Math.ceil(Math.max(...ends)));
      } else if (this.dragStart !== null) {
        this.gantt.orders?.choose(this.jobAt(event));
      }
      endDrag();
    });
  }

  /**
   * @param {!Event} event
   * @return {?Bar} the job under the pointer
   */
  jobAt(event) {
    const target = /** @type {!Element} */ (event.target);
    return this.schedule.jobs[Number(target.getAttribute("data-job") ?? -1)] ?? null;
  }

  /**
   * @param {string} title
   * @param {!Bar} bar
   * @return {!Array<string>}
   */
  describeBar(title, bar) {
    const { machines, times } = this.plan.data;
    const when = describeSlots(times, bar.start, bar.end);
    const cost = `Cost ${this.plan.shownCost(bar)}${this.site ? " at the slots' prices" : ""}`;
    return [title, machines[bar.machine], when, cost];
  }

  /**
   * @param {!Bar} bar
   * @return {!Array<string>}
   */
  describeJob(bar) {
    const { jobs, times } = this.plan.data;
    const allowed = this.plan.window(bar.subject);
    return [
      ...this.describeBar(jobs[bar.subject], bar),
      ...(this.gantt.orders?.describe(bar) ?? []),
      ...this.plan.pauses(bar).map(([from, to]) => `Pause: ${describeSlots(times, from, to)}`),
      ...(allowed ? [`Window: ${describeSlots(times, allowed[0], allowed[1])}`] : []),
    ];
  }

  /**
   * @param {number} slot
   * @param {?string} machine the one whose closed span is under the pointer
   * @return {!Array<string>}
   */
  describeSlot(slot, machine) {
    const { priceUnit, times } = this.plan.data;
    const closed = machine === null ? [] : this.plan.closed(Number(machine));
    return [
      `Price ${this.plan.exactPrice(slot)} ${priceUnit}`.trim(),
      describeSlots(times, slot, slot + 1),
      ...(this.site?.describe(slot) ?? []),
      ...closed
        .filter(([from, to]) => from <= slot && slot < to)
        .map(([from, to]) => `Closed: ${describeSlots(times, from, to)}`),
    ];
  }

  /**
   * Shows the figures of the bar under the pointer, or else of the slot.
   * @param {!Event} event
   * @param {number} x
   */
  explain(event, x) {
    const target = /** @type {!Element} */ (event.target);
    const job = this.jobAt(event);
    const state = this.schedule.states[Number(target.getAttribute("data-state") ?? -1)];
    const slot = Math.min(this.axis.to - 1, Math.floor(this.axis.timeAt(x)));
    const tooltip = byId("tooltip");
    const lines = job
      ? this.describeJob(job)
      : state
        ? this.describeBar(this.plan.data.stateNames[state.subject], state)
        : this.describeSlot(slot, target.getAttribute("data-closed"));
    tooltip.textContent = lines.join("\n");
    this.gantt.markWindow(job);
    this.gantt.orders?.light(job);
    tooltip.hidden = x < this.axis.left;
    const box = this.element.getBoundingClientRect();
    tooltip.style.left = `${clamp(x + 12, 0, box.width - tooltip.offsetWidth)}px`;
    tooltip.style.top = `${/** @type {!MouseEvent} */ (event).clientY - box.top + 18}px`;
  }
}
