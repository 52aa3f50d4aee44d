import subprocess

from morph.pipeline.parts import load_parts
from morph.prolog.export import export_lists


def test_the_committed_lists_are_those_of_the_shipped_model(root, tmp_path):
    lists = load_parts().model
    export_lists(lists.analysis, lists.synthesis, tmp_path / "lists")
    for name in ("analysis.pl", "synthesis.pl", "letters.pl"):
        same = (tmp_path / "lists" / name).read_bytes() == (
            root / "prolog/lists" / name
        ).read_bytes()
        assert same, f"{name} is out of date: run `make model`"


def test_they_run_in_plain_swipl(root):
    done = subprocess.run(
        ["swipl", "-g", "batch(synthesis)", "-t", "halt", "morph.pl"],
        input="сладок\tAfpns-n\n".encode(),
        cwd=root / "prolog",
        capture_output=True,
        check=True,
    )
    assert done.stdout.decode() == "сладок\tAfpns-n\tслатко\n"
