"""Every step and input has a printed symbol and a description."""

import pytest

from tests.report.samples import calculations_of
from xlconfine.building.choice import MODELS, guide_of
from xlconfine.inputs.fields import FIELDS
from xlconfine.models.glossary import Glossary, terms
from xlconfine.models.symbols import glossary_of


@pytest.mark.parametrize("name", MODELS)
def test_every_step_has_a_symbol_and_a_description(name):
    steps = [step for calculation in calculations_of(name) for step in calculation.steps.values()]
    assert not {step.symbol for step in steps if not step.description or (step.quantity and not step.typeset)}


@pytest.mark.parametrize("name", MODELS)
def test_every_number_that_it_reads_has_a_symbol_and_a_description(name):
    guide, glossary = guide_of(MODELS[name]), glossary_of(MODELS[name])
    reads = guide.reads if guide else MODELS[name].uses
    assert not {field for field in reads if FIELDS[field].quantity and not glossary.term(field).description}


def test_an_ending_joins_the_subscript_or_follows_a_ratio():
    glossary = Glossary(terms("lu | l_u | clear length\nslenderness | kl_u/r | slenderness\nEI | EI | stiffness"))
    assert [glossary.term(symbol).typeset for symbol in ("lu_x", "slenderness_y", "EI_x")] == [
        "l_u,x",
        "(kl_u/r)_y",
        "EI_x",
    ]
