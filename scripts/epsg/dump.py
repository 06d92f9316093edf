"""Prints what build.ts needs from GDAL and from PROJ's copy of the EPSG registry, as JSON."""

import functools
import json
import math
import os
import sqlite3
import sys

from osgeo import gdal, osr

gdal.UseExceptions()
osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
paths = (os.path.join(folder, "proj.db") for folder in osr.GetPROJSearchPaths())
db = sqlite3.connect(f"file:{next(filter(os.path.exists, paths))}?mode=ro", uri=True)
db.row_factory = sqlite3.Row


def rows(table, where="1"):
    return db.execute(f"select * from {table} where auth_name = 'EPSG' and {where} order by 0 + code").fetchall()


FACTORS = {str(row["code"]): row["conv_factor"] for row in rows("unit_of_measure")}
GEODETIC = {int(row["code"]): row for row in rows("geodetic_crs")}
# A datum on the Paris or Ferro meridian is its Greenwich twin, once the definition's +pm is applied.
GREENWICH = {
    GEODETIC[int(row["source_crs_code"])]["datum_code"]: GEODETIC[int(row["target_crs_code"])]["datum_code"]
    for row in rows("other_transformation", "method_code = 9601 and not deprecated")
}


def datum_of(geodetic_code):
    code = GEODETIC[int(geodetic_code)]["datum_code"]
    return int(GREENWICH.get(code, code))


def extent(table, code):
    row = db.execute(
        """select e.* from usage u join extent e on e.auth_name = u.extent_auth_name and e.code = u.extent_code
        where object_table_name = ? and object_auth_name = 'EPSG' and object_code = ?""",
        (table, code),
    ).fetchone()
    if not row or row["west_lon"] is None:
        return "", None
    return row["name"], [row["west_lon"], row["south_lat"], row["east_lon"], row["north_lat"]]


def esri_names(table, code):
    query = "select alt_name from alias_name where table_name = ? and code = ? and source = 'ESRI'"
    return [row[0] for row in db.execute(query, (table, code))]


def samples(box):
    west, south, east, north = box or (-1, 44, 1, 46)
    width = (east - west) % 360 or 360
    return [((west + t * width + 180) % 360 - 180, south + t * (north - south)) for t in (0.5, 0.3, 0.7)]


@functools.cache
def crs(code):
    system = osr.SpatialReference()
    system.ImportFromEPSG(int(code))
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def transformed(source, target, points):
    try:
        transformation = osr.CoordinateTransformation(crs(source), crs(target))
        result = [point[:2] for point in transformation.TransformPoints(points)]
    except RuntimeError:
        return None
    return result if all(math.isfinite(value) for point in result for value in point) else None


def system(table, row):
    area, box = extent(table, row["code"])
    own = crs(row["code"])
    projected = table == "projected_crs"
    base = row["geodetic_crs_code"] if projected else row["code"]
    try:
        definition = own.ExportToProj4()
    except RuntimeError:
        definition = ""
    # The base system may count in grads from Paris; the samples are degrees from Greenwich.
    meridian = float(own.GetAttrValue("PRIMEM", 1) or 0)
    per_degree = math.radians(1) / crs(base).GetAngularUnits()
    local = [((lon - meridian) * per_degree, lat * per_degree) for lon, lat in samples(box)]
    expected = transformed(base, row["code"], local) if projected else local
    return {
        "code": int(row["code"]),
        "name": row["name"],
        "area": area,
        "deprecated": bool(row["deprecated"]),
        "datum": datum_of(base),
        "definition": definition,
        "metresPerUnit": own.GetLinearUnits() if projected else None,
        "degrees": samples(box),
        "expected": expected,
        "inWgs84": expected and transformed(row["code"], 4326, expected),
        "aliases": esri_names(table, row["code"]),
    }


def shift(row):
    _, box = extent("helmert_transformation", row["code"])
    values = [row[key] * FACTORS[str(row["translation_uom_code"])] for key in ("tx", "ty", "tz")]
    if row["rx"] is not None:
        # PROJ strings turn the position vector, in arc seconds; method 9607 turns the frame.
        turn = math.degrees(FACTORS[str(row["rotation_uom_code"])]) * 3600
        sign = -1 if int(row["method_code"]) == 9607 else 1
        values += [sign * turn * row[key] for key in ("rx", "ry", "rz")]
        values += [row["scale_difference"] * FACTORS[str(row["scale_difference_uom_code"])] * 1e6]
    return {
        "datum": datum_of(row["source_crs_code"]),
        "box": box,
        "accuracy": row["accuracy"],
        "helmert": [round(value, 7) + 0 for value in values],
        "degrees": samples(box),
        "expected": transformed(row["source_crs_code"], 4326, samples(box)),
    }


def datum(row):
    shape = next(crs(code) for code, own in GEODETIC.items() if own["datum_code"] == row["code"])
    return {
        "code": int(row["code"]),
        "names": [row["name"].removesuffix(" ensemble"), *esri_names("geodetic_datum", row["code"])],
        "axes": [shape.GetSemiMajor(), round(shape.GetSemiMinor(), 6)],
    }


HEIGHTS = {int(row["code"]): crs(row["code"]).GetTargetLinearUnits("VERT_CS") for row in rows("vertical_crs")}
systems = [system("geodetic_crs", row) for row in rows("geodetic_crs", "type like 'geographic%'")]
systems += [system("projected_crs", row) for row in rows("projected_crs")]
used = {entry["datum"] for entry in systems}
TO_WGS84 = """target_crs_code = 4326 and method_code in (9603, 9606, 9607) and not deprecated and accuracy < 999
    and code not in (select superseded_code from supersession where superseded_table_name = 'helmert_transformation'
    and replacement_table_name = 'helmert_transformation' and same_source_target_crs)"""
json.dump(
    {
        "version": db.execute("select value from metadata where key = 'EPSG.VERSION'").fetchone()[0],
        "systems": systems,
        "compounds": [
            [int(row["code"]), row["name"], int(row["horiz_crs_code"]), int(row["vertical_crs_code"])]
            for row in rows("compound_crs")
        ],
        "heights": HEIGHTS,
        "datums": [datum(row) for row in rows("geodetic_datum") if int(row["code"]) in used],
        "shifts": [shift(row) for row in rows("helmert_transformation", TO_WGS84)],
    },
    sys.stdout,
)
