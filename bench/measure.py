"""Runs and times whole processes, and keeps the table of results."""

import argparse
import os
import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import cache
from multiprocessing import get_context
from pathlib import Path
from statistics import geometric_mean
from typing import Callable, NamedTuple, Optional, Sequence, Union

OURS = "espalier"
HEADING = "section\tjob\trunner\twall_seconds\tcpu_seconds\tpeak_megabytes"
Command = Sequence[Union[str, Path]]


class BenchError(Exception):
    """A run failed or gave the wrong output, so its time means nothing."""


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float


Rows = dict[tuple[str, str, str], Cost]


def read_rows(path: Path) -> Rows:
    rows: Rows = {}
    lines = path.read_text(encoding="utf-8-sig").splitlines() if path.exists() else []
    for number, line in enumerate(lines, 1):
        try:
            if line.strip() and line != HEADING:
                section, job, runner, wall, cpu, megabytes = line.split("\t")
                rows[section, job, runner] = Cost(float(wall), float(cpu), float(megabytes))
        except ValueError:
            raise BenchError(f"{path}:{number}: not a row of results") from None
    return rows


def write_rows(path: Path, rows: Rows) -> None:
    lines = ["\t".join(key) + f"\t{c.wall:.3f}\t{c.cpu:.3f}\t{c.megabytes:.0f}" for key, c in rows.items()]
    path.write_text("\n".join([HEADING, *lines, ""]), encoding="utf-8")


def speedups(rows: Rows, section: str, peer: str) -> dict[str, float]:
    """For each job, the peer's wall time over ours."""
    return {job: cost.wall / rows[section, job, OURS].wall
            for (part, job, runner), cost in rows.items()
            if (part, runner) == (section, peer) and (section, job, OURS) in rows}


def summary(rows: Rows) -> str:
    lines = []
    for section in dict.fromkeys(key[0] for key in rows):
        lines.append(f"\n{section:<30}  wall s     CPU s   peak MB   wall over Espalier's")
        for (part, job, runner), cost in rows.items():
            if part == section:
                ratio = speedups(rows, section, runner).get(job) if runner != OURS else None
                lines.append(f"  {job:<13} {runner:<13}{cost.wall:9.3f} {cost.cpu:9.2f} {cost.megabytes:9.0f}"
                             + (f" {ratio:9.2f}" if ratio else ""))
        for peer in dict.fromkeys(key[2] for key in rows if key[0] == section and key[2] != OURS):
            ratios = speedups(rows, section, peer)
            if len(ratios) > 2:
                lines.append(f"  geometric mean for {peer}: {geometric_mean(ratios.values()):.2f}")
    return "\n".join(lines)


@cache
def starter() -> ProcessPoolExecutor:
    """A small process that starts the others, as a child's peak memory is never reported as less than its parent's."""
    return ProcessPoolExecutor(1, get_context("spawn"))


def cost_of(command: Command, folder: Path, stdin: Optional[Path], env: dict[str, str]) -> Cost:
    with open(stdin or os.devnull, "rb") as source, open(folder / "stdout", "wb") as sink:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=source, stdout=sink, cwd=folder, env=env)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        raise BenchError(f"{' '.join(map(str, command))}: exit status {process.returncode}")
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(wall, usage.ru_utime + usage.ru_stime, peak_bytes / 2**20)


@dataclass
class Bench:
    """One section's measurements, made in an empty folder."""

    section: str
    folder: Path
    options: argparse.Namespace
    rows: Rows

    def wants(self, job: str) -> bool:
        return not self.options.only or job in self.options.only

    def once(self, command: Command, stdin: Optional[Path] = None,
             env: Optional[dict[str, str]] = None) -> Cost:
        """Runs a command with its standard output in the file `stdout`."""
        return starter().submit(cost_of, command, self.folder, stdin, {**os.environ, **(env or {})}).result()

    def time(self, job: str, runner: str, command: Command, is_right: Callable[[Path], bool],
             stdin: Optional[Path] = None, env: Optional[dict[str, str]] = None,
             runs: Optional[int] = None) -> None:
        """Records the run of median wall time. `is_right` gets each run's standard output."""
        self.race(job, {runner: command}, is_right, stdin, env, runs)

    def race(self, job: str, commands: dict[str, Command], is_right: Callable[[Path], bool],
             stdin: Optional[Path] = None, env: Optional[dict[str, str]] = None,
             runs: Optional[int] = None) -> None:
        """The same for several runners. They take turns, so that a slow spell falls on all of them."""
        costs: dict[str, list[Cost]] = {runner: [] for runner in commands}
        for _ in range(runs or self.options.runs):
            for runner, command in commands.items():
                costs[runner].append(self.once(command, stdin, env))
                if not is_right(self.folder / "stdout"):
                    raise BenchError(f"{self.section} {job}: the output of {runner} is wrong")
        for runner, each in costs.items():
            self.rows[self.section, job, runner] = median = sorted(each)[len(each) // 2]
            print(f"{self.section} {job} {runner}: {median.wall:.3f} s", file=sys.stderr)
