"""A PostgreSQL server with PostGIS, on a socket in a folder of its own."""

import os
import pwd
import shutil
import signal
import subprocess
import tempfile
import time
from contextlib import closing, contextmanager
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsProject, QgsVectorLayerExporter

PASSWORD = "Kx7q 'Wz9v/Jm4t|Rb2y@Hd6c"
"""With the characters at which other code cuts a source into pieces."""

_WAIT_SECONDS = 120


def programs():
    """The folder of Debian's newest PostgreSQL that has PostGIS, or None."""
    versions = [file.parents[1].name for file in Path("/usr/share/postgresql").glob("*/extension/postgis.control")]
    folders = [Path("/usr/lib/postgresql", version, "bin") for version in sorted(versions, key=float, reverse=True)]
    return next((folder for folder in folders if (folder / "postgres").exists()), None)


class Server:
    """The user `planner` owns the database `town`, and needs `PASSWORD`."""

    def __init__(self, folder):
        self.folder = folder

    def sql(self, statements, database="town", user="planner"):
        with closing(self.connect(database, user)) as connection, connection.cursor() as cursor:
            connection.autocommit = True
            cursor.execute(statements)
            return cursor.fetchall() if cursor.description else None

    def connect(self, database="town", user="planner"):
        import psycopg2

        return psycopg2.connect(host=str(self.folder), dbname=database, user=user, password=PASSWORD)

    def uri(self, table, schema="work", shapes="geom", key="", password=PASSWORD):
        uri = QgsDataSourceUri()
        uri.setConnection(str(self.folder), "5432", "town", "planner", password)
        uri.setDataSource(schema, table, shapes, "", key)
        return uri.uri()

    def source(self, table, **more):
        """As a parameter of a tool."""
        return f"postgres://{self.uri(table, **more)}"

    def store(self, layer, table):
        uri = self.uri(table)
        error, message = QgsVectorLayerExporter.exportLayer(layer, uri, "postgres", layer.crs())
        assert not int(error), message
        return self.source(table)

    def tables(self):
        """The rows of each table in the schema `work`."""
        names = self.sql("SELECT tablename FROM pg_tables WHERE schemaname = 'work'")
        return {name: self.sql(f'SELECT count(*) FROM work."{name}"')[0][0] for (name,) in names}

    def clear(self):
        QgsProject.instance().clear()
        self.sql("DROP SCHEMA IF EXISTS work CASCADE; CREATE SCHEMA work AUTHORIZATION planner", user="admin")


@contextmanager
def running():
    # Not in pytest's folder: another user must reach it, and a socket's path must be short.
    folder = Path(tempfile.mkdtemp(prefix="reliable-siting-postgis-", dir="/tmp"))
    # The server quits even if the tests are killed. It refuses to run as root.
    start = ["setpriv", "--pdeathsig", "QUIT"]
    try:
        if os.geteuid() == 0:
            nobody = pwd.getpwnam("nobody")
            os.chown(folder, nobody.pw_uid, nobody.pw_gid)
            start += [f"--reuid={nobody.pw_uid}", f"--regid={nobody.pw_gid}", "--clear-groups"]
        place = dict(cwd=folder, env={"PATH": os.defpath})
        options = ["--no-sync", "--no-locale", "--encoding=UTF8", "--username=admin", "--auth=trust"]
        subprocess.run([*start, programs() / "initdb", *options, "data"], check=True, stdout=subprocess.PIPE, **place)
        (folder / "data" / "pg_hba.conf").write_text("local all admin trust\nlocal all all scram-sha-256\n")
        settings = ["listen_addresses=", f"unix_socket_directories={folder}", "fsync=off", "shared_buffers=16MB"]
        settings += ["dynamic_shared_memory_type=mmap", "autovacuum=off", "jit=off"]
        command = [*start, programs() / "postgres", "-D", "data", *(f"--{setting}" for setting in settings)]
        with (folder / "log").open("w") as log, subprocess.Popen(command, stderr=log, **place) as process:
            try:
                yield _prepared(Server(folder), process)
            finally:
                process.send_signal(signal.SIGQUIT)
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _prepared(server, process):
    deadline = time.monotonic() + _WAIT_SECONDS
    while subprocess.run([programs() / "pg_isready", "--quiet", "--host", server.folder], check=False).returncode:
        assert process.poll() is None and time.monotonic() < deadline, (server.folder / "log").read_text()
        time.sleep(0.05)
    server.sql(f"CREATE ROLE planner LOGIN PASSWORD $${PASSWORD}$$", "postgres", "admin")
    server.sql("CREATE DATABASE town OWNER planner", "postgres", "admin")
    server.sql("CREATE EXTENSION postgis", user="admin")
    return server
