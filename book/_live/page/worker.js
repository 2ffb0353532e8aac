// Python, in a worker of its own so that the page can stop it.
import { keep, kept } from "./snapshot.js";

const here = (path) => new URL(path, import.meta.url).href;
const fail = (error) => postMessage({ failed: String(error?.message ?? error) });

// Pyodide only logs a failed download or compilation of its WebAssembly, and then waits for ever.
const { instantiateStreaming } = WebAssembly;
WebAssembly.instantiateStreaming = (...given) =>
  instantiateStreaming(...given).catch((error) => (fail(error), Promise.reject(error)));

async function download(path) {
  const response = await fetch(here(path));
  if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

// An import cannot wait for a promise, so this request is synchronous, as a worker's may be.
function fetchSympy(pyodide) {
  postMessage({ loading: "SymPy" });
  const request = Object.assign(new XMLHttpRequest(), { responseType: "arraybuffer" });
  request.open("GET", here(FILES.sympy), false);
  try {
    request.send();
  } catch {
    return "";
  }
  if (request.status !== 200) return "";
  pyodide.FS.writeFile("/sympy.zip", new Uint8Array(request.response));
  return "/sympy.zip";
}

async function start() {
  const indexURL = here(`${FILES.pyodide}/`);
  const symlib = download(FILES.symlib);
  const [{ loadPyodide }, snapshot] = await Promise.all([import(`${indexURL}pyodide.mjs`), kept()]);

  async function load(options) {
    const [pyodide, archive] = await Promise.all([loadPyodide({ indexURL, ...options }), symlib]);
    pyodide.FS.writeFile("/symlib.zip", archive); // a snapshot holds no files
    pyodide.runPython(`
import sys
if "/symlib.zip" not in sys.path:
    sys.path.append("/symlib.zip")
import page_python`);
    return pyodide;
  }

  const warn = (error) => console.warn("Python starts without its snapshot.", error);
  const restored = snapshot && (await load({ _loadSnapshot: snapshot.arrayBuffer() }).catch(warn));
  if (restored) return { pyodide: restored, way: "snapshot" };
  const fresh = await load({ _makeSnapshot: true }).catch(warn);
  if (fresh) await keep(fresh);
  return { pyodide: fresh ?? (await load({})), way: "afresh" };
}

try {
  const { pyodide, way } = await start();
  const python = pyodide.pyimport("page_python");
  python.start(() => fetchSympy(pyodide));
  onmessage = ({ data }) => {
    try {
      postMessage({ reply: JSON.parse(python.handle(JSON.stringify(data))) });
    } catch (error) {
      postMessage({ crashed: String(error.message).trim().split("\n").at(-1) });
    }
  };
  postMessage({ ready: way });
} catch (error) {
  fail(error);
}
