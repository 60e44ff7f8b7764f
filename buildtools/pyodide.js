// node pyodide.js SCRIPT ARCHIVE: runs a script in Pyodide, which finds the archive at /package.zip and may change it.

import { readFileSync, writeFileSync } from "node:fs";
import { argv } from "node:process";
import { loadPyodide } from "pyodide";

const [script, archive] = argv.slice(2);
// The same bytes each time, and a sixth fewer without the columns that only a traceback would use.
const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" } });
pyodide.FS.writeFile("/package.zip", readFileSync(archive));
try {
  pyodide.runPython(readFileSync(script, "utf8"));
  writeFileSync(archive, pyodide.FS.readFile("/package.zip"));
} catch (error) {
  // Left to itself, Node.js would quote the line that threw, which is the whole of Pyodide.
  console.error(error.message);
  globalThis.process.exitCode = 1;
}
