"""The wall's sheathing carries 939 psf, and for a wall this high p = 150 + (43,400 + 2,800 R) / T.

So the fastest rate is (789 T − 43,400) / 2,800 ft/hr: 5.6 at 75 °F, and 1.4 at 60 °F.
"""

import pytest
from django.urls import reverse
from django.utils.html import strip_tags

from calcs.engine.documents import with_changes
from calcs.figures import limit_text
from reviews.domain import deciding
from reviews.domain.conditions import ConditionInput
from reviews.models import Project
from reviews.standards.criteria import change_rule, derive_set
from tests.calcs.editor.forms import wall
from tests.cast import joist


@pytest.fixture
def card(as_, viewer):
    def card(revision, user=viewer, **today):
        return as_(user).get(reverse("designs:pour_card", args=[revision.designs.get().pk]), today)

    return card


@pytest.fixture
def approved_wall(steps):
    """With deeper walers, whose shear would otherwise limit the rate first."""
    return steps.approve(steps.draft(with_changes(wall(), {"members.2.size": "(2) 2x10"})))


def words(page):
    return " ".join(strip_tags(page.text).replace("&#x27;", "'").replace("&quot;", '"').split())


def test_the_card_has_rates_members_conditions_and_tolerances(card, approved_wall):
    page = card(approved_wall)
    text = words(page)
    assert all(f"{degrees} °F" in text for degrees in range(40, 91, 10))
    assert "60 °F 1.4 ft/hr Sheathing" in text
    assert "Spacing 2'-6\"" in text
    assert "Brace every post both ways." in text
    assert page.context["advice"].tolerances[0] in text


@pytest.mark.parametrize(
    ("today", "expected"),
    [
        ({"temperature": "75"}, "5.6 ft/hr The form can take no more. Limited by Sheathing"),
        ({"temperature": "15.6 C"}, "1.4 ft/hr The form can take no more. Limited by Sheathing"),
        (
            {"temperature": "75", "self_consolidating": "yes"},
            "Do not pour No rate is shown to be safe",
        ),
        # A retarder makes the pressure 1.2 times as great: ((939 / 1.2 − 150) 90 − 43,400) / 2,800.
        ({"temperature": "90", "retarder": "yes"}, "4.8 ft/hr"),
    ],
)
def test_todays_concrete_gives_todays_limit(card, approved_wall, today, expected):
    assert expected in words(card(approved_wall, **today))


@pytest.mark.parametrize(
    ("today", "field"),
    [
        ({"temperature": ""}, "temperature"),
        ({"temperature": "20"}, "temperature"),
        ({"temperature": "70", "slump": "wet"}, "slump"),
    ],
)
def test_a_doubtful_entry_gives_an_error_and_no_limit(card, approved_wall, today, field):
    page = card(approved_wall, **today)
    entries = [page.context["today"].temperature, *page.context["today"].mix]
    assert [entry.name for entry in entries if entry.error] == [field]
    assert 'id="todays-limit"' not in page.text


def test_worse_results_today_take_the_place_of_the_table(card, steps, administrator):
    derive_set(actor=administrator, base="mndot", name="county", title="County")
    Project.objects.update(criteria="county")
    steps.project.refresh_from_db()
    revision = steps.submit(steps.draft(wall()))
    assert "results are worse" not in words(card(revision))
    change_rule("county", "concrete_weight", actor=administrator, value=175, reason="Trap rock.")
    text = words(card(revision))
    assert "results are worse" in text
    assert "Fastest rate Limited by" not in text


def test_a_condition_binds_every_rate_on_the_card(card, steps):
    limit = ConditionInput("Pour at no more than 2 ft/hr.", min_temperature=65)
    document = with_changes(wall(), {"members.2.size": "(2) 2x10"})
    revision = steps.approve(steps.draft(document), conditions=[limit])
    steps.release(revision)
    text = words(card(revision))
    assert "Binds during the pour At most 2 ft/hr; at least 65 °F condition 1" in text
    assert "60 °F Do not pour Condition 1 65 °F 2.0 ft/hr Condition 1" in text
    assert "90 °F 2.0 ft/hr Condition 1" in text
    assert "°F. That rate is not allowed today." in text.split("Designed for:")[1]
    assert "Binds during the pour, confirmed" in text
    assert "closed" not in text.lower()
    assert (
        "2.0 ft/hr Condition 1 sets this rate. The form alone could take 5.6 ft/hr, which is not "
        "allowed."
    ) in words(card(revision, temperature="75"))
    cold = card(revision, temperature="58")
    assert "todays-limit--stop" in cold.text
    assert "90 °F 2.0 ft/hr Not allowed today" in words(cold)


def test_a_member_points_to_the_conditions_that_name_it(card, steps):
    texts = ("Protect the utilities.", "Space the ties at 30 in.", "Ties: show their rating.")
    revision = steps.approve(steps.draft(wall()), conditions=list(map(ConditionInput, texts)))
    text = words(card(revision))
    assert "9,000 lb See conditions 2, 3" in text
    assert text.count("See condition") == 1


def test_the_card_says_whether_it_may_be_used(card, steps):
    revision = steps.review(steps.submit(steps.draft(wall())))
    text = words(card(revision, steps.contractor))
    assert "Not approved. Do not pour" in text
    assert "Brace every post" not in text
    steps.decide(revision)
    assert "Not released to pour." in words(card(revision))
    steps.release(revision)
    assert "Released to pour: Pour 1." in words(card(revision))
    deciding.revoke(revision, actor=steps.supervisor, reason="Wrong lumber on site.")
    text = words(card(revision, temperature="75"))
    assert "This approval is revoked. Do not pour" in text
    assert "Do not pour This approval is revoked." in text
    assert "Fastest rate Limited by" not in text


def test_a_cambered_beam_has_its_camber_and_no_rate(card, steps):
    document = joist()
    document["members"][0] |= {"span": "12 ft", "cambered": True, "loads": [{"uniform": "40 plf"}]}
    text = words(card(steps.submit(steps.draft(document))))
    # 5 (40 / 12) 144⁴ / (384 × 1,600,000 × 20.8) = 0.56 in
    assert 'Camber to set Joists: 9/16"' in text
    assert "Today’s limit" not in text


def test_a_limit_is_never_rounded_up():
    assert [limit_text(rate) for rate in (5.699, 5.7, 0.04)] == ["5.6", "5.7", "0.0"]
