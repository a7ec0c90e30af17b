namespace Fieldbound.Formats.Grids;

/// <summary>The ways of flattening the earth that are known here, by their EPSG codes.</summary>
internal enum ProjectionMethod
{
    WebMercator = 1024,
    Krovak = 1041,
    LambertOneParallel = 9801,
    LambertTwoParallels = 9802,
    Cassini = 9806,
    TransverseMercator = 9807,
    ObliqueStereographic = 9809,
    ObliqueMercatorFromEquator = 9812,
    ObliqueMercatorFromCentre = 9815,
    LambertAzimuthal = 9820,
    Albers = 9822,
}

/// <summary>How a grid is laid on its ellipsoid. Angles are in degrees, and lengths in metres.</summary>
/// <param name="Method">The formulas.</param>
/// <param name="Latitude">Of the origin.</param>
/// <param name="Longitude">Of the origin, from the datum's prime meridian.</param>
/// <param name="Scale">At the origin.</param>
/// <param name="Easting">Of the origin.</param>
/// <param name="Northing">Of the origin.</param>
/// <param name="FirstAngle">The first standard parallel, or the azimuth of an oblique grid.</param>
/// <param name="SecondAngle">The second standard parallel, the angle by which an oblique grid is turned, or Krovak's parallel.</param>
internal sealed record Projection(
    ProjectionMethod Method,
    double Latitude,
    double Longitude,
    double Scale,
    double Easting,
    double Northing,
    double FirstAngle,
    double SecondAngle
)
{
    /// <summary>As WKT for ProjNET, for coordinates that have been through <see cref="FromOrigin"/>.</summary>
    /// <param name="meridian">The prime meridian's longitude.</param>
    public string ToWkt(double meridian)
    {
        (double first, double second) = Method == ProjectionMethod.LambertOneParallel ? (Latitude, Latitude) : (FirstAngle, SecondAngle);
        (string Name, double Value)[] parameters =
        [
            ("latitude_of_origin", Latitude),
            ("latitude_of_center", Latitude),
            ("central_meridian", Longitude + meridian),
            ("longitude_of_center", Longitude + meridian),
            ("standard_parallel_1", first),
            ("standard_parallel_2", second),
            ("azimuth", first),
            ("rectified_grid_angle", second),
            ("pseudo_standard_parallel_1", second),
            ("scale_factor", ScalesPlane ? 1 : Scale),
            ("false_easting", 0),
            ("false_northing", 0),
        ];
        return $"PROJECTION[\"{NameInProjNet}\"],"
            + string.Concat(parameters.Select(each => Invariant($"PARAMETER[\"{each.Name}\",{each.Value:0.############}],")));
    }

    /// <summary>Takes the false origin off, and the scale that ProjNET would not apply.</summary>
    public (double X, double Y) FromOrigin(double x, double y) =>
        ScalesPlane ? ((x - Easting) / Scale, (y - Northing) / Scale) : (x - Easting, y - Northing);

    /// <summary>A cone with one parallel is a cone that touches there, drawn to a scale.</summary>
    private bool ScalesPlane => Method is ProjectionMethod.LambertOneParallel or ProjectionMethod.LambertTwoParallels;

    private string NameInProjNet =>
        Method switch
        {
            ProjectionMethod.Krovak => "Krovak",
            ProjectionMethod.LambertOneParallel or ProjectionMethod.LambertTwoParallels => "Lambert_Conformal_Conic_2SP",
            ProjectionMethod.Cassini => "Cassini_Soldner",
            ProjectionMethod.TransverseMercator => "Transverse_Mercator",
            ProjectionMethod.ObliqueStereographic => "Oblique_Stereographic",
            ProjectionMethod.ObliqueMercatorFromEquator => "Oblique_Mercator",
            ProjectionMethod.ObliqueMercatorFromCentre => "Hotine_Oblique_Mercator",
            ProjectionMethod.LambertAzimuthal => "Lambert_Azimuthal_Equal_Area",
            ProjectionMethod.Albers => "Albers_Conic_Equal_Area",
            _ => throw new InvalidOperationException("Web Mercator has formulas of its own."),
        };
}
