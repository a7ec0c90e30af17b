using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Fields.Paths;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments;

/// <summary>States what an assessment takes to lie between antennas and people, and what it measures there.</summary>
internal static class PathAssumptions
{
    public const string LossCode = "material-loss";

    public static IEnumerable<Notice> OfReflections(FieldOptions options, ExposureField field)
    {
        if (!options.HasSurfaces)
        {
            return [OfFactor(options.Reflection)];
        }

        IEnumerable<Notice> materials =
            from surface in field.Surfaces
            group surface by (surface.Material, surface.IsMaterialAssumed) into alike
            from notice in Assumptions.Listed(
                "surface-material",
                alike,
                each => each.Name,
                list => $"These reflect as {alike.First().MaterialWords}: {list}."
            )
            select notice;
        return
        [
            new Notice(
                "surfaces",
                "The ground, roofs, raised terraces and walls with a material reflect, as smooth faces and in phase with the direct field. Other walls, parapets, plant on a roof, floors indoors and rays between two walls are not included."
            ),
            .. materials,
        ];
    }

    public static IEnumerable<Notice> OfAveraging(SiteSearch search)
    {
        Region[] averaged = [.. search.Regions.Where(region => region.Measure == Measure.BodyMean)];
        if (averaged.Length == 0)
        {
            return [new Notice("spatial-peak", "Values are spatial peaks, not averages over a body.")];
        }

        IEnumerable<Notice> schemes =
            from region in averaged.DistinctBy(region => (region.Limits, region.Group))
            select OfScheme(region, search.FieldOf(region.Group, region.Limits).Bodies!.Scheme);
        IEnumerable<Notice> atPeak = Assumptions.Listed(
            "body-not-averaged",
            search.Regions.Where(region => region.Measure == Measure.Peak).Select(region => region.Id).Distinct(),
            SiteVerdict.NameOf,
            list =>
                $"The peak is used, in whole or in part, where no standing body fits, a body can meet an antenna, or the limits allow no mean: {list}."
        );
        return [.. schemes, .. atPeak, new Notice("zones-peak", "Zones are those of the spatial peak, with no mean over a body.")];
    }

    /// <summary>Each loss that a material gives, and the buildings whose materials give none.</summary>
    public static IEnumerable<Notice> OfLosses(SiteSearch search)
    {
        HashSet<string> sheltered = [.. search.Regions.Where(region => region.Transmission < 1).Select(region => region.Id)];
        (Building Building, BuildingLoss Loss)[] named =
        [
            .. from building in search.Site.Buildings
            where building is { StatedWallLoss: null, Access: not Access.Closed }
            let loss = BuildingLoss.Of(building, search.Site, search.Options)
            where loss.IsAny
            select (building, loss),
        ];
        (Building Building, BuildingLoss Loss)[] given = Array.FindAll(named, each => sheltered.Contains(each.Building.Id));
        return
        [
            .. OfLoss(given.Select(each => (each.Building.Id, each.Building.RoofMaterial, each.Loss.UnderRoof)), (material, loss, list) =>
                $"A roof of {material} takes {loss} from the field in the rooms under it. The result holds only while it has no skylight or other opening: {list}."
            ),
            .. OfLoss(given.Select(each => (each.Building.Id, each.Building.WallMaterial, each.Loss.BehindWall)), (material, loss, list) =>
                $"Walls of {material} take {loss} from the field in the rooms behind them. The result holds only while they have no window toward an antenna: {list}."
            ),
            .. Assumptions.Listed(
                "material-no-loss",
                named.Except(given),
                each => Phrase.Of(each.Building.Id),
                list => $"The materials give these rooms no loss, because an antenna also reaches them by a way that has none: {list}."
            ),
        ];
    }

    private static IEnumerable<Notice> OfLoss(
        IEnumerable<(string Id, SurfaceMaterial? Material, Attenuation Loss)> parts,
        Func<Phrase, Attenuation, Phrase, Phrase> sentence
    ) =>
        from part in parts
        where part.Loss.Db > 0
        group part.Id by (Material: part.Material!.Value, part.Loss) into alike
        from notice in Assumptions.Listed(LossCode, alike, Phrase.Of, list =>
            sentence(Materials.WordFor(alike.Key.Material), alike.Key.Loss, list)
        )
        select notice;

    private static Notice OfScheme(Region region, BodyScheme scheme)
    {
        Phrase whose = $"{region.Limits.Id}, {LimitSet.WordFor(region.Group)}";
        Phrase local = scheme.Local is null
            ? (Phrase)"The set gives no local levels, so the peak over the body is held to those of ICNIRP 2020."
            : "The peak over the body is held to the set's local levels.";
        return new Notice(
            "body-average",
            $"Under {whose}, the ratio is the mean over a standing body, at {scheme.Heights.Length} heights from {scheme.FromMetres} to {scheme.ToMetres} m. {local}"
        );
    }

    private static Notice OfFactor(double reflection) =>
        reflection == 1
            ? new(
                "free-space",
                "The field is that of free space. Reflections from the ground or a wall can raise it up to four times in power, and are not included."
            )
            : new(
                "reflection",
                $"Reflections raise the field by a factor of {reflection}, and the power density by {reflection * reflection:0.##}."
            );
}
