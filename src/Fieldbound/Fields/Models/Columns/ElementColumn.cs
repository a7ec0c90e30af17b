using System.Runtime.CompilerServices;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Models.Columns;

/// <summary>
/// The field of a column of elements, on the side that it faces. Each term covers one way in which a real column is stronger than its
/// far-field pattern. Lengths are in wavelengths, and far away the beam's density is 1/r².
/// </summary>
internal sealed class ElementColumn
{
    /// <summary>Our judgement: a housing is full if it is no longer than so many uniform lines, plus so much for its end caps.</summary>
    private const double FullestStretch = 1.3;
    private const double EndCaps = 0.5;

    /// <summary>A half-wave dipole, the shortest column.</summary>
    private const double OneElement = 0.5;

    /// <summary>Closer to the axis than about their spacing, the elements do not act as a line. The term for the nearest one takes over.</summary>
    private const double LineFormsAt = 0.6;

    /// <summary>Our judgement: where a line ends is known only to a part of its length, so its end is never seen from closer than that.</summary>
    private const double EndRadius = 0.1;
    private static readonly Interval MiddleToEnd = new(0.3, 0.6);

    /// <summary>A misfit above this says only that the antenna is no line of dipoles.</summary>
    private const double LargestMisfit = 0.4;

    /// <summary>In half-power widths from the beam: where the side lobes' margin starts, and where it is whole.</summary>
    private static readonly Interval MainLobeToSideLobes = new(0.4, 1);

    private readonly Fitted fitted;
    private readonly double steering;
    private readonly double lobeWidth;

    /// <summary>How far apart the middles of the first and the last element can be.</summary>
    private readonly double elementSpan;
    private readonly double endSharpness;
    private readonly double farDistance;
    private readonly LineSource line;
    private readonly SmearedCut cut;
    private readonly DipoleLine[] fittedLines = [];
    private readonly double feedError;
    private readonly double shortfall;
    private readonly double nullFill;
    private readonly double margin;

    /// <summary>Whether the arrays that fit a pattern file tell where the elements are and how they are fed.</summary>
    private readonly bool isFeedKnown;

    public ElementColumn(ColumnShape shape, Fitted fitted)
    {
        this.fitted = fitted;
        steering = shape.Steering;
        lobeWidth = shape.LobeWidth;
        elementSpan = Math.Max(0, shape.Housing.High - OneElement);
        endSharpness = shape.EndSharpness;
        farDistance = shape.FarDistance;
        line = ShortestLine(shape, fitted);
        shortfall = Decibels.ToRatio(shape.ShortfallDb);
        ElementDensity = shortfall / Math.Max(1, line.Length * line.Length);
        nullFill = Decibels.ToRatio(fitted.NullFillDb);
        margin = Decibels.ToRatio(fitted.ColumnMarginDb);

        double sideLobeMarginDb = fitted.SideLobeMarginDb;
        cut = new SmearedCut(
            theta => Math.Max(0, shape.Beam.Vertical.At(theta) - (sideLobeMarginDb * SideLobeShare(theta))),
            shape.Beam.VerticalWidth
        );
        if (shape.Beam.IsMeasured && fitted.Without != OptionalTerm.FittedArrays)
        {
            ArrayFit fit = ArrayFit.Of(shape, fitted);
            fittedLines = fit.Lines;
            feedError = fitted.BaseFeedError + (fitted.FeedErrorPerMisfit * Math.Min(fit.Misfit, LargestMisfit));
            isFeedKnown = fit.Misfit <= fitted.GoodFit && line.Slack == 0;
        }
    }

    /// <summary>The length of the shortest line that could give the pattern.</summary>
    public double Length => line.Length;

    /// <summary>What one element gives at a distance of one wavelength: its share of the beam's amplitude, squared.</summary>
    public double ElementDensity { get; }

    /// <summary>How much the line's length and its slack change over the housing's range of lengths, in wavelengths.</summary>
    public static double ChangeOverRange(ColumnShape shape, Fitted fitted)
    {
        LineSource shortest = ShortestLine(shape.In(Interval.Around(shape.Housing.Low, 0)), fitted);
        LineSource longest = ShortestLine(shape.In(Interval.Around(shape.Housing.High, 0)), fitted);
        return Math.Abs(longest.Length - shortest.Length) + Math.Abs(longest.Slack - shortest.Slack);
    }

    /// <summary>The angle that the column subtends at a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SubtendedAngle AngleAt(ColumnPoint point)
    {
        double rho = LineRho(point);
        return new SubtendedAngle(point with { Rho = rho }, line.Length, fitted.EndBlur);
    }

