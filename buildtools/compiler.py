"""Runs inside Pyodide, for bytecode.py.

It is given the package as a zip, and replaces that with a zip of bytecode, each under the name of its source.
Bytecode is the larger download, so only what the first answer imports is compiled, of ours or the standard library.
"""

import marshal
import sys
import zipfile
from importlib.util import MAGIC_NUMBER
from zipimport import zipimporter

ARCHIVE = "/package.zip"
UNCHECKED = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
"""The header of bytecode that is not to be compared with a source (PEP 552)."""


def main() -> None:
    sys.path.append(ARCHIVE)
    from commongraph.bridge import files, solve

    (g,), (h,) = (files.read(text)["graphs"] for text in ("2\n0 1\n0 0", "a -> b"))
    list(solve.ask("common-edges", g, h, {}))

    sources = {}
    for module in list(sys.modules.values()):
        if isinstance(loader := getattr(module, "__loader__", None), zipimporter):
            name = str(module.__file__).removeprefix(f"{loader.archive}/")
            sources[name] = loader.get_data(name)

    with zipfile.ZipFile(ARCHIVE, "w") as compiled:
        for name, source in sources.items():
            compiled.writestr(name, UNCHECKED + marshal.dumps(compile(source, name, "exec", dont_inherit=True)))


if __name__ == "__main__":
    main()
