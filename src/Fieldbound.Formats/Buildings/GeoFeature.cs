using System.Text;
using System.Text.RegularExpressions;
using Fieldbound.Formats.Tables;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Fieldbound.Formats.Buildings;

/// <summary>One feature of a file of outlines, in the file's own coordinates. Whatever is odd about it stays its own fault.</summary>
internal sealed partial class GeoFeature(int number)
{
    /// <summary>No map grid has coordinates beyond this many metres or feet.</summary>
    private const double LargestCoordinate = 7e7;

    /// <summary>A shapefile cuts a name at so many letters, and a text at so many.</summary>
    private const int LongestName = 10;
    private const int LongestText = 254;

    /// <summary>The names that can still be told once they are cut.</summary>
    private static readonly string[] LongNames =
    [
        "measuredHeight",
        "render_height",
        "roof_height",
        "roof_levels",
        "roof_material",
        "storeysAboveGround",
        "height_feet",
    ];

    /// <summary>Counted from 1.</summary>
    public int Number => number;

    /// <summary>Each whole polygon's rings.</summary>
    public List<(double X, double Y)[][]> Polygons { get; } = [];

    /// <summary>The points of whatever is no whole polygon.</summary>
    public List<(double X, double Y)> LoosePoints { get; } = [];

    /// <summary>Whether some of those were meant as a polygon.</summary>
    public bool IsDamaged { get; set; }

    /// <summary>Each property's name and its value as text, under a key of only lower-case letters and digits.</summary>
    public Dictionary<string, (string Name, string Text)> Properties { get; } = [];

    /// <summary>The highest Z of its coordinates. Null if they have none but 0.</summary>
    public double? HighestZ { get; private set; }

    /// <summary>Whether it is a city model's bridge, or the like.</summary>
    public bool IsStructure { get; set; }

    /// <summary>Of a city model's building, the same polygons in 3D.</summary>
    public List<CitySurface> Surfaces { get; } = [];

    /// <summary>The end of its packed tags, if they were cut short. A height may have been among the rest.</summary>
    public string? CutTags { get; private set; }

    public IEnumerable<(double X, double Y)> Corners => Polygons.SelectMany(rings => rings[0]);

    /// <summary>The first of these that has a value.</summary>
    public string? Property(params string[] keys) =>
        keys.Select(key => Properties.GetValueOrDefault(key).Text).FirstOrDefault(text => !string.IsNullOrWhiteSpace(text))?.Trim();

    public static bool IsCoordinate(double value) => Math.Abs(value) < LargestCoordinate;

    public static bool Encloses(LineString outline, LineString yard) =>
        Array.TrueForAll(yard.Coordinates, corner => PointLocation.IsInRing(corner, outline.CoordinateSequence));

    /// <summary>The first value that is given for a name stays.</summary>
    public void AddProperty(string name, string text)
    {
        string key = TextKey.Of(name);
        if (string.IsNullOrWhiteSpace(Properties.GetValueOrDefault(key).Text))
        {
            Properties[key] = (name, text);
        }
    }

    /// <summary>Once the columns are read, adds those whose names were cut, and the tags that are packed into one of them.</summary>
    public void CompleteProperties()
    {
        foreach (string name in LongNames)
        {
            if (Property(TextKey.Of(name[..LongestName])) is { } text)
            {
                AddProperty(name, text);
            }
        }

        string packed = Property("othertags", "alltags") ?? "";
        bool isCut =
            packed.Contains("=>", StringComparison.Ordinal) && (!packed.EndsWith('"') || Encoding.UTF8.GetByteCount(packed) == LongestText);
        CutTags = isCut ? packed[Math.Max(0, packed.Length - (2 * LongestName))..] : null;
        foreach (Match tag in OtherTag().Matches($"{Property("othertags")},{Property("alltags")}"))
        {
            AddProperty(tag.Groups["key"].Value, tag.Groups["value"].Value.Replace("\\\"", "\"", StringComparison.Ordinal));
        }
    }

    public void Add(Geometry? geometry)
    {
        if (geometry is null or { IsEmpty: true })
        {
            return;
        }

        Coordinate[] points = geometry.Coordinates;
        Array.ForEach(points, point => AddZ(point.Z));
        switch (geometry)
        {
            case GeometryCollection parts:
                Array.ForEach(parts.Geometries, Add);
                break;
            case var _ when !Array.TrueForAll(points, IsPlace):
                AddDamaged(Pairs(Array.FindAll(points, IsPlace)));
                break;

            // A part that is wound the wrong way round comes as a courtyard, though it lies outside.
            case Polygon polygon:
                ILookup<bool, LineString> areYards = polygon.InteriorRings.ToLookup(ring => Encloses(polygon.Shell, ring));
                Polygons.Add([.. areYards[true].Prepend(polygon.Shell).Select(ring => Pairs(ring.Coordinates))]);
                Polygons.AddRange(areYards[false].Select(ring => new[] { Pairs(ring.Coordinates) }));
                break;
            case LineString { IsClosed: true, NumPoints: > 3 }:
                Polygons.Add([Pairs(points)]);
                break;
            default:
                LoosePoints.AddRange(Pairs(points));
                break;
        }

        static bool IsPlace(Coordinate point) => IsCoordinate(point.X) && IsCoordinate(point.Y);

        static (double X, double Y)[] Pairs(Coordinate[] corners) => Array.ConvertAll(corners, corner => (corner.X, corner.Y));
    }

    public void AddZ(double z) => HighestZ = Math.Abs(z) > 0 ? Math.Max(HighestZ ?? z, z) : HighestZ;

    /// <summary>What is left of an outline.</summary>
    public void AddDamaged(IEnumerable<(double X, double Y)> points)
    {
        LoosePoints.AddRange(points);
        IsDamaged = true;
    }

    /// <summary>GDAL packs the OpenStreetMap tags that have no column into one text: "height"=>"45","building:levels"=>"15".</summary>
    [GeneratedRegex(
        """
            "(?<key>[^"]+)"=>"(?<value>(?:[^"\\]|\\.)*)"
            """,
        RegexOptions.NonBacktracking
    )]
    private static partial Regex OtherTag();
}
