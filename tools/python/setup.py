"""Builds the extension geomlib._core with CMake. docs/python.md describes the environment variables."""
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pybind11
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

HERE = Path(__file__).resolve().parent
BUILD = HERE.parent.parent / "build" / "python"


def library_version() -> str:
    project = HERE.parent.parent / "CMakeLists.txt"
    found = re.search(r"project\(geomlib VERSION (\S+)", project.read_text()) if project.is_file() else None
    if not found:
        sys.exit("The module is built from the folder tools/python of GeomLib's whole source tree, which is not here.")
    return found[1]


class BuildWithCMake(build_ext):  # type: ignore[misc]
    def build_extension(self, extension: Extension) -> None:
        prefix = os.environ.get("GEOMLIB_PREFIX")
        build = BUILD / "cmake"
        # A cache would remember the Python and the options of an earlier build. The compiled files stay.
        (build / "CMakeCache.txt").unlink(missing_ok=True)
        subprocess.run(["cmake", "-S", HERE, "-B", build, *(["-G", "Ninja"] if shutil.which("ninja") else []),
                        f"-DPython_EXECUTABLE={sys.executable}", f"-DPYBIND11_INCLUDE_DIR={pybind11.get_include()}",
                        f"-DGEOMLIB_PREFIX={Path(prefix).resolve() if prefix else ''}",
                        *shlex.split(os.environ.get("CMAKE_ARGS", ""))], check=True)
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
        subprocess.run(["cmake", "--build", build, "--target", "geomlib_python", "--parallel", jobs], check=True)
        target = Path(self.get_ext_fullpath(extension.name))
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(build / "_core.so", target)


setup(version=library_version(), ext_modules=[Extension("geomlib._core", [])], cmdclass={"build_ext": BuildWithCMake},
      options={"build": {"build_base": str(BUILD)}})
