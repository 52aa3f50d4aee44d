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


def test_looking_up_a_paradigm(tab):
    page = tab()
    page.get_by_role("searchbox", name="Word").fill("мене")
    press(page, "Enter")
    card = page.locator(".paradigms .card", has_text="pronoun")
    expect(card.locator("tbody tr")).to_have_text(
        ["nominativeјас", "accusativeменеме", "dativeменеми"]
    )
    expect(card.locator("mark")).to_have_text(["мене", "мене"])
    page.get_by_role("searchbox", name="Word").fill("12")
    page.get_by_role("button", name="Look up").click()
    expect(page.locator(".paradigms")).to_have_text("The model has no paradigm for “12”.")


def test_the_table_and_the_download(tab, cli):
    page = tab()
    page.get_by_label("Text").fill("Рацете се тука.")
    expect_selected(page, "Рацете")
    expect(page.locator(".universal")).to_have_text("NOUN Definite=Def Gender=Fem Number=Plur")
    page.get_by_role("button", name="Table").click()
    expect(page.locator(".tokens tbody tr").first.locator("td")).to_have_text(
        ["1", "Рацете", "рака", "Ncfpny", "NOUN", "Definite=Def Gender=Fem Number=Plur"]
    )
    page.locator(".tokens").get_by_role("button", name="тука").click()
    expect(page.locator(".inspector h2")).to_have_text("тука")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download CoNLL-U").click()
    tagged = cli("tag", "--format", "conllu", stdin="Рацете се тука.").stdout
    assert Path(download.value.path()).read_text("utf-8") == tagged


def test_picking_an_msd_by_its_attributes(tab, folder, write_conllu, rows):
    write_conllu(folder / "a.conllu", "коси/коса/Ncfpnn")
    page = tab("annotate?name=a.conllu")
    expect_selected(page, "коси")
    press(page, "e", *"kos")
    expect(page.get_by_label("Gender")).to_have_value("f")
    page.get_by_label("Category").select_option("adjective")
    for name, value in ("Type", "qualificative"), ("Degree", "positive"), ("Gender", "—"):
        page.get_by_label(name).select_option(label=value)
    expect(page.get_by_label("MSD")).to_have_value("Afp-p-n")
    expect(page.locator(".verdict")).to_contain_text("adjective, qualificative, positive, plural")
    page.get_by_role("button", name="Use").click()
    expect_saved(page, "1 checked")
    assert rows(folder / "a.conllu")[0][2:5] == ["kos", "ADJ", "Afp-p-n"]


def test_one_decision_for_some_lines_of_a_concordance(tab, folder, write_conllu, rows):
    filler = "рацете/рака/Ncfpny " * 700
    path = folder / "a.conllu"
    write_conllu(path, "Коси/к/X тој/тој/Pp3msnn", "ги/тие/Pp3-pay коси/к/X", filler, "коси/к/X")
    original = path.read_bytes()
    page = tab("annotate?name=a.conllu&at=0")
    expect_selected(page, "Коси")
    press(page, "c")
    expect(page.locator(".line .text")).to_have_text(["Коси тој", "ги коси", "коси"])
    page.locator("dialog .reading", has_text="Vmpip3s-n").click()
    press(page, "ArrowDown", "Space")
    expect(page.locator(".foot .primary")).to_have_text("Apply to 2 lines")
    press(page, "Enter")
    expect_saved(page, "2 checked")
    decided = [(row[2], row[9]) for row in rows(path) if row[1].lower() == "коси"]
    assert decided == [("коси", "Checked=Yes"), ("к", "_"), ("коси", "Checked=Yes")]
    press(page, "c")
    expect(page.locator(".line input:checked")).to_have_count(1)
    page.get_by_role("button", name="Same reading").click()
    expect(page.locator(".line.checked input:checked")).to_have_count(2)
    press(page, "Enter")  # it changes nothing, and so is no step to undo
    expect(page.locator("dialog")).to_have_count(0)
    press(page, "u")
    expect_saved(page, "0 checked")
    assert path.read_bytes() == original


def test_a_new_reading_for_all_pages_of_a_concordance(tab, folder, write_conllu, rows):
    write_conllu(folder / "a.conllu", *["шмркљите/ш/X"] * 130)
    page = tab("annotate?name=a.conllu")
    page.get_by_role("button", name="Concordance").click()
    expect(page.locator("dialog .pager")).to_contain_text("1 of 2")
    page.get_by_role("button", name="None").click()
    expect(page.locator(".foot .primary")).to_be_disabled()
    press(page, "a")
    enter(page, "шмркаљ", "Ncmpny")
    expect(page.locator("dialog [aria-pressed=true]")).to_contain_text("шмркаљ")
    page.get_by_role("button", name="Apply to 130 lines").click()
    expect_saved(page, "130 checked · 0 in doubt")
    assert {(row[2], row[4]) for row in rows(folder / "a.conllu")} == {("шмркаљ", "Ncmpny")}


