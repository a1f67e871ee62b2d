"""Makes the inputs of .ci/compare: the same made-up records in every format, enough for three threads."""
import csv
import datetime
import gzip
import json
import random
import re
import struct
import subprocess
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RECORDS = 120_000
FIELDS = ["id", "species", "site", "tag", "dop", "seen", "occurrenceStatus"]
TYPES = "Integer,String,Integer,Integer,Real,Date,String"

# Each input, with the options that it cannot do without. "shapes" are lines and polygons.
DEGREES = ["--crs", "EPSG:4326"]
INPUTS = {
    "points.csv": DEGREES, "shapes.csv": DEGREES, "points.csv.gz": DEGREES,
    "semicolons.txt": DEGREES + ["--encoding", "1252"], "points.tsv": DEGREES + ["--x", "a", "--y", "b"],
    "points.shp": [], "shapes.shp": [], "points.shp.zip": [], "darwin-core.zip": DEGREES,
    "points.geojson": [], "shapes.geojson": [], "points.geojsonl": [], "points.geojson.gz": [],
    "points.gpkg": [], "shapes.gpkg": [],
    "points.parquet": DEGREES, "shapes.parquet": DEGREES, "folder.parquet": DEGREES,
    "points.shp+points.gpkg": [],
}


def records():
    """Rows of FIELDS, x and y. The first half come in runs of one species, and the rest are mixed."""
    chance = random.Random(19)
    names = [f"species {n}" for n in range(16)] + ["Lérot", 'say "a, b"', "Zebra", None]
    centres = [(chance.uniform(6, 24), chance.uniform(38, 60)) for _ in names]
    for n in range(RECORDS):
        kind = n // 500 % len(names) if n < RECORDS / 2 else chance.randrange(len(names))
        digits = (1, 4, 6, 14)[kind % 4]  # From a coarse grid, with many repeats, to full precision.
        x, y = (round(chance.gauss(centre, 0.4), digits) for centre in centres[kind])
        if n % 30_011 == 30_010:
            x, y = (0.0, 0.0) if n % 2 else (None, None)
        seen = datetime.date(2020, 11, 1) + datetime.timedelta(chance.randrange(120))
        dop = None if n % 97 == 96 else chance.randrange(100) / 10
        status = "ABSENT" if n % 1009 == 1008 else "PRESENT"
        yield [n, names[kind], chance.randrange(3), kind * 150 + chance.randrange(150), dop, seen, status, x, y]


def shape(n, x, y):
    """A small closed line or triangle at the point, as WKT and WKB."""
    ring = [(x, y), (x + 0.01, y), (x, y + 0.02), (x, y)]
    text = ",".join(f"{a!r} {b!r}" for a, b in ring)
    points = struct.pack("<I8d", 4, *(value for point in ring for value in point))
    if n % 3:
        return f"POLYGON (({text}))", (struct.pack("<BII", 1, 3, 1) + points).hex()
    return f"LINESTRING ({text})", (struct.pack("<BI", 1, 2) + points).hex()


def table(name, header, rows, encoding="utf-8", **dialect):
    # A thread takes at least 4 MiB of a table, so a last column makes the rows long enough.
    padded = ([*row, "-" * 70] for row in rows)
    with open(name, "w", newline="", encoding=encoding) as file:
        csv.writer(file, **{"lineterminator": "\n", **dialect}).writerows([[*header, "remark"], *padded])


def with_gdal(name, extra_types, outputs):
    Path(f"{name}.csvt").write_text(f"{TYPES},{extra_types},String")
    for output, *more in outputs:
        subprocess.run(["ogr2ogr", "--config", "CPL_LOG", "gdal.log", "-a_srs", "EPSG:4326", output, f"{name}.csv",
                        "-oo", "KEEP_GEOM_COLUMNS=NO", "-oo", "EMPTY_STRING_AS_NULL=YES", "-select", ",".join(FIELDS), *more], check=True)
    Path(f"{name}.csvt").unlink()


