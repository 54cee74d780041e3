"""What only developers build: tests, fuzzers, benchmarks and the examples."""
from pathlib import Path

from SCons.Node import Node
from SCons.Script import COMMAND_LINE_TARGETS, Environment

import tree
from product import Part, Product, archive


def declare(env: Environment, product: Product) -> None:
    support = declare_support(product)
    examples = declare_examples(product)
    modules = declare_test_modules(product)
    tests = declare_tests(product, support) + declare_fuzzers(product, support)
    env.Alias("examples", examples + product.files)
    benchmarks = declare_benchmarks(product, support)
    env.Alias("bench", benchmarks + product.files)
    env.Alias("test-modules", modules)
    env.Alias("tests", tests + modules + examples + benchmarks + product.files)


def mirrored(product: Product, source: Path) -> Part:
    """The part that a file may reach into: tests/cli/store/test_x.c reaches into cli."""
    inner = Path(*source.parts[1:])
    part = next((part for folder, part in product.parts.items() if folder in inner.parents),
                Part(product.client, []))
    env = tree.customise(part.env, source.parent)
    env.Append(CPPPATH=["#tests", "#plugins"])
    return Part(env, part.internals)


def declare_support(product: Product) -> list[Node]:
    env = product.client.Clone()
    env.Append(CPPPATH=["#tests", "#plugins", *(f"#{folder}" for folder in product.parts)])
    # Only one object holds absolute paths, so that checkouts can share the rest through a cache.
    paths = Path("tests/support/paths.c")
    placed = env.Clone()
    placed.Append(CPPDEFINES={"SOURCE_FOLDER": f"'\"{env.Dir('#').abspath}\"'",
                              "BUILD_FOLDER": f"'\"{env['BUILD'].abspath}\"'"})
    others = [source for source in tree.find("tests/support") if source != paths]
    return archive(env, "support",
                   tree.compile_all(env, others) + tree.compile_all(placed, [paths]))


def programs(product: Product, sources: list[Path], support: list[Node]) -> list[Node]:
    """A program from each source, with the other C files of its folder as helpers."""
    made = []
    for folder in sorted({source.parent for source in sources}):
        files = tree.find(folder, "*.c")
        part = mirrored(product, files[0])
        helpers = archive(part.env, "-".join(folder.parts), tree.compile_all(
            part.env, [file for file in files if file not in sources]))
        for source in (file for file in files if file in sources):
            inputs = tree.compile_all(part.env, [source]) + helpers + support + part.internals
            made += tree.program(part.env, str(source.with_suffix("")), inputs)
    return made


def declare_tests(product: Product, support: list[Node]) -> list[Node]:
    return programs(product, tree.find("tests", "**/test_*.c"), support)


def declare_benchmarks(product: Product, support: list[Node]) -> list[Node]:
    made = programs(product, [source for source in tree.find("bench") if is_program(source)],
                    support)
    for source in tree.find("bench/plain"):
        made += tree.module(product.client, str(source.with_suffix("")),
                            tree.compile_all(product.client, [source]))
    return made


def is_program(source: Path) -> bool:
    return "\nint main(" in source.read_text()


def declare_test_modules(product: Product) -> list[Node]:
    env = product.client.Clone()
    env.Append(CPPPATH=["#tests", "#plugins"])
    made = []
    for source in tree.find("tests", "**/modules/*.c") + tree.find("tests", "**/modules/*.cpp"):
        linker = env.Clone(LINK="$CXX") if source.suffix == ".cpp" else env
        made += tree.module(linker, str(source.with_suffix("")), tree.compile_all(env, [source]))
    return made


def declare_examples(product: Product) -> list[Node]:
    """examples/NAME/ gives a program if it has a main(), and a module if not."""
    made = []
    for folder in tree.find("examples", "*"):
        if sources := tree.find(folder, "*.c"):
            link = tree.program if any(map(is_program, sources)) else tree.module
            made += link(product.client, f"{folder}/{folder.name}",
                         tree.compile_all(product.client, sources))
    return made


def declare_fuzzers(product: Product, support: list[Node]) -> list[Node]:
    """Each target is linked to libFuzzer, and to a main() that replays its corpus as a test."""
    sources = tree.find("fuzz")
    targets = [source for source in sources if "LLVMFuzzerTestOneInput" in source.read_text()]
    client = mirrored(product, Path("fuzz/any.c")).env
    helpers = archive(client, "fuzz", tree.compile_all(
        client, [source for source in sources if source not in targets]))
    replay = tree.compile_all(client, [Path("tests/fuzz/replay.c")])
    replayers = []
    for source in targets:
        part, name = mirrored(product, source), source.stem
        inputs = tree.compile_all(part.env, [source]) + helpers + support + part.internals
        replayers += tree.program(part.env, f"tests/fuzz/replay_{name}", replay + inputs)
        fuzzing = part.env.Clone()
        fuzzing.Append(LINKFLAGS=["-fsanitize=fuzzer"])
        fuzzing.Alias("fuzzers", tree.program(fuzzing, f"fuzz/{name}", inputs) + product.plugins)
    return replayers


def record_commands(env: Environment) -> None:
    """Call this before any object is declared: the tool records them as they are."""
    if "compiledb" in COMMAND_LINE_TARGETS:
        env.Tool("compilation_db")
        env.Alias("compiledb", env.CompilationDatabase("$BUILD/compile_commands.json"))
