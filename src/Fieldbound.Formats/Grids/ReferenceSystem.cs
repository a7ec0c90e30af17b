using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace Fieldbound.Formats.Grids;

/// <summary>What a file's coordinates mean. x is always east or the longitude, and y north or the latitude.</summary>
/// <param name="Name">For messages.</param>
/// <param name="Datum">The ellipsoid and its place.</param>
/// <param name="Projection">Null for longitude and latitude.</param>
/// <param name="Unit">In metres for a grid, and otherwise in degrees.</param>
internal sealed record ReferenceSystem(string Name, Datum Datum, Projection? Projection, double Unit)
{
    public static ReferenceSystem Wgs84 =>
        field ??= new("WGS 84", new Datum(Datum.SatelliteRadius, 298.257223563, 0, [DatumShift.None]), null, 1);

    /// <summary>Whether its coordinates are metres on the ground, east and north. Web Mercator's are so only at the equator.</summary>
    public bool IsInMetres => Projection is { Method: not ProjectionMethod.WebMercator } && Unit == 1;

    /// <summary>From its coordinates to WGS 84. The function is not for several threads.</summary>
    public Func<double, double, (double Longitude, double Latitude)> ToDegrees(DatumShift shift)
    {
        if (Projection is null && !shift.MovesAnything)
        {
            return (x, y) => ((x * Unit) + Datum.Meridian, y * Unit);
        }

        if (Projection is null)
        {
            MathTransform ofDatum = ToWgs84(Datum.ToWkt(shift));
            return (x, y) => ofDatum.Transform((x * Unit) + Datum.Meridian, y * Unit);
        }

        if (Projection.Method == ProjectionMethod.WebMercator)
        {
            return (x, y) =>
                (
                    double.RadiansToDegrees(x / Datum.SatelliteRadius),
                    double.RadiansToDegrees(Math.Atan(Math.Sinh(y / Datum.SatelliteRadius)))
                );
        }

        MathTransform ofGrid = ToWgs84($"""PROJCS["grid",{Datum.ToWkt(shift)},{Projection.ToWkt(Datum.Meridian)}UNIT["metre",1]]""");
        return (x, y) =>
        {
            (double east, double north) = Projection.FromOrigin(x * Unit, y * Unit);

            // ProjNET's azimuthal grid is wrong at its very centre, so that point is moved by a millimetre.
            return ofGrid.Transform(east, double.Hypot(east, north) < 0.001 ? 0.001 : north);
        };
    }

    private static MathTransform ToWgs84(string wkt) =>
        new CoordinateTransformationFactory()
            .CreateFromCoordinateSystems(new CoordinateSystemFactory().CreateFromWkt(wkt), GeographicCoordinateSystem.WGS84)
            .MathTransform;
}