    /// <summary>The highest of the terms, with the margin. The terms for the array fade out about the far-field distance.</summary>
    /// <param name="point">As the elements see it.</param>
    /// <param name="angle">From <see cref="AngleAt"/>.</param>
    /// <param name="sheet">Takes the working.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Density(ColumnPoint point, in SubtendedAngle angle, Worksheet? sheet)
    {
        double smeared = fitted.Without == OptionalTerm.SmearedCut ? 0 : Smeared(point, angle);
        double clearanceSquared = point.ClearanceSquared(elementSpan, radius: 0, endSharpness);
        double elementGain = ElementGain(point, clearanceSquared);
        double beam = isFeedKnown || fitted.Without == OptionalTerm.MainBeam ? 0 : MainBeam(angle.Rho, point.Drop);
        double grating = isFeedKnown ? 0 : elementGain * GratingLobe(angle.Rho, point.Drop);
        double arrays = FittedArrays(point);
        double element = elementGain * NearestElement(clearanceSquared);
        double nearShare = 1 / (1 + (point.RangeSquared / (farDistance * farDistance)));

        double coherent = double.MaxNative(double.MaxNative(beam, grating), double.MaxNative(arrays, element));
        double density = margin * (smeared + (nearShare * double.MaxNative(0, coherent - smeared)));
        if (sheet is not null)
        {
            sheet.Length("L", "Length of the shortest line with this beam", "", line.Length);
            sheet.Density("S_cut", "The vertical cut, radiated from the whole length", "EIRP·∫g·dθ/(4π·L·ρ)", smeared);
            if (!isFeedKnown)
            {
                sheet.Density("S_beam", "The main beam, diffracted at the ends", "EIRP·a²/(4π·λ²)", beam);
                sheet.Density("S_grating", "A grating lobe", "", grating);
            }

            if (fittedLines.Length > 0)
            {
                sheet.Density("S_fit", "The arrays that fit the pattern file", "", arrays);
            }

            sheet.Density("S_element", "The nearest element", "", element);
            sheet.Density("S_peak", "The highest of the terms for the array", "", coherent);
            sheet.Add("w", "Their weight at this range", "1/(1 + (r/R)²)", nearShare, "");
            sheet.Density(
                "S_column",
                "The column, with its margin",
                Invariant($"{margin:0.###}·(S_cut + w·max(0, S_peak − S_cut))"),
                density
            );
        }

        return density;
    }

    /// <summary>The vertical cut with its side lobes raised. In a housing with room to spare, the array may sit nearer to the point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Smeared(ColumnPoint point, in SubtendedAngle angle)
    {
        double centred = cut.Density(angle);
        if (line.Slack == 0)
        {
            return centred;
        }

        ColumnPoint nearer = point with { Drop = line.FromNearestMiddle(point.Rho, point.Drop, steering) };
        return double.MaxNative(centred, cut.Density(AngleAt(nearer)));
    }

    /// <summary>The beam of the shortest line that could give the pattern, which is the most intense.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MainBeam(double rho, double drop)
    {
        double amplitude = line.Amplitude(rho, drop, new Interval(steering, steering));
        return shortfall * nullFill * amplitude * amplitude;
    }

    /// <summary>Elements d apart repeat the beam 1/d away in the sine of the angle, where only their own pattern lowers it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double GratingLobe(double rho, double drop)
    {
        double nearest = 1 / fitted.WidestSpacing;

        // A lobe that points away from the point reaches it only from beside the column.
        double downward = drop > -line.Length ? line.Amplitude(rho, drop, new Interval(steering + nearest, double.MaxValue)) : 0;
        double upward = drop < line.Length ? line.Amplitude(rho, drop, new Interval(double.MinValue, steering - nearest)) : 0;
        double amplitude = double.MaxNative(downward, upward);

        // One element has no grating lobe, and two have a whole one.
        double secondElement = Math.Clamp(line.Length - OneElement, 0, 1);
        return shortfall * secondElement * amplitude * amplitude;
    }

    /// <summary>The highest field of the lines of dipoles that fit a pattern file.</summary>
    private double FittedArrays(ColumnPoint point)
    {
        double highest = 0;
        foreach (DipoleLine dipoles in fittedLines)
        {
            highest = double.MaxNative(highest, dipoles.Density(point, feedError));
        }

        return shortfall * highest;
    }

    /// <summary>Within a wavelength of the housing one element outweighs the rest, and it may be anywhere along it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double NearestElement(double clearanceSquared) =>
        fitted.NearestElementFactor * ElementDensity * ColumnPoint.LocalFall(clearanceSquared);

    /// <summary>The nearest element's gain toward the point: cos² of the elevation, as a short dipole's, with its null filled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ElementGain(ColumnPoint point, double clearanceSquared) =>
        double.Lerp(fitted.AxialElementGain, 1, point.Rho * point.Rho / clearanceSquared);

    /// <summary>No longer than the housing. It may slide as far as the beamwidth, or a housing with room to spare, lets the array reach.</summary>
    private static LineSource ShortestLine(ColumnShape shape, Fitted fitted)
    {
        double byBeamwidth = (fitted.LineShortening * shape.UniformLength) + fitted.EndElementLength;
        double length = double.MinNative(byBeamwidth, double.MaxNative(shape.Housing.Low, OneElement) + fitted.EndElementLength);
        double spareRoom = double.MaxNative(0, shape.Housing.High - (FullestStretch * shape.UniformLength) - EndCaps);
        return new LineSource(length, (byBeamwidth - length + spareRoom) / 2) { Ripple = fitted.CloseRipple, Focusing = fitted.Focusing };
    }

    /// <summary>The distance from the axis that the terms for the line take. One or two elements act as a line even close by.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LineRho(ColumnPoint point)
    {
        double forming = double.MinNative(LineFormsAt, line.Length / 4);
        double roundedEnd = EndRadius * line.Length * MiddleToEnd.FractionAt(Math.Abs(point.Drop) / line.Length);
        return double.MaxNative(point.Rho, double.MaxNative(forming, roundedEnd));
    }

    private double SideLobeShare(double theta) =>
        MainLobeToSideLobes.FractionAt(Math.Abs(double.SinPi(theta / 180) - steering) / lobeWidth);
}
