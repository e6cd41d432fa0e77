import re
from html import unescape

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcs.figures import figure_text, limit_text, ratio_text
from calcs.typesetting import typeset


def sketch(formula):
    """The markup in short: `frac{{a}{b}}` for a fraction, and so on."""
    html = re.fullmatch(r'<span class="math"[^>]*>(.*)</span>', typeset(formula), re.S)[1]
    for pattern, short in [
        (r'<span class="(frac|radical|brackets|abs)[^"]*">', r"\1{"),
        ("<sub>", "_{"),
        ("<sup[^>]*>", "^{"),
        ("<span>", "{"),
        ("</(span|sub|sup)>", "}"),
        (r"</?i>|\s", ""),
    ]:
        html = re.sub(pattern, short, html)
    return html


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("5 · w · L^4 / (384 · E · I)", "frac{{5·w·L^{4}}{384·E·I}}"),
        ("a + b / c", "a+frac{{b}{c}}"),
        ("(a + b) / c", "frac{{a+b}{c}}"),
        ("a / b × c", "frac{{a}{b}}×c"),
        ("a / b / c", "frac{{a/b}{c}}"),
        ("a / (b / (c + d))", "frac{{a}{b/(c+d)}}"),
        ("a − (b − c)", "a−(b−c)"),
        ("(a + b) × c / d", "frac{{(a+b)×c}{d}}"),
        ("0.30 × 1,600,000 / (l / d)^2", "frac{{0.30×1,600,000}{(l/d)^{2}}}"),
        ("(a / b)^2", "brackets{frac{{a}{b}}}^{2}"),
        ("(−a)^2 − a^(1 / 3)", "(−a)^{2}−a^{1/3}"),
        ("sqrt(r^2 − r / 0.8)", "radical{{r^{2}−frac{{r}{0.8}}}}"),
        ("min(L / 270; 0.125)", "minbrackets{frac{{L}{270}};0.125}"),
        ("abs(Δ_max) × tan(θ)", "abs{Δ_{max}}×tan(θ)"),
        ("F_c⊥ × 1.5e-05", "F_{c⊥}×1.5e-05"),
    ],
)
def test_a_formula_keeps_its_meaning_when_set(formula, expected):
    assert sketch(formula) == expected


@pytest.mark.parametrize("text", ["(a + b", "a + ", "a) / b", "(" * 2000])
def test_text_outside_the_grammar_is_shown_as_written(text):
    assert sketch(text) == text.replace(" ", "")


@given(st.text(alphabet='<>&"ab_1/^(); ×', max_size=30))
def test_no_text_becomes_markup(text):
    html = typeset(text)
    assert set(re.findall(r"</?([^ >/]*)", html)) <= {"span", "i", "sub", "sup"}
    assert unescape(re.search('aria-label="([^"]*)"', html)[1]) == text


@pytest.mark.parametrize(
    ("ratio", "text"),
    [(0.996, "1.00"), (1, "1.00"), (1.00001, "1.001"), (1.004, "1.004"), (1.0727, "1.07")],
)
def test_a_ratio_over_one_never_reads_as_one(ratio, text):
    assert ratio_text(ratio) == text


@pytest.mark.parametrize(
    ("value", "text"),
    [(1471.24, "1,471"), (408960, "408,960"), (0.011738, "0.01174"), (625, "625"), (None, "–")],
)
def test_figures_keep_four_digits(value, text):
    assert figure_text(value) == text


def test_a_limit_is_rounded_down():
    assert [limit_text(rate) for rate in (5.59, 5.6, 0.3 * 3)] == ["5.5", "5.6", "0.9"]
