using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Quantities;

namespace Fieldbound.Assessments.Search;

/// <summary>
/// <see cref="RegionSearch"/> for open, flat ground, as in a register. A mast's field changes far more slowly round it than away from it.
/// So the ground is cut into sectors about the mast, which can stay wide where a square would have to be halved again and again.
/// </summary>
internal sealed class FanSearch
{
    // The constants set only the speed. On the registers of docs/performance.md, the number of bounds changes little about them.
    private const int FirstParts = 16;
    private const double FirstRingRatio = 1.5;

    /// <summary>A step round the mast loosens a bound by this part of what a step away from it does, and by more in a wide sector.</summary>
    private const double LeastSideways = 0.08;
    private const double SidewaysPerSpread = 2;

    /// <summary>A step up loosens it so many times as much, and more near the horizon.</summary>
    private const double LeastUpward = 1.2;

    private readonly Peak peak;
    private readonly Climber climber;
    private readonly Goal goal;
    private readonly CancellationToken cancellation;
    private readonly Radiator[] radiators;

    /// <summary>On the ground under the mast.</summary>
    private readonly Frame hub;
    private readonly double mastHeight;

    /// <summary>How far each antenna stands from the mast, on the plan.</summary>
    private readonly float[] offsets;

    /// <summary>The mast is that of the antenna which adds most at the worst point so far.</summary>
    public FanSearch(Peak peak, Climber climber, Goal goal, CancellationToken cancellation)
    {
        this.peak = peak;
        this.climber = climber;
        this.goal = goal;
        this.cancellation = cancellation;
        radiators = peak.Field.Radiators;
        Position top = radiators.MaxBy(radiator => radiator.At(peak.Position).Part)!.Frame.Origin;
        hub = Frame.World with { Origin = top with { Z = 0 } };
        mastHeight = Math.Abs(top.Z);
        offsets = Array.ConvertAll(radiators, each => (float)double.Hypot(each.Frame.Origin.X - top.X, each.Frame.Origin.Y - top.Y));
    }

    public static bool Suits(Peak peak) =>
        peak is { IsWithinReach: false, Region: { Shape: { IsInverted: true, Edges: [] }, Base: null, Ceiling: null } }
        && Array.TrueForAll(peak.Field.Radiators, radiator => radiator.IsOverOpenGround);

    /// <param name="reach">Farther than this from every antenna, the ground needs no search.</param>
    /// <param name="siteRatio">A ratio that is reached somewhere on the site.</param>
    public void Refine(double reach, double siteRatio)
    {
        using Level first = new(radiators, hub);
        using Level second = new(radiators, hub);
        (Level open, Level next) = (first, second);
        foreach (Sector sector in Rings(reach + offsets.Max()).SelectMany(radii => Sector.Ring(radii, FirstParts, peak.Region.Heights)))
        {
            open.Sectors.Add(sector);
            open.Boxes.Add(sector.Box, hub.Origin + sector.Middle);
        }

        for (int budget = goal.Budget; open.Boxes.Count > 0 && !goal.IsMissedBy(peak); (open, next) = (next, open))
        {
            cancellation.ThrowIfCancellationRequested();
            budget -= open.Boxes.Count;
            double level = goal.Enough(peak, siteRatio) / peak.Region.Transmission;
            List<int> promising = [.. Enumerable.Range(0, open.Boxes.Count)];
            open.Boxes.KeepThoseOver(promising, _ => level);
            if (open.Boxes.IsWorthSampling)
            {
                climber.ClimbFromProbes(open.Boxes, promising, _ => peak);
            }

            Divide(open, next, goal.Enough(peak, siteRatio), isOutOfBudget: budget < 0);
        }
    }

    private IEnumerable<Interval> Rings(double outermost)
    {
        double innermost = Math.Max(mastHeight, peak.Region.Heights.High) / 4;
        for (Interval radii = new(0, innermost); radii.Low < outermost; radii = new Interval(radii.High, FirstRingRatio * radii.High))
        {
            yield return radii;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Divide(Level open, Level next, double enough, bool isOutOfBudget)
    {
        next.Clear();
        ReadOnlySpan<Sector> sectors = CollectionsMarshal.AsSpan(open.Sectors);
        for (int i = 0; i < sectors.Length; i++)
        {
            double bound = open.Boxes.Bound(i) * peak.Region.Transmission;
            if (bound <= enough)
            {
                peak.Bound = Math.Max(peak.Bound, bound);
            }
            else if (isOutOfBudget || open.Boxes[i].LongestHalf < RegionSearch.SmallestHalfEdge)
            {
                (Box box, Frame axes) = open.Boxes[i].OutOfFan(hub);
                peak.Bound = Math.Max(peak.Bound, Math.Min(bound, peak.Field.UpperBound(box, axes).Ratio * peak.Region.Transmission));
                peak.RanOutOfBudget |= isOutOfBudget;
            }
            else
            {
                (Sector one, Sector other) = Halves(sectors[i], open.Boxes.Terms[i]);
                next.Add(one, open, i);
                next.Add(other, open, i);
            }
        }
    }

    /// <summary>Halves the sector in the direction that is expected to loosen its bound most.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Sector, Sector) Halves(in Sector sector, ReadOnlySpan<Term> terms)
    {
        double radius = sector.Radii.Middle;
        double sideways = LeastSideways + (SidewaysPerSpread * sector.Spread.Sine) + OffMast(terms, (float)radius);
        double round = sector.HalfWidth * double.MinNative(sideways, 1);
        double away = sector.Radii.Half;
        double up = sector.Heights.Half * LeastUpward * RegionSearch.Flatness(mastHeight / radius);
        return round >= away && round >= up ? sector.LeftAndRight()
            : away >= up ? sector.InnerAndOuter()
            : sector.LowerAndUpper();
    }

    /// <summary>The sine of the angle by which the field may come from beside the mast, as a mean over the antennas' parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float OffMast(ReadOnlySpan<Term> terms, float radius)
    {
        float all = float.Epsilon;
        float aside = 0;
        foreach (ref readonly Term term in terms)
        {
            all += term.Part;
            aside += term.Part * float.MinNative(offsets[term.Antenna], radius);
        }

        return aside / radius / all;
    }

    private sealed class Level(Radiator[] radiators, Frame hub) : IDisposable
    {
        public BoxLevel Boxes { get; } = new(radiators, hub) { IsFan = true, Trust = BoxLevel.SearchTrust };

        public List<Sector> Sectors { get; } = SpareLists<Sector>.Take();

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Add(in Sector part, Level parents, int parent)
        {
            Sectors.Add(part);
            Boxes.Add(part.Box, Boxes.Axes.Origin + part.Middle, parents.Boxes, parent);
        }

        public void Clear()
        {
            Boxes.Clear();
            Sectors.Clear();
        }

        public void Dispose()
        {
            Boxes.Dispose();
            SpareLists<Sector>.Give(Sectors);
        }
    }
}
