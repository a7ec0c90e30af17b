namespace Fieldbound.Fields.Models.Columns;

/// <summary>The angles below the horizon, in radians, at which a line's two ends see a point. Lengths in wavelengths.</summary>
internal readonly struct SubtendedAngle
{
    /// <summary>Our judgement: each end of the line is known to this part of its length.</summary>
    private const double EndUncertainty = 0.03;

    /// <summary>A wider blur, in radians, would carry the main lobe onto the axis.</summary>
    private const double WidestBlur = 1;

    /// <param name="point">The point.</param>
    /// <param name="length">The line's length.</param>
    /// <param name="endBlur">See <see cref="Fitted.EndBlur"/>. Diffraction leaves no sharp edge to a beam.</param>
    public SubtendedAngle(ColumnPoint point, double length, double endBlur)
    {
        Rho = point.Rho;
        Length = length;
        FromTop = Math.Atan((point.Drop + (length / 2)) / point.Rho);
        FromBottom = Math.Atan((point.Drop - (length / 2)) / point.Rho);
        double clearance = Math.Sqrt(point.ClearanceSquared(length));
        Blur = double.MinNative(WidestBlur, (endBlur / Math.Sqrt(clearance)) + (EndUncertainty * length / clearance));
    }

    public double Rho { get; }

    public double Length { get; }

    public double FromTop { get; }

    public double FromBottom { get; }

    public double Blur { get; }
}
