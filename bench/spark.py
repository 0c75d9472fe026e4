"""Jobs on Spark in local mode, beside one process on the same cores, on the file given by --spark."""

import re
import shutil
import sys
from pathlib import Path

from measure import OURS, Bench, BenchError, Command, Cost
from sections import AVRAM, ESPALIER, HERE, assemble, digest, example

SUBMIT = HERE.parent / "spark/submit"
PREFIX = "main = conditional(identity,bu(cat,'> '),identity)"
COLUMN = '(or (field 2) "")'


def on_spark(bench: Bench, code: Path, wanted: str) -> tuple[Cost, Cost]:
    """The job by its own clock, which starts once Spark has, and the whole process. Both have the CPU time of the whole."""
    whole = bench.once(["sh", "-c", 'exec "$@" 2>&1', "sh", SUBMIT, "--master", "local[*]", code, bench.options.spark, "parts"])
    seconds = re.search(r"rejected, in ([\d.]+) s", (bench.folder / "stdout").read_text(encoding="utf-8"))
    if not seconds or digest(*sorted(bench.folder.glob("parts/part-*"))) != wanted:
        raise BenchError(f"spark: the output of {code.name} is wrong")
    shutil.rmtree(bench.folder / "parts")
    return whole._replace(wall=float(seconds[1])), whole


def race(bench: Bench, job: str, code: Path, peer: str, command: Command) -> None:
    costs: dict[str, list[Cost]] = {OURS: [], "with-start": [], peer: []}
    for _ in range(bench.options.runs):
        costs[peer].append(bench.once(command, bench.options.spark))
        after_start, whole = on_spark(bench, code, digest(bench.folder / "stdout"))
        costs[OURS].append(after_start)
        costs["with-start"].append(whole)
    for runner, each in costs.items():
        bench.rows[bench.section, job, runner] = sorted(each)[len(each) // 2]


def spark(bench: Bench) -> None:
    if not bench.options.spark:
        print("spark: left out, as it needs --spark", file=sys.stderr)
        return
    # This builds the jar and fetches Spark, which no timed run may do.
    bench.once([SUBMIT, "--help"], env={"ESPALIER_REBUILD": ""})
    for job, code in {"prefix": assemble(bench, "prefix", PREFIX), "upper": example(bench, "upper")}.items():
        if bench.wants(job):
            race(bench, job, code, "avram-P", [AVRAM, "-P", code])
    if bench.wants("column"):
        bench.once([ESPALIER, "each", "--parallel", "-o", "column.avm", COLUMN])
        race(bench, "column", bench.folder / "column.avm", "each", [ESPALIER, "each", "--parallel", COLUMN])
