using System.Globalization;
using Fieldbound.Formats.Tables;
using Fieldbound.Quantities;

namespace Fieldbound.Formats.Grids;

/// <summary>Looks coordinate systems up in the tables that tables.sql takes from the EPSG dataset.</summary>
internal static class Epsg
{
    public const int Wgs84 = 4326;

    /// <summary>NTF (Paris), the one system in use whose angles are not degrees.</summary>
    private const int InGrads = 4807;
    private const double DegreesPerGrad = 0.9;

    private static readonly Lazy<string[]> Grids = new(() => Load("grids.tsv"));
    private static readonly Lazy<string[]> Datums = new(() => Load("datums.tsv"));
    private static readonly Lazy<string[]> Shifts = new(() => Load("shifts.tsv"));

    /// <summary>Of a compound system, its horizontal part. Null if the code is unknown, or its method is.</summary>
    public static ReferenceSystem? Find(int code)
    {
        string name = Invariant($"EPSG:{code}");
        if (code == Wgs84)
        {
            return ReferenceSystem.Wgs84;
        }

        return RowsOf(Grids, Invariant($"{code}")).FirstOrDefault() switch
        {
            null => DatumOf(Invariant($"{code}")) is { } datum ? new(name, datum, null, code == InGrads ? DegreesPerGrad : 1) : null,
            [_, var horizontal, "", ..] => Find((int)Number(horizontal)) is { } part ? part with { Name = name } : null,
            var row => DatumOf(row[1]) is { } datum ? new(name, datum, ProjectionOf(row), Number(row[2])) : null,
        };
    }

    /// <summary>The shifts of a datum by its name in the EPSG dataset, in GDAL or in Esri's software. None if it is unknown.</summary>
    public static IReadOnlyList<DatumShift> ShiftsOf(string datumName)
    {
        string key = KeyOf(datumName);
        string[]? row = Datums
            .Value.Select(line => line.Split('\t'))
            .FirstOrDefault(cells => cells[^1].Split('|').Any(name => KeyOf(name) == key));
        return row is null ? [] : DatumOf(row).Shifts;

        static string KeyOf(string name) => TextKey.Of(name.StartsWith("D_", StringComparison.Ordinal) ? name[2..] : name);
    }

    private static Projection ProjectionOf(string[] row) =>
        new(
            (ProjectionMethod)(int)Number(row[3]),
            Latitude: Number(row[4]),
            Longitude: Number(row[5]),
            Scale: row[6].Length == 0 ? 1 : Number(row[6]),
            Easting: Number(row[7]),
            Northing: Number(row[8]),
            FirstAngle: Number(row[9]),
            SecondAngle: Number(row[10])
        );

    private static Datum? DatumOf(string code) => RowsOf(Datums, code).Select(DatumOf).FirstOrDefault();

    private static Datum DatumOf(string[] row) =>
        new(Number(row[2]), Number(row[3]), Number(row[4]), [.. RowsOf(Shifts, row[1]).Select(ShiftOf)]);

    private static DatumShift ShiftOf(string[] row) =>
        new(Array.ConvertAll(row[^DatumShift.ParameterCount..], Number))
        {
            Longitudes = new Interval(Number(row[2]), Number(row[4])),
            Latitudes = new Interval(Number(row[3]), Number(row[5])),
        };

    private static double Number(string cell) => cell.Length == 0 ? 0 : double.Parse(cell, CultureInfo.InvariantCulture);

    private static IEnumerable<string[]> RowsOf(Lazy<string[]> table, string code)
    {
        string start = code + "\t";
        return table.Value.Where(line => line.StartsWith(start, StringComparison.Ordinal)).Select(line => line.Split('\t'));
    }

    private static string[] Load(string name)
    {
        using StreamReader reader = new(typeof(Epsg).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)[1..];
    }
}
