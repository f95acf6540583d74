"""Sets up .venv and runs the project's tasks, on any system: `python make.py TASK`. The Makefile calls this."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from ctypes.util import find_library
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
LOCKS = {"site": "requirements-site.lock", "test": "requirements.lock"}
EXTRAS = {"site": ["--extra=cad"], "test": ["--extra=cad", "--extra=dev"]}
MODULES = (
    "generator/ringbook/core/**/*.js",
    "generator/ringbook/site/scripts/*/**/*.js",
    "generator/**/*.d.ts",
    "tests/**/*.js",
    "eslint.config.mjs",
)


def run(program: str, *arguments: str, programs: Path = PROGRAMS) -> None:
    path = f"{programs}{os.pathsep}{os.environ['PATH']}"
    if not (found := shutil.which(program, path=path)):
        sys.exit(f"make.py: {program} is not installed")
    print(Path(program).name, *arguments, flush=True)
    if status := subprocess.call([found, *arguments], cwd=ROOT, env=os.environ | {"PATH": path}):
        sys.exit(status)


def is_stale(stamp: Path, *sources: str) -> bool:
    return not stamp.exists() or any((ROOT / name).stat().st_mtime > stamp.stat().st_mtime for name in sources)


def install_on_debian(*packages: str) -> bool:
    """False where that is not ours to do: on another system, or without root."""
    release = Path("/etc/os-release")
    if not (sys.platform == "linux" and os.geteuid() == 0 and release.exists() and "ID=debian" in release.read_text()):
        return False
    os.environ["DEBIAN_FRONTEND"] = "noninteractive"
    run("apt-get", "update", "-qq")
    run("apt-get", "install", "-y", "-qq", "-o=Dpkg::Use-Pty=0", *packages)
    return True


def install_packages(purpose: str) -> None:
    if not is_stale(stamp := ENVIRONMENT / f"ready-for-{purpose}", "pyproject.toml", LOCKS[purpose]):
        return
    if not shutil.which("python", path=PROGRAMS):
        run(sys.executable, "-m", "venv", str(ENVIRONMENT))
    run("python", "-m", "pip", "install", "--quiet", "--requirement", LOCKS[purpose])
    run("python", "-m", "pip", "install", "--quiet", "--no-deps", "--editable", ".")
    run("python", "-m", "compileall", "-q", "generator")
    # OpenCascade is linked against OpenGL, which a server may lack.
    if sys.platform == "linux" and not find_library("GL"):
        install_on_debian("libgl1")
    stamp.touch()


def install_test_tools() -> None:
    install_packages("test")
    if is_stale(ROOT / "node_modules/.package-lock.json", "package-lock.json"):
        run("npm", "ci", "--silent")


def browser() -> None:
    """Makes sure of a Chromium and a Firefox for the tests: the system's, or else downloaded ones."""
    install_test_tools()
    has_chromium = os.environ.get("RINGBOOK_CHROMIUM") or shutil.which("chromium")
    packages = ("chromium", "chromium-headless-shell", "fonts-dejavu-core", "fonts-liberation")
    if not (has_chromium or install_on_debian(*packages)):
        run("playwright", "install", *["--with-deps"] * ("CI" in os.environ), "chromium")
    has_firefox = os.environ.get("RINGBOOK_FIREFOX") or shutil.which("firefox-esr")
    if not (has_firefox or any(ENVIRONMENT.glob("firefox/*")) or install_on_debian("firefox-esr")):
        run("npx", "browsers", "install", "firefox@stable", "--path", str(ENVIRONMENT))


def site() -> None:
    """Builds site/."""
    install_packages("site")
    run("ringbook", "build")


def bundle() -> None:
    """Writes the whole offline bundle to dist/."""
    install_packages("site")
    run("ringbook", "bundle", "--out", "dist/ringbook-offline.zip")


def lint() -> None:
    """Checks style and types, the oldest browsers that we support, and the workflows."""
    install_test_tools()
    run("ruff", "check", ".")
    run("ruff", "format", "--check", ".")
    run("mypy")
    run("npx", "eslint", "generator", "tests")
    run("npx", "prettier", "--check", *MODULES)
    run("npx", "tsc")
    workflows = sorted(path.relative_to(ROOT).as_posix() for path in ROOT.glob(".github/workflows/*.yml"))
    run("check-jsonschema", "--builtin-schema", "vendor.github-workflows", *workflows)


def reformat() -> None:
    """Formats Python and the modules."""
    install_test_tools()
    run("ruff", "check", "--fix", "--quiet", "--exit-zero", ".")
    run("ruff", "format", ".")
    run("npx", "prettier", "--log-level", "warn", "--write", *MODULES)


def pytest(*options: str, programs: Path = PROGRAMS) -> None:
    os.environ["PYTHONUTF8"] = "1"  # The tests' own files are UTF-8, on Windows too.
    run("pytest", "-n", "2", "--dist", "worksteal", *options, programs=programs)


def test() -> None:
    """Runs the linters, the data checks and every test."""
    lint()
    browser()
    run("ringbook", "check")
    pytest()


def quick() -> None:
    """Runs the quick tests: none that uses a browser, a built site or many commands."""
    install_packages("test")
    pytest("-m", "not slow")


def lowest() -> None:
    """Runs the tests on the lowest versions that pyproject.toml declares, in an environment of their own."""
    browser()
    folder = ENVIRONMENT / "lowest"
    programs = folder / PROGRAMS.name
    run("uv", "venv", "--quiet", "--clear", "--seed", "--python", sys.executable, str(folder))
    install = ("uv", "pip", "install", "--quiet", "--compile-bytecode", "--python", str(folder))
    run(*install, "--resolution", "lowest-direct", "--editable", ".[cad]")
    # What is installed stays, as it satisfies the test tools too.
    run(*install, "--editable", ".[cad,dev]")
    pytest(programs=programs)


def bench() -> None:
    """Measures times and sizes."""
    browser()
    run("python", "-m", "benchmarks")


def lock() -> None:
    """Writes the lock files from pyproject.toml."""
    options = ("--quiet", "--universal", "--python-version=3.11", "--no-annotate", "--no-header")
    run("uv", "pip", "compile", "pyproject.toml", *options, *EXTRAS["test"], "-o", LOCKS["test"])
    run("uv", "pip", "compile", "pyproject.toml", *options, *EXTRAS["site"], "-c", LOCKS["test"], "-o", LOCKS["site"])


TASKS: dict[str, Callable[[], None]] = {
    **{task.__name__: task for task in (site, bundle, test, quick, lint, browser, lowest, bench, lock)},
    "format": reformat,
}


def main(names: list[str]) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("make.py: ringbook needs Python 3.11 or later")
    if not names or not set(names) <= TASKS.keys():
        sys.exit("\n".join(["Name a task:", *(f"  {name:8} {task.__doc__}" for name, task in TASKS.items())]))
    for name in names:
        TASKS[name]()


if __name__ == "__main__":
    main(sys.argv[1:])
