-- Writes the three tables beside this file from the EPSG dataset (epsg.org, © IOGP), as PROJ ships it. In this folder, run:
--   sqlite3 -readonly PATH/proj.db < tables.sql
-- Angles become degrees, lengths metres, rotations arc seconds of the position vector, and scales parts per million.
.mode tabs
.headers on

CREATE TEMP VIEW unit AS SELECT code, type, conv_factor AS si FROM unit_of_measure WHERE auth_name = 'EPSG';

CREATE TEMP VIEW raw_parameter AS
SELECT code AS conversion, param1_code AS id, param1_value AS value, param1_uom_code AS uom FROM conversion_table WHERE auth_name = 'EPSG'
UNION ALL SELECT code, param2_code, param2_value, param2_uom_code FROM conversion_table WHERE auth_name = 'EPSG'
UNION ALL SELECT code, param3_code, param3_value, param3_uom_code FROM conversion_table WHERE auth_name = 'EPSG'
UNION ALL SELECT code, param4_code, param4_value, param4_uom_code FROM conversion_table WHERE auth_name = 'EPSG'
UNION ALL SELECT code, param5_code, param5_value, param5_uom_code FROM conversion_table WHERE auth_name = 'EPSG'
UNION ALL SELECT code, param6_code, param6_value, param6_uom_code FROM conversion_table WHERE auth_name = 'EPSG'
UNION ALL SELECT code, param7_code, param7_value, param7_uom_code FROM conversion_table WHERE auth_name = 'EPSG'
UNION ALL SELECT 'meridian ' || code, 0, longitude, uom_code FROM prime_meridian WHERE auth_name = 'EPSG';

-- The unit 9110 is DDD.MMSSsss.
CREATE TEMP TABLE parameter AS
SELECT conversion, id, printf('%.12g', CASE
    WHEN uom = 9110 THEN sign(value) * (trunc(digits / 1e4) + trunc(mod(digits, 1e4) / 100) / 60 + mod(digits, 100) / 3600)
    WHEN type = 'angle' THEN degrees(value * si)
    ELSE value * si END) AS value
FROM (SELECT *, round(abs(value) * 1e4, 7) AS digits FROM raw_parameter) JOIN unit ON unit.code = uom;
CREATE INDEX temp.by_conversion ON parameter (conversion);

-- A grid has a unit, a method and its parameters. A compound system has only its horizontal part, as its base.
.output grids.tsv
SELECT
    crs.code, crs.geodetic_crs_code AS base, printf('%.12g', unit.si) AS unit_m, conversion.method_code AS method,
    (SELECT value FROM parameter WHERE parameter.conversion = crs.conversion_code AND id IN (8801, 8811, 8821)) AS latitude,
    (SELECT value FROM parameter WHERE parameter.conversion = crs.conversion_code AND id IN (8802, 8812, 8822, 8833)) AS longitude,
    (SELECT value FROM parameter WHERE parameter.conversion = crs.conversion_code AND id IN (8805, 8815, 8819)) AS scale,
    (SELECT value FROM parameter WHERE parameter.conversion = crs.conversion_code AND id IN (8806, 8816, 8826)) AS easting,
    (SELECT value FROM parameter WHERE parameter.conversion = crs.conversion_code AND id IN (8807, 8817, 8827)) AS northing,
    (SELECT value FROM parameter WHERE parameter.conversion = crs.conversion_code AND id IN (8823, 8813, 1036)) AS first_angle,
    (SELECT value FROM parameter WHERE parameter.conversion = crs.conversion_code AND id IN (8824, 8814, 8818)) AS second_angle
FROM projected_crs AS crs
JOIN conversion_table AS conversion ON conversion.auth_name = 'EPSG' AND conversion.code = crs.conversion_code
JOIN axis ON axis.coordinate_system_code = crs.coordinate_system_code AND axis.auth_name = 'EPSG' AND axis.orientation = 'east'
JOIN unit ON unit.code = axis.uom_code
WHERE crs.auth_name = 'EPSG' AND NOT crs.deprecated
    AND conversion.method_code IN (1024, 1041, 9801, 9802, 9806, 9807, 9809, 9812, 9815, 9820, 9822)
UNION ALL
SELECT code, horiz_crs_code, '', '', '', '', '', '', '', '', '' FROM compound_crs WHERE auth_name = 'EPSG' AND NOT deprecated
ORDER BY 1;

