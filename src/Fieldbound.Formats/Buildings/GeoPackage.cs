using System.Globalization;
using System.Runtime.InteropServices;
using Fieldbound.Formats.Files;
using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using SQLitePCL;

namespace Fieldbound.Formats.Buildings;

/// <summary>Reads one layer of an OGC GeoPackage, from a copy in memory.</summary>
internal static class GeoPackage
{
    /// <summary>Tables only: a view is a query of the file's own, which need never end.</summary>
    private const string OutlineLayers = """
        SELECT table_name, column_name, organization, organization_coordsys_id, definition
        FROM gpkg_geometry_columns
        JOIN sqlite_master ON name = table_name COLLATE NOCASE AND type = 'table'
        LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)
        WHERE geometry_type_name NOT LIKE '%POINT' AND geometry_type_name NOT LIKE '%STRING'
        ORDER BY table_name
        """;

    public static bool Knows(InputFile file) => file.Bytes.AsSpan().StartsWith("SQLite format 3\0"u8);

    public static FeatureFile Read(InputFile file, string? wanted)
    {
        string log = file.Path + "-wal";
        if (file.Store.Exists(log) && file.Store.Open(log).Bytes.Length > 0)
        {
            throw file.Refusal(
                "The GeoPackage's latest edits may still lie in the -wal file beside it.",
                "Close it in the program that has it open, or open and close it once."
            );
        }

        try
        {
            using SqliteConnection database = Open(file.Bytes);
            Dictionary<string, (string Column, string? Crs)> layers = LayersOf(database);
            string layer = FeatureFile.Layer(file, [.. layers.Keys], wanted);
            return new FeatureFile("GeoPackage", FeaturesOf(file, database, layer, layers[layer].Column), layers[layer].Crs);
        }
        catch (Exception error) when (error is SqliteException or InvalidOperationException)
        {
            throw file.Refusal("This is not a GeoPackage, or it is damaged or cut short.", "Export the buildings again.");
        }
    }

    private static SqliteConnection Open(byte[] bytes)
    {
        // These two bytes of the header say that the file keeps a write-ahead log, which a copy in memory cannot.
        const int journalModeAt = 18;
        const byte rollbackJournal = 1;
        SqliteConnection database = new("Data Source=:memory:;Pooling=false");
        database.Open();
        nint copy = raw.sqlite3_malloc64(bytes.Length);
        Marshal.Copy(bytes, 0, copy, bytes.Length);
        for (int i = journalModeAt; i < Math.Min(journalModeAt + 2, bytes.Length); i++)
        {
            Marshal.WriteByte(copy, i, rollbackJournal);
        }

        int flags = raw.SQLITE_DESERIALIZE_FREEONCLOSE | raw.SQLITE_DESERIALIZE_READONLY;
        SqliteException.ThrowExceptionForRC(
            raw.sqlite3_deserialize(database.Handle, "main", copy, bytes.Length, bytes.Length, flags),
            database.Handle
        );
        return database;
    }

    private static Dictionary<string, (string Column, string? Crs)> LayersOf(SqliteConnection database)
    {
        using SqliteCommand query = new(OutlineLayers, database);
        using SqliteDataReader rows = query.ExecuteReader();
        Dictionary<string, (string, string?)> layers = [];
        while (rows.Read())
        {
            string authority = TextOf(rows[2]).ToUpperInvariant();
            string definition = TextOf(rows[4]);
            bool isUndefined = definition is "" or "undefined" || definition.Contains("Undefined", StringComparison.Ordinal);
            layers[rows.GetString(0)] = (
                rows.GetString(1),
                authority == "EPSG" ? $"EPSG:{TextOf(rows[3])}"
                : isUndefined ? null
                : definition
            );
        }

        return layers;
    }

    private static List<GeoFeature> FeaturesOf(InputFile file, SqliteConnection database, string layer, string column)
    {
        using SqliteCommand query = database.CreateCommand();
#pragma warning disable CA2100 // A table's name cannot be a parameter. It is quoted, and comes from the database itself.
        query.CommandText = $"SELECT * FROM \"{layer.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
#pragma warning restore CA2100
        using SqliteDataReader rows = query.ExecuteReader();
        List<GeoFeature> features = [];
        while (rows.Read())
        {
            GeoFeature feature = FeatureFile.Next(features, file);
            for (int i = 0; i < rows.FieldCount; i++)
            {
                if (rows[i] is not byte[] blob)
                {
                    feature.AddProperty(rows.GetName(i), TextOf(rows[i]));
                }
                else if (rows.GetName(i).Equals(column, StringComparison.OrdinalIgnoreCase))
                {
                    feature.Add(GeometryOf(file, blob, feature.Number));
                }
            }
        }

        return features;
    }

    private static Geometry GeometryOf(InputFile file, byte[] blob, int number)
    {
        try
        {
            return new GeoPackageGeoReader { RepairRings = true }.Read(blob);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw file.Refusal(
                Invariant($"The outline of feature {number} cannot be read. It may be a curved surface or a 3D solid."),
                "Export the layer as plain polygons."
            );
        }
    }

    private static string TextOf(object value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
}
