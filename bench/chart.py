"""Draws the speed-ups as one SVG bar chart."""

from html import escape
from statistics import geometric_mean

from measure import BenchError, Rows, speedups

PANELS = [("suite", "reference", "Ursala suite: times as fast as the reference avram", "#2f7d4f"),
          ("lisp", "pil", "L110: times as fast as PicoLisp", "#3b6ea5"),
          ("each", "gawk", "espalier each: times as fast as gawk", "#a5673b")]
WIDTH, LABELS, BARS, ROW = 680, 130, 480, 22


def draw(rows: Rows) -> str:
    parts = []
    y = 8
    for section, peer, title, colour in PANELS:
        ratios = speedups(rows, section, peer)
        if not ratios:
            continue
        ratios["geometric mean"] = geometric_mean(ratios.values())
        scale = BARS / max(1, *ratios.values())
        parts.append(f'<text x="12" y="{y + 16}" font-weight="bold">{escape(title)}</text>')
        top = y = y + ROW + 6
        for job, ratio in ratios.items():
            fill = "#444" if job == "geometric mean" else colour
            parts += [f'<text x="{LABELS - 8}" y="{y + 13}" text-anchor="end">{escape(job)}</text>',
                      f'<rect x="{LABELS}" y="{y}" width="{ratio * scale:.1f}" height="16" fill="{fill}"/>',
                      f'<text x="{LABELS + max(1, ratio) * scale + 6:.1f}" y="{y + 13}">{ratio:.1f}×</text>']
            y += ROW
        parts += [f'<path d="M{LABELS + scale:.1f} {top - 3}V{y}" stroke="#000" stroke-dasharray="3 3"/>',
                  f'<text x="{LABELS + scale:.1f}" y="{y + 13}" text-anchor="middle">1×</text>']
        y += ROW
    if not parts:
        raise BenchError("there is nothing to draw: the table has no peer for the suite, the Lisp or each")
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{y}" viewBox="0 0 {WIDTH} {y}"'
        ' font-family="sans-serif" font-size="13">',
        '<rect width="100%" height="100%" fill="#fff"/>', *parts, "</svg>", ""])
