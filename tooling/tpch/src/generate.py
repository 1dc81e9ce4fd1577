"""Writes a TPC-H database and the 22 queries into a folder: generate.py FOLDER SCALE."""
import json
import pathlib
import sys

import duckdb
import duckdb_extension_tpch

folder, scale = pathlib.Path(sys.argv[1]), float(sys.argv[2])
folder.mkdir(parents=True, exist_ok=True)
extension = next(pathlib.Path(duckdb_extension_tpch.__file__).parent.rglob("tpch.duckdb_extension"))
with duckdb.connect(str(folder / "tpch.duckdb")) as database:
    database.load_extension(str(extension))
    database.execute(f"CALL dbgen(sf = {scale})")
    queries = database.execute("SELECT query FROM tpch_queries() ORDER BY query_nr").fetchall()
(folder / "queries.json").write_text(json.dumps([query for (query,) in queries]))
