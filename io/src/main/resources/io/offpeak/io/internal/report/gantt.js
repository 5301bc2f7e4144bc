/** @fileoverview Draws a schedule: one lane for each machine, one bar for each job. */

/** Past this many machines, lanes get thin and idle machines get none. */
const MANY_MACHINES = 30;

/**
 * @param {!Plan} plan
 * @param {!Array<!Placement>} schedule
 * @return {!Array<number>} the machines that get a lane
 */
function machinesShown(plan, schedule) {
  const busy = new Set(schedule.map((placement) => placement.machine));
  const all = plan.data.machines.map((_, machine) => machine);
  return all.length > MANY_MACHINES ? all.filter((machine) => busy.has(machine)) : all;
}

/**
 * @param {!Element} svg
 * @param {!Plan} plan
 * @param {!TimeAxis} axis
 * @param {!Array<!Placement>} schedule
 * @param {number} makespan
 */
function drawGantt(svg, plan, axis, schedule, makespan) {
  const machines = machinesShown(plan, schedule);
  const lane = plan.data.machines.length > MANY_MACHINES ? 17 : 28;
  const bottom = machines.length * lane;
  const tops = new Map();

  svg.textContent = "";
  svg.setAttribute("height", bottom);
  machines.forEach((machine, row) => {
    const name = plan.data.machines[machine];
    const y = row * lane;
    const width = axis.right - axis.left;
    tops.set(machine, y);
    draw(svg, "rect", { class: "lane", x: axis.left, y: y + 1, width, height: lane - 2 });
    const place = { x: axis.left - 8, y: y + lane / 2 + 4, "text-anchor": "end" };
    draw(draw(svg, "text", place, shorten(name, axis.left - 14)), "title", {}, name);
  });
  axis.drawGrid(svg, 0, bottom);
  axis.drawFinish(svg, makespan, 0, bottom);

  for (const placement of schedule) {
    const x = axis.x(placement.start);
    const width = axis.x(placement.end) - x;
    const y = tops.get(placement.machine);
    if (width > 0) {
      draw(svg, "rect", {
        class: width < 3 ? "job thin" : "job",
        "data-job": placement.job,
        fill: priceColour(plan, plan.meanPrice(placement)),
        x,
        y: y + 2,
        width: Math.max(1, width),
        height: lane - 4,
      });
      const name = shorten(plan.data.jobs[placement.job], width - 7);
      if (name) {
        draw(svg, "text", { class: "job-name", x: x + 3, y: y + lane / 2 + 4 }, name);
      }
    }
  }
  const idle = plan.data.machines.length - machines.length;
  byId("idle").textContent = idle ? `Idle machines, not shown: ${idle}.` : "";
}
