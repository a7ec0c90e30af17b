using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>A place on the WGS 84 ellipsoid. North and east are positive.</summary>
public readonly record struct GeoLocation
{
    private const double EquatorRadius = 6378137;
    private const double EccentricitySquared = 0.00669437999014;

    private GeoLocation(double latitude, double longitude) =>
        (Latitude, Longitude) = (Require.Between(latitude, -90, 90), Require.Between(longitude, -180, 180));

    /// <summary>Degrees north.</summary>
    public double Latitude { get; }

    /// <summary>Degrees east.</summary>
    public double Longitude { get; }

    /// <summary>A place given in decimal degrees.</summary>
    public static GeoLocation FromDegrees(double latitude, double longitude) => new(latitude, longitude);

    /// <summary>Metres east and north to <paramref name="other"/>, from the ellipsoid's curvature halfway. Good to 0.1% within 5 km.</summary>
    internal (double East, double North) OffsetTo(GeoLocation other)
    {
        (double perDegreeEast, double perDegreeNorth) = MetresPerDegree((Latitude + other.Latitude) / 2);
        return (Math.IEEERemainder(other.Longitude - Longitude, 360) * perDegreeEast, (other.Latitude - Latitude) * perDegreeNorth);
    }

    /// <summary>The inverse of <see cref="OffsetTo"/>. Near the date line the longitude runs on past ±180°.</summary>
    internal (double Longitude, double Latitude) At(double east, double north)
    {
        double latitude = Latitude + (north / MetresPerDegree(Latitude + (north / MetresPerDegree(Latitude).North / 2)).North);
        return (Longitude + (east / MetresPerDegree((Latitude + latitude) / 2).East), latitude);
    }

    private static (double East, double North) MetresPerDegree(double latitude)
    {
        (double sin, double cos) = double.SinCosPi(latitude / 180);
        double w = 1 - (EccentricitySquared * sin * sin);
        double normal = double.DegreesToRadians(EquatorRadius / Math.Sqrt(w));
        return (normal * cos, normal * (1 - EccentricitySquared) / w);
    }
}
