using Fieldbound.Sites;

namespace Fieldbound.Formats.Grids;

/// <summary>An ellipsoid, and where it lies against WGS 84.</summary>
/// <param name="SemiMajorMetres">Its equator's radius.</param>
/// <param name="InverseFlattening">1/f.</param>
/// <param name="Meridian">The longitude of its prime meridian, in degrees.</param>
/// <param name="Shifts">Each for some part of the earth, the most accurate first.</param>
internal sealed record Datum(double SemiMajorMetres, double InverseFlattening, double Meridian, IReadOnlyList<DatumShift> Shifts)
{
    /// <summary>Of WGS 84 and GRS 80.</summary>
    public const double SatelliteRadius = 6378137;

    /// <summary>Our judgement: a shift still serves this far outside its stated area, which can leave out a country's islands.</summary>
    private const double NearDegrees = 2;

    /// <summary>The best shift at a place. Null if none is known there: one for another region can be wrong by a hundred metres.</summary>
    public DatumShift? ShiftAt(GeoLocation place) =>
        Shifts.FirstOrDefault(shift => shift.Covers(place, 0))
        ?? Shifts.FirstOrDefault(shift => shift.Covers(place, NearDegrees))
        ?? Shifts.FirstOrDefault(shift => !shift.MovesAnything);

    public string ToWkt(DatumShift shift) =>
        Invariant(
            $"""GEOGCS["base",DATUM["datum",SPHEROID["spheroid",{SemiMajorMetres},{InverseFlattening}],{shift.ToWkt()}],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]"""
        );
}
