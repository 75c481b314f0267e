"""The mark of a step that has no formula."""


class Words(str):
    """In place of an equation: how a value was found that no formula gives, as 'solved: for equilibrium'."""
