"""Calls PEP 517 hooks with only the distributions named in argv visible: one JSON call a line in, an empty line out.

Each hook runs in a process of its own, as under a real frontend. On Linux that process is a fork of this one, which
saves importing the backend again; elsewhere this process serves one call and ends.
"""

import email
import functools
import importlib
import json
import os
import sys
import time
import traceback
import zipfile
from pathlib import Path

from isolation import show_only

# Slow to import, and blind to the folder and the environment while they are. No versioning tool belongs here.
PRELOADED = {
    "setuptools": ["setuptools.build_meta", "setuptools.command.egg_info", "setuptools.config.pyprojecttoml"],
    "hatchling": ["hatchling.builders.wheel", "hatchling.metadata.core"],
    "poetry-core": ["poetry.core.masonry.api"],
    "pydantic-settings": ["pydantic_settings"],
    "jinja2": ["jinja2"],
    "tomlkit": ["tomlkit"],
    "typer": ["typer"],
}


def load_backend(system):
    sys.path[:0] = [os.path.abspath(folder) for folder in system.get("backend-path", [])]
    module, _, attribute = system["build-backend"].partition(":")
    return functools.reduce(getattr, filter(None, attribute.split(".")), importlib.import_module(module))


def extra_requirements(backend, _out):
    return {"requires": getattr(backend, "get_requires_for_build_wheel", list)()}


def wheel(backend, out):
    file = Path(out, backend.build_wheel(out))
    with zipfile.ZipFile(file) as archive:
        name = next(name for name in archive.namelist() if name.endswith(".dist-info/METADATA"))
        return {"wheel": str(file), "version": email.message_from_bytes(archive.read(name))["Version"]}


def metadata(backend, out):
    if not hasattr(backend, "prepare_metadata_for_build_wheel"):
        return {"version": wheel(backend, out)["version"]}
    file = Path(out, backend.prepare_metadata_for_build_wheel(out), "METADATA")
    return {"version": email.message_from_bytes(file.read_bytes())["Version"]}


HOOKS = {hook.__name__: hook for hook in (extra_requirements, wheel, metadata)}


def run_hook(call):
    log = os.open(Path(call["scratch"], "log"), os.O_WRONLY | os.O_CREAT)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(log, 1)
    os.dup2(log, 2)
    try:
        os.chdir(call["folder"])
        os.environ.clear()
        os.environ.update(call["env"])
        getattr(time, "tzset", int)()
        result = HOOKS[call["hook"]](load_backend(call["system"]), call.get("out", call["scratch"]))
        Path(call["scratch"], "result").write_text(json.dumps(result))
    except BaseException:
        traceback.print_exc()
    finally:
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(0)


visible = sys.argv[1:]
del sys.argv[1:], sys.path[0]
show_only(set(visible))
if sys.platform != "linux":
    run_hook(json.loads(input()))
for name in visible:
    for module in PRELOADED.get(name, []):
        importlib.import_module(module)
for line in sys.stdin:
    os.waitpid(os.fork() or run_hook(json.loads(line)), 0)
    print(flush=True)
