using Fieldbound.Formats.Files;
using Fieldbound.Formats.Grids;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Buildings;

/// <summary>How a file's coordinates become metres from the site's origin.</summary>
internal sealed record Georeference(Phrase Name, Func<(double X, double Y), (double X, double Y)> ToSite)
{
    /// <summary>A building that is smaller than this is measured in degrees.</summary>
    private const double LargestInDegrees = 0.1;

    /// <summary>Grid north is told from true north if it is off by this many degrees.</summary>
    private const double NoticeableTurn = 0.5;

    /// <param name="file">The file.</param>
    /// <param name="crs">Its coordinate system as a code or as WKT, if it names one.</param>
    /// <param name="features">Those with an outline.</param>
    /// <param name="origin">The site's location.</param>
    /// <param name="findings">Where warnings go.</param>
    public static Georeference Of(InputFile file, string? crs, IReadOnlyList<GeoFeature> features, GeoLocation? origin, Findings findings)
    {
        double[] sizes =
        [
            .. features.Select(feature => feature.Corners.Max(corner => corner.X) - feature.Corners.Min(corner => corner.X)).Order(),
        ];
        bool seemsDegrees = sizes[sizes.Length / 2] < LargestInDegrees;
        if (crs is null && !seemsDegrees)
        {
            findings.Warn(
                "buildings-local",
                $"{NameOf(file)} names no coordinate system, and is not in degrees. Its coordinates are taken as metres, like those of the antennas."
            );
            return new("the site's own metres", corner => corner);
        }

        ReferenceSystem? system = crs is null ? ReferenceSystem.Wgs84 : SystemText.Parse(crs);

        // A site with no location needs no conversion, so any grid in metres will do.
        if (origin is null && !seemsDegrees && (system?.IsInMetres ?? SystemText.CodeOf(crs!) is not null))
        {
            string name = system?.Name ?? Invariant($"EPSG:{SystemText.CodeOf(crs!)}");
            WarnOfGrid(file, name, system, features[0].Corners.First(), findings);
            return new(Phrase.Of(name), corner => corner);
        }

        return OnEarth(file, system ?? throw Unknown(file, crs!), origin ?? throw NotPlaced(file), findings);
    }

    private static Georeference OnEarth(InputFile file, ReferenceSystem system, GeoLocation origin, Findings findings)
    {
        string name = Wording.OneLine(system.Name);
        DatumShift shift = system.Datum.ShiftAt(origin)
            ?? throw file.Refusal(
                $"The shift from the datum of {name} to WGS 84 is unknown at the site's location, and may be hundreds of metres.",
                "Check that location. Give the EPSG code as crs beside the file in the site file, or export the file in WGS 84."
            );
        if (shift.MovesAnything)
        {
            findings.Warn(
                "datum-shift",
                $"{NameOf(file)}: converting {name} to WGS 84 can move the buildings by a few metres. Check the plan, or give the antennas in that grid and leave the location out."
            );
        }

        if (system is { Projection: not null, Unit: not 1 })
        {
            findings.Warn(
                "grid-feet",
                $"{NameOf(file)}: {name} does not count in metres, but a height with no unit is taken as metres. If it is in feet, name its property height_ft."
            );
        }

        Func<double, double, (double, double)> toDegrees = system.ToDegrees(shift);
        return new(Phrase.Of(name), corner =>
        {
            (double longitude, double latitude) = Converted(toDegrees, corner);
            return Math.Abs(latitude) <= 90 && Math.Abs(longitude) <= 180
                ? origin.OffsetTo(GeoLocation.FromDegrees(latitude, longitude))
                : throw file.Refusal(
                    Invariant($"A longitude of {longitude} with a latitude of {latitude} is not on the earth."),
                    "The file must have the longitude first. Check for a swap, or for a wrong coordinate system."
                );
        });
    }

    /// <summary>ProjNET gives up on a point far outside its grid.</summary>
    private static (double Longitude, double Latitude) Converted(
        Func<double, double, (double, double)> toDegrees,
        (double X, double Y) point
    )
    {
        try
        {
            return toDegrees(point.X, point.Y);
        }
        catch (Exception error) when (error is ArgumentException or ArithmeticException or ApplicationException)
        {
            return (double.NaN, double.NaN);
        }
    }

    private static void WarnOfGrid(InputFile file, string name, ReferenceSystem? system, (double X, double Y) corner, Findings findings)
    {
        findings.Warn(
            "grid-north",
            $"The site has no location, so x_m and y_m are taken as coordinates in {Wording.OneLine(name)}, and azimuths from that grid's north."
        );
        if (system is null)
        {
            findings.Warn(
                "grid-unit",
                $"{NameOf(file)}: {name} is not known here, and is taken to count in metres, with x east and y north."
            );
        }
        else if (Convergence(system, corner) is var turn && Math.Abs(turn) >= NoticeableTurn)
        {
            findings.Warn(
                "grid-turn",
                $"Here that grid's north is not true north. To an azimuth from true north, add {Math.Round(-turn, 1)}°."
            );
        }
    }

    /// <summary>The azimuth of grid north, in degrees.</summary>
    private static double Convergence(ReferenceSystem system, (double X, double Y) at)
    {
        const double stepMetres = 100;
        Func<double, double, (double, double)> toDegrees = system.ToDegrees(DatumShift.None);
        (double longitude, double latitude) = Converted(toDegrees, at);
        (double nextLongitude, double nextLatitude) = Converted(toDegrees, (at.X, at.Y + stepMetres));
        return double.RadiansToDegrees(Math.Atan2((nextLongitude - longitude) * double.CosPi(latitude / 180), nextLatitude - latitude));
    }

    private static string NameOf(InputFile file) => Path.GetFileName(file.Path);

    private static InputException Unknown(InputFile file, string crs) =>
        file.Refusal($"The coordinate system {Wording.Quote(crs)} is unknown.", "Export the file in WGS 84, or in a national grid.");

    private static InputException NotPlaced(InputFile file) =>
        file.Refusal(
            "The buildings are placed on the earth, but the site is not.",
            "Give the site a location, or its antennas a latitude and longitude."
        );
}
