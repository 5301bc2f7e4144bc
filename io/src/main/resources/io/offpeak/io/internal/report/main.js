/** @fileoverview Starts the page on the cheapest schedule, or on the one that #makespan=N names. */

/**
 * Shows every digit, and plays down those past the second decimal.
 * @param {string} id
 * @param {string} amount
 */
function showAmount(id, amount) {
  const [, main, rest, unit] = /^([^ ]*\.\d\d)(\d+)([^]*)$/.exec(amount) || ["", amount, "", ""];
  const small = document.createElement("small");
  small.textContent = rest;
  byId(id).textContent = main;
  byId(id).append(small, unit);
}

/**
 * @param {!Array<!PointFigures>} points
 * @param {number} index
 */
function showFigures(points, index) {
  const point = points[index];
  byId("position").textContent = `Schedule ${index + 1} of ${points.length}`;
  showAmount("cost", point.cost);
  byId("finish").textContent = point.finish;
  byId("span").textContent = point.span;
  showAmount("saving", point.saving);
  byId("saving-note").textContent = point.savingNote;
  byId("proof").textContent = point.proof;
  byId("proof-note").textContent = point.proofNote;
}

/** Reads the data, and joins the controls to the views. */
function start() {
  const data = /** @type {!ReportData} */ (JSON.parse(byId("data").textContent));
  const plan = new Plan(data, byId("places").textContent);
  const timeline = new Timeline(plan);
  const chooser = new Chooser(data.points, (point) => {
    showFigures(data.points, point);
    timeline.show(plan.schedule(point), data.points[point].makespan);
  });
  byId("download").addEventListener("click", () => downloadCsv(plan, chooser.chosen));
  const followLink = () => {
    const named = data.points.findIndex(({ makespan }) => location.hash === `#makespan=${makespan}`);
    chooser.choose(named < 0 ? Infinity : named);
  };
  window.addEventListener("hashchange", followLink);
  followLink();
}

start();
