import pytest

from morph.errors import InputError
from morph.formats.lexicon import read_own_words, read_triples

ENTRIES = [("луѓе", "човек", "Ncmpnn"), ("Ани", "Ана", "Npfpnn"), ("мртви", "мртов", "Afp-p-n")]


@pytest.mark.parametrize("separator", ["\t", " ", "   ", ",", ", ", ";", "|"])
@pytest.mark.parametrize(
    "top",
    [
        "",
        "form lemma MSD\n",
        "Мој мал речник\n\n",
        "My Small Lexicon\n",
        "Речник\n# верзија 2\nЗбор Лема Ознака\n",
    ],
)
def test_separators_titles_headers_and_comments(file, separator, top):
    top = top.replace("form lemma MSD", separator.join(["form", "lemma", "MSD"]))
    top = top.replace("Збор Лема Ознака", separator.join(["Збор", "Лема", "Ознака"]))
    body = "\n\n#note\n".join(map(separator.join, ENTRIES))
    assert list(read_triples(file(top + body))) == ENTRIES


@pytest.mark.parametrize(
    ("text", "format", "wanted"),
    [
        ("tag,lemma,count,form\nNcmpnn,човек,7,луѓе\n", None, ENTRIES[0]),
        ('sep=;\n"луѓе";"човек";"Ncmpnn";;\n;;;\n', None, ENTRIES[0]),
        ("луѓе\tNcmpnn\tчовек\n", None, ENTRIES[0]),
        ("луг\u0301е\tчoвек\tNcmpnn\t12\n", None, ENTRIES[0]),
        ("мртви мртов Afpmp-n\n", None, ENTRIES[2]),
        ("чита\t=\tVmip3s--n-----p\n", None, ("чита", "чита", "Vmpip3s-n")),
        ('",",",",Z\n', None, (",", ",", "Z")),
        ("Нова Година\tНова Година\tNp\n", None, ("Нова Година", "Нова Година", "Np")),
        ("went go past\n", None, ("went", "go", "past")),
        ("човек\tлуѓе\tN;PL\n", "unimorph", ("луѓе", "човек", "N;PL")),
        ("човек луѓе N;PL;INDF\n", "unimorph", ("луѓе", "човек", "N;PL;INDF")),
        ("човек;луѓе;N;PL\n", "unimorph", ("луѓе", "човек", "N;PL")),
        ("<s>\nлуѓе\tчовек\tNcmpnn\nи\t_\t_\n</s>\n", None, ENTRIES[0]),
        ("1\tлуѓе\tчовек\tNOUN" + "\t_" * 6, None, ("луѓе", "човек", "NOUN")),
        ('<s><w lemma="човек" ana="#Ncmpnn">луѓе</w><w>и</w></s>', None, ENTRIES[0]),
    ],
)
def test_other_layouts(file, text, format, wanted):
    assert list(read_triples(file(text), format)) == [wanted]


def test_another_language_s_msds_stay_whole(file):
    tags = ["Afpmp-n", "Ncmsg", "Ncfsl", "Vmr3s"]
    path = file("".join(f"grad\tgrad\t{tag}\n" for tag in tags))
    assert [tag for _, _, tag in read_triples(path)] == tags


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("а\tа\tCcs\n\nкниги\tкнига\nи\tи\tCcs\nи\tи\tCcs\n", "input:3: expected a form, a lemma"),
        ("книги книга\nа а Ccs\nи и Ccs\n", "input:1: expected"),
        ("а а Ccs\nи и Ccs\nНова Година Нова Година Np\n", "input:3: expected"),
        ("Ccs\tа\tа\n", "name the columns"),
        ("# nothing here\n", "found no word"),
    ],
)
def test_faults_are_reported(file, text, message):
    with pytest.raises(InputError, match=message):
        list(read_triples(file(text)))


def test_own_words_need_no_msd_but_a_right_one(file):
    path = file("твитови твит\nајфони Ајфон\nкулни кулен Afpmp-n\n")
    assert list(read_own_words(path)) == [
        ("твитови", "твит", ""),
        ("ајфони", "Ајфон", ""),
        ("кулни", "кулен", "Afp-p-n"),
    ]
    with pytest.raises(InputError, match=r"input:2: .*position 2 \(Gender\)"):
        list(read_own_words(file("а\tа\nтвитови\tтвит\tNcxpnn\n")))


@pytest.mark.parametrize("saved_as", ["iso8859-5", "utf-8", "utf-16"])
def test_the_named_encoding_holds_for_a_lexicon_that_is_not_unicode(cli, file, saved_as):
    words = file("влогерките\tвлогерче\n".encode(saved_as))
    text = "влогерките".encode("iso8859-5")
    done = cli("lemmatize", "--encoding", "iso8859-5", "--lexicon", words, stdin=text)
    assert done.stdout == "влогерче\n"


@pytest.mark.parametrize(
    "text",
    [
        "lemma,variant\nвлог,влогови\nвлог,влогот\n",
        'lemma,forms\nвлог,"влогови, влогот"\n',
        "лема;форми\nвлог;влогови;влогот\n",
        "влогови|влогот\tвлог\n",
        "# rules\nвлогови, влогот => влог\n",
        "влогови->влог\nвлогот → влог\n",
    ],
)
def test_own_words_as_lists_and_rules(file, caplog, text):
    assert list(read_own_words(file(text))) == [("влогови", "влог", ""), ("влогот", "влог", "")]
    assert not caplog.text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("lemma,example\nвлог,влогови\n", "names no column of forms"),
        ("влогови => влог\nвлог, блог\n", "input:2: expected forms, => and one lemma"),
        ("влогови => влог, блог\n", "one lemma"),
    ],
)
def test_own_words_that_may_mean_something_else_are_refused(file, text, message):
    with pytest.raises(InputError, match=message):
        list(read_own_words(file(text)))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("влог\tвлогови\nвлог\tвлогот\n", "looks like lemmas"),
        ("surf,root\nвлогови,влог\nвлогот,влог\n", "the first row is read as an entry"),
        ("1\tвлог\n2\tблог\n", "numbers in the first column"),
        ("веб страници\tвеб страница\n", "a form with a space"),
        ("# later\n", "no entries"),
    ],
)
def test_doubtful_own_words_are_warned_of(file, caplog, text, message):
    list(read_own_words(file(text)))
    assert message in caplog.text
