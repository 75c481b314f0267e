"""The calculation, typeset as a PDF."""
