import re

import yaml

from tests.calcs.engine import key_reference
from tests.calcs.engine.figures import checked


def test_the_page_of_design_keys_is_up_to_date():
    assert key_reference.PAGE.read_text(encoding="utf-8") == key_reference.page()


def test_the_design_shown_in_the_manual_passes():
    text = key_reference.PAGE.with_name("design-format.md").read_text(encoding="utf-8")
    assert checked(yaml.safe_load(re.search(r"```yaml\n(.*?)```", text, re.S)[1])).status == "pass"
