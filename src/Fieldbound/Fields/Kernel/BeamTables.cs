using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>The tables that belong to one <see cref="Beam"/>.</summary>
internal sealed class BeamTables
{
    private const double SweepThetaStep = 0.25;
    private const double SweepPhiStep = 1;
    private static readonly ConditionalWeakTable<Beam, BeamTables> Known = [];

    private static readonly Memo<(Beam, PointingRange), BeamTables> CoveringFar = new(CacheSizes.SweptPatterns, tables =>
        tables.Sphere!.Bytes
    );

    private readonly BandedGrid? bandedSphere;

    private BeamTables(Beam beam, CutTable horizontal, CutTable vertical, SampleGrid? sphere)
    {
        Beam = beam;
        Horizontal = horizontal;
        Vertical = vertical;
        Sphere = sphere;
        ValleyRow = sphere is null ? -1 : ValleyOf(sphere);
        FallsFromBeam = sphere is null ? vertical.Valley >= 0 && horizontal.IsEven : ValleyRow >= 0;
        bandedSphere = sphere is null || FallsFromBeam ? null : new BandedGrid(sphere);
    }

    public Beam Beam { get; }

    public CutTable Horizontal { get; }

    public CutTable Vertical { get; }

    /// <summary>The far-field loss by θ and φ. Where there is one, it replaces the two cuts.</summary>
    public SampleGrid? Sphere { get; }

    /// <summary>Whether the gain only falls from the beam in θ and in φ, and alike on both sides.</summary>
    public bool FallsFromBeam { get; }

    /// <summary>The row of <see cref="Sphere"/> from whose middle the loss never falls, up, down or to either side; −1 if there is none.</summary>
    public int ValleyRow { get; }

    public static BeamTables Of(Beam beam) =>
        Known.GetValue(beam, static beam => new BeamTables(beam, CutTable.Of(beam.Horizontal), CutTable.Of(beam.Vertical), beam.Sphere));

    /// <summary>Far-field tables that cover the beam wherever it may point.</summary>
    public BeamTables Covering(PointingRange by) =>
        by == default ? this : CoveringFar.Get((Beam, by), _ => new BeamTables(Beam, Horizontal, Vertical, Sweep(by)));

    public double Loss(double phi, double theta) => Sphere?.At(RowOf(theta), ColumnOf(phi)) ?? Beam.Loss(phi, theta);

    /// <summary>A far-field loss that the beam does not fall below within these angles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LeastLoss(Interval phi, Interval theta)
    {
        if (bandedSphere is not null)
        {
            return bandedSphere.LeastAround(
                new Interval(RowOf(theta.Low), RowOf(theta.High)),
                new Interval(ColumnOf(phi.Low), ColumnOf(phi.High))
            );
        }

        if (Sphere is not null)
        {
            double row = double.MinNative(double.MaxNative(ValleyRow, RowOf(theta.Low)), RowOf(theta.High));
            return Sphere.At(row, ColumnOf(phi.Nearest));
        }

        // Where the vertical floor is deeper than the back lobe, the sum falls toward the back instead of rising.
        double vertical = Vertical.Least(theta);
        bool fallsTowardBack = Beam.Coupling * vertical > 1;
        double horizontal = fallsTowardBack ? Beam.Horizontal.At(phi.Farthest) : Horizontal.Least(phi);
        return Beam.Combine(horizontal, vertical, Beam.Coupling);
    }

    private static int ValleyOf(SampleGrid sphere)
    {
        int middle = sphere.Columns / 2;
        for (int row = 0; row < sphere.Rows; row++)
        {
            Span<ushort> samples = sphere.Row(row);
            if (!sphere.IsEven(row) || !IsNowhereAbove(samples[middle..^1], samples[(middle + 1)..]))
            {
                return -1;
            }
        }

        int valley = 0;
        for (; valley + 1 < sphere.Rows && IsNowhereAbove(sphere.Row(valley + 1), sphere.Row(valley)); valley++) { }

        int last = valley;
        for (; last + 1 < sphere.Rows && IsNowhereAbove(sphere.Row(last), sphere.Row(last + 1)); last++) { }

        return last == sphere.Rows - 1 ? valley : -1;
    }

    private static bool IsNowhereAbove(ReadOnlySpan<ushort> samples, ReadOnlySpan<ushort> others)
    {
        int i = 0;
        for (; i < samples.Length && samples[i] <= others[i]; i++) { }

        return i == samples.Length;
    }

    private double RowOf(double theta) => (theta + 90) * (Sphere!.Rows - 1) / 180;

    private double ColumnOf(double phi) => (phi + 180) * (Sphere!.Columns - 1) / 360;

    /// <summary>Each node covers one step more than the range, so that interpolating between nodes stays on the safe side.</summary>
    private SampleGrid Sweep(PointingRange by)
    {
        SampleGrid grid = new((int)(180 / SweepThetaStep) + 1, (int)(360 / SweepPhiStep) + 1, 0, CutTable.ResolutionDb);
        for (int row = 0; row < grid.Rows; row++)
        {
            double theta = (row * SweepThetaStep) - 90;
            Interval elevations = by.Elevations(theta, SweepThetaStep);
            double reach = Math.Min(180, by.AzimuthReach(Math.Abs(theta) + SweepThetaStep) + SweepPhiStep);
            for (int column = 0; column < grid.Columns; column++)
            {
                grid.Set(row, column, Math.Max(0, LeastLoss(Interval.Around((column * SweepPhiStep) - 180, reach), elevations)));
            }
        }

        return grid;
    }
}
