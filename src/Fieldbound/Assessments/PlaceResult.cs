using Fieldbound.Assessments.Search;
using Fieldbound.Fields;
using Fieldbound.Fields.Paths;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Assessments;

/// <summary>The worst point of the ground, of one building or of one named place.</summary>
public sealed class PlaceResult
{
    private readonly Lazy<Shares> shares;

    /// <param name="peaks">Those of its regions.</param>
    /// <param name="building">The building, if it is one.</param>
    /// <param name="withinReach">The site's regions in which a person can come within λ/4 of an antenna.</param>
    internal PlaceResult(Peak[] peaks, Building? building, IReadOnlySet<Region> withinReach)
    {
        Peak worst = peaks.MaxBy(peak => peak.Ratio)!;
        (Region region, Position at) = (worst.Region, worst.Position);
        (Peaks, Id, Limits, Group, WorstPoint, Field) = (peaks, region.Id, region.Limits, region.Group, at, worst.Field);
        Exposure there = Field.At(at);
        WorstDensity = PowerDensity.FromWattsPerSquareMetre(there.Density.WattsPerSquareMetre * region.Transmission);

        // A place that lies wholly where no model holds has no worst point, and shows the model's value all the same.
        MaxRatio = worst.Ratio < 0 ? there.Ratio * region.Transmission : worst.Ratio;
        MaxRatioBound = Math.Max(MaxRatio, peaks.Max(peak => peak.Bound));
        Verdict = VerdictOf(MaxRatio, MaxRatioBound, peaks.Any(peak => withinReach.Contains(peak.Region)));
        Part = region is { Part: PlacePart.Inside, Transmission: 1 } && region.Shape.Edges.Any(IsAtPoint) ? PlacePart.Facade : region.Part;
        Floor =
            building is null || Part == PlacePart.Roof
                ? null
                : (int)
                    Math.Max(
                        0,
                        Math.Min(
                            (at.Z - building.BaseZ) / building.FloorHeight,
                            Math.Round(building.HeightMetres / building.FloorHeight) - 1
                        )
                    );
        shares = new(() => new Shares(Field, at, region.Transmission));
        Peak[][] parts = [.. peaks.GroupBy(peak => peak.Region.Part == PlacePart.Roof).Select(part => part.ToArray())];
        Parts =
            parts.Length == 1
                ? [this]
                : [.. parts.Select(part => new PlaceResult(part, building, withinReach)).OrderByDescending(part => part.MaxRatio)];

        bool IsAtPoint(PlanShape.Edge edge) =>
            edge.Within(new Vector3D(at.X, at.Y, 0), new Vector3D(0.05, 0.05, 0)) is var within && within.Low <= within.High;
    }

    /// <summary>The building's or place's id, or <c>ground</c>.</summary>
    public string Id { get; }

    /// <summary>The verdict for it alone.</summary>
    public Verdict Verdict { get; private set; }

    /// <summary>The ratio reached at <see cref="WorstPoint"/>.</summary>
    public double MaxRatio { get; }

    /// <summary>A ratio that the model passes nowhere in it.</summary>
    public double MaxRatioBound { get; }

    /// <summary>What <see cref="MaxRatio"/> is taken of.</summary>
    public Measure Measure => Field.Measure;

    /// <summary>The most exposed point found. For a mean over a body, it is where the feet are.</summary>
    public Position WorstPoint { get; }

    /// <summary>How far <see cref="WorstPoint"/> lies over the ground under it, in metres.</summary>
    public double HeightMetres => Field.Site.HeightOf(WorstPoint);

    /// <summary>The summed field there, after any wall loss.</summary>
    public PowerDensity WorstDensity { get; }

    /// <summary>The part of <see cref="WorstDensity"/> that comes straight from the antennas.</summary>
    public PowerDensity DirectDensity => Breakdown.Direct;

    /// <summary>The part that the surfaces add.</summary>
    public PowerDensity ReflectedDensity => Breakdown.Reflected;

    /// <summary>The surfaces that add it.</summary>
    public IReadOnlyList<ReflectingSurface> ReflectedBy => [.. Breakdown.ReflectedBy];

    /// <summary>The kind of space that the worst point lies in.</summary>
    public PlacePart Part { get; }

    /// <summary>For a point in a building or at its facade, the floor: 0 is the ground floor. Without stated levels, floors are 3 m.</summary>
    public int? Floor { get; }

    /// <summary>The limits that hold at the worst point.</summary>
    public LimitSet Limits { get; }

    /// <summary>Whose limits they are.</summary>
    public ExposureGroup Group { get; }

    /// <summary>What each band of each antenna adds at the worst point, largest first.</summary>
    public IReadOnlyList<SourceShare> Shares => Breakdown.BySource;

    /// <summary>A building's roof and its floors apart, each against its own limit, the worse first. Anything else is its own only part.</summary>
    public IReadOnlyList<PlaceResult> Parts { get; }

    /// <summary>The worst point's height over the roof that it is on. Null if it is on none.</summary>
    internal double? OverRoofMetres =>
        Part == PlacePart.Roof && Field.Site.Buildings.FirstOrDefault(each => each.Id == Id) is { } roof
            ? Math.Max(0, WorstPoint.Z - roof.BaseZ - roof.HeightNear(WorstPoint.X, WorstPoint.Y))
            : null;

    internal Shares Breakdown => shares.Value;

    internal ExposureField Field { get; }

    internal Peak[] Peaks { get; }

    internal static Verdict VerdictOf(double reached, double bound, bool isWithinReach)
    {
        if (reached > 1)
        {
            return Verdict.Exceeded;
        }

        return bound > 1 || isWithinReach ? Verdict.Inconclusive : Verdict.Compliant;
    }

    /// <summary>For a place that does not comply under the other reading of a guess.</summary>
    internal void WithholdCompliance() => Verdict = Verdict == Verdict.Compliant ? Verdict.Inconclusive : Verdict;
}
