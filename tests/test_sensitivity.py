import math

import pytest

from confsel.agent.sensitivity import as_risk_ratio, bias_factor, e_value


@pytest.mark.parametrize(
    ("effect", "measure", "rare", "expected"),
    [
        (3.9, "risk_ratio", False, 7.2630),
        (1 / 3.9, "risk_ratio", False, 7.2630),
        (1.8, "risk_ratio", False, 3.0),
        (0.8, "risk_ratio", False, 1.8090),
        (10.73, "risk_ratio", False, 20.9478),
        (1, "risk_ratio", False, 1),
        (5, "odds_ratio", True, 9.4721),
        (5, "hazard_ratio", True, 9.4721),
        (1.8**2, "odds_ratio", False, 3.0),
        (1, "hazard_ratio", False, 1),
        (0, "standardised_difference", False, 1),
        (-math.log(1.8) / 0.91, "standardised_difference", False, 3.0),
    ],
)
def test_e_values(effect, measure, rare, expected):
    assert e_value(effect, measure, rare=rare) == pytest.approx(expected, abs=5e-5)


def test_a_hazard_ratio_for_a_common_outcome_is_shrunk():
    assert as_risk_ratio(4, "hazard_ratio") == pytest.approx(0.75 / (1 - math.sqrt(0.5)))
    assert e_value(0.25, "hazard_ratio") == pytest.approx(e_value(4, "hazard_ratio"))


@pytest.mark.parametrize(("a", "b", "factor"), [(2, 4, 1.6), (0.5, 4, 1.6), (1, 9, 1)])
def test_bias_factors(a, b, factor):
    assert bias_factor(a, b) == bias_factor(b, a) == pytest.approx(factor)


@pytest.mark.parametrize("ratio", [1.01, 1.8, 3.9, 50])
def test_a_confounder_as_strong_as_the_e_value_just_explains_the_effect(ratio):
    assert bias_factor(e_value(ratio), e_value(ratio)) == pytest.approx(ratio)


@pytest.mark.parametrize("bad", [0, -2, math.inf, math.nan, 1e300])
def test_what_is_no_ratio_is_refused(bad):
    for attempt in (lambda: bias_factor(2, bad), lambda: e_value(bad, "hazard_ratio")):
        with pytest.raises(ValueError, match="not a plausible ratio"):
            attempt()


@pytest.mark.parametrize("bad", [math.nan, -1000])
def test_what_is_no_standardised_difference_is_refused(bad):
    with pytest.raises(ValueError, match="standardised difference"):
        e_value(bad, "standardised_difference")
