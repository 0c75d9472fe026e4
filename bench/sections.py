"""The benchmarks. A peer that is not given is left out."""

import hashlib
import os
import random
import re
import shutil
import string
import sys
from pathlib import Path
from typing import Callable

from measure import OURS, Bench, BenchError, Command

HERE = Path(__file__).resolve().parent
AVRAM = HERE.parent / "bin/avram"
ESPALIER = HERE.parent / "bin/espalier"
LISPS = {"pil": (".pil", [], ["-bye"]), "sbcl": (".lisp", ["--script"], [])}
COMPILATIONS = {
    "std": "cor std.fun nat.fun",
    "pag": "std nat pag.fun",
    "lag": "std nat opt tag tco lag.fun",
    "ogl": "std nat opt tag psp lag ogl.fun",
    "opt": "cor std nat com opt.fun",
}
QUEENS_9_SHA256 = "a9ec6196099c2b36d4d2032674afc0f839a49b6631a74117abdad72402c0c7c6"
START_UP_RUNS = 21


def digest(*paths: Path) -> str:
    sha = hashlib.sha256()
    for path in paths:
        with open(path, "rb") as file:
            for block in iter(lambda: file.read(1 << 16), b""):
                sha.update(block)
    return sha.hexdigest()


def same_as(expected: Path) -> Callable[[Path], bool]:
    wanted = digest(expected)
    return lambda output: digest(output) == wanted


def code_of(path: Path) -> list[bytes]:
    """A virtual-code file without its preamble, which holds a date."""
    return [line for line in path.read_bytes().splitlines() if not line.startswith(b"#")]


def machines(bench: Bench) -> dict[str, Path]:
    return {OURS: AVRAM, **({"reference": bench.options.avram} if bench.options.avram else {})}


def earlier(bench: Bench, command: str) -> dict[str, Path]:
    return {"earlier": bench.options.earlier / "bin" / command} if bench.options.earlier else {}


def assemble(bench: Bench, name: str, source: str) -> Path:
    (bench.folder / f"{name}.silly").write_text(source, encoding="utf-8")
    bench.once([ESPALIER, "asm", f"{name}.silly", "-o", f"{name}.avm"])
    return bench.folder / f"{name}.avm"


def example(bench: Bench, name: str) -> Path:
    return assemble(bench, name, (HERE.parent / f"examples/{name}.silly").read_text(encoding="utf-8"))


def text(bench: Bench, lines: int) -> Path:
    """The same pseudo-random lines of about 50 bytes every time."""
    draw = random.Random(1)
    words = ["".join(draw.choices(string.ascii_lowercase, k=draw.randint(2, 8))) for _ in range(5000)]
    path = bench.folder / f"{lines}.txt"
    with open(path, "w", encoding="ascii") as file:
        file.writelines(" ".join(draw.choices(words, k=8)) + "\n" for _ in range(lines))
    return path


def has_ursala(bench: Bench) -> bool:
    if not bench.options.ursala:
        print(f"{bench.section}: left out, as it needs --ursala", file=sys.stderr)
    return bool(bench.options.ursala)


def suite(bench: Bench) -> None:
    """Queens, and five runs of the Ursala compiler; also each under a cap of 512 MB."""
    if not has_ursala(bench):
        return
    ursala = bench.options.ursala
    inputs = {"AVMINPUTS": f".:{ursala}/src:{ursala}/lib"}
    for job in filter(bench.wants, ["queens", *COMPILATIONS]):
        words = COMPILATIONS.get(job, "").split()
        sources = [Path(shutil.copy(ursala / "src" / word, bench.folder)) for word in words if "." in word]

        def is_right(output: Path) -> bool:
            written = [source.with_suffix(".avm") for source in sources]
            right = all(code_of(file) == code_of(ursala / "src" / file.name) for file in written)
            for file in written:
                file.unlink()
            return right if words else digest(output) == QUEENS_9_SHA256

        arguments = ([ursala / "bin/fun", *words, "--archive", "--gpl"] if words
                     else [ursala / "contrib/queens", "-9"])
        ours = {OURS: AVRAM, **earlier(bench, "avram")}
        bench.race(job, {runner: [machine, *arguments] for runner, machine in ours.items()}, is_right, env=inputs)
        if bench.options.avram:
            bench.time(job, "reference", [bench.options.avram, *arguments], is_right, env=inputs,
                       runs=bench.options.reference_runs)
        bench.time(job, "espalier-512m", [AVRAM, *arguments], is_right,
                   env={**inputs, "ESPALIER_MAX_MEMORY": "512m"}, runs=1)
        for source in sources:
            source.unlink()


def common(bench: Bench) -> None:
    """The programs in common/, beside CLISP's compiled code and SBCL."""
    if not (bench.options.clisp or bench.options.sbcl):
        raise BenchError("common: CLISP or SBCL is needed, to check the outputs")
    for program in sorted((HERE / "common").glob("*.lisp")):
        if not bench.wants(program.stem):
            continue
        commands: dict[str, Command] = {OURS: [ESPALIER, "run", "--common", program]}
        if bench.options.clisp:
            bench.once([bench.options.clisp, "-q", "-c", program, "-o", "program.fas"])
            commands["clisp"] = [bench.options.clisp, "-q", "program.fas"]
        if bench.options.sbcl:
            commands["sbcl"] = [bench.options.sbcl, "--script", program]
        printed: list[list[bytes]] = []

        def is_right(output: Path) -> bool:
            printed.append(output.read_bytes().split())
            return bool(printed[0]) and printed[-1] == printed[0]

        bench.race(program.stem, commands, is_right)


