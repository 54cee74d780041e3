"""`scons install`: what goes where under PREFIX."""
from __future__ import annotations

import os
import shutil
from pathlib import Path
from typing import Callable, Sequence

from SCons.Errors import UserError
from SCons.Node import Node
from SCons.Script import Action, Environment

import manual
import python_package
import tree
from product import Product, package_file

# What running an example in the checkout leaves behind.
LEFTOVERS = ("*.xlsx", "*.db", "*.db-*", "*.so", "*.os", "*.o", "*.pyc", "*.dblite")


def declare(env: Environment, product: Product) -> None:
    prefix = os.path.abspath(os.path.expanduser(env["PREFIX"]))
    if os.path.isabs(env["LIBDIR"]):
        raise UserError("give LIBDIR relative to PREFIX, as in LIBDIR=lib64")
    root = Path(os.path.expanduser(env["DESTDIR"]) + prefix).absolute()
    env = env.Clone(INSTALL=copy)
    env.CacheDir(None)

    def put(folder: str, files: Sequence[Node | Path]) -> None:
        sources = [f"#{file}" if isinstance(file, Path) else file for file in files]
        env.Alias("install", env.Install(str(root / folder), sources))

    put("bin", product.programs)
    env.Alias("install", env.InstallVersionedLib(str(root / env["LIBDIR"]), product.library))
    put("$LIBDIR/grasp", product.plugins)
    put("$LIBDIR/grasp/languages", product.python.loader)
    put(python_package.PACKAGE, product.python.package)
    put("$LIBDIR/pkgconfig", installed_package_file(env, prefix))
    put("include/grasp", tree.find("framework/include/grasp", "*.h"))
    put("include/grasp/views", tree.find("plugins/views", "*.h"))
    put("share/man/man1", declare_manuals(env, product))
    env.Alias("install", env.InstallAs(str(root / "share/bash-completion/completions/grasp"),
                                       "#cli/completion.bash"))
    for file in files_below("examples"):
        put(f"share/grasp/{file.parent}", [file])
    for file in tree.find(".", "README.md") + files_below("docs"):
        put(f"share/doc/grasp/{file.parent}", [file])


def copy(target: str, source: str, env: Environment) -> int:
    """Everyone may read what is installed, whatever the umask of the checkout was."""
    shutil.copyfile(source, target)
    os.chmod(target, 0o755 if os.stat(source).st_mode & 0o100 else 0o644)
    return 0


def files_below(folder: str) -> list[Path]:
    return [path for path in tree.find(folder, "**/*")
            if path.is_file() and not any(map(path.match, LEFTOVERS))]


def installed_package_file(env: Environment, prefix: str) -> list[Node]:
    if env["MOVABLE"]:
        prefix = "${pcfiledir}/" + os.path.relpath(".", Path(env["LIBDIR"], "pkgconfig"))
    return package_file(env, "$BUILD/install/grasp.pc", f"{prefix}/{env['LIBDIR']}",
                        f"{prefix}/include")


def declare_manuals(env: Environment, product: Product) -> list[Node]:
    commands = [[program] for program in product.programs]
    commands += [[product.programs[0], source.stem] for source in tree.find("cli/commands", "*.c")]
    pages = []
    for program, *words in commands:
        name = "-".join([program.name, *words])
        pages += env.Command(f"$BUILD/manual/{name}.1",
                             [program, *product.library, "#site_scons/manual.py"],
                             Action(page_writer(name, words), "write $TARGET"))
    return pages


def page_writer(name: str, words: list[str]) -> Callable[..., None]:
    def write(target: list[Node], source: list[Node], env: Environment) -> None:
        text = manual.help_text([source[0].abspath, *words], env.Dir("$BUILD/lib").abspath)
        Path(target[0].abspath).write_text(manual.page(name, env["VERSION"], text))
    return write
