import subprocess


def test_the_committed_lists_are_those_of_the_shipped_model(root, shipped_export):
    for name in ("lists/analysis.pl", "lists/synthesis.pl", "lists/letters.pl"):
        same = (shipped_export / name).read_bytes() == (root / "prolog" / name).read_bytes()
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
