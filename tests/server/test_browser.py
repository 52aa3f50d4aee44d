from pathlib import Path

from playwright.sync_api import expect

MARKUP = "<script>document.title='run'</script> <img src=x onerror=alert(1)>"


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def enter(page, lemma, msd):
    press(page, "e")
    page.keyboard.type(lemma)
    press(page, "Tab", *msd, "Enter")


def expect_selected(page, form):
    expect(page.locator(".word[aria-current] .form")).to_have_text(form)
    expect(page.locator(".inspector h2")).to_have_text(form)


def expect_saved(page, progress):
    expect(page.locator(".progress")).to_contain_text(progress)
    expect(page.locator(".status")).to_have_text("Saved")


def test_exploring(tab):
    page = tab()
    page.get_by_label("Text").fill("Рацете коси")
    expect(page.locator(".word").first.locator("span")).to_have_text(["Рацете", "рака", "Ncfpny"])
    page.locator(".word").first.click()
    press(page, "ArrowRight")
    expect_selected(page, "коси")
    page.locator(".reading", has_text="Ncfpnn").click()
    expect(page.locator(".reading[aria-pressed=true]")).to_contain_text("feminine, plural")
    expect(page.locator(".clause")).to_contain_text("ncfpnn(A,B):-mate(")
    expect(page.locator(".paradigm tbody tr").nth(1).locator("td")).to_have_text(
        ["коси", "косите", "косиве", "косине"]
    )
    page.locator(".reading", has_text="Vmpip3s-n").click()
    expect(page.locator(".paradigm tr", has_text="imperfect 3rd").locator("td")).to_have_text(
        ["косеше", "косеа"]
    )
    page.reload()
    expect(page.locator(".word .form")).to_have_text(["Рацете", "коси"])


def test_markup_shows_as_text(tab, folder):
    page = tab()
    page.get_by_label("Text").fill(MARKUP)
    expect(page.locator(".sentences")).to_contain_text("script")
    assert "".join(page.locator(".word .form").all_inner_texts()) == MARKUP.replace(" ", "")
    for name, lemma in ("<i>.conllu", MARKUP), ("b.conllu", "b"):
        (folder / name).write_text(f"1\t{MARKUP}\t{lemma}\t_\tX\t_\t_\t_\t_\t_\n", "utf-8")
    pages = [
        page,
        tab("annotate?name=<i>.conllu"),
        tab("compare?a=<i>.conllu&b=b.conllu&name=c.conllu"),
    ]
    expect_selected(pages[1], MARKUP)
    expect(pages[2].locator(".context")).to_have_text(MARKUP)
    for each in pages:
        assert (each.locator("main :is(script, img, i)").count(), each.title()) == (0, "morph")


def test_annotating_by_keyboard_and_reloading(tab, folder, rows, mk):
    (folder / "a.txt").write_text("Книгите коси шмркљите се", "utf-8")
    page = tab("annotate")
    page.get_by_label("Save as").press("Enter")
    expect_selected(page, "коси")
    expect(page.locator(".word.ambiguous .form")).to_have_text(["коси", "се"])
    expect(page.locator(".word.guessed .form")).to_have_text(["шмркљите"])
    press(page, str([reading.lemma for reading in mk.analyse("коси")].index("кос") + 1))
    expect_selected(page, "шмркљите")
    enter(page, "шмркаљ", "Ncxpny")
    expect(page.locator(".verdict")).to_contain_text("position 2 (Gender)")
    press(page, "Control+a")
    press(page, *"Ncmpny", "Enter")
    expect_selected(page, "се")
    press(page, "Enter")
    expect_saved(page, "3 checked · 0 in doubt")
    press(page, "u")
    expect_saved(page, "2 checked · 1 in doubt")
    assert [(row[2], row[4], row[9]) for row in rows(folder / "a.conllu")[:3]] == [
        ("книга", "Ncfpny", "_"),
        ("кос", "Afp-p-n", "Checked=Yes"),
        ("шмркаљ", "Ncmpny", "Checked=Yes"),
    ]
    page.reload()
    expect(page.locator(".word.checked .lemma")).to_have_text(["кос", "шмркаљ"])
    with page.expect_download() as download:
        page.get_by_role("link", name="Export new words").press("Enter")
    assert Path(download.value.path()).read_text("utf-8") == "шмркљите\tшмркаљ\tNcmpny\n"


