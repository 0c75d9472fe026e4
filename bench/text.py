"""Filters on real text, beside mawk and tr, each under its cap on memory."""

import shutil
import sys
from pathlib import Path
from typing import Callable

from measure import OURS, Bench, BenchError, Command
from sections import AVRAM, ESPALIER, HERE, example, same_as

LEAST_BYTES = 100_000_000
STREAMED_BYTES = 20_000_000
C_LOCALE = {"LC_ALL": "C"}
NUMBER = '{ print NR ": " $0 }'
WORDS = r"""
{ line = tolower($0); gsub(/[\302\342][\200-\277]*/, " ", line)
  n = split(line, words, /[^a-z\200-\377]+/)
  for (i = 1; i <= n; i++) if (words[i] != "") counts[words[i]]++ }
END { for (word in counts) print counts[word], word }
"""


def sample(source: Path, folder: Path) -> Path:
    """Whole lines from twenty places, so that it has each kind of text that the source has."""
    path = folder / "sample.txt"
    with open(source, "rb") as whole, open(path, "wb") as part:
        for start in range(20):
            whole.seek(source.stat().st_size * start // 20)
            whole.readline()
            part.writelines(whole.readlines(STREAMED_BYTES // 20))
    return path


def same_lines_as(expected: Path) -> Callable[[Path], bool]:
    wanted = sorted(expected.read_bytes().split(b"\n"))
    return lambda output: sorted(output.read_bytes().split(b"\n")) == wanted


def text(bench: Bench) -> None:
    source, mawk = bench.options.text, bench.options.mawk
    if not (source and mawk):
        print("text: left out, as it needs --text and mawk", file=sys.stderr)
        return
    if source.stat().st_size < LEAST_BYTES:
        raise BenchError(f"--text: {source} has less than 100 MB")
    number = HERE / "number.l"
    bench.once([ESPALIER, "compile", number, "-o", "number.avm"])
    bench.once([ESPALIER, "compile", "--stream", number, "-o", "stream.avm"])
    jobs: dict[str, tuple[Command, Command, str, Path]] = {
        "number": ([ESPALIER, "run", number], [mawk, NUMBER], "128m", source),
        "compiled": ([AVRAM, "number.avm"], [mawk, NUMBER], "1g", source),
        "stream": ([AVRAM, "stream.avm"], [mawk, NUMBER], "128m", sample(source, bench.folder)),
        "upper": ([AVRAM, "-l", example(bench, "upper")], [mawk, "{ print toupper($0) }"], "128m", source),
        "squeeze": ([AVRAM, "-b", example(bench, "squeeze")], ["tr", "-s", " "], "128m", source),
        "words": ([ESPALIER, "run", HERE.parent / "examples/lisp/words.l"], [mawk, WORDS], "512m", source),
    }
    for job in filter(bench.wants, jobs):
        ours, peer, cap, stdin = jobs[job]
        bench.once(peer, stdin, C_LOCALE)
        expected = Path(shutil.move(bench.folder / "stdout", bench.folder / "expected"))
        is_right = same_lines_as(expected) if job == "words" else same_as(expected)
        bench.race(job, {OURS: ours, "peer": peer}, is_right, stdin, {**C_LOCALE, "ESPALIER_MAX_MEMORY": cap})
