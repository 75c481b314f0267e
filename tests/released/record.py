"""The records of each release: 0.1 is commit 47151a2, and 0.2 is commit 81039f0.

They were written by that release's own code, and never change. `corrections.toml` lists what differs today.
"""

import datetime
import gzip
import json
import tomllib
from pathlib import Path

from xlconfine.inputs.units import find_unit
from xlconfine.inputs.values import PER_CENT_FORMAT, Formatted

FOLDER = Path(__file__).parent
CORRECTIONS = tomllib.loads((FOLDER / "corrections.toml").read_text(encoding="utf-8"))


def lines_of(name):
    """By their numbers, from 1."""
    data = (FOLDER / name).read_bytes()
    text = (gzip.decompress(data) if name.endswith(".gz") else data).decode("utf-8", "surrogatepass")
    return dict(enumerate(map(json.loads, text.split("\n")[:-1]), 1))


def cells(recorded):
    """A range or a single cell, with the values that JSON cannot hold made again."""
    if isinstance(recorded, list):
        return [cells(part) for part in recorded]
    if not isinstance(recorded, dict):
        return recorded
    if "date" in recorded:
        return datetime.date.fromisoformat(recorded["date"])
    if "list" in recorded:
        return tuple(cells(recorded["list"]))
    return Formatted(recorded["shown"], find_unit(recorded["in"]) or PER_CENT_FORMAT)
