using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields;

/// <summary>The spatial-peak cylindrical wave of EN 50383 and IEC 62232.</summary>
/// <remarks>Valid level with the antenna, within one beamwidth and 90° of its front. Elsewhere <paramref name="elsewhere"/> answers.</remarks>
internal sealed class CylindricalField(Source source, SourceField elsewhere) : SourceField
{
    private readonly double gain = source.Gain?.Linear ?? source.Beam.Directivity;
    private readonly double width = double.DegreesToRadians(source.Beam.HorizontalWidth);
    private readonly double halfLength = source.Length / 2;
    private readonly double widestPhi = source.Beam.IsOmni ? 360 : Math.Min(90, source.Beam.HorizontalWidth);

    /// <summary>The formula is centred on the beam, which a pattern file may turn away from 0°.</summary>
    private readonly double beamPhi = source.Beam.IsOmni ? 0 : source.Beam.Horizontal.PeakAngle;

    public override double At(in Polar point)
    {
        double offBeam = Math.Abs(Math.IEEERemainder(point.Phi - beamPhi, 360));
        return Math.Abs(point.Z) <= halfLength && offBeam <= widestPhi ? Wave(point.Rho, offBeam) : elsewhere.At(point);
    }

    public override double UpperBound(in PolarRange range)
    {
        double middle = Math.IEEERemainder(((range.Phi.Low + range.Phi.High) / 2) - beamPhi, 360);
        Interval offBeam = Interval.Around(middle, (range.Phi.High - range.Phi.Low) / 2);
        double nearest = Math.Max(range.Rho.Low, Math.Sqrt(Math.Max(0, (range.R.Low * range.R.Low) - (halfLength * halfLength))));
        double inside = range.Z.Nearest <= halfLength && offBeam.Nearest <= widestPhi ? Wave(nearest, offBeam.Nearest) * (1 + 1e-6) : 0;
        return range.Z.Farthest <= halfLength && offBeam.Farthest <= widestPhi ? inside : Math.Max(inside, elsewhere.UpperBound(range));
    }

    private double Wave(double rho, double offBeamDegrees)
    {
        rho = Math.Max(rho, ShortestRange);
        double length = source.Length;
        double r0 = source.Beam.IsOmni ? gain * length / 2 : width * gain * length / 12;
        double azimuth = source.Beam.IsOmni ? 1 : Math.Pow(2, -Math.Pow(2 * double.DegreesToRadians(offBeamDegrees) / width, 2));
        return 2 * azimuth / (gain * width * rho * length * Math.Sqrt(1 + Math.Pow(2 * rho / r0, 2)));
    }
}
