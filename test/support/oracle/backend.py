"""A build frontend for the shared virtualenv: one JSON request a line in, one JSON reply a line out."""

import functools
import json
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

from isolation import Unavailable, closure
from packaging.version import Version

LEGACY = {"requires": ["setuptools"], "build-backend": "setuptools.build_meta:__legacy__"}


def build_system(folder):
    file = Path(folder, "pyproject.toml")
    return LEGACY | (tomllib.loads(file.read_bytes().decode()).get("build-system", {}) if file.exists() else {})


@functools.lru_cache(maxsize=None if sys.platform == "linux" else 0)
def worker_for(visible):
    command = [sys.executable, "-B", Path(__file__).with_name("hooks.py"), *visible]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)


def call_hook(request, system, requires):
    worker = worker_for(tuple(sorted(closure(requires))))
    with tempfile.TemporaryDirectory() as scratch:
        print(json.dumps(request | {"system": system, "scratch": scratch}), file=worker.stdin, flush=True)
        if not worker.stdout.readline():
            worker.wait()
        result = Path(scratch, "result")
        if result.exists():
            return json.loads(result.read_text())
        return {"error": Path(scratch, "log").read_text(errors="replace")[-3000:]}


def may_add_requirements(folder, system):
    """Asking costs a second run of the backend, and only these answer with a versioning tool."""
    files = [Path(folder, name) for name in ("setup.py", "setup.cfg")]
    return system["build-backend"].startswith("scikit_build_core") or any(
        file.is_file() and b"setup_requires" in file.read_bytes() for file in files
    )


def answer(request):
    system = build_system(request["folder"])
    requires = system["requires"]
    if may_add_requirements(request["folder"], system):
        extra = call_hook(request | {"hook": "extra_requirements"}, system, requires)
        if "error" in extra:
            return extra
        requires = [*requires, *extra["requires"]]
    reply = call_hook(request, system, requires)
    return reply if "error" in reply else reply | {"version": str(Version(reply["version"]))}


for line in sys.stdin:
    try:
        reply = answer(json.loads(line))
    except Unavailable as error:
        reply = {"unavailable": str(error)}
    except ValueError as error:  # Broken TOML, requirement or version: a frontend would stop too.
        reply = {"error": f"{type(error).__name__}: {error}"}
    print(json.dumps(reply), flush=True)
