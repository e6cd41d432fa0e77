import pytest

from tests.calcs.engine.figures import checked, figure_of, warned


def form(height, rate, temperature, kind="wall_form", **pour):
    stated = {"rate": rate and f"{rate} ft/hr", "temperature": temperature and f"{temperature} F"}
    return checked({"kind": kind, "pour": {"height": f"{height} ft", **stated, **pour}})


@pytest.mark.parametrize(
    ("pour", "mix", "psf"),
    [
        ((8.5, 4, 70), {}, 150 + 9000 * 4 / 70),
        ((10, 2, 80), {}, 600),
        ((3, 2, 80), {}, 150 * 3),
        ((14, 4, 70), {}, 150 + 9000 * 4 / 70),
        ((14.1, 4, 70), {}, 150 + (43_400 + 2800 * 4) / 70),
        ((12, 15, 70), {}, 150 + (43_400 + 2800 * 15) / 70),
        ((20, 16, 70), {}, 150 * 20),
        ((12, 5, 50), {"retarder": True}, 1.2 * 1050),
        ((12, 5, 50), {"slag": "1%"}, 1.2 * 1050),
        ((12, 5, 50), {"fly_ash": "20%", "retarder": True}, 1.4 * 1050),
        ((12, 5, 50), {"fly_ash": "40%"}, 1.4 * 1050),
        ((12, 5, 50), {"slag": "70%"}, 1.4 * 1050),
        ((12, 5, 50), {"unit_weight": "115 pcf"}, 0.5 * (1 + 115 / 145) * 1050),
        ((12, 5, 50), {"unit_weight": "80 pcf"}, 0.8 * 1050),
        ((12, 1, 80), {"unit_weight": "174 pcf"}, 1.2 * 600),
        ((12, 3, 70), {"slump": "7 in"}, 600),
        ((12, 3, 70), {"slump": "8 in"}, 1800),
        ((12, 3, 70), {"vibration_depth": "5 ft"}, 1800),
        ((10, 3, 70), {"self_consolidating": True}, 1500),
        ((10, 3, 70), {"pumped_from_bottom": True}, 1.25 * 1500),
        ((10, None, 70), {}, 1500),
        ((10, 3, None), {}, 1500),
        ((20, 10, 60, "column_form"), {"plan_size": "6.5 ft"}, 150 + 9000 * 10 / 60),
        ((20, 3, 70, "column_form"), {}, 150 + (43_400 + 2800 * 3) / 70),
        ((20, 10, 60, "column_form"), {}, 150 + 9000 * 10 / 60),
    ],
)
def test_pressure(pour, mix, psf):
    result = form(*pour, **mix)
    assert figure_of(result, "pressure") == pytest.approx(psf)
    assert [(check.name, check.status) for check in result.checks] == [("members", "incomplete")]


def test_the_plan_size_decides_between_wall_and_column():
    wide = form(20, 3, 70, "column_form", plan_size="8 ft")
    assert (figure_of(wide, "pressure"), warned(wide)) == (890, {"treated_as_wall"})
    narrow = form(20, 10, 60, plan_size="3 ft")
    assert (figure_of(narrow, "pressure"), warned(narrow)) == (1650, {"treated_as_column"})
