using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Buildings;

/// <summary>Makes a file's <see cref="Site.PossibleBuildings"/>, each with its doubt.</summary>
/// <param name="name">The file's.</param>
/// <param name="reference">Places its coordinates.</param>
/// <param name="entry">How it is read.</param>
/// <param name="site">The site with its antennas.</param>
/// <param name="findings">Where warnings go.</param>
internal sealed class DoubtedBuildings(string name, Georeference reference, BuildingsEntry entry, Site site, Findings findings)
{
    private const int MostNamed = 5;

    /// <summary>The id of what a raster does not show of a building.</summary>
    public static string UnseenPartOf(string id) => $"{id} (…)";

    /// <summary>A point, a line or a broken outline may be a building. If it can be placed, it is one under the other reading.</summary>
    public Building[] OfOddFeatures(List<GeoFeature> odd, Func<GeoFeature, string> nameOf, Func<GeoFeature, string> idOf)
    {
        if (odd.Count == 0)
        {
            return [];
        }

        string names = Some(odd.Select(nameOf));
        findings.Warn("features-skipped", $"{name}: these features have no whole outline, and are not assessed as they stand: {names}.");
        Question question = new(Question.IdOf("no-outline", name), Footing.Guess)
        {
            Cause = $"{name}: some features are points, lines or broken outlines, and may be buildings.",
            Taken = "they are left out",
            Otherwise = "a building stands around their points",
            Remedy = "Repair their outlines, or remove them.",
        };
        List<Building> possible = [];
        foreach (GeoFeature feature in odd.Where(feature => feature.LoosePoints.Count > 0))
        {
            FeatureHeight height = new(feature, entry);
            Footprint? around = new Findings().Attempt(() => Footprint.Around(feature.LoosePoints.Select(reference.ToSite)));
            if (
                (feature.IsDamaged || height.IsOfBuilding)
                && around is not null
                && PlaceRules.Distance(site, around) < PlaceRules.FarthestNearest
            )
            {
                HeightDoubt doubt = new(question, TakenMetres: 0, height.Metres ?? entry.DefaultHeightMetres);
                possible.Add(
                    new Building
                    {
                        Id = idOf(feature),
                        Footprint = around,
                        HeightMetres = 0,
                        Doubt = doubt,
                    }
                );
            }
        }

        return [.. possible];
    }

    /// <summary>What a raster does not show of a building may be its tallest part.</summary>
    public IEnumerable<Building> OfUnseenParts(List<(string Id, Footprint Part)> unseen)
    {
        Question question = new(Question.IdOf("unseen-roof", name), Footing.Guess)
        {
            Cause = $"{entry.Heights?.Mosaic.Name ?? name} shows only a part of these buildings: {Some(unseen.Select(each => each.Id))}.",
            Taken = "the rest is no higher",
            Otherwise = entry.DefaultHeightMetres is { } metres
                ? $"a height of {metres} m"
                : (Phrase)"they are tall enough to reach a beam",
            Remedy = "Give default_height_m beside the file's name in the site file, or give each its height_m.",
        };
        return unseen.Select(each => new Building
        {
            Id = UnseenPartOf(each.Id),
            Footprint = each.Part,
            HeightMetres = 0,
            Doubt = new HeightDoubt(question, TakenMetres: 0, entry.DefaultHeightMetres),
        });
    }

    /// <summary>A city model's bridge is a block under the other reading, from the foot of the nearest building to its own top.</summary>
    public Building[] OfStructures(List<GeoFeature> structures, Building[] buildings, Func<GeoFeature, string> idOf)
    {
        (GeoFeature Feature, string Id)[] placed =
        [
            .. structures.Where(each => each.LoosePoints.Count > 0).Select(each => (each, idOf(each))),
        ];
        Question question = new(Question.IdOf("structures", name), Footing.Guess)
        {
            Cause = $"{name} has bridges or other structures, on which people may stand: {Some(placed.Select(each => each.Id))}.",
            Taken = "they are left out",
            Otherwise = "a building stands around their points",
            Remedy = "Name those that people can reach as places.",
        };
        return Array.ConvertAll(placed, each =>
        {
            Footprint around = Footprint.Around(each.Feature.LoosePoints.Select(reference.ToSite));
            double? foot = buildings.MinBy(building => building.Footprint.Geometry.Distance(around.Geometry))!.BaseAltitude;
            double? height = (each.Feature.HighestZ * reference.GridUnit) - foot;
            HeightDoubt doubt = new(
                question,
                TakenMetres: 0,
                height is { } metres ? Math.Clamp(metres, 0, PlaceRules.TallestMetres) : null
            );
            return new Building
            {
                Id = each.Id,
                Footprint = around,
                HeightMetres = 0,
                Doubt = doubt,
            };
        });
    }

    private static string Some(IEnumerable<string> names) => Wording.Some([.. names], MostNamed);
}
