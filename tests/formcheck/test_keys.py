from concurrent.futures import ThreadPoolExecutor

from formcheck.folders import protect_keys
from formcheck.keys import keep_key


def modes(folder):
    return [path.stat().st_mode & 0o777 for path in (folder, *folder.iterdir())]


def test_racing_writers_agree_on_one_private_key(tmp_path):
    path = tmp_path / "keys" / "secret.key"
    with ThreadPoolExecutor(8) as pool:
        kept = set(pool.map(lambda number: keep_key(path, bytes([number]) * 64), range(8)))
    assert kept == {path.read_bytes()}
    assert modes(path.parent) == [0o700, 0o600]


def test_keys_that_were_copied_in_are_made_private(settings, tmp_path):
    settings.KEYS_DIR = tmp_path
    (tmp_path / "secret.key").touch(mode=0o644)
    tmp_path.chmod(0o755)
    protect_keys()
    assert modes(tmp_path) == [0o700, 0o600]
