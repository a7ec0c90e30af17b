using System.Text;
using Fieldbound.Formats.Files;
using Fieldbound.Input;

namespace Fieldbound.Formats.Buildings;

/// <summary>What a file of outlines holds, whatever its format.</summary>
/// <param name="Format">The format's name.</param>
/// <param name="Features">In the file's order.</param>
/// <param name="Crs">The coordinate system that it names, as a code or as WKT.</param>
internal sealed record FeatureFile(string Format, List<GeoFeature> Features, string? Crs)
{
    public const int MostFeatures = 200_000;

    /// <summary>A format is told from so many of its first bytes.</summary>
    private const int TellingBytes = 4096;

    /// <summary>The files beside it that were read too.</summary>
    public IReadOnlyList<InputFile> Companions { get; init; } = [];

    /// <summary>Whether its buildings are solids at their own altitudes.</summary>
    public bool IsCityModel { get; init; }

    /// <summary>The type of each object of a city model that is no building, such as Road.</summary>
    public IReadOnlyList<string> OtherTypes { get; init; } = [];

    /// <summary>Whether the file is of a format other than GeoJSON that holds buildings.</summary>
    public static bool Knows(InputFile file) =>
        ShapeFile.Knows(file)
        || GeoPackage.Knows(file)
        || OsmXml.Knows(StartOf(file))
        || CityGml.Knows(StartOf(file))
        || CityJson.Knows(file, StartOf(file));

    public static FeatureFile Read(InputFile file, BuildingsEntry entry, Findings findings)
    {
        if (ShapeFile.Knows(file))
        {
            return ShapeFile.Read(file, entry.Layer, findings);
        }

        if (GeoPackage.Knows(file))
        {
            return GeoPackage.Read(file, entry.Layer);
        }

        if (file.IsZip || !file.IsText)
        {
            throw file.Refusal(
                "This is not a file of buildings.",
                "Give GeoJSON, a shapefile's .shp or its ZIP, a GeoPackage, OpenStreetMap XML, CityJSON or CityGML. Unpack any other ZIP."
            );
        }

        return StartOf(file) switch
        {
            var start when OsmXml.Knows(start) => OsmXml.Read(file),
            var start when CityGml.Knows(start) => new CityGml(file).Read(),
            var start when CityJson.Knows(file, start) => new CityJson(file).Read(),
            _ => GeoJsonText.Read(file),
        };
    }

    /// <summary>Adds an empty feature with the next number.</summary>
    public static GeoFeature Next(List<GeoFeature> features, InputFile file)
    {
        if (features.Count == MostFeatures)
        {
            throw file.Refusal(Invariant($"There are more than {MostFeatures} features."), "Cut the file down to the site's surroundings.");
        }

        features.Add(new GeoFeature(features.Count + 1));
        return features[^1];
    }

    /// <summary>Of several layers, the one that is named. None is picked by a guess, which could leave buildings out.</summary>
    public static string Layer(InputFile file, string[] layers, string? wanted) =>
        layers switch
        {
            [] => throw file.Refusal("The file holds no polygon.", "Export the buildings' outlines."),
            [var only] when wanted is null => only,
            _ when wanted is null => throw file.Refusal(
                $"The file has several layers that may hold outlines: {Wording.Some(layers, 10)}.",
                "Name the one with the buildings as layer, beside the file in the site file."
            ),
            _ => Array.Find(layers, layer => layer.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                ?? throw file.Refusal($"There is no layer {Wording.Quote(wanted)} with outlines.", Wording.Suggest(wanted, layers)),
        };

    /// <summary>Without the zero bytes of UTF-16.</summary>
    private static string StartOf(InputFile file) =>
        Encoding
            .Latin1.GetString(file.Bytes.AsSpan(0, Math.Min(file.Bytes.Length, TellingBytes)))
            .Replace("\0", "", StringComparison.Ordinal);
}
