/** @fileoverview The problem and its schedules, from the data that ReportData.java wrote. */

/**
 * @typedef {{makespan: number, cost: string, finish: string, span: string, saving: string,
 *     savingNote: string, proof: string, proofNote: string}}
 */
let PointFigures;

/**
 * Whole numbers that may pass 2^53 come as text.
 * @typedef {{jobs: !Array<string>, machines: !Array<string>, durations: !Array<number>,
 *     rates: !Array<string>, prices: !Array<string>, priceDecimals: number, costUnit: string,
 *     costDecimals: number, currency: string, times: ?Array<string>, ranks: ?Array<number>,
 *     placeDigits: number, points: !Array<!PointFigures>, csv: !CsvText}}
 */
let ReportData;

/** @typedef {{job: number, machine: number, start: number, end: number}} */
let Placement;

const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/**
 * Writes units / 10^decimals with every digit and no trailing zero.
 * @param {bigint} units
 * @param {number} decimals
 * @return {string}
 */
function exactDecimal(units, decimals) {
  const digits = String(units < 0n ? -units : units).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return (units < 0n ? "-" : "") + digits.slice(0, point) + (fraction && "." + fraction);
}

class Plan {
  /**
   * @param {!ReportData} data
   * @param {string} places every schedule, packed
   */
  constructor(data, places) {
    this.data = data;
    this.places = places;
    this.slots = data.prices.length;
    /** For drawing only: figures come from the exact sums. */
    this.prices = data.prices.map((units) => Number(units) / 10 ** data.priceDecimals);
    this.lowestPrice = this.prices.reduce((a, b) => Math.min(a, b));
    this.highestPrice = this.prices.reduce((a, b) => Math.max(a, b));
    /** @type {!Array<bigint>} */
    this.pricesBefore = [0n];
    data.prices.forEach((units, slot) => {
      this.pricesBefore.push(this.pricesBefore[slot] + BigInt(units));
    });
  }

  /**
   * Unpacks one schedule; the others stay text.
   * @param {number} point
   * @return {!Array<!Placement>}
   */
  schedule(point) {
    const { durations, machines, placeDigits } = this.data;
    return durations.map((duration, job) => {
      const first = (point * durations.length + job) * placeDigits;
      let place = 0;
      for (let at = first; at < first + placeDigits; at++) {
        place = place * 64 + BASE64.indexOf(this.places[at]);
      }
      const start = Math.floor(place / machines.length);
      return { job, machine: place % machines.length, start, end: start + duration };
    });
  }

  /**
   * @param {!Placement} placement
   * @return {bigint}
   */
  priceSum({ start, end }) {
    return this.pricesBefore[end] - this.pricesBefore[start];
  }

  /**
   * @param {!Placement} placement
   * @return {number}
   */
  meanPrice(placement) {
    const slots = placement.end - placement.start;
    return Number(this.priceSum(placement)) / slots / 10 ** this.data.priceDecimals;
  }

  /**
   * @param {!Placement} placement
   * @return {string}
   */
  exactCost(placement) {
    const { rates, costUnit, costDecimals } = this.data;
    const units = BigInt(rates[placement.machine]) * this.priceSum(placement);
    return exactDecimal(units * BigInt(costUnit), costDecimals);
  }

  /**
   * @param {number} slot
   * @return {string}
   */
  exactPrice(slot) {
    return exactDecimal(BigInt(this.data.prices[slot]), this.data.priceDecimals);
  }
}
