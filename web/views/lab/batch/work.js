// Working through a batch: one request to Python for each file, or for each pair of graphs.

import { problemOf, startJob } from "../../../solver/client.js";
import { bytesOf } from "../../../state/opening.js";

/** @import {Job} from "../../../solver/client.js" */
/** @import {Graph, Options} from "../../../types.js" */

/**
 * @typedef {{file: string, g_size: number | null, h_size: number | null, value: number | null, bound: number | null,
 *   proven: boolean | null, seconds: number | null, error: string | null}} Row
 * @typedef {{question: string, options: Options, allPairs: boolean}} Order
 */

/**
 * @typedef {object} Report The batch so far.
 * @property {Order} order
 * @property {File[]} files
 * @property {Row[]} rows A row for each file; for all pairs, only for the files that could not be read.
 * @property {{name: string, graph: Graph}[]} graphs
 * @property {(Row | null)[][]} matrix
 * @property {number} done
 * @property {number} total
 * @property {"running" | "done" | "stopped" | "error"} status
 * @property {string} [problem]
 */

const MOST_GRAPHS = 100;
const BLANK = { g_size: null, h_size: null, value: null, bound: null, proven: null, seconds: null };
const STOPPED = Symbol("stopped");

/**
 * @param {File[]} files
 * @param {Order} order
 * @param {(report: Report) => void} onReport
 * @returns {{stop: () => void, cancel: () => void}} After `cancel` nothing more is reported.
 */
export function startBatch(files, order, onReport) {
  const { question, options } = order;
  /** @type {Report} */
  let report = { order, files, rows: [], graphs: [], matrix: [], done: 0, total: files.length, status: "running" };
  /** @type {Job | null} */
  let job = null;

  /** @param {Partial<Report>} changes */
  function tell(changes) {
    if (report.status === "running") onReport((report = { ...report, ...changes }));
  }

  /** @param {string} op @param {object} args @param {File} [file] */
  async function ask(op, args, file) {
    const data = file && (await bytesOf(file));
    if (report.status !== "running") throw STOPPED;
    return (job = startJob(op, { ...args, name: file?.name }, undefined, data)).done;
  }

  /** Whatever goes wrong, even the death of the worker, spoils one row only. @param {string} file */
  const spoilt = (file) => (/** @type {unknown} */ error) => {
    if (error === STOPPED) throw error;
    return { file, ...BLANK, error: problemOf(error).message };
  };

  async function eachFile() {
    for (const file of files) {
      const row = await ask("lab.answer_file", { question, options }, file).catch(spoilt(file.name));
      tell({ rows: [...report.rows, row], done: report.done + 1 });
    }
  }

  /** @param {boolean} symmetric */
  async function eachPair(symmetric) {
    /** @type {Report["graphs"]} */
    const graphs = [];
    for (const file of files) {
      const found = await ask("lab.graphs_in", {}, file).catch(spoilt(file.name));
      if (Array.isArray(found)) graphs.push(...found);
      else tell({ rows: [...report.rows, found] });
      if (graphs.length > MOST_GRAPHS) {
        throw new Error(`The page compares up to ${MOST_GRAPHS} graphs. For more, use commongraph batch --all-pairs`);
      }
    }
    const n = graphs.length;
    tell({ graphs, matrix: graphs.map(() => graphs.map(() => null)), total: symmetric ? (n * (n + 1)) / 2 : n * n });
    for (let i = 0; i < n; i++) {
      for (let j = symmetric ? i : 0; j < n; j++) {
        const row = await ask("lab.answer_pair", { question, options, g: graphs[i].graph, h: graphs[j].graph }).catch(
          spoilt(""),
        );
        const matrix = withCell(report.matrix, i, j, row);
        tell({ matrix: symmetric ? withCell(matrix, j, i, row) : matrix, done: report.done + 1 });
      }
    }
  }

  tell({});
  ask("lab.is_symmetric", { question, options })
    .then((symmetric) => (order.allPairs ? eachPair(symmetric) : eachFile()))
    .then(
      () => tell({ status: "done" }),
      (error) => tell({ status: "error", problem: problemOf(error).message }),
    );

  function cancel() {
    report = { ...report, status: "stopped" };
    job?.cancel();
  }
  return { cancel, stop: () => (tell({ status: "stopped" }), cancel()) };
}

/** @param {Report["matrix"]} matrix @param {number} i @param {number} j @param {Row} row */
const withCell = (matrix, i, j, row) =>
  matrix.map((line, at) => (at === i ? line.map((old, k) => (k === j ? row : old)) : line));
