"""What is shown, worked out once: verdicts, tables, notes, chart series, steps, and how numbers are written."""
