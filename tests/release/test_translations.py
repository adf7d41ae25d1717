import re

import pytest
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QCoreApplication

from reliable_siting import i18n
from reliable_siting.scripts.qgis_profile import ROOT
from reliable_siting.scripts.translations import source_texts
from support.gis import path, run


@pytest.fixture
def speak(qgis_app):
    installed = []
    yield lambda locale: installed.append(i18n.install(locale)) or installed[-1]
    for translator in filter(None, installed):
        QCoreApplication.removeTranslator(translator)


@pytest.mark.parametrize("language", ["es", "tr"])
def test_every_text_is_translated_with_its_placeholders(speak, language):
    translator = speak(language)
    for text in source_texts():
        translated = translator.translate(i18n.CONTEXT, text.encode())
        assert translated, f"translate {text!r} and run make translations"
        assert set(re.findall(r"{.*?}|\([A-Z_]{4,}\)", translated)) == set(re.findall(r"{.*?}|\([A-Z_]{4,}\)", text))
    assert "model-translated" in (ROOT / "i18n" / f"reliable_siting_{language}.ts").read_text("utf-8")


@pytest.mark.parametrize(("locale", "words"), [("es_MX", "de 10.000 (87 %)"), ("tr_TR", "8.700 (%87)")])
def test_a_run_speaks_the_language(provider, speak, tmp_path, locale, words):
    speak(locale)
    result = run("solvemaxexpcover", **path(people=(1000, 2000, 3000, 4000)), K=2, REPORT=str(tmp_path / "r.html"))
    assert words in result["log"]
    assert f'lang="{locale[:2]}"' in (tmp_path / "r.html").read_text("utf-8")


def test_a_study_speaks_its_readers_language(provider, speak, tmp_path):
    inputs = dict(path(), K=2, DEMAND_NAME="people", STUDY=str(tmp_path / "study.gpkg"))
    english = run("solvemaxexpcover", **inputs)
    speak("es")
    spanish, again = run("solvemaxexpcover", **{**inputs, "STUDY": None}), run("askstudy", STUDY=english["STUDY"])
    assert "100 personas" in again["log"] and "optimal" not in again["log"]
    assert set(spanish["log"].splitlines()[-4:-1]) <= set(again["log"].splitlines())


def test_the_language_is_the_desktops(speak):
    QgsSettings().setValue("locale/userLocale", "es")
    try:
        speak(None)
    finally:
        QgsSettings().remove("locale/userLocale")
    assert i18n.tr("Roads") == "Vías"


def test_other_languages_get_english(speak):
    assert speak("fi") is None
    assert i18n.tr("Roads") == "Roads"