-- Each system in degrees. One with another prime meridian takes the shifts of its twin on Greenwich.
.output datums.tsv
SELECT
    crs.code,
    coalesce(
        (SELECT target_crs_code FROM other_transformation
            WHERE method_code = 9601 AND source_crs_code = crs.code AND datum.prime_meridian_code != 8901 AND NOT deprecated),
        (SELECT min(code) FROM geodetic_crs
            WHERE auth_name = 'EPSG' AND datum_code = crs.datum_code AND type = 'geographic 2D' AND NOT deprecated)
    ) AS shifts_of,
    printf('%.12g', ellipsoid.semi_major_axis * unit.si) AS semi_major_m,
    printf('%.12g', coalesce(ellipsoid.inv_flattening, ellipsoid.semi_major_axis / (ellipsoid.semi_major_axis - ellipsoid.semi_minor_axis)))
        AS inverse_flattening,
    (SELECT value FROM parameter WHERE conversion = 'meridian ' || datum.prime_meridian_code) AS meridian,
    datum.name || coalesce(
        (SELECT '|' || group_concat(alt_name, '|') FROM alias_name
            WHERE table_name = 'geodetic_datum' AND auth_name = 'EPSG' AND code = datum.code AND source = 'ESRI'), '') AS names
FROM geodetic_crs AS crs
JOIN geodetic_datum AS datum ON datum.auth_name = 'EPSG' AND datum.code = crs.datum_code
JOIN ellipsoid ON ellipsoid.auth_name = 'EPSG' AND ellipsoid.code = datum.ellipsoid_code
JOIN unit ON unit.code = ellipsoid.uom_code
WHERE crs.auth_name = 'EPSG' AND crs.type LIKE 'geographic%' AND NOT crs.deprecated AND inverse_flattening > 0
ORDER BY 1;

-- Helmert shifts to WGS 84, or to ETRS89, which is within a metre of it. The best one of a datum comes first.
CREATE TEMP TABLE listed_shift AS
SELECT
    shift.source_crs_code AS datum, shift.accuracy AS accuracy_m,
    west_lon AS west, south_lat AS south, east_lon AS east, north_lat AS north,
    printf('%.9g', tx * length.si) AS x, printf('%.9g', ty * length.si) AS y, printf('%.9g', tz * length.si) AS z,
    printf('%.7g', rx * turn) AS about_x, printf('%.7g', ry * turn) AS about_y, printf('%.7g', rz * turn) AS about_z,
    printf('%.7g', scale_difference * scale.si * 1e6) AS scale_ppm
FROM (
    SELECT helmert.*, iif(method_code = 9607, -3600, 3600) * degrees(angle.si) AS turn
    FROM helmert_transformation_table AS helmert LEFT JOIN unit AS angle ON angle.code = rotation_uom_code
) AS shift
JOIN unit AS length ON length.code = translation_uom_code
LEFT JOIN unit AS scale ON scale.code = scale_difference_uom_code
JOIN usage ON object_table_name = 'helmert_transformation' AND object_auth_name = 'EPSG' AND object_code = shift.code
JOIN extent ON extent.auth_name = 'EPSG' AND extent.code = extent_code
WHERE shift.auth_name = 'EPSG' AND NOT shift.deprecated AND target_crs_code IN (4326, 4258) AND method_code IN (9603, 9606, 9607)
    AND shift.accuracy < 999
    AND shift.code NOT IN (SELECT superseded_code FROM supersession WHERE replacement_table_name = 'helmert_transformation' AND same_source_target_crs)
ORDER BY 1, target_crs_code DESC, 2, mod(east_lon - west_lon + 360, 360) * (north_lat - south_lat), tx != 0, shift.code DESC;

-- A datum on the satellites' ellipsoid that lists no shift needs none, unless it lies over 5 m from some other system.
.output shifts.tsv
SELECT * FROM listed_shift
UNION ALL
SELECT crs.code, '', -180, -90, 180, 90, 0, 0, 0, 0, 0, 0, 0
FROM geodetic_crs AS crs
JOIN geodetic_datum AS datum ON datum.auth_name = 'EPSG' AND datum.code = crs.datum_code
WHERE crs.auth_name = 'EPSG' AND crs.type = 'geographic 2D' AND NOT crs.deprecated AND datum.ellipsoid_code IN (1024, 7019, 7030)
    AND crs.code NOT IN (SELECT datum FROM listed_shift)
    AND (crs.code = 4326 OR NOT EXISTS (
        SELECT 1 FROM helmert_transformation_table AS helmert
        JOIN geodetic_crs AS other ON other.auth_name = 'EPSG' AND other.code = source_crs_code
        JOIN geodetic_datum AS its ON its.auth_name = 'EPSG' AND its.code = other.datum_code AND its.ellipsoid_code IN (1024, 7019, 7030)
        WHERE crs.code IN (source_crs_code, target_crs_code) AND translation_uom_code = 9001 AND max(abs(tx), abs(ty), abs(tz)) > 5
            AND (source_crs_code = crs.code OR source_crs_code NOT IN (SELECT datum FROM listed_shift WHERE abs(x) + abs(y) + abs(z) > 5))
    ));