def bootstrap(bench: Bench) -> None:
    """Ursala's own script, which rebuilds its compiler, run once by each release."""
    if not has_ursala(bench):
        return
    ursala = bench.options.ursala
    shipped = sorted((ursala / "src").glob("*.avm"))
    for runner, machine in {OURS: AVRAM, **earlier(bench, "avram")}.items():
        for source in [*shipped, *(ursala / "src").glob("*.fun"), ursala / "bin/fun"]:
            shutil.copyfile(source, bench.folder / source.name)
        # The compiler embeds the date of for.fun, and so the files that hold it differ.
        undated = [file for file in shipped if file.stem not in ("for", "def", "con")]
        for file in undated:
            os.utime(bench.folder / file.name, (0, 0))

        def is_right(_: Path) -> bool:
            written = [bench.folder / file.name for file in undated]
            return all(new.stat().st_mtime > 0 and code_of(new) == code_of(old) for new, old in zip(written, undated))

        bench.time("whole", runner, ["sh", "-e", ursala / "src/bootstrap"], is_right, runs=1,
                   env={"AVMINPUTS": ".", "PATH": f"{machine.parent}{os.pathsep}{os.environ['PATH']}"})


def start_up(bench: Bench) -> None:
    """A trivial filter and a one-line Lisp program, beside an empty Java program."""
    tools = Path(os.environ["JAVA_HOME"], "bin") if os.environ.get("JAVA_HOME") else Path()
    (bench.folder / "Empty.java").write_text("class Empty { public static void main(String[] a) {} }")
    bench.once([str(tools / "javac"), "Empty.java"])
    line = text(bench, 1)
    jobs = {"filter": ([AVRAM, assemble(bench, "copy", "main = identity")], same_as(line)),
            "lisp": ([ESPALIER, "run", "-e", "(print (plus 1 2))"],
                     lambda output: output.read_bytes().strip() == b"3")}
    for job in filter(bench.wants, jobs):
        (launcher, *arguments), is_right = jobs[job]
        launchers = {OURS: launcher, **earlier(bench, launcher.name)}
        commands: dict[str, Command] = {runner: [each, *arguments] for runner, each in launchers.items()}
        if job == "lisp":
            commands["common"] = [ESPALIER, "run", "--common", "-e", "(print (+ 1 2))"]
        bench.race(job, commands, is_right, line, runs=START_UP_RUNS)
        bench.time(job, "empty-java", [str(tools / "java"), "-cp", ".", "Empty"],
                   lambda output: not output.read_bytes(), runs=START_UP_RUNS)


def line_map(bench: Bench) -> None:
    """A line map that does little but pass text through, beside sed."""
    code = assemble(bench, "prefix", "main = conditional(identity,bu(cat,'> '),identity)")
    sed = ["sed", "s/^./> &/"]
    source = text(bench, 1_000_000)
    bench.once(sed, source)
    commands: dict[str, Command] = {runner: [machine, "-l", code] for runner, machine in machines(bench).items()}
    bench.race("prefix-48MB", {**commands, "espalier-P": [AVRAM, "--parallel", code], "sed": sed},
               same_as(bench.folder / "stdout"), source, {"LC_ALL": "C"})


def scaling(bench: Bench) -> None:
    """Filters on an input, and on ten times that input."""
    jobs = {"uniq": (["uniq"], [], 50_000), "tac": (["tac"], [], 50_000),
            "squeeze": (["tr", "-s", " "], ["-b"], 50_000)}
    for job in filter(bench.wants, jobs):
        peer, mode, lines = jobs[job]
        code = example(bench, job)
        for runner, count in [(OURS, lines), ("10x-input", 10 * lines)]:
            source = text(bench, count)
            bench.once(peer, source)
            bench.time(job, runner, [AVRAM, *mode, code], same_as(bench.folder / "stdout"), source)


def parallel(bench: Bench) -> None:
    """A compute-bound map with a par note, and without."""
    work = (HERE / "parity.silly").read_text(encoding="utf-8")
    lengths = [36, 35, 34] * 16
    source = bench.folder / "lines.txt"
    source.write_text("".join(str(place).rjust(length, "x") + "\n" for place, length in enumerate(lengths)))
    # The Fibonacci numbers are even at each third place; the empty last line is place 0.
    expected = "\n".join("odd" if length % 3 else "even" for length in [*lengths, 0]).encode()
    for runner, main in [(OURS, "note(map parity,'par')"), ("sequential", "map parity")]:
        code = assemble(bench, runner, f"{work}\nmain = {main}\n")
        bench.time("map", runner, [AVRAM, code], lambda output: output.read_bytes() == expected, source)


def lisp(bench: Bench) -> None:
    """The programs in lisp/, each in L110, Common Lisp and PicoLisp, which must all print the same."""
    peers = [name for name in LISPS if getattr(bench.options, name)]
    if not peers:
        raise BenchError("lisp: at least one other Lisp is needed, to check the outputs")
    for program in sorted((HERE / "lisp").glob("*.l")):
        if not bench.wants(program.stem):
            continue
        printed: list[list[bytes]] = []

        def is_right(output: Path) -> bool:
            printed.append(re.findall(rb"[()]|[^\s()]+", output.read_bytes().lower()))
            return bool(printed[0]) and printed[-1] == printed[0]

        commands: dict[str, Command] = {OURS: [ESPALIER, "run", program],
                                        "common": [ESPALIER, "run", "--common", program.with_suffix(".lisp")]}
        for name in peers:
            suffix, before, after = LISPS[name]
            commands[name] = [getattr(bench.options, name), *before, program.with_suffix(suffix), *after]
        bench.race(program.stem, commands, is_right)
