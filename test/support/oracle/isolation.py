"""Makes one shared virtualenv look like a build environment that holds only what a project requires."""

import importlib.metadata
import sys
import sysconfig
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

SITE = Path(sysconfig.get_path("purelib"))
INSTALLED = {canonicalize_name(each.name): each for each in importlib.metadata.distributions(path=[str(SITE)])}


class Unavailable(Exception):
    """A project requires something that the virtualenv lacks, so no answer would be the real one."""


def top_level_modules(distribution):
    paths = (line.split(",")[0] for line in distribution.read_text("RECORD").splitlines())
    return {path.split("/")[0].removesuffix(".py") for path in paths}


def modules_of(names):
    return {module for name in names for module in top_level_modules(INSTALLED[name])}


def closure(requires):
    """The names of the distributions that an installer would install for these requirements."""
    seen = set()
    pending = [(Requirement(text), "") for text in requires]
    while pending:
        requirement, wanted_by_extra = pending.pop()
        if requirement.marker and not requirement.marker.evaluate({"extra": wanted_by_extra}):
            continue
        name = canonicalize_name(requirement.name)
        found = INSTALLED.get(name)
        if found is None or not requirement.specifier.contains(found.version, prereleases=True):
            raise Unavailable(f"The project requires {requirement}; the oracle has {found.version if found else 'none'}.")
        for extra in {"", *requirement.extras}:
            if (name, extra) not in seen:
                seen.add((name, extra))
                pending += [(Requirement(text), extra) for text in found.requires or []]
    return {name for name, _ in seen}


class HiddenModules:
    """Stands in front of the finder for site-packages."""

    def __init__(self, finder, names):
        self.finder, self.names = finder, names

    def find_spec(self, name, target=None):
        return None if name in self.names else self.finder.find_spec(name, target)


def show_only(visible):
    """Hides the modules, metadata and entry points of every other distribution, for the rest of this process."""
    hidden = INSTALLED.keys() - visible
    modules = modules_of(hidden) - modules_of(visible)
    for name in [name for name in sys.modules if name.partition(".")[0] in modules]:
        del sys.modules[name]
    sys.path_importer_cache[str(SITE)] = HiddenModules(sys.path_importer_cache[str(SITE)], modules)

    discover = importlib.metadata.Distribution.discover
    folders = {INSTALLED[name]._path for name in hidden}
    importlib.metadata.Distribution.discover = staticmethod(
        lambda **query: (each for each in discover(**query) if getattr(each, "_path", None) not in folders)
    )
