import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from django.core.management import call_command

from calcs.engine.documents import with_changes
from tests.calcs.editor.forms import cap

MANAGE = Path(__file__).parents[3] / "manage.py"


def tie(load, title="Tie"):
    member = {"name": "Ties", "type": "hardware", "load": load, "safe_load": "9000 lb"}
    return {"title": title, "kind": "members", "members": [member]}


PASSES, FAILS, INVALID = tie("4500 lb"), tie("18 kips"), tie("4500")


@pytest.fixture
def run(tmp_path, capsys):
    def command(*contents, flags=("--json",)):
        paths = [tmp_path / f"{number}.json" for number in range(len(contents))]
        for path, content in zip(paths, contents, strict=True):
            if content is not None:
                path.write_text(json.dumps(content))
        try:
            call_command("check_design", *paths, *flags)
        except SystemExit as stop:
            return stop.code, capsys.readouterr().out
        return 0, capsys.readouterr().out

    return command


def test_exit_status(run):
    files = ([PASSES, PASSES], [PASSES, FAILS], [INVALID, FAILS])
    assert [run(*contents)[0] for contents in files] == [0, 1, 2]


def test_one_line_a_file_in_order_bad_files_included(run):
    _, out = run(FAILS, None, INVALID, PASSES)
    failed, missing, invalid, passed = map(json.loads, out.splitlines())
    assert (failed["status"], failed["checks"][0]["ratio"]) == ("fail", 2)
    assert missing["errors"] == [
        {"field": "file", "message": "The file cannot be opened: No such file or directory."}
    ]
    assert invalid.keys() == {"status", "errors"}
    assert [error["field"] for error in invalid["errors"]] == ["members.0.load"]
    assert (passed["status"], passed["advice"] is None) == ("pass", False)


def test_a_file_of_several_designs_is_still_one_line(run):
    status, out = run([PASSES, FAILS], [PASSES, INVALID])
    good, bad = map(json.loads, out.splitlines())
    assert (good["status"], [d["status"] for d in good["designs"]]) == ("fail", ["pass", "fail"])
    assert (status, bad["status"]) == (2, "invalid")
    assert [error["field"] for error in bad["errors"]] == ["designs.1.members.0.load"]


def test_the_table(run):
    _, out = run(FAILS, INVALID, flags=())
    lines = [" ".join(line.split()) for line in out.splitlines()]
    assert lines[0].endswith("0.json: FAIL")
    assert any(line.endswith("18,000 9,000 lb 2.00 FAIL") for line in lines)
    assert "4500 has no unit" in out


def test_the_table_says_how_to_answer_a_question_and_what_a_pass_depends_on(run):
    beams = {"members.2.size": "W16x26", "members.2.cambered": True, "members.3.carries": 1}
    held = beams | {"members.2.unbraced_length": "0 ft"}
    _, out = run(cap(), with_changes(cap(), held), flags=())
    asked, passed = " ".join(out.split()).split("1.json: ")
    assert "Set members.3.carries to 1, or members.3.carries to 2." in asked
    assert passed.startswith("PASS, with exceptions")
    assert "Exceptions - Beams: Overridden value." in passed
    assert "Brace the compression edge" in passed.partition("This result depends on")[2]


def test_it_needs_no_database_and_writes_nothing(tmp_path):
    (tmp_path / "a.json").write_text(json.dumps(tie("4500 lb", "Tirant 桥")))
    environment = {k: v for k, v in os.environ.items() if k != "DJANGO_SETTINGS_MODULE"}
    environment |= {"FORMCHECK_DATA": str(tmp_path / "data"), "PYTHONIOENCODING": "ascii"}
    environment.pop("DATABASE_URL", None)
    command = [sys.executable, MANAGE, "check_design", "a.json"]
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.startswith("a.json: PASS")
    assert [path.name for path in tmp_path.iterdir()] == ["a.json"]