def test_splitting_joining_and_undoing_both(tab, folder, rows):
    lines = [
        "1\tЌеодам\tќеодам\tVERB\tVmpip1s-n\t_\t0\troot\t_\t_",
        "2\tдо\tдо\tADP\tSps\t_\t3\tcase\t_\tSpaceAfter=No",
        "3\tма\tма\tX\tX\t_\t1\tadvmod\t_\t_",
    ]
    path, original = folder / "a.conllu", "\r\n".join(lines).encode()
    path.write_bytes(original)
    page = tab("annotate?name=a.conllu&at=0")
    expect_selected(page, "Ќеодам")
    press(page, "s", "ArrowRight")
    expect(page.get_by_role("button", name="Ќе + одам")).to_be_focused()
    press(page, "Enter", "ArrowRight", "ArrowRight", "j")
    expect_selected(page, "дома")
    assert [(*row[:3], row[6]) for row in rows(path)] == [
        ("1", "Ќе", "ќе", "0"),
        ("2", "одам", "оди", "1"),
        ("3", "дома", "дома", "1"),
    ]
    page.get_by_role("button", name="Join with next").click()
    expect(page.get_by_role("alert")).to_contain_text("last word of its sentence")
    press(page, "Enter")
    expect_saved(page, "1 checked")
    press(page, "u", "u", "u")
    expect(page.locator(".word .form")).to_have_text(["Ќеодам", "до", "ма"])
    assert path.read_bytes() == original


def test_keys_wrap_round_and_a_repeated_decision_is_no_step(tab, folder, write_conllu):
    filler = "рацете/рака/Ncfpny " * 700
    write_conllu(folder / "a.conllu", "шмркљи/ш/X", "шмркљите/ш/X", filler, "шмркљиве/ш/X")
    original = (folder / "a.conllu").read_bytes()
    page = tab("annotate?name=a.conllu&at=702")
    expect_selected(page, "шмркљиве")
    for key, form in ("n", "шмркљи"), ("p", "шмркљиве"), ("Enter", "шмркљи"), ("n", "шмркљите"):
        press(page, key)
        expect_selected(page, form)
    press(page, "Enter")
    expect_selected(page, "шмркљи")
    press(page, "Enter", "Enter", "Enter")
    expect_saved(page, "3 checked")
    press(page, "u", "u", "u")
    expect_saved(page, "0 checked")
    assert (folder / "a.conllu").read_bytes() == original


def test_undo_in_compare_crosses_pages(tab, folder, write_conllu):
    write_conllu(folder / "a.conllu", "коси/коса/Ncfpnn " * 51)
    write_conllu(folder / "b.conllu", "коси/коси/Vmpip3s-n " * 51)
    page = tab("compare?a=a.conllu&b=b.conllu&name=c.conllu")
    page.get_by_role("button", name="Write it now").click()
    expect_saved(page, "51 to resolve")
    original = (folder / "c.conllu").read_bytes()
    page.get_by_role("button", name="Next page").click()
    expect(page.locator(".pager")).to_contain_text("2 of 2")
    press(page, "1", "2")
    expect_saved(page, "49 to resolve")
    expect(page.locator(".pager")).to_contain_text("1 of 2")
    press(page, "ArrowUp", "2", "u")
    expect_saved(page, "50 to resolve")
    page.get_by_role("button", name="Undo").click()
    expect_saved(page, "51 to resolve")
    expect(page.locator(".pager")).to_contain_text("2 of 2")
    expect(page.get_by_role("button", name="Undo")).to_be_disabled()
    assert (folder / "c.conllu").read_bytes() == original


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


def test_on_a_phone_the_tables_stay_compact(tab, folder, write_conllu):
    write_conllu(folder / "a.conllu", "коси/коса/Ncfpnn и/и/Ccs")
    write_conllu(folder / "b.conllu", "коси/коси/Vmpip3s-n и/и/Ccs")
    explore, compare = tab(), tab("compare?a=a.conllu&b=b.conllu&name=c.conllu")
    for page in explore, compare:
        page.set_viewport_size({"width": 375, "height": 640})
    explore.get_by_label("Text").fill("читаме и")
    explore.get_by_role("button", name="Table").click()
    rows = explore.locator(".tokens tbody tr")
    expect(rows).to_have_count(2)
    many_features, none = (row.bounding_box()["height"] for row in rows.all())
    assert many_features < 1.2 * none
    box = compare.locator(".figures").bounding_box()
    assert box["width"] <= compare.locator(".differences").bounding_box()["width"]
