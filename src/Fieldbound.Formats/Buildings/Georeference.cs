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

    /// <summary>Whether the file's coordinates are the site's as they stand.</summary>
    public bool IsInSiteMetres { get; private init; }

    /// <summary>The metres in a unit of its grid. 1 for degrees.</summary>
    public double GridUnit { get; private init; } = 1;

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
        return Of(file, crs, sizes[sizes.Length / 2] < LargestInDegrees, features[0].Corners.First(), origin, findings);
    }

    /// <summary>The same for any file, given whether its sizes are those of degrees, and one of its points.</summary>
    public static Georeference Of(
        InputFile file,
        string? crs,
        bool seemsDegrees,
        (double X, double Y) point,
        GeoLocation? origin,
        Findings findings
    )
    {
        if (crs is null && !seemsDegrees)
        {
            findings.Warn(
                "buildings-local",
                $"{NameOf(file)} names no coordinate system, and is not in degrees. Its coordinates are taken as metres, like those of the antennas."
            );
            return new("the site's own metres", corner => corner) { IsInSiteMetres = true };
        }

        ReferenceSystem? system = crs is null ? ReferenceSystem.Wgs84 : SystemText.Parse(crs);

        // A site with no location needs no conversion, so any grid in metres will do.
        if (origin is null && !seemsDegrees && (system?.IsInMetres ?? SystemText.CodeOf(crs!) is not null))
        {
            string name = system?.Name ?? Invariant($"EPSG:{SystemText.CodeOf(crs!)}");
            WarnOfGrid(file, name, system, point, findings);
            return new(Phrase.Of(name), corner => corner) { IsInSiteMetres = true };
        }

        return OnEarth(file, system ?? throw Unknown(file, crs!), origin ?? throw NotPlaced(file), findings);
    }

    /// <summary>
    /// GML has the axes in the EPSG dataset's order, which often starts with north, but many files put east first anyway. The order that
    /// lands a point nearer to the site is taken.
    /// </summary>
    public Georeference InNearerOrder((double X, double Y) point)
    {
        Georeference swapped = this with { ToSite = corner => ToSite((corner.Y, corner.X)) };
        return !IsInSiteMetres && DistanceBy(swapped) < DistanceBy(this) ? swapped : this;

        double DistanceBy(Georeference order) =>
            new Findings().Attempt(() => (object)order.ToSite(point)) is (double x, double y)
                ? double.Hypot(x, y)
                : double.PositiveInfinity;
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
                $"{NameOf(file)}: converting {name} to WGS 84 can move what it holds by a few metres. Check the plan, or give the antennas in that grid and leave the location out."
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
        }) { GridUnit = system.Projection is null ? 1 : system.Unit };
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
        file.Refusal(
            $"The coordinate system {Wording.Quote(crs)} is unknown.",
            "Give its EPSG code as crs beside the file in the site file, or export the file in WGS 84."
        );

    private static InputException NotPlaced(InputFile file) =>
        file.Refusal(
            "The file is placed on the earth, but the site is not.",
            "Give the site a location, or its antennas a latitude and longitude."
        );
}
