import pickle

import numpy as np
import pint
import pytest

from verifier.units import kinds as k
from verifier.units.symbols import SYMBOLS
from verifier.units.unit_registry import DIMENSIONLESS, dimension_of, kind_for, unit_named
from verifier.validation.unit_sizes import IN_PINT

KINDS = [kind for kind in vars(k).values() if isinstance(kind, k.Kind)]
LENGTH, MASS, TIME, FORCE = map(dimension_of, (k.LENGTH, k.MASS, k.TIME, k.FORCE))


def test_every_symbol_agrees_with_the_definitions_that_pint_ships():
    reference = pint.UnitRegistry()
    for label in SYMBOLS:
        quantity = reference.Quantity(IN_PINT.get(label, label)).to_base_units()
        assert unit_named(label).scale == pytest.approx(quantity.magnitude, rel=1e-12), label
        assert dimension_of(k.Kind("", label, "", "", "")) == quantity.dimensionality, label


@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_a_kind_prints_in_units_of_its_own_dimension(kind):
    assert unit_named(kind.coherent).to_si(1.0) == 1
    for system in k.SYSTEMS:
        assert dimension_of(k.Kind("", kind.printed_in(system), "", "", "")) == dimension_of(kind)


def test_temperatures_convert_with_their_offset():
    assert unit_named("°F").from_si(np.array([273.15, 373.15])) == pytest.approx([32, 212])
    assert unit_named("°C").to_si(100.0) == 373.15


def test_a_dimension_has_its_usual_kind():
    assert kind_for(FORCE / LENGTH**2) == k.STRESS
    assert kind_for(FORCE * LENGTH) == k.TORQUE
    assert kind_for(LENGTH / LENGTH) == kind_for(DIMENSIONLESS) == kind_for(LENGTH**0) == k.NUMBER
    assert kind_for((LENGTH**2) ** 0.5) == k.LENGTH
    assert kind_for(dimension_of(k.TEMPERATURE)) == k.TEMPERATURE_DIFFERENCE
    assert unit_named(kind_for(TIME**-1).si).scale == 1


@pytest.mark.parametrize(
    ("dimension", "si", "us"),
    [
        (MASS * LENGTH**2, "kg·m²", "lb·in²"),
        (FORCE * LENGTH**2, "N·m²", "lbf·in²"),
        (FORCE / LENGTH**1.5, "N/m^(3/2)", "lbf/in^(3/2)"),
        (LENGTH ** (1 / 3), "m^(1/3)", "in^(1/3)"),
        (LENGTH**300, "m³⁰⁰", "m³⁰⁰"),
    ],
)
def test_any_other_dimension_gets_a_kind_that_works(dimension, si, us):
    kind = pickle.loads(pickle.dumps(kind_for(dimension)))
    assert (kind.si, kind.us, dimension_of(kind)) == (si, us, dimension)
    assert unit_named(kind.si).scale == 1
    assert unit_named(kind.technical).scale > 0
