import re


def test_every_test_that_the_security_page_cites_exists(settings):
    cited = set(re.findall(r"`(test_\w+)`", (settings.BASE_DIR / "docs/security.md").read_text()))
    sources = (path.read_text() for path in (settings.BASE_DIR / "tests").rglob("test_*.py"))
    assert cited
    assert cited - set(re.findall(r"def (test_\w+)", "".join(sources))) == set()
