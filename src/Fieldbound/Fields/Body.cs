using Fieldbound.Antennas;
using Fieldbound.Fields.Models.Columns;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields;

/// <summary>
/// The space in which no model holds: a cylinder about the antenna's polar axis that stands for its metal, and
/// everything within <paramref name="Margin"/> (λ/4) of it. Metres.
/// </summary>
internal readonly record struct Body(double Radius, double HalfLength, double Margin)
{
    /// <summary>How far the space reaches from the antenna's centre.</summary>
    public double Reach => double.Hypot(Radius, HalfLength) + Margin;

    /// <summary>The antenna's longest.</summary>
    public double Wavelength => 4 * Margin;

    public static Body Of(IReadOnlyList<Source> bands)
    {
        double radius = bands.Max(RadiusOf);
        double half = bands.Max(source => source.Length / 2);

        // An antenna that may be turned sweeps a larger space; a dish, a whole ball.
        PointingRange pointing = bands[0].Antenna.PointingRange;
        double swing = bands[0].Dish is not null && pointing != default ? 1 : double.SinPi(Math.Min(pointing.Rotation, 90) / 180);
        return new Body(radius + (half * swing), half + (radius * swing), bands.Max(source => source.LongestWavelength / 4));
    }

    public bool Contains(double rho, double z) => double.Hypot(Math.Max(0, rho - Radius), Math.Max(0, Math.Abs(z) - HalfLength)) < Margin;

    /// <summary>How far the space reaches along a unit <paramref name="direction"/>, for an antenna in <paramref name="frame"/>.</summary>
    public double ReachAlong(Vector3D direction, in Frame frame)
    {
        double axial = Math.Min(1, Math.Abs(frame.Up.Dot(direction)));
        return (HalfLength * axial) + (Radius * Math.Sqrt(1 - (axial * axial))) + Margin;
    }

    private static double RadiusOf(Source source)
    {
        if (source.Dish is { } dish)
        {
            return dish.Diameter / 2;
        }

        if (source.Planar is { } array)
        {
            return array.Across.Housing * source.ShortestWavelength / 2;
        }

        return source.Beams.Max(choice => ColumnShape.BodyRadius(choice.Beam, source.KindsOf(choice.Beam))) * source.LongestWavelength;
    }
}
