/** @fileoverview The key to the timeline. It lists only what some schedule shows. */

const STATE_LABELS = new Map([
  ["starting", "Starting"],
  ["idling", "Idling"],
  ["stopping", "Stopping"],
  ["standby", "Resting on standby"],
  ["resting", "Resting, off"],
]);

/**
 * @param {!Element} legend
 * @param {!Plan} plan
 * @param {?SiteCurve} site
 */
function drawLegend(legend, plan, site) {
  const { calendars, releases, stateStyles, pauses, orders } = plan.data;
  const box = "M1 1H23V15H1Z";
  const entry = (style, d, label) => {
    const item = add(legend, "span");
    draw(draw(item, "svg", { width: 24, height: 16 }), "path", { class: style, d });
    item.append(label);
  };
  if (calendars.some((closed) => closed.length > 0)) {
    entry("closed", box, "Closed");
  }
  STATE_LABELS.forEach((label, style) => {
    if (stateStyles.includes(style)) {
      entry(`state ${style}`, stateOutline(style, 1, 23, 15, 14), label);
    }
  });
  if (pauses) {
    entry("pause", box, "Pause");
  }
  if (orders) {
    entry("links", "M1 3C12 3 12 13 23 13", "To the next step");
  }
  if (releases) {
    entry("window", box, "Window of the job that you point at");
  }
  for (const { style, label, isArea } of site?.keys() ?? []) {
    entry(style, isArea ? box : "M1 8H23", label);
  }
}
