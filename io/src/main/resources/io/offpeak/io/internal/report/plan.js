/** @fileoverview The problem and its schedules, from the data that ReportData.java wrote. */

/**
 * @typedef {{makespan: number, cost: string, parts: !Array<string>, energy: string, finish: string,
 *     span: string, saving: string, savingNote: string, proof: string, proofNote: string,
 *     draws: ?string, siteFigures: ?Array<!Array<string>>, rests: ?Object<string>}}
 */
let PointFigures;

/**
 * Whole numbers that may pass 2^53 come as text. A calendar lists closed spans as [from, to].
 * @typedef {{jobs: !Array<string>, machines: !Array<string>, prices: !Array<string>,
 *     priceDecimals: number, priceUnit: string, costUnit: string, costDecimals: number,
 *     shownDecimals: number, currency: string, times: ?Array<string>, ranks: ?Array<number>,
 *     releases: ?Array<number>, dues: ?Array<number>, calendars: !Array<!Array<!Array<number>>>,
 *     calendarOf: !Array<number>, stateNames: !Array<string>, stateStyles: !Array<string>,
 *     parts: !Array<string>, points: !Array<!PointFigures>, csv: !CsvText, pauses: boolean,
 *     orders: ?OrderData, site: ?SiteData, baseline: ?PointFigures}}
 */
let ReportData;

/**
 * A stretch of a machine's time. The subject is the number of a job, or of a state's name.
 * @typedef {{subject: number, machine: number, start: number, end: number, cost: bigint}}
 */
let Bar;

/** @typedef {{jobs: !Array<!Bar>, states: !Array<!Bar>}} */
let Schedule;

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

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

/** Reads numbers as PackedNumbers.java writes them. */
class Unpacker {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
    this.at = 0;
  }

  /** @return {boolean} */
  hasNext() {
    return this.at < this.text.length;
  }

  /** @return {bigint} */
  next() {
    const letter = LETTERS.indexOf(this.text[this.at++]);
    return letter < 32 ? BigInt(letter) : BigInt(letter - 32) + 32n * this.next();
  }

  /** @return {bigint} */
  nextSigned() {
    const folded = this.next();
    return folded % 2n === 0n ? folded / 2n : -(folded + 1n) / 2n;
  }

  /** @return {!Array<number>} the series whose runs the text holds */
  series() {
    const values = [];
    for (let value = 0n; this.hasNext(); ) {
      const end = values.length + Number(this.next());
      value += this.nextSigned();
      while (values.length < end) {
        values.push(Number(value));
      }
    }
    return values;
  }
}

class Plan {
  /**
   * @param {!ReportData} data
   * @param {string} bars every schedule on a line, as Bars.java packs it
   */
  constructor(data, bars) {
    this.data = data;
    this.lines = bars.split("\n");
    /** What the timeline can show: the points, and then the baseline if there is one. */
    this.shown = data.baseline ? [...data.points, data.baseline] : data.points;
    this.slots = data.prices.length;
    /** For drawing only: all figures come from Java. */
    this.prices = data.prices.map((units) => Number(units) / 10 ** data.priceDecimals);
    this.lowestPrice = this.prices.reduce((a, b) => Math.min(a, b));
    this.highestPrice = this.prices.reduce((a, b) => Math.max(a, b));
  }

  /**
   * Unpacks one schedule; the others stay text.
   * @param {number} point
   * @return {!Schedule}
   */
  schedule(point) {
    const line = new Unpacker(this.lines[point]);
    const nextBar = (subject) => {
      const [machine, start, length] = [line.next(), line.next(), line.next()].map(Number);
      return { subject, machine, start, end: start + length, cost: line.nextSigned() };
    };
    const jobs = this.data.jobs.map((_, job) => nextBar(job));
    const states = [];
    while (line.hasNext()) {
      states.push({ ...nextBar(0), subject: Number(line.next()) });
    }
    return { jobs, states };
  }

  /**
   * @param {!Bar} job
   * @return {!Array<!Array<number>>} the closed spans through which it stands
   */
  pauses({ machine, start, end }) {
    const closed = this.data.pauses ? this.closed(machine) : [];
    return closed.filter(([from, to]) => start < from && to < end);
  }

  /**
   * @param {!Bar} job
   * @return {!Array<!Array<number>>} the spans in which it works
   */
  pieces(job) {
    const pauses = this.pauses(job);
    const starts = [job.start, ...pauses.map(([, to]) => to)];
    return starts.map((from, piece) => [from, pauses[piece]?.[0] ?? job.end]);
  }

  /**
   * @param {!Bar} job
   * @return {number}
   */
  meanPrice(job) {
    const prices = this.pieces(job).flatMap(([from, to]) => this.prices.slice(from, to));
    return prices.reduce((a, b) => a + b) / prices.length;
  }

  /**
   * @param {!Bar} bar
   * @return {string}
   */
  exactCost({ cost }) {
    return exactDecimal(cost * BigInt(this.data.costUnit), this.data.costDecimals);
  }

  /**
   * @param {!Bar} bar
   * @return {string} its cost for people: money is in cents
   */
  shownCost(bar) {
    const { shownDecimals, currency } = this.data;
    const digits = Math.min(shownDecimals, 20);
    const format = { minimumFractionDigits: digits, maximumFractionDigits: digits };
    return `${Number(this.exactCost(bar)).toLocaleString("en-US", format)} ${currency}`.trim();
  }

  /**
   * @param {number} machine
   * @return {!Array<!Array<number>>} its closed spans
   */
  closed(machine) {
    return this.data.calendars[this.data.calendarOf[machine]];
  }

  /**
   * @param {number} job
   * @return {?Array<number>} its release and due time, unless it may run at any time
   */
  window(job) {
    const { releases, dues } = this.data;
    const limited = releases && (releases[job] > 0 || dues[job] < this.slots);
    return limited ? [releases[job], dues[job]] : null;
  }

  /**
   * @param {number} slot
   * @return {string}
   */
  exactPrice(slot) {
    return exactDecimal(BigInt(this.data.prices[slot]), this.data.priceDecimals);
  }
}
