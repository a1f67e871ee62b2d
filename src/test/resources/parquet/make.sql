-- Makes this folder's files, when DuckDB 2.0 runs it here, except two. Spark wrote
-- zstd-high.parquet at Zstandard's level 22. And pages-v2.parquet is from another
-- writer: the rows of "counted" by parquet-java 1.18, as PARQUET_2_0 in pages of 300 rows with
-- checksums, and with a dictionary for lon alone that overflows.
CREATE TABLE counted AS SELECT CASE WHEN i % 7 > 0 THEN 'g' || i % 5 END AS name,
  CASE WHEN i % 11 > 0 THEN (i // 40) / 8 END::DOUBLE AS lon, (50 - i % 89)::INT AS lat
  FROM range(5000) t(i);
COPY counted TO 'snappy.parquet' (COMPRESSION snappy, ROW_GROUP_SIZE 2048);
COPY counted TO 'gzip.parquet' (COMPRESSION gzip, DICTIONARY_SIZE_LIMIT 0);
COPY counted TO 'zstd.parquet' (COMPRESSION zstd, DICTIONARY_SIZE_LIMIT 0, PARQUET_VERSION v2);
COPY counted TO 'brotli.parquet' (COMPRESSION brotli);
COPY counted TO 'lz4.parquet' (COMPRESSION lz4);
COPY (FROM '../../../../test-data/cities.csv') TO 'cities.parquet' (COMPRESSION zstd);
COPY (SELECT -1.1::DECIMAL(9, 1) AS x, 0.1::DECIMAL(38, 20) AS y, 'Zoë' AS text, true AS flag,
  4294967295::UINTEGER AS u32, 18446744073709551615::UBIGINT AS u64, 1.1::FLOAT AS f,
  DATE '1969-12-31' AS day, TIME '10:20:30' AS clock, TIMESTAMP '1969-12-31 23:59:59.5' AS here,
  TIMESTAMPTZ '2020-01-01 10:00:00Z' AS utc, '00000000-0000-0001-0000-000000000002'::UUID AS id,
  {'a': ' 7.5'} AS nested, [1, 2] AS list, 'POINT (3 4)' AS shape)
  TO 'mixed.parquet' (COMPRESSION uncompressed);
CREATE MACRO xy(x, y) AS {'x': x::DOUBLE, 'y': y::DOUBLE};
CREATE MACRO ring(a, b) AS [xy(a, a), xy(a, b), xy(b, a), xy(a, a)];
COPY (FROM (VALUES
  (1, from_hex('0101000000000000000000F03F0000000000000040'), xy(1, 2), [xy(1, 2), xy(3, 4)],
    [[ring(0, 9), ring(1, 2)], [ring(10, 11)]]),
  (2, NULL, NULL, [], NULL),
  (3, from_hex('010700000000000000'), xy(5, 6), [xy(5, 6), xy(7, 8)], [[ring(3, 4)]]))
  t(n, wkb, point, line, polygons))
  TO 'shapes.parquet' (COMPRESSION uncompressed, KV_METADATA {geo: '{"version": "1.1.0",
    "primary_column": "wkb", "columns": {
    "wkb": {"encoding": "WKB", "crs": {"id": {"authority": "EPSG", "code": 32633}}},
    "point": {"encoding": "point"}, "line": {"encoding": "linestring", "crs": null},
    "polygons": {"encoding": "multipolygon", "crs": {"name": "no code"}}}}'});
COPY (SELECT 'LINESTRING (1 2, 3 4)'::GEOMETRY AS outline, 'a' AS name)
  TO 'geometry.parquet' (GEOPARQUET_VERSION 'NONE');
COPY (FROM (VALUES
  (-70, 30, -41, 15.0, 70.5, 'W', 41.25, 'S', '70°30''W', '-41,25', 70.5, -41.25),
  (0, -45, -2, 0, 0.75, 'W', 2, NULL, '-0.75', '2 S', -0.75, -2))
  t(a_lon_deg, a_lon_min, a_lat_deg, a_lat_min, b_lon, b_lon_hem, b_lat, b_lat_hem, c_lon, c_lat,
    d_lon_W, d_lat))
  TO 'angles.parquet';
COPY (FROM (VALUES
  (unhex('0101000020E6100000000000000000F03F0000000000000040')),
  (unhex('0101000020110F000000000000000008400000000000001040'))) t(geometry))
  TO 'two-srids.parquet';
COPY (FROM (VALUES
  (70.5, -1, 41.25, -1, 'SRID=4326;POINT (-70.5 -41.25)',
    '01010000000000000000A051C00000000000A044C0', '(-41.25, -70.5)', 'SRID=4326;POINT (1 2)'),
  (0.75, -1, 2, -1, 'POINT (-0.75 -2)',
    '0000000001BFE8000000000000C000000000000000', '2 S 0.75 W', 'SRID=3857;POINT (1 2)'))
  t(lon, lon_sign, lat, lat_sign, ewkt, hex, pair, mixed))
  TO 'spellings.parquet';
COPY (SELECT 10 AS lon, 50 AS lat, CASE WHEN i > 3500 THEN 'SRID=4326;POINT (1 2)' END AS ewkt
  FROM range(4096) t(i)) TO 'late-text.parquet' (ROW_GROUP_SIZE 2048);
COPY (SELECT ['', 'SRID=4326;', 'SRID=3857;'][1 + i // 2048] || 'POINT (1 2)' AS geometry
  FROM range(6144) t(i)) TO 'late-srids.parquet' (ROW_GROUP_SIZE 2048);
COPY (SELECT '10, 50' AS lon_lat) TO 'lon-lat.parquet';
COPY (SELECT 'a' AS name, ''::BLOB AS outline_wkb LIMIT 0) TO 'no-rows.parquet';
COPY (SELECT 'old text'::BLOB AS note, unhex('0101000000000000000000F03F0000000000000040') AS start,
  unhex('010100000000000000000008400000000000001040') AS stop) TO 'trips.parquet';
COPY (SELECT 'g' || (i // 2048 + i % 2) AS name, i // 2048 AS x, i % 2 AS y
  FROM range(6144) t(i)) TO 'dictionaries.parquet' (ROW_GROUP_SIZE 2048);
