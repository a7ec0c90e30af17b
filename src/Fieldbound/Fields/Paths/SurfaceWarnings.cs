using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Fields.Paths;

/// <summary>Says where a material that the site names is not used, or not in full.</summary>
internal static class SurfaceWarnings
{
    private const int MostNamed = 5;

    public static void Warn(Site site, FieldOptions options, Findings findings)
    {
        if (!options.HasSurfaces)
        {
            Phrase cause = options.StatedReflection is { } factor
                ? (Phrase)$"The reflection factor {factor} takes the place of the surfaces"
                : $"The model {Names.Of(options.Model)} has no surfaces";
            WarnOfUnusedMaterials(site, cause, findings);
            return;
        }

        if (Ids(Reflector.WithShortReach(site)) is [_, ..] far)
        {
            findings.Warn(
                "walls-short-reach",
                $"Only the walls of the {Reflector.MostWithFarReach} nearest buildings with a wall_material reflect to any distance. These reflect to {Reflector.ShortReach} m: {Wording.Some(far, MostNamed)}."
            );
        }

        if (
            Ids(site.Buildings.Where(each => (each.RoofMaterial ?? each.WallMaterial) is not null && site.Antennas.Any(each.Holds)))
            is [_, ..] halls
        )
        {
            findings.Warn(
                "indoor-reflections",
                $"Indoors, the ceiling and the rays between walls are not included. In a metal room they can raise the field many times, so measure it: {Wording.Some(halls, MostNamed)}."
            );
        }
    }

    public static void WarnOfUnusedMaterials(Site site, Phrase cause, Findings findings)
    {
        if (site.GroundMaterial is not null || site.Buildings.Any(building => (building.RoofMaterial ?? building.WallMaterial) is not null))
        {
            findings.Warn(
                "material-not-used",
                $"{cause}, so the materials that the site names are not used: they reflect nothing and give no loss."
            );
        }
    }

    private static string[] Ids(IEnumerable<Building> buildings) => [.. buildings.Select(building => building.Id)];
}
