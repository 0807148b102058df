import stat

import pytest

from motoka.common.saving import replacing, write_whole


def test_a_links_target_is_replaced_and_keeps_its_permissions(tmp_path):
    target, link = tmp_path / "shared.lock", tmp_path / "motoka.lock"
    target.write_bytes(b"old")
    target.chmod(0o600)
    link.symlink_to(target.name)
    write_whole(link, b"new")
    assert link.is_symlink()
    assert (target.read_bytes(), stat.S_IMODE(target.stat().st_mode)) == (b"new", 0o600)


def test_a_failure_part_way_leaves_the_old_file_and_nothing_else(tmp_path):
    path = tmp_path / "totals.csv"
    path.write_bytes(b"old")
    with pytest.raises(ZeroDivisionError), replacing(path) as file:
        file.write(bytes(1 // 0))
    assert {found: found.read_bytes() for found in tmp_path.iterdir()} == {path: b"old"}
