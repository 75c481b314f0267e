"""Results as CSV and JSON."""

import csv
import io
import json
from typing import Any

from xlconfine.views.schedule import Results


def as_json(results: Results) -> str:
    return "[\n" + ",\n".join(json.dumps(record, allow_nan=False) for record in results.records) + "\n]\n"


def as_csv(results: Results) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(results.keys)
    writer.writerows(map(_inert, record.values()) for record in results.records)
    return text.getvalue()


def _inert(value: Any) -> Any:
    """A spreadsheet that opens CSV runs text that starts like a formula. An apostrophe keeps it text."""
    if not isinstance(value, str):
        return value
    value = value.replace("\r\n", "\n").replace("\r", "\n")
    return "'" + value if value.startswith(("=", "+", "-", "@")) else value