def test_undo_restores_the_line_and_then_the_file(tab, folder):
    lines = [
        "1\tОваа\tовој\tDET\t_\tGender=Fem|PronType=Dem\t2\tdet\t_\t_",
        "2\tкоси\t_\tNOUN\tNcfpnn|Ncfsnn\t_\t0\troot\t_\tGloss=hair",
    ]
    path, original = folder / "a.conllu", "\r\n".join(lines).encode()
    path.write_bytes(original)
    page = tab("annotate?name=a.conllu&at=0")
    expect_selected(page, "Оваа")
    enter(page, "оваа", "I")
    expect_saved(page, "1 checked")
    after_one = path.read_bytes()
    assert "оваа\tINTJ\tI\t".encode() in after_one
    expect_selected(page, "коси")
    press(page, "1")
    expect_saved(page, "2 checked")
    press(page, "u")
    expect_saved(page, "1 checked")
    expect(page.locator(".word[aria-current] .msd")).to_have_text("Ncfpnn|Ncfsnn")
    assert path.read_bytes() == after_one
    press(page, "u")
    expect_saved(page, "0 checked")
    expect(page.locator(".word[aria-current] .lemma")).to_have_text("овој")
    assert path.read_bytes() == original


def test_fast_typing_crosses_pages_and_loses_no_key(tab, folder, write_conllu, rows):
    write_conllu(folder / "a.conllu", *["коси/коса/Ncfpnn " + "рацете/рака/Ncfpny " * 199] * 7)
    page = tab("annotate?name=a.conllu")
    expect_selected(page, "коси")
    press(page, "Enter", "1", "n", "Enter", "p", "Enter", "Enter", "1", "Enter")
    expect_saved(page, "7 checked · 0 in doubt")
    expect(page.locator(".pager")).to_contain_text("3 of 3")
    checked = [n for n, row in enumerate(rows(folder / "a.conllu")) if row[9] == "Checked=Yes"]
    assert checked == list(range(0, 1400, 200))


def test_a_second_tab_cannot_overwrite_the_first(tab, folder, write_conllu, rows):
    write_conllu(folder / "a.conllu", "коси/прва/Ncfpnn")
    first, second = tab("annotate?name=a.conllu"), tab("annotate?name=a.conllu")
    for page in first, second:
        expect_selected(page, "коси")
    press(first, "Enter")
    expect_saved(first, "1 checked")
    press(second, "1")
    expect(second.get_by_role("alert")).to_contain_text("changed in another tab")
    assert rows(folder / "a.conllu")[0][2] == "прва"
    second.get_by_role("button", name="Reload").click()
    expect(second.locator(".word.checked .lemma")).to_have_text("прва")


def test_changes_wait_while_the_server_is_away(tab, folder, write_conllu, rows):
    write_conllu(folder / "a.conllu", "коси/коса/Ncfpnn")
    page = tab("annotate?name=a.conllu")
    expect_selected(page, "коси")
    page.route("**/workbench/annotation", lambda route: route.abort(), times=1)
    press(page, "Enter")
    expect(page.locator(".status")).to_have_text("Not saved")
    page.get_by_role("button", name="Try again").click()
    expect_saved(page, "1 checked")
    assert rows(folder / "a.conllu")[0][9] == "Checked=Yes"


def test_resolving_disagreements(tab, folder, write_conllu, rows):
    write_conllu(folder / "t.a.conllu", "коси/коса/Ncfpnn се/сум/Vapip3p-n и/и/Ccs и/и/Ccs")
    write_conllu(folder / "t.b.conllu", "коси/коси/Vmpip3s-n се/себе/Px---ay и/и/Ccs и/и/Ccs")
    before = {path: path.read_bytes() for path in folder.iterdir()}
    page = tab("compare")
    page.get_by_role("button", name="Compare").click()
    # Categories N V C C against V P C C: by chance 5/16, so kappa is (8 - 5) / (16 - 5).
    expect(page.locator(".figures td").first).to_have_text("50.0%κ 0.273")
    press(page, "2")
    expect_saved(page, "1 to resolve")
    page.reload()
    expect(page.locator("[aria-pressed=true]")).to_have_text("косиVmpip3s-n")
    enter(page, "сѐ", "Rgp")
    expect_saved(page, "0 to resolve")
    assert [row[2:5] for row in rows(folder / "t.merged.conllu")[:2]] == [
        ["коси", "VERB", "Vmpip3s-n"],
        ["сѐ", "ADV", "Rgp"],
    ]
    assert "Disputed" not in (folder / "t.merged.conllu").read_text("utf-8")
    assert {path: path.read_bytes() for path in before} == before


def test_on_a_phone_the_panel_leaves_the_word_in_view(tab):
    page = tab()
    page.set_viewport_size({"width": 360, "height": 640})
    page.get_by_label("Text").fill("најслатките " * 30 + "ш" * 150)
    expect(page.locator(".word")).to_have_count(31)
    expect(page.locator(".inspector")).to_be_hidden()
    word = page.locator(".word").nth(20)
    word.click()
    expect(page.locator(".paradigm")).to_be_visible()
    box = word.bounding_box()
    assert 0 <= box["y"] <= page.locator(".inspector").bounding_box()["y"] - box["height"]
    assert page.evaluate("document.documentElement.scrollWidth") == 360