def with_duckdb(*statements):
    version = re.search(r"duckdb_jdbc</artifactId>\s*<version>(.*?)<", (ROOT / "pom.xml").read_text())[1]
    subprocess.run(["mvn", "-B", "-ntp", "-q", "-Djansi.mode=strip", "-f", ROOT / "pom.xml", "-Dlauncher", "dependency:copy", "-Dmdep.stripVersion",
                    f"-Dartifact=org.duckdb:duckdb_jdbc:{version}", f"-DoutputDirectory={Path.cwd()}"], check=True)
    Path("Sql.java").write_text("""class Sql { public static void main(String[] sql) throws Exception {
        try (var db = java.sql.DriverManager.getConnection("jdbc:duckdb:")) { db.createStatement().execute(sql[0]); } } }""")
    subprocess.run(["java", "-cp", "duckdb_jdbc.jar", "Sql.java", ";".join(statements)], check=True)
    Path("duckdb_jdbc.jar").unlink()


def make():
    """Writes INPUTS, and mask.geojson, to the current folder."""
    rows = list(records())
    shapes = [(row[:-2], *shape(row[0], *row[-2:])) for row in rows[::2] if row[-1] is not None]
    table("points.csv", FIELDS + ["lon", "lat"], rows)
    table("points.tsv", FIELDS + ["a", "b"], rows, delimiter="\t")
    commas = ([str(cell).replace(".", ",") if isinstance(cell, float) else cell for cell in row] for row in rows)
    table("semicolons.txt", FIELDS + ["Longitude", "Latitude"], commas, "cp1252", delimiter=";", lineterminator="\r\n")
    table("shapes.csv", FIELDS + ["WKT"], (cells + [text] for cells, text, _ in shapes))
    table("hex.csv", FIELDS + ["hex"], (cells + [binary] for cells, _, binary in shapes))
    table("occurrence.txt", FIELDS + ["decimalLongitude", "decimalLatitude"], rows, delimiter="\t")

    utf8 = ["-lco", "ENCODING=UTF-8", "-lco", "RESIZE=YES"]
    with_gdal("points", "CoordX,CoordY", [["points.shp", *utf8], ["points.gpkg", "-lco", "SPATIAL_INDEX=NO"], ["points.geojson"],
                                          ["points.geojsonl", "-f", "GeoJSONSeq"]])
    with_gdal("shapes", "WKT", [["shapes.shp", *utf8, "-where", "id % 3 > 0", "-nlt", "POLYGON"],
                                ["shapes.gpkg", "-lco", "SPATIAL_INDEX=NO"], ["shapes.geojson"]])
    with_duckdb("COPY (FROM 'points.csv') TO 'points.parquet' (ROW_GROUP_SIZE 16384)",
                "COPY (FROM 'points.csv') TO 'folder.parquet' (FORMAT parquet, COMPRESSION zstd, PARTITION_BY site)",
                "COPY (SELECT * EXCLUDE hex, unhex(hex) AS geometry FROM 'hex.csv') TO 'shapes.parquet' (ROW_GROUP_SIZE 8192)")

    for name in ("points.csv", "points.geojson"):
        Path(name + ".gz").write_bytes(gzip.compress(Path(name).read_bytes(), 1))
    with zipfile.ZipFile("points.shp.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for extension in ("shp", "shx", "dbf", "prj", "cpg"):
            archive.write("points." + extension)
    terms = "".join(f'<field index="{n}" term="http://rs.tdwg.org/dwc/terms/{term}"/>'
                    for n, term in enumerate(FIELDS + ["decimalLongitude", "decimalLatitude"]))
    with zipfile.ZipFile("darwin-core.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.write("occurrence.txt")
        archive.writestr("meta.xml", '<archive xmlns="http://rs.tdwg.org/dwc/text/"><core encoding="UTF-8" fieldsTerminatedBy="\\t"'
                         ' fieldsEnclosedBy="&quot;" ignoreHeaderLines="1" rowType="http://rs.tdwg.org/dwc/terms/Occurrence">'
                         f"<files><location>occurrence.txt</location></files>{terms}</core></archive>")
    land = [[[8, 40], [22, 42], [15, 48], [23, 57], [9, 58], [8, 40]], [[10, 44], [10, 54], [13, 50], [10, 44]]]
    Path("mask.geojson").write_text(json.dumps({"type": "Polygon", "coordinates": land}))
