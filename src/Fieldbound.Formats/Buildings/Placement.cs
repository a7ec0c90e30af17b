using Fieldbound.Formats.Files;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Buildings;

/// <summary>Checks that a file's buildings have landed where they are meant to be.</summary>
internal static class Placement
{
    /// <summary>Says so if the user's coordinate system puts the buildings elsewhere than the file's own would.</summary>
    public static void WarnIfReplaced(
        InputFile file,
        string ownCrs,
        Georeference taken,
        List<GeoFeature> outlined,
        GeoLocation origin,
        Findings findings
    )
    {
        (double X, double Y) corner = outlined[0].Corners.First();
        double[]? asNamed = new Findings().Attempt(() =>
        {
            (double x, double y) = Georeference.Of(file, ownCrs, outlined, origin, new Findings()).ToSite(corner);
            return new[] { x, y };
        });
        (double X, double Y) asTaken = taken.ToSite(corner);
        if (asNamed is [var east, var north] && Math.Round(double.Hypot(asTaken.X - east, asTaken.Y - north)) is > 0 and var metres)
        {
            findings.Warn(
                "crs-replaced",
                $"{Path.GetFileName(file.Path)} names a coordinate system of its own. The crs of the site file is used, which moves the buildings by {metres} m."
            );
        }
    }

    /// <param name="file">The file.</param>
    /// <param name="site">The site with its antennas.</param>
    /// <param name="buildings">The file's buildings.</param>
    /// <param name="corner">One of their corners, as the file has it.</param>
    public static void CheckNearness(InputFile file, Site site, Building[] buildings, (double X, double Y) corner)
    {
        double nearest = site.Antennas.Count == 0 ? 0 : buildings.Min(building => PlaceRules.Distance(site, building.Footprint));
        if (nearest > PlaceRules.FarthestNearest)
        {
            bool isSwapped =
                site.Location is { } origin && Math.Abs(corner.X - origin.Latitude) + Math.Abs(corner.Y - origin.Longitude) < 1;
            string remedy = isSwapped
                ? "Latitude and longitude are swapped, here or in the site's location. The file must have the longitude first."
                : "Check the site's location, and the file's coordinate system. If it names none, as a shapefile without its .prj, give its EPSG code as crs beside it in the site file.";
            throw file.Refusal(Invariant($"The nearest building is {nearest / 1000:0.#} km from the antennas."), remedy);
        }
    }
}
