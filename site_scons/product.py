"""What users get: libgrasp, the plugins, grasp and grasp-mpi."""
import os
from dataclasses import dataclass, field
from pathlib import Path

from SCons.Node import Node
from SCons.Script import Environment

import python_package
import toolchain
import tree

# This follows the ABI, which only ever grows, and not the release.
SOVERSION = "1"
COMMON = Path("plugins/common")


@dataclass
class Part:
    """A folder of sources, as a test of its internals needs it."""
    env: Environment
    internals: list[Node]


@dataclass
class Product:
    client: Environment  # sees the public headers and links libgrasp
    library: list[Node]
    package_file: list[Node]
    plugins: list[Node] = field(default_factory=list)
    programs: list[Node] = field(default_factory=list)
    python: python_package.Python = field(default_factory=python_package.Python)
    parts: dict[Path, Part] = field(default_factory=dict)

    @property
    def files(self) -> list[Node]:
        return (self.library + self.package_file + self.plugins + self.programs
                + self.python.package + self.python.loader)


def declare(env: Environment) -> Product:
    product = declare_library(env)
    common = declare_common(product)
    for folder in tree.find("plugins", "*"):
        if folder not in (COMMON, python_package.LOADER) and tree.find(folder):
            declare_plugin(product, folder, common)
    declare_programs(product)
    cli = product.parts[Path("cli")]
    product.python = python_package.declare(product.client, cli.env, cli.internals)
    return product


def declare_library(base: Environment) -> Product:
    env = tree.customise(base, Path("framework"))
    env.Append(CPPPATH=["#framework"], LIBS=["dl"])
    toolchain.use_packages(env, "gmodule-no-export-2.0", "minizip", "zlib")
    objects = tree.compile_all(env, tree.find("framework"))
    library = env.SharedLibrary("$BUILD/lib/grasp", objects, SHLIBVERSION=SOVERSION)
    env.NoCache(library)  # a copy from the cache would come without its link, libgrasp.so

    client = base.Clone()
    client.Prepend(LIBPATH=["$BUILD/lib"], LIBS=["grasp"])
    # A test of the framework holds all of it and takes its soname. A module that the test loads
    # then binds to the test, and there is never a second copy of the library in the process.
    inside = env.Clone()
    inside.Append(LINKFLAGS=["-rdynamic", f"-Wl,-soname,libgrasp.so.{SOVERSION}"])
    return Product(client, list(library), declare_package_file(base),
                   parts={Path("framework"): Part(inside, objects)})


def declare_package_file(env: Environment) -> list[Node]:
    """A grasp.pc for the build tree, so that a plugin builds against it as against an install."""
    headers = os.path.relpath(env.Dir("#framework/include").abspath,
                              env.Dir("$BUILD/lib/pkgconfig").abspath)
    return package_file(env, "$BUILD/lib/pkgconfig/grasp.pc", "${pcfiledir}/..",
                        "${pcfiledir}/" + headers)


def package_file(env: Environment, target: str, libraries: str, headers: str) -> list[Node]:
    values = {"@LIBDIR@": libraries, "@INCLUDEDIR@": headers, "@VERSION@": env["VERSION"]}
    return list(env.Substfile(target, "#framework/grasp.pc.in", SUBST_DICT={
        key: value.replace("$", "$$") for key, value in values.items()}))


def declare_common(product: Product) -> list[Node]:
    """An archive, so that each plugin takes only what it calls."""
    return archive(product.client, "common", tree.compile_all(product.client, tree.find(COMMON)))


def declare_plugin(product: Product, folder: Path, common: list[Node]) -> None:
    env = tree.customise(product.client, folder)
    env.Prepend(LIBS=common)
    env.Append(CPPPATH=["#plugins", f"#{folder}"])
    objects = tree.compile_all(env, tree.find(folder))
    product.plugins += tree.module(env, f"lib/grasp/{folder.name}", objects)
    product.parts[folder] = Part(env, archive(env, folder.name, objects))


def declare_programs(product: Product) -> None:
    env = tree.customise(product.client, Path("cli"))
    env.Append(CPPPATH=["#cli"], LIBS=["xlsxwriter"])
    toolchain.use_packages(env, "sqlite3 >= 3.33", "minizip", "zlib", "cairo >= 1.16")
    main, mpi_sources = Path("cli/main.c"), tree.find("cli/mpi")
    shared = archive(env, "cli", tree.compile_all(
        env, [source for source in tree.find("cli") if source not in [main, *mpi_sources]]))
    product.parts[Path("cli")] = Part(env, shared)
    product.programs += tree.program(env, "bin/grasp", tree.compile_all(env, [main]) + shared)

    mpi = env.Clone()
    if toolchain.use_mpi(mpi):
        objects = tree.compile_all(mpi, mpi_sources)
        product.programs += tree.program(mpi, "bin/grasp-mpi", objects + shared)


def archive(env: Environment, name: str, objects: list[Node]) -> list[Node]:
    return list(env.StaticLibrary(f"$BUILD/objects/lib{name}.a", objects)) if objects else []
