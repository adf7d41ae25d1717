"""Passwords, in the ways that sources spell them."""

import html

import pytest
from qgis.core import QgsDataSourceUri

from reliable_siting.layers.log import Log
from reliable_siting.layers.secrets import markup_without_secrets, without_secrets
from support.gis import Feedback


@pytest.mark.parametrize(
    ("text", "left"),
    [
        (r"dbname='a' password='Wz9v \' Wz9v' table=b", "dbname='a' table=b"),
        ('user=me PASSWORD = "Wz9v Wz9v" port=1', "user=me port=1"),
        ("PG:password=Wz9v\\ Wz9v dbname=a", "PG: dbname=a"),
        ("PG:dbname=a sslpassword=Wz9v", "PG:dbname=a"),
        ("“dbname=a password=Wz9v” is missing", "“dbname=a” is missing"),
        ("dbname='a' password='Wz9v Wz9v\nnext line", "dbname='a'\nnext line"),
        ("MSSQL:server=a;UID=me;PWD=Wz9v Wz9v;database=b", "MSSQL:server=a;UID=me;database=b"),
        ("ODBC:DSN=a;Pwd={Wz9v;Wz9v}", "ODBC:DSN=a;"),
        ("OCI:me/Wz9v@town", "OCI:me@town"),
        ("postgresql://me:Wz9v@Wz9v@localhost/town", "postgresql://me@localhost/town"),
        ("/vsicurl/https://me:Wz9v@localhost/a.tif", "/vsicurl/https://me@localhost/a.tif"),
        ("/vsicurl/https:/me:Wz9v@localhost/a.tif", "/vsicurl/https:/me@localhost/a.tif"),
        ("a.tif?sv=1&sig=Wz9v&api_key=Wz9v&x=2", "a.tif?sv=1&sig=&api_key=&x=2"),
        ("crs=a&password=Wz9v&username=me", "crs=a&password=&username=me"),
    ],
)
def test_a_secret_is_taken_out_and_the_rest_stays(text, left):
    assert without_secrets(text) == without_secrets(left) == left
    assert (
        markup_without_secrets(f"<td>{html.escape(text)}</td><td>&nbsp;") == f"<td>{html.escape(left)}</td><td>&nbsp;"
    )


@pytest.mark.parametrize(
    "text",
    ["Check the password.", "C:/me@town/roads.gpkg|layername=a", "key='id' authcfg=ab12", "http://localhost:80/a@b"],
)
def test_other_text_is_left_alone(text):
    assert without_secrets(text) == text


@pytest.mark.parametrize("password", ["a b", "it's", 'a"b', "a\\", "\\'", "ç=”", "a' table=\"x"])
def test_a_uri_stays_valid(password):
    uri = QgsDataSourceUri()
    uri.setConnection("localhost", "5432", "town", "me", password)
    uri.setDataSource("work", "roads", "geom")
    cleaned = without_secrets(uri.uri())
    uri.setPassword("")
    assert cleaned == uri.uri()


def test_the_log_and_what_it_keeps_for_the_report():
    feedback = Feedback()
    log = Log(feedback)
    for tell in (log.say, log.note, log.warn):
        tell("user=me password=Wz9v")
    assert [*feedback.lines, *feedback.warnings, *log.notes, *log.warnings] == ["user=me"] * 5
