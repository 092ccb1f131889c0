"""The installed package has its stubs and docstrings."""
import ast
import inspect
from pathlib import Path

import geomlib
from geomlib import _core


def test_the_stubs_list_what_the_extension_has() -> None:
    folder = Path(geomlib.__file__).parent
    assert (folder / "py.typed").exists()

    def public(names: list[str]) -> set[str]:
        return {name for name in names if not name.startswith("_")}

    stubs = ast.parse((folder / "_core.pyi").read_text()).body
    declared = [node.name for node in stubs if isinstance(node, (ast.ClassDef, ast.FunctionDef))]
    assert public(declared) | {"default_locator", "default_nearest_method"} == public(dir(_core))
    for node in stubs:
        if isinstance(node, ast.ClassDef):
            methods = [method.name for method in node.body if isinstance(method, ast.FunctionDef)]
            assert public(methods) == public(list(vars(getattr(_core, node.name))))


def test_every_public_name_has_a_docstring() -> None:
    for name in geomlib.__all__:
        value = getattr(geomlib, name)
        assert value.__doc__, name
        for member_name, member in vars(value).items():
            if not member_name.startswith("_") and (callable(member) or isinstance(member, property)):
                assert inspect.getdoc(member), f"{name}.{member_name}"
