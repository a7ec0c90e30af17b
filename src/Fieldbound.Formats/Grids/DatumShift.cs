using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Grids;

/// <summary>A Helmert transformation to WGS 84.</summary>
/// <param name="Parameters">As in WKT's TOWGS84: three shifts in metres, three turns in arc seconds, and the scale in parts per million.</param>
internal sealed record DatumShift(double[] Parameters)
{
    public const int ParameterCount = 7;

    public static DatumShift None { get; } = new(new double[ParameterCount]);

    /// <summary>From west to east. Across the date line, Low is the greater.</summary>
    public Interval Longitudes { get; init; } = new(-180, 180);

    public Interval Latitudes { get; init; } = new(-90, 90);

    public bool MovesAnything => Array.Exists(Parameters, value => value != 0);

    /// <summary>Whether the place lies in its area, or within so many degrees of it.</summary>
    public bool Covers(GeoLocation place, double margin)
    {
        bool isPastWest = place.Longitude >= Longitudes.Low - margin;
        bool isBeforeEast = place.Longitude <= Longitudes.High + margin;
        bool isBetween = Longitudes.Low <= Longitudes.High ? isPastWest && isBeforeEast : isPastWest || isBeforeEast;
        return isBetween && place.Latitude >= Latitudes.Low - margin && place.Latitude <= Latitudes.High + margin;
    }

    public string ToWkt() => $"TOWGS84[{string.Join(',', Parameters.Select(value => Invariant($"{value:0.#########}")))}]";
}
