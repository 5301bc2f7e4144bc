/** @fileoverview Starts the page on the cheapest schedule, or on the one that #makespan=N names. */

/**
 * Shows a time, with its offset from UTC in small type.
 * @param {string} id
 * @param {string} time
 */
function showTime(id, time) {
  const [, clock, offset] = /^(.*?)( \(.*\))?$/.exec(time) ?? [];
  byId(id).textContent = clock;
  add(byId(id), "small", offset);
}

/**
 * @param {!ReportData} data
 * @param {number} index
 */
function showPoint({ points, parts }, index) {
  const point = points[index];
  byId("position").textContent = `Schedule ${index + 1} of ${points.length}`;
  byId("cost").textContent = point.cost;
  byId("parts").textContent = "";
  parts.forEach((label, part) => {
    add(byId("parts"), "span", label);
    add(byId("parts"), "span", point.parts[part]);
  });
  byId("energy").textContent = point.energy;
  showTime("finish", point.finish);
  byId("span").textContent = point.span;
  byId("saving").textContent = point.saving;
  byId("saving-note").textContent = point.savingNote;
  byId("proof").textContent = point.proof;
  byId("proof-note").textContent = point.proofNote;
}

/** @param {!PointFigures} point */
function showSiteFigures(point) {
  byId("site-figures").textContent = "";
  for (const [title, value, note] of point.siteFigures ?? []) {
    const figure = add(byId("site-figures"), "div");
    add(figure, "dt", title);
    add(figure, "dd", value);
    add(figure, "dd", note);
  }
}

/** Reads the data, and joins the controls to the views. */
function start() {
  const data = /** @type {!ReportData} */ (JSON.parse(byId("data").textContent));
  const plan = new Plan(data, byId("bars").textContent);
  const timeline = new Timeline(plan);
  const toggle = document.querySelector("#show-baseline");
  const showJobs = (index) => {
    const isBaseline = index === data.points.length;
    toggle?.setAttribute("aria-pressed", String(isBaseline));
    byId("timeline-title").textContent = `Prices and ${isBaseline ? "the baseline's " : ""}jobs`;
    showSiteFigures(plan.shown[index]);
    timeline.show(index);
  };
  const chooser = new Chooser(data.points, (point) => {
    showPoint(data, point);
    showJobs(point);
  });
  toggle?.addEventListener("click", () =>
    showJobs(toggle.getAttribute("aria-pressed") === "true" ? chooser.chosen : data.points.length),
  );
  const excel = /** @type {!HTMLInputElement} */ (byId("excel"));
  byId("download").addEventListener("click", () =>
    downloadCsv(plan, chooser.chosen, excel.checked),
  );
  drawLegend(byId("legend"), plan, timeline.site);
  byId("order-hint").hidden = !data.orders;
  const followLink = () => {
    const named = data.points.findIndex(
      ({ makespan }) => location.hash === `#makespan=${makespan}`,
    );
    chooser.choose(named < 0 ? Infinity : named);
  };
  window.addEventListener("hashchange", followLink);
  followLink();
}

start();
