using System.Globalization;
using System.Text.RegularExpressions;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Buildings;

/// <summary>Reads buildings from GeoJSON. docs/places.md lists what it understands.</summary>
internal static partial class BuildingsFile
{
    public const double UsualDefaultHeight = 12;

    private const int MostNamed = 5;

    /// <param name="file">The GeoJSON.</param>
    /// <param name="site">The site so far: its antennas, location, and the ids that are taken.</param>
    /// <param name="defaultHeight">For a building with neither height nor levels.</param>
    /// <param name="findings">Where problems go.</param>
    public static (Building[] Buildings, InputRecord Reading) Read(InputFile file, Site site, double defaultHeight, Findings findings)
    {
        (List<GeoFeature> all, string? crs) = GeoFeature.ReadAll(file, findings);
        (List<GeoFeature> features, string name) = (all.FindAll(feature => feature.Polygons.Count > 0), Path.GetFileName(file.Path));
        if (features.Count == 0)
        {
            throw file.Refusal("The file holds no polygon.", "Export the buildings' outlines.");
        }

        Georeference reference = Georeference.Of(file, crs, features, site.Location, findings);
        HashSet<string> taken = [PlaceRules.GroundId, .. site.Buildings.Select(building => building.Id), .. site.Places.Select(place => place.Id)];
        List<string> defaulted = [], fromLevels = [];
        Building[] buildings = [.. features.Select(BuildingOf)];
        CheckNearness(file, site, buildings, features[0].Corners.First());

        Warn(features.Count < all.Count, "features-skipped", $"{name}: features that are not polygons are not assessed: {all.Count - features.Count}.");
        Warn(defaulted.Count > 0, "height-assumed", $"{name}: a height of {defaultHeight} m is taken where none is given: {Wording.Some(defaulted, MostNamed)}. A taller building would be more exposed.");
        Warn(fromLevels.Count > 0, "height-from-levels", $"{name}: the height is taken as 3 m for each level, where only levels are given: {Wording.Some(fromLevels, MostNamed)}.");
        Warn(features.Exists(feature => feature.HasZ), "z-ignored", $"{name}: the Z of the coordinates is not used. Every building stands on flat ground, so one that stands uphill is more exposed than is shown.");
        return (buildings, file.Record($"GeoJSON in {reference.Name}; buildings: {buildings.Length}"));

        Building BuildingOf(GeoFeature feature)
        {
            string wanted = feature.Property("id", "osmid", "fid", "gmlid", "name") ?? Invariant($"building {feature.Number}");
            string id = Enumerable.Range(1, int.MaxValue - 1).Select(i => i == 1 ? wanted : Invariant($"{wanted} ({feature.Number + i - 2})")).First(taken.Add);
            double? height = Measure(feature, "height", PlaceRules.TallestMetres, "height", "heightm", "buildingheight", "measuredheight", "renderheight", "hauteur");
            double? levels = Measure(feature, "number of levels", 300, "buildinglevels", "levels", "floors", "numfloors");
            (height is not null ? null : levels is null ? defaulted : fromLevels)?.Add(id);
            PlaceRules.WarnOfLevels(id, height, levels, findings);

            // Levels beside a height may leave out the attic, so they do not say where the top floor is.
            return new Building
            {
                Id = id,
                Footprint = Footprint.FromPolygons(feature.Polygons.Select(rings => rings.Select(ring => ring.Select(reference.ToSite)))),
                HeightMetres = height ?? (Building.StoreyMetres * (levels + (levels is null ? 0 : Measure(feature, "number of levels", 300, "rooflevels") ?? 0))) ?? defaultHeight,
            };
        }

        // Data sets write 0 or a negative number for "unknown".
        double? Measure(GeoFeature feature, string what, double most, params string[] keys)
        {
            if (feature.Property(keys) is not { } text || text.ToUpperInvariant() is "NULL" or "NONE" or "NAN" or "N/A" or "UNKNOWN")
            {
                return null;
            }

            double?[] values = Array.ConvertAll(text.Split(';', StringSplitOptions.TrimEntries), Metres);
            if (values.Contains(null) || values.Max() > most)
            {
                findings.Refuse(feature.PlaceIn(file), $"{Wording.Quote(text)} is not a plausible {what}.", "Write a number, such as 12, or \"12 m\" for a height.");
            }

            return values.Max() is > 0 and var value && value <= most ? value : null;
        }

        void Warn(bool applies, string code, Phrase words) => findings.Warn(applies ? [new Notice(code, words)] : []);
    }

    private static double? Metres(string text) =>
        FeetAndInches().Match(text) is { Success: true } feet ? 0.0254 * ((12 * double.Parse(feet.Groups[1].Value, CultureInfo.InvariantCulture)) + double.Parse("0" + feet.Groups[2].Value, CultureInfo.InvariantCulture))
        : Numeral.Parse(text) is { } numeral && Dimension.Length.Find(numeral.Suffix.Length > 0 ? numeral.Suffix : "m") is { } unit ? Dimension.Length.ToBase(numeral.Value, unit)
        : null;

    private static void CheckNearness(InputFile file, Site site, Building[] buildings, (double X, double Y) corner)
    {
        if (site.Antennas.Count > 0 && buildings.Min(building => PlaceRules.Distance(site, building.Footprint)) is > PlaceRules.FarthestNearest and var nearest)
        {
            bool isSwapped = site.Location is { } origin && Math.Abs(corner.X - origin.Latitude) + Math.Abs(corner.Y - origin.Longitude) < 1;
            throw file.Refusal(
                Invariant($"The nearest building is {nearest / 1000:0.#} km from the antennas."),
                isSwapped ? "Latitude and longitude are swapped, here or in the site's location. GeoJSON has the longitude first." : "Check the site's location, and that the file names its coordinate system in a crs member.");
        }
    }

    [GeneratedRegex("""^([0-9]{1,4}(?:\.[0-9]+)?) ?'(?: ?([0-9]{1,2}) ?")?$""")]
    private static partial Regex FeetAndInches();
}
