// Turns some of a zip's sources into bytecode for the page's Python, which would otherwise compile them on every visit.
// Reads { archive, optimize, path, imports }, and rewrites the archive. With `imports`, it compiles the modules that
// are loaded once those have been imported from the zips in `path`; without, it compiles all.
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const { archive, optimize, path, imports } = JSON.parse(readFileSync(0, "utf8"));
const pyodide = await loadPyodide();
pyodide.FS.writeFile("/source.zip", readFileSync(archive));
path.forEach((file, i) => pyodide.FS.writeFile(`/path-${i}.zip`, readFileSync(file)));
pyodide.runPython(
  `
import marshal, sys
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

sys.path += [f"/path-{i}.zip" for i in range(len(path))]
for name in imports:
    import_module(name)
loaded = {name.replace(".", "/") + ending for name in sys.modules for ending in (".py", "/__init__.py")}

with ZipFile("/source.zip") as source, ZipFile("/target.zip", "w") as target:
    for name in source.namelist():
        data = source.read(name)
        if name in loaded or not imports:
            code = compile(data, name, "exec", dont_inherit=True, optimize=optimize)
            name, data = name + "c", MAGIC_NUMBER + bytes(12) + marshal.dumps(code)
        target.writestr(ZipInfo(name), data, ZIP_DEFLATED)
`,
  { globals: pyodide.toPy({ optimize, path, imports }) },
);
writeFileSync(archive, pyodide.FS.readFile("/target.zip"));
process.stdout.write("null");
