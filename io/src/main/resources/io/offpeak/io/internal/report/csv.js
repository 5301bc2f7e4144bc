/** @fileoverview A schedule as CSV, byte for byte as ScheduleCsv.java writes it. */

/**
 * The header, and users' text as cells that Java has quoted and made safe for spreadsheets.
 * @typedef {{header: string, jobs: !Array<string>, machines: !Array<string>, currency: ?string,
 *     steps: !Array<string>}}
 */
let CsvText;

/**
 * @param {!Plan} plan
 * @param {number} point
 * @return {string}
 */
function scheduleCsv(plan, point) {
  const { csv, times, pauses } = plan.data;
  const { rests } = plan.data.points[point];
  const rows = plan.schedule(point).jobs.map((bar) => {
    const { subject, machine, start, end } = bar;
    return [
      csv.jobs[subject],
      csv.machines[machine],
      start,
      end,
      ...(times ? [times[start], times[end]] : []),
      plan.exactCost(bar),
      ...(csv.currency === null ? [] : [csv.currency]),
      ...(pauses ? [plan.pauses(bar).reduce((sum, [from, to]) => sum + to - from, 0)] : []),
      ...csv.steps.slice(subject, subject + 1),
      ...(rests ? [rests[subject] ?? ""] : []),
    ].join(",");
  });
  return [csv.header, ...rows, ""].join("\n");
}

/**
 * @param {!Plan} plan
 * @param {number} point
 * @param {boolean} forExcel whether to start with the mark that tells Excel of UTF-8
 */
function downloadCsv(plan, point, forExcel) {
  const text = (forExcel ? "\ufeff" : "") + scheduleCsv(plan, point);
  const file = new Blob([text], { type: "text/csv;charset=utf-8" });
  const link = /** @type {!HTMLAnchorElement} */ (document.createElement("a"));
  link.href = URL.createObjectURL(file);
  link.download = `schedule-${plan.data.points[point].makespan}.csv`;
  link.click();
  // The browser reads the file after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
