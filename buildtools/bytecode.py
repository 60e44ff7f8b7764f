"""Python for the page, compiled beforehand.

Pyodide comes with source alone, and would spend most of each start compiling it: first its share of the standard
library, then our package. Bytecode belongs to one version of Python, so Pyodide itself makes it, under Node.js.
"""

import hashlib
import io
import tempfile
import zipfile
from pathlib import Path

from .environment import ROOT, run
from .vendor import NPM

CACHE = ROOT / ".cache" / "bytecode"
LIBRARY = NPM / "pyodide" / "python_stdlib.zip"
TOOLS = [Path(__file__).with_name(name) for name in ("pyodide.js", "compiler.py")]


def compiled_archives(package: dict[str, bytes]) -> dict[str, bytes]:
    """The package and the standard library, by their paths in a release."""
    source = _zipped(package, zipfile.ZIP_STORED)
    digest = hashlib.sha256(source + b"".join(path.read_bytes() for path in (LIBRARY, Path(__file__), *TOOLS)))
    kept = CACHE / f"{digest.hexdigest()[:16]}.zip"
    if not kept.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        for old in set(CACHE.glob("*.zip")) - {kept}:
            old.unlink(missing_ok=True)
        # Moved into place whole, so that two builds at once never see half of it.
        with tempfile.TemporaryDirectory(dir=CACHE) as folder:
            scratch = Path(folder, "package.zip")
            scratch.write_bytes(source)
            run("node", *TOOLS, scratch)
            bytecode = _unzipped(scratch)
            archives = {"commongraph.zip": package, "pyodide/python_stdlib.zip": _unzipped(LIBRARY)}
            archived = {name: _zipped(_replaced(files, bytecode)) for name, files in archives.items()}
            scratch.write_bytes(_zipped(archived, zipfile.ZIP_STORED))
            scratch.replace(kept)
    return _unzipped(kept)


def _replaced(files: dict[str, bytes], bytecode: dict[str, bytes]) -> dict[str, bytes]:
    return dict((f"{name}c", bytecode[name]) if name in bytecode else (name, data) for name, data in files.items())


def _zipped(files: dict[str, bytes], compression: int = zipfile.ZIP_DEFLATED) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, compression)  # undated: the same code, the same zip
    return buffer.getvalue()


def _unzipped(path: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
