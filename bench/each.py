"""Jobs of `espalier each` beside gawk, mawk, Miller and jq, on the text of --text and on tables made from it."""

import csv
import json
import shutil
import sys
from pathlib import Path
from typing import Callable, Iterator

from measure import OURS, Bench, BenchError, Command
from sections import ESPALIER, same_as
from text import C_LOCALE, LEAST_BYTES, same_lines_as

EACH: Command = [ESPALIER, "each"]
TABLE = "(defvar table (make-hash-table :test 'equal))"
SELECT = '(when (> (num "size") 40) (list (field "id") (field "first" "word") (field "text")))'
EDIT = '(progn (incf (gethash "size" (field))) (remhash "others" (field)) (field))'
SORTED_WORDS = "(sort (mapcar #'string-downcase (fields)) #'string<)"

# FORM with its options, and the same job in awk. In the C locale awk knows the case of ASCII only.
AWK_JOBS: dict[str, tuple[list[str], str]] = {
    "upper": (["(string-upcase line)"], "{ print toupper($0) }"),
    "match": (['(matches "[a-z]+ing [a-z]+" line)'], "/[a-z]+ing [a-z]+/"),
    "column": (['(or (field 2) "")'], "{ print $2 }"),
    "words": (["--begin", TABLE, "--end", "table", "(dolist (word (fields)) (incf (gethash word table 0)))"],
              "{ for (i = 1; i <= NF; i++) n[$i]++ } END { for (word in n) print word, n[word] }"),
}


def plain_text(source: Path, path: Path) -> Path:
    """Without the bytes on which awks differ from each other: NUL, and the blanks other than space, tab and LF."""
    path.write_bytes(source.read_bytes().translate(None, b"\0\r\f\v"))
    return path


def facts(source: Path) -> Iterator[dict]:
    """For each line of the text that has words, a record with text, numbers and a key that has some hundreds of values."""
    with open(source, encoding="utf-8", errors="ignore") as lines:
        for number, line in enumerate(lines, 1):
            words = line.split()
            if words:
                yield {"id": number, "group": f"{words[0][0].lower() if words[0][0].isalpha() else 'other'}, {min(len(words), 12)}",
                       "text": " ".join(words), "size": len(line), "mean": round(len(line) / len(words), 2),
                       "first": {"word": words[0], "capital": words[0].istitle()}, "others": words[1:4]}


def write_csv(source: Path, path: Path, bad_every: int = 0, size: int = LEAST_BYTES) -> Path:
    with open(path, "w", encoding="utf-8", newline="") as out:
        table = csv.DictWriter(out, ["id", "group", "text", "size", "mean"], extrasaction="ignore", lineterminator="\n")
        table.writeheader()
        for count, fact in enumerate(facts(source), 1):
            table.writerow({**fact, "size": "n/a"} if bad_every and count % bad_every == 0 else fact)
            if count % 1000 == 0 and out.tell() > size:
                break
    return path


def write_json(source: Path, path: Path, size: int = LEAST_BYTES) -> Path:
    with open(path, "w", encoding="utf-8") as out:
        for count, fact in enumerate(facts(source), 1):
            out.write(json.dumps(fact, ensure_ascii=False) + "\n")
            if count % 1000 == 0 and out.tell() > size:
                break
    return path


def sums(path: Path) -> str:
    """What the job `sum` must print, leaving out the bad rows."""
    totals: dict[str, int] = {}
    with open(path, encoding="utf-8", newline="") as table:
        for row in csv.DictReader(table):
            if row["size"].isdigit():
                totals[row["group"]] = totals.get(row["group"], 0) + int(row["size"])
    return "".join(f'"{group}",{total}\n' for group, total in totals.items())


def output_of(bench: Bench, command: Command) -> Path:
    bench.once(command, env=C_LOCALE)
    return Path(shutil.move(bench.folder / "stdout", bench.folder / "expected"))


def same_ascii_as(expected: Path) -> Callable[[Path], bool]:
    def ascii_of(path: Path) -> bytes:
        return path.read_bytes().translate(None, bytes(range(128, 256)))

    wanted = ascii_of(expected)
    return lambda output: ascii_of(output) == wanted


def same_values_as(expected: Path) -> Callable[[Path], bool]:
    wanted = [json.loads(line) for line in expected.read_bytes().splitlines()]
    return lambda output: [json.loads(line) for line in output.read_bytes().splitlines()] == wanted


def each(bench: Bench) -> None:
    given = bench.options
    if not (given.text and given.gawk and given.mawk and given.mlr and given.jq):
        print("each: left out, as it needs --text, gawk, mawk, mlr and jq", file=sys.stderr)
        return
    if given.text.stat().st_size < LEAST_BYTES:
        raise BenchError(f"--text: {given.text} has less than 100 MB")
    text = plain_text(given.text, bench.folder / "text")
    small = {**C_LOCALE, "ESPALIER_MAX_MEMORY": "256m"}
    for job in filter(bench.wants, AWK_JOBS):
        ours, program = AWK_JOBS[job]
        expected = output_of(bench, [given.gawk, program, text])
        is_right = {"upper": same_ascii_as, "words": same_lines_as}.get(job, same_as)(expected)
        bench.race(job, {OURS: [*EACH, *ours, text], "gawk": [given.gawk, program, text], "mawk": [given.mawk, program, text]},
                   is_right, env=C_LOCALE if job == "words" else small)
    summing = [*EACH, "--csv", "--begin", TABLE, "--end", "table", '(incf (gethash (field "group") table 0) (num "size"))']
    if bench.wants("sum"):
        table = write_csv(text, bench.folder / "table.csv")
        miller = [given.mlr, "--csv", "--headerless-csv-output", "stats1", "-a", "sum", "-f", "size", "-g", "group", table]
        wanted = sums(table)
        bench.race("sum", {OURS: [*summing, table], "mlr": miller}, lambda out: out.read_text("utf-8") == wanted, env=small)
    if bench.wants("sum-with-bad"):
        table = write_csv(text, bench.folder / "table.csv", bad_every=100)
        wanted = sums(table)
        quietly = ["sh", "-c", 'exec "$@" 2> reports', "sh"]
        bench.time("sum-with-bad", OURS, [*quietly, *summing, "--rejects", "rejects.csv", table],
                   lambda out: out.read_text("utf-8") == wanted, env=small)
    if bench.wants("select"):
        values = write_json(text, bench.folder / "values.json")
        jq = [given.jq, "-c", "select(.size > 40) | [.id, .first.word, .text]", values]
        bench.race("select", {OURS: [*EACH, "--json", SELECT, values], "jq": jq}, same_values_as(output_of(bench, jq)), env=small)
    if bench.wants("edit"):
        values = write_json(text, bench.folder / "values.json")
        jq = [given.jq, "-c", ".size += 1 | del(.others)", values]
        bench.race("edit", {OURS: [*EACH, "--json", EDIT, values], "jq": jq}, same_values_as(output_of(bench, jq)),
                   env={**C_LOCALE, "ESPALIER_MAX_MEMORY": "128m"})
    if bench.wants("parallel"):
        plain = [*EACH, SORTED_WORDS, text]
        bench.race("parallel", {OURS: [*EACH, "--parallel", SORTED_WORDS, text], "plain": plain},
                   same_as(output_of(bench, plain)), env=small)
