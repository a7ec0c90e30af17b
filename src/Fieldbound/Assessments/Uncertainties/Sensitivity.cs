using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments.Uncertainties;

/// <summary>How much the direct field at a worst point rises if all antennas are off in the same way. In decibels, and never below 0.</summary>
internal sealed class Sensitivity(PlaceResult worst)
{
    private static readonly Vector3D[] Axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
    private static readonly int[] Ways = [-1, 1];

    /// <summary>A mean over a body is taken at the body's middle.</summary>
    private readonly Position point = worst.WorstPoint + new Vector3D(0, 0, worst.Measure == Measure.BodyMean ? Place.PersonHeight / 2 : 0);

    /// <summary>Along whichever axis matters most. Moving the antennas is the same as moving the point.</summary>
    public double ToPosition(double metres) =>
        RiseDb(from axis in Axes from way in Ways select RatioFor(radiator => radiator.See(point + (axis * (way * metres)))));

    /// <summary>Tilting a beam down is the same as seeing the point higher up.</summary>
    public double ToTilt(double degrees) => RiseDb(Ways.Select(way => RatioFor(radiator => Tilted(radiator.See(point), way * degrees))));

    private static Polar Tilted(Polar seen, double degrees) => Polar.At(seen.R, seen.Phi, Math.Clamp(seen.Theta - degrees, -90, 90));

    private double RiseDb(IEnumerable<double> ratios) =>
        RatioFor(radiator => radiator.See(point)) is > 0 and var asStated ? Math.Max(0, Decibels.FromRatio(ratios.Max() / asStated)) : 0;

    private double RatioFor(Func<Radiator, Polar> see) =>
        worst
            .Field.Radiators.SelectMany(radiator =>
                radiator.Emissions.Select(emission => emission.SumsOf(emission.Field.At(see(radiator))))
            )
            .Aggregate((sum, part) => sum + part)
            .Ratio;
}
