"""From a file or a range of cells to columns and their loads. `reading.py` runs the stages, in this order:

1. `files/`     bytes to a grid of cells
2. `table/`     the grid to headings, each with its cells
3. `headings/`  each heading to a field, with its unit and its axis
4. `numbers/`   each cell to a value in N and mm, with compression positive
5. `rules/`     what is doubtful in those values. A rule changes nothing

A schedule and a table of loads take the same path. `block.py` then makes columns of the one, and `loads/` load cases of
the other. What is known of headings, units and analysis programs is in `data/`.
"""
