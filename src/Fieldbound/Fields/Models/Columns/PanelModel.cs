using System.Runtime.CompilerServices;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Models.Columns;

/// <summary>A column before a reflector. Behind it lies what the reflector lets by, its back lobes, and what spills round its edges.</summary>
internal class PanelModel : ColumnModel
{
    private readonly Fitted fitted;
    private readonly double overhang;
    private readonly double length;
    private readonly double endSharpness;
    private readonly double margin;
    private readonly double depthNepers;
    private readonly ElementColumn column;
    private readonly SmearedCut rearCut;

    public PanelModel(ColumnShape shape, Fitted fitted)
        : this(shape, fitted, overhang: 0, _ => double.PositiveInfinity) { }

    /// <param name="shape">The antenna.</param>
    /// <param name="fitted">The constants.</param>
    /// <param name="overhang">How far the elements may stand from the antenna's centre.</param>
    /// <param name="deepestLoss">A loss that no azimuth exceeds, in dB against degrees below the horizon.</param>
    protected PanelModel(ColumnShape shape, Fitted fitted, double overhang, Func<double, double> deepestLoss)
        : base(shape, fitted)
    {
        this.fitted = fitted;
        this.overhang = overhang;
        length = shape.Housing.High;
        endSharpness = shape.EndSharpness;
        margin = Decibels.ToRatio(fitted.ColumnMarginDb);
        depthNepers = Azimuths.DepthDb * Math.Log(10) / 10;
        column = new ElementColumn(shape, fitted);
        double strayLoss = StrayLoss(shape, fitted);
        rearCut = new SmearedCut(theta => Math.Min(Math.Min(RearLoss(theta), strayLoss), deepestLoss(theta)), shape.Beam.VerticalWidth);
    }

    /// <summary>
    /// How far under the beam the field lies that the reflector scatters to all sides, in dB. The elements' scattered fields add as powers,
    /// so it falls with the column's length and not with its square.
    /// </summary>
    public static double StrayLoss(ColumnShape shape, Fitted fitted) =>
        -Decibels.FromRatio(fitted.StrayLevel / Math.Max(1, shape.UniformLength)) - shape.ShortfallDb;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override FrontAndBack At(ColumnPoint point, Worksheet? sheet = null)
    {
        ColumnPoint seen = point.SeenFrom(overhang);
        SubtendedAngle angle = column.AngleAt(seen);
        double forward = column.Density(seen, angle, sheet);
        double shielded = forward * Shielding(point);
        double backLobes = margin * rearCut.Density(angle);
        double leakage = EdgeLeakage(point);

        double back = double.MaxNative(shielded, double.MaxNative(backLobes, leakage));
        double front = double.MaxNative(forward, back);
        if (sheet is not null)
        {
            sheet.Density("S_shielded", "What the reflector lets by", "", shielded);
            sheet.Density("S_rear", "The back lobes, and what the reflector scatters", "", backLobes);
            sheet.Density("S_edge", "What spills round the reflector's edge", "", leakage);
            sheet.Density("S_back", "Straight behind", "max(S_shielded, S_rear, S_edge)", back);
            sheet.Density("S_front", "Straight in front", "max(S_column, S_back)", front);
        }

        return new FrontAndBack(front, back);
    }

    /// <summary>The reflector shields what lies level with it, but less and less toward its axis, where front and back meet. The power of the cosine is fitted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Shielding(ColumnPoint point)
    {
        double cosineSquared = point.Rho * point.Rho / point.ClearanceSquared(Shape.Housing.Low / 2);
        return Math.Exp(-depthNepers * (fitted.Without == OptionalTerm.UnshieldedEnds ? 1 : cosineSquared * cosineSquared * cosineSquared));
    }

    /// <summary>Currents on the reflector's edges, whose field is gone within a wavelength or two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double EdgeLeakage(ColumnPoint point) =>
        fitted.EdgeLeakage
        * column.ElementDensity
        * ColumnPoint.LocalFall(point.ClearanceSquared(length, fitted.EdgeDistance, endSharpness));

    /// <summary>The rear half of the vertical cut, where it is known. Its margin raises no lobe above the peak gain.</summary>
    private double RearLoss(double theta) =>
        Shape.Beam.Rear is { } rear && fitted.Without != OptionalTerm.BackLobes
            ? double.MaxNative(0, rear.At(theta) - fitted.BackLobeMarginDb)
            : double.PositiveInfinity;
}
