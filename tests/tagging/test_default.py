import pytest

from morph.training.shipped import SOURCES, read_corpus

# None of these sentences is in the training corpus. The word in question is in brackets.
CASES = """
Ни остануваат уште неколку [работи]. работа Ncfpnn
Сосетката [работи] во аптека. работи Vmpip3s-n
Ги бојадисавме старите [врати]. врата Ncfpnn
Морнарот вчера се [врати] од пат. врати Vmeia-s-n
Утре ќе ми ја [врати] книгата. врати Vmeip3s-n
Јаболката [се] зрели. сум Vapip3p-n
Гостите [се] разотидоа. себе Px---ay
Ти [си] многу храбар. сум Vapip2s-n
Купивме [брзо] возило. брз Afpns-n
Возачот вози [брзо]. брзо Rgp
Беше [јасно] дека ќе врне. јасен Afpns-n
Тоа [било] одамна. сум Vapic-snn
Земи кој [било] молив. било Csc
Сакаме [промени] во законот. промена Ncfpnn
Законот мора да се [промени]. промени Vmeip3s-n
Ѝ се јавив на [Надежда]. Надежда Npfsnn
Нема [надеж] за нив. надеж Ncfsnn
Сакам [салата]. салата Ncfsnn
Ја отклучија [салата]. сала Ncfsny
Отпатува за три [дена]. ден Ncmtnn
СТАРИТЕ [МОСТОВИ] СЕ ЗАТВОРЕНИ мост Ncmpnn
Чекавме [три] часа. три Mlp-n
[Истражувачката] отпатува во Виена. истражувачка Ncfsny
Отворија [истражувачка] лабораторија. истражувачки Ag-fs-n
Дождот [се] беше засилил. себе Px---ay
[Што] бараш овде? што Pr----n
Остани каде [што] си. што Rg
Беше [очигледно] дека доцнат. очигледно Rdp
Ме погледна, кратко и [студено]. студено Rgp
Спиеш ли? [Да]. да Q-s
Зборуваше пратеникот [Ѕуновски]. Ѕуновски Npmsnn
"""


@pytest.mark.parametrize("case", CASES.strip().splitlines())
def test_context_decides(mk, case):
    marked, lemma, msd = case.rsplit(" ", 2)
    tokens = {t.start: t for s in mk.tag(marked.replace("[", "").replace("]", "")) for t in s}
    assert tokens[marked.index("[")][1:3] == (lemma, msd)


def test_lemmatize_agrees_with_tag(mk):
    text = "\n".join(" ".join(token[0] for token in s) for s in read_corpus(SOURCES)[::8])
    lemmas = mk.lemmatize(text)
    assert len(lemmas) > 3000
    assert lemmas == [token.lemma for sentence in mk.tag(text) for token in sentence]
    assert lemmas != mk.lemmatize(text, context=False)
