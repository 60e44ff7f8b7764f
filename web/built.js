// What the build knows, and the page needs before Python is up. It travels inside index.html.

/** @import {Reading} from "./types.js" */

/**
 * @typedef {{name: string, title: string, meaning: string, maximised: boolean}} Question
 * @typedef {{name: string, title: string, idea: string, questions: string[], exact: boolean,
 *   one_copy: string[]}} Method
 * @typedef {{name: string, title: string, meaning: string, kind: string, default: any, questions: string[],
 *   choices: string[], method: string | null}} Option
 * @typedef {{name: string, title: string, extension: string, media_type: string, labels: boolean}} OutputFormat
 * @typedef {Record<string, number>} Files Sizes in bytes, by path.
 */

/**
 * @type {{release: string, catalog: {questions: Question[], methods: Method[], options: Option[]},
 *   formats: {read: {name: string, title: string}[], write: OutputFormat[]}, opening: Reading,
 *   samples: any, experiments: any, python: Files, libraries: Record<string, Files>}}
 */
export const built = JSON.parse(document.getElementById("built")?.textContent ?? "");

export const { catalog } = built;

/** The address of a file of this release. @param {string} path */
export const addressOf = (path) => new URL(path, import.meta.url).href;
