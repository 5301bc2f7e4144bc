/** @fileoverview Draws the prices, and under them the time axis. */

const PRICE_TOP = 30;
const PRICE_BOTTOM = 126;

/** Blue through sand to orange: safe for colour-blind readers, and light enough to write on. */
const PRICE_COLOURS = [
  [110, 180, 228],
  [238, 228, 196],
  [238, 138, 62],
];

/**
 * @param {!Plan} plan
 * @param {number} price
 * @return {string}
 */
function priceColour(plan, price) {
  const range = plan.highestPrice - plan.lowestPrice;
  const position = range > 0 ? (2 * (price - plan.lowestPrice)) / range : 0;
  const half = position < 1 ? 0 : 1;
  const mixed = PRICE_COLOURS[half].map((from, channel) =>
    Math.round(from + (PRICE_COLOURS[half + 1][channel] - from) * (position - half)),
  );
  return `rgb(${mixed.join(",")})`;
}

/**
 * @param {!Element} svg
 * @param {!Plan} plan
 * @param {!TimeAxis} axis
 * @param {number} makespan
 */
function drawPrices(svg, plan, axis, makespan) {
  const { lowestPrice, highestPrice } = plan;
  const { priceUnit } = plan.data;
  const low = Math.min(0, lowestPrice);
  const range = Math.max(0, highestPrice) - low || 1;
  const y = (price) => PRICE_BOTTOM - ((price - low) / range) * (PRICE_BOTTOM - PRICE_TOP);

  svg.textContent = "";
  svg.setAttribute("height", PRICE_BOTTOM + 28);
  axis.drawGrid(svg, PRICE_TOP, PRICE_BOTTOM + 4);
  const scale = { gradientUnits: "userSpaceOnUse", y1: y(lowestPrice), y2: y(highestPrice) };
  const gradient = draw(svg, "linearGradient", { id: "price-scale", x1: 0, x2: 0, ...scale });
  for (const offset of [0, 0.5, 1]) {
    const price = lowestPrice + offset * (highestPrice - lowestPrice);
    draw(gradient, "stop", { offset, "stop-color": priceColour(plan, price) });
  }
  const steps = axis.steps(plan.prices, y);
  draw(svg, "path", { fill: "url(#price-scale)", d: `${steps}V${y(0)}H${axis.left}` });
  draw(svg, "path", { class: "price-line", d: steps });
  axis.drawFinish(svg, makespan, PRICE_TOP - 4, PRICE_BOTTOM + 4);

  draw(svg, "text", { x: 0, y: 13 }, priceUnit ? `Price (${priceUnit})` : "Price");
  axis.drawScale(svg, [highestPrice, lowestPrice, 0], y, (price) =>
    price === 0 ? "0" : plan.exactPrice(plan.prices.indexOf(price)),
  );
  axis.drawLabels(svg, PRICE_BOTTOM + 20);
  draw(svg, "text", { x: axis.right, y: 13, "text-anchor": "end" }, axis.caption());
}
