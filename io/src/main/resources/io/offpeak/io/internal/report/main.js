/** @fileoverview Starts the page on the cheapest schedule, or on the one that #makespan=N names. */

const DIGITS_PAST_CENTS = /^([^ ]*\.\d\d)(\d+)([^]*)$/;
const UTC_OFFSET = /^(.*)( \(.*\))()$/;

/**
 * Shows all of a figure, with its fine print in small type.
 * @param {string} id
 * @param {string} figure
 * @param {!RegExp} parts matches the text before the fine print, that print, and the rest
 */
function showFigure(id, figure, parts) {
  const [, before, fine, after] = parts.exec(figure) || ["", figure, "", ""];
  const small = document.createElement("small");
  small.textContent = fine;
  byId(id).textContent = before;
  byId(id).append(small, after);
}

/**
 * @param {!Array<!PointFigures>} points
 * @param {number} index
 */
function showPoint(points, index) {
  const point = points[index];
  byId("position").textContent = `Schedule ${index + 1} of ${points.length}`;
  showFigure("cost", point.cost, DIGITS_PAST_CENTS);
  showFigure("finish", point.finish, UTC_OFFSET);
  byId("span").textContent = point.span;
  showFigure("saving", point.saving, DIGITS_PAST_CENTS);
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
    showPoint(data.points, point);
    timeline.show(plan.schedule(point), data.points[point].makespan);
  });
  byId("download").addEventListener("click", () => downloadCsv(plan, chooser.chosen));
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
