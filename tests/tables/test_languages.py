"""Invented schedules and logs in Spanish, Portuguese and French, against their English twins."""

import datetime

import pytest
from support import write

import rccheck
from rccheck.project.levels import level_order
from rccheck.rulebook.book import load_rulebook
from rccheck.rulebook.languages import languages
from rccheck.rulebook.schemas import declare_tables
from rccheck.tables.dates import read_date
from rccheck.tables.findings import UnreadableError
from rccheck.tables.headers import Vocabulary
from rccheck.tables.reading import input_tables
from rccheck.tables.spellings import choice_spellings, key, spelled_unit

BOOK = load_rulebook()
TABLES = input_tables(declare_tables(BOOK, "si"))
BEAMS = (
    "id,level,b,h,bottom_bars,top_bars,stirrups,fc,fy,cover,support,span,Mu,Vu\n"
    "V1,N2,300,550,3T20,2T12,T10@150,25,420,40,simple,6,120,90\n"
)
LOG = "sample,fc,cast_date,age,diameter,load\n" + "M1,25,2026-08-04,28,150,520\n" * 2


def results(folder, name, text):
    audit = rccheck.check(write(folder, name, text))
    assert audit.rejected.empty
    return [(r.id, r.clause, r.status, f"{r.ratio:.4f}") for r in audit.results.itertuples()]


@pytest.mark.parametrize(
    ("twin", "text"),
    [
        (
            BEAMS,
            "Viga,Nivel,Base (cm),Peralte (cm),Acero inferior,Acero superior,Estribos,f'c (MPa),"
            "fy (MPa),Recubrimiento (cm),Tipo de apoyo,Luz (m),Momento (kN-m),Cortante (kN)\n"
            "V1,N2,30,55,3Ø20,2Ø12,EØ10 c/15,25,420,4,Simplemente apoyada,6,120,90\n"
            "Suma,,,,,,,,,,,6\n",
        ),
        (
            BEAMS,
            "Viga;Pavimento;Largura (cm);Altura (cm);Armadura inferior;Armadura superior;Estribos;"
            "fck (MPa);fyk (MPa);Cobrimento (cm);Apoios;Vão (m);Md (kN.m);Vd (kN)\n"
            "V1;N2;30;55;3 N1 Ø20;2 N2 Ø12;Ø10 c/15;25;420;4,0;biapoiada;6,0;120;90\n",
        ),
        (
            BEAMS,
            "Repère;Étage;Largeur (m);Hauteur (m);Lit inférieur;Lit supérieur;Cadres;fc28 (MPa);"
            "fe (MPa);Enrobage (cm);Appuis;Portée (m);Moment ELU (daN.m);Effort tranchant (kN)\n"
            "V1;N2;0,30;0,55;3HA20;2HA12;cadres HA10 e=15;25;420;4;isostatique;6;12000;90\n",
        ),
        (
            LOG,
            "Muestra,f'c (MPa),Fecha de colado,Edad (días),Diámetro (cm),Carga de rotura (kN)\n"
            + "M1,25,martes 4 de agosto de 2026,28,15,520\n" * 2,
        ),
        (
            LOG,
            "Amostra,fck (MPa),Data,Idade (dias),Diâmetro (mm),Carga (kN)\n"
            + "M1,25,04/ago/2026,28,150,520\n" * 2,
        ),
        (
            LOG,
            "Échantillon,fck (MPa),Date de coulage,Âge (j),Diamètre (mm),Charge (kN)\n"
            + "M1,25,mar. 4 août 2026,28,150,520\n" * 2,
        ),
    ],
)
def test_a_table_reads_as_its_english_twin(tmp_path, twin, text):
    assert results(tmp_path, "obra.csv", text) == results(tmp_path, "job.csv", twin)


def names(table, header, beside=()):
    vocabulary = Vocabulary(TABLES[table]).for_sheet([header, *beside])
    return [meaning.name for meaning in vocabulary.meanings(header)]


def test_a_false_friend_counts_only_in_its_own_language():
    portuguese, english = ["Amostra", "Idade"], ["Sample", "Age"]
    assert (names("cylinders", "Data", portuguese), names("cylinders", "Data", english)) == (
        ["cast_date"],
        [],
    )
    assert names("cylinders", "Dia", english) == ["diameter"]
    assert names("cylinders", "Día", ["Muestra", "Edad"]) == []
    assert names("cylinders", "Dia (mm)", ["Muestra", "Edad"]) == ["diameter"]


def test_a_word_means_what_it_does_in_its_table():
    meanings = [names(table, "Altura") for table in ("beams", "walls", "cylinders", "columns")]
    assert meanings == [["h"], ["height"], ["length"], []]


def test_a_ton_is_metric_only_where_that_is_plain():
    assert spelled_unit("ton") is None
    assert spelled_unit("ton", frozenset(["es"])).si_scale == pytest.approx(9806.65)
    assert spelled_unit("Ton-m").si_scale == pytest.approx(9806.65e3)


@pytest.mark.parametrize("header", ["Resistencia a los 28 días", "Média 28 dias", "28 jours (MPa)"])
def test_an_age_in_a_header(header):
    assert [meaning.age for meaning in Vocabulary(TABLES["cylinders"]).meanings(header)] == [28]


@pytest.mark.parametrize(
    "text", ["Mar 3, 2026", "mar 3 mar 2026", "3 de março de 2026", "mardi 3 mars 2026"]
)
def test_march_is_told_from_tuesday(text):
    assert read_date(text, None) == (datetime.date(2026, 3, 3) - datetime.date(1970, 1, 1)).days


def test_a_word_that_starts_two_months_is_refused():
    with pytest.raises(UnreadableError):
        read_date("3 jui 2026", None)


def test_levels_are_put_in_order():
    order = level_order(["Azotea", "Piso 2", "Sótano 1", "1er Piso"])
    assert order.names == ("Sótano 1", "1er Piso", "Piso 2", "Azotea")


@pytest.mark.parametrize("code", languages())
def test_a_language_speaks_only_of_what_exists_and_of_each_thing_once(code):
    language = languages()[code]
    specs = [spec for table in TABLES.values() for spec in table.columns.values()]
    assert {*language.tables, *language.columns_of} <= set(TABLES)
    assert set(language.columns) <= {spec.name for spec in specs} | {"size"}
    for table, columns in language.columns_of.items():
        assert set(columns) <= set(TABLES[table].columns)
        spellings = [key(word) for own in columns.values() for word in own]
        assert len(spellings) == len(set(spellings))
    for spec in specs:
        for position, choice in enumerate(spec.entry.choices):
            for word in language.choices.get(spec.name, {}).get(choice, []):
                assert choice_spellings(spec)[key(word)] == position
    assert set(language.mentions) <= {w for m in BOOK.mentions.values() for w in m.entry.words}


@pytest.mark.parametrize(
    ("header", "cell", "exit_code"),
    [
        ("Observaciones", "ver plano 12", 0),
        ("Observaciones", "viga postensada", 3),
        ("Costo", "1200", 0),
        ("Acero en el apoyo", "12", 3),
    ],
)
def test_unread_columns_are_judged_in_their_language(tmp_path, header, cell, exit_code):
    text = (
        f"Viga,Ancho,Peralte,Inferior,Estribos,fc,fy,Recubrimiento,{header}\n"
        f"V1,300,550,3Ø20,Ø10@150,25,420,40,{cell}\n"
    )
    assert rccheck.check(write(tmp_path, "vigas.csv", text)).exit_code == exit_code
