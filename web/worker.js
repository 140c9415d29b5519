// Runs kmcheck in Pyodide, off the main thread. Each message is one call of kmcheck/browser.py.
import { loadPyodide } from "./pyodide/pyodide.mjs";

const FOLDER = "/files";

async function start() {
  const [pyodide, packages] = await Promise.all([
    loadPyodide({ indexURL: new URL("pyodide/", import.meta.url).href }),
    fetch(new URL("packages.zip", import.meta.url)).then((response) => response.arrayBuffer()),
  ]);
  pyodide.unpackArchive(packages, "zip", { extractDir: pyodide.runPython("import site; site.getsitepackages()[0]") });
  pyodide.FS.mkdir(FOLDER);
  pyodide.FS.chdir(FOLDER);
  const kmcheck = pyodide.pyimport("kmcheck.browser");
  kmcheck.load_readers();
  return { pyodide, kmcheck };
}

const started = start();

self.onmessage = async ({ data: { call, parameters, files } }) => {
  try {
    const { pyodide, kmcheck } = await started;
    if (call === "ready") return self.postMessage({ answer: true });
    for (const file of files) pyodide.FS.writeFile(file.name, new Uint8Array(await file.arrayBuffer()));
    const answer = kmcheck[call](...parameters.map((parameter) => pyodide.toPy(parameter)));
    for (const name of new Set(files.map((file) => file.name))) pyodide.FS.unlink(name);
    self.postMessage({ answer: JSON.parse(answer) });
  } catch (error) {
    self.postMessage({ failure: String(error.message ?? error).trim().split("\n").pop() });
  }
};
