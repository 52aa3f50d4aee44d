"""Fuzz the kernel under AddressSanitizer and UBSan.

    python tests/kernel/fuzz.py text|tables SECONDS [SEED]

With a negative number in place of SECONDS, it makes so many calls, whatever the clock says.
"""

import importlib.util
import os
import random
import subprocess
import sys
import sysconfig
import time
from array import array
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).parents[2]
WORDS = """
    се и работи Работи РАБОТИ поубавите најшумоглавите незнам повеке ааа ул. пр.н.е. Б. IV
    ја ми ќе врати било Toj data www. .mk :// @ # 1 1999 3,5 црно-бел Скопје ѐ
    бета-честички IP-адреси Геј-Лисак земјите-членки H2O φόβος книгитe
    25-годишен КПСС конј 19-ти 1-2 .. - ἀ
"""
SIGNS = '\n\r\t.,:;!?()[]„“"-–…/\\\0\x85\u00a0\u2028\u3000\u0301\u200b😀'
PIECES = [*WORDS.split(), *SIGNS, *" " * 20]
FLAGS = "-std=c11 -O1 -g -Wall -Werror -fsanitize=address,undefined -fno-sanitize-recover=all"


def under_sanitizers(arguments):
    """Compile the kernel with them, and run this file again with it."""
    with TemporaryDirectory() as scratch:
        library = Path(scratch, "_kernel.so")
        flags = [*FLAGS.split(), "-shared", "-fPIC", "-I", sysconfig.get_path("include")]
        subprocess.run(["gcc", *flags, *ROOT.glob("morph/kernel/c/*.c"), "-o", library], check=True)
        runtime = subprocess.check_output(["gcc", "-print-file-name=libasan.so"], text=True)
        env = {
            "LD_PRELOAD": runtime.strip(),
            "ASAN_OPTIONS": "detect_leaks=0",  # Python keeps memory to the end
            "PYTHONMALLOC": "malloc",
            "PYTHONPATH": str(ROOT),
            "FUZZED_KERNEL": str(library),
        }
        return subprocess.run([sys.executable, __file__, *arguments], env=os.environ | env)


def some_text(chance):
    pieces = chance.choices(PIECES, k=chance.choice([0, 1, 3, 10, 40, 300]))
    for _ in range(chance.randrange(4)):
        word = chance.choice(["аеиоткнрвс", "abcx", "19.,", "ааб.", "(,"])
        pieces.append("".join(chance.choices(word, k=chance.choice([2, 5, 8, 63, 65, 99, 201]))))
        pieces.append(chr(chance.choice([chance.randrange(0x2100), chance.randrange(0xD800)])))
    chance.shuffle(pieces)
    return "".join(pieces).encode()


def with_bad_bytes(data, chance):
    """A large file reaches the kernel undecoded, so the kernel must refuse these."""
    data = bytearray(data[: chance.randrange(len(data) + 1)])
    for _ in range(chance.randrange(3) if data else 0):
        data[chance.randrange(len(data))] = chance.choice(b"0\x80\xc1\xc2\xd0\xe0\xe2\xf0\xff")
    return bytes(data)


def damaged(section, chance):
    """A copy of exactly its own size, so that the sanitizer sees a read past its end."""
    cells = array("I", section)
    if chance.random() < 0.1:
        return bytes(section[: chance.randrange(len(section) + 1)])
    for _ in range(chance.choice([1, 5, len(cells) // 100, len(cells) // 20]) if cells else 0):
        at = chance.randrange(len(cells) if chance.random() < 0.99 else min(16, len(cells)))
        near = cells[at] ^ 1 << chance.randrange(32), cells[chance.randrange(len(cells))]
        cells[at] = chance.choice([*near, *near, 0, 1, len(cells) - 1, 2**32 - 1, 2**31, 2**30])
    return cells.tobytes()


def fuzz(target, seconds, seed):
    spec = importlib.util.spec_from_file_location(
        "morph.kernel._kernel", os.environ["FUZZED_KERNEL"]
    )
    sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    from morph.analyser.reading import Reading
    from morph.kernel import layout, runner
    from morph.kernel.tables import kernel_files
    from morph.model.sections import unpack_sections
    from morph.pipeline.annotator import Token
    from morph.pipeline.parts import load_parts
    from morph.search.terms import Term

    chance, end = random.Random(seed), time.process_time() + seconds
    shipped, small = load_parts(), load_parts(ROOT / "tests/model/formats/1/default")
    names = layout.LEMMA_FILE, layout.TAG_FILE, layout.TERM_FILE
    tables = [
        (shipped, {name: shipped.files.read(name) for name in names}),
        (small, kernel_files(small.definition)),
    ]
    makers = {
        layout.JSON: (tuple, lambda lemma, msd: msd.encode()),
        layout.JSON_BY_LINE: (tuple, lambda lemma, msd: msd.encode()),
        layout.CONLLU: (Token, lambda lemma, msd: msd.encode()),
        layout.READINGS: (Reading, None),
        layout.TOKENS: (Token, None),
        layout.LEMMA_TERMS: (Term, lambda form, lemma: [(lemma, 0, 1)]),
        layout.FAMILY_TERMS: (Term, lambda form, lemma: []),
    }
    refused = 0
    for calls in count():
        if calls >= -seconds if seconds < 0 else time.process_time() > end:
            break
        if calls % (50 if target == "tables" else 1000) == 0:
            parts, files = tables[chance.random() < (0.8 if target == "tables" else 0.2)]
            sections = {
                name: {key: bytes(one) for key, one in unpack_sections(memoryview(data)).items()}
                for name, data in files.items()
            }
            for _ in range(chance.randint(1, 3) if target == "tables" else 0):
                of_file = sections[chance.choice([*names, names[0], names[0]])]
                key = chance.choice(
                    [k for k in ["pool"] * 5 + [*of_file] if k in of_file and " " not in k]
                )
                of_file[key] = damaged(of_file[key][: len(of_file[key]) // 4 * 4], chance)
            runner.MEMORY = chance.choice([0, 5000, 1 << 24])
            kernels = runner.Runner(parts.files, lambda p=parts: p.definition, {"ја"}, False)
            kernels._sections = sections.__getitem__
        text, tags, output = some_text(chance), chance.random() < 0.5, chance.randrange(11)
        is_valid = chance.random() < 0.8
        text = text if is_valid else with_bad_bytes(text, chance)
        given = tuple(text.split()) if chance.random() < 0.1 else text
        tags = output == layout.READINGS or (tags and output < layout.LEMMA_TERMS)
        try:
            kernel = kernels._kernels.get(tags) or kernels._start(tags)
            kernel.use_terms(sections[layout.TERM_FILE]["terms"])
            kernel.run(given, output, chance.random() < 0.8, *makers.get(output, (tuple, None)))
        except (LookupError, UnicodeDecodeError):
            assert target == "tables" or not is_valid, given
            refused += 1
        else:
            assert target == "tables" or text.decode(errors="ignore").encode() == text, given
    print(f"{target}: {calls} calls, {refused} refused")


if __name__ == "__main__":
    if "FUZZED_KERNEL" not in os.environ:
        sys.exit(under_sanitizers(sys.argv[1:]).returncode)
    fuzz(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]) if sys.argv[3:] else 0)
