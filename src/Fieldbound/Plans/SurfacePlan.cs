using Fieldbound.Limits;
using NetTopologySuite.Geometries;

namespace Fieldbound.Plans;

/// <summary>The exposure on one surface against one group's limit. 1 is that limit.</summary>
public sealed class SurfaceExposure
{
    internal SurfaceExposure(double maxRatio, double bound)
    {
        MaxRatio = maxRatio;
        MaxRatioBound = Math.Max(maxRatio, bound);
        BoundOutsideBarriers = MaxRatioBound;
    }

    /// <summary>The highest ratio found.</summary>
    public double MaxRatio { get; }

    /// <summary>No point of the surface is above this ratio.</summary>
    public double MaxRatioBound { get; }

    /// <summary>The same outside the group's barriers, from a search of its own. 0 if they close all of it.</summary>
    public double BoundOutsideBarriers { get; internal set; }

    /// <summary>The area within the group's barriers that could otherwise be walked on.</summary>
    public double ClosedSquareMetres { get; internal set; }

    /// <summary>Null if nobody can be on the surface.</summary>
    internal Quantities.Position? WorstPoint { get; init; }

    /// <summary>Holds whatever is over the limit.</summary>
    internal Geometry Hot { get; set; } = Polygon.Empty;

    /// <summary>Whether a person on the surface can come within λ/4 of an antenna.</summary>
    internal bool IsWithinReach { get; init; }
}

/// <summary>A roof, a named place or the ground, with what has to be fenced and signed on it. Its <c>access</c> plays no part.</summary>
public sealed class SurfacePlan
{
    /// <summary>Our judgement: a surface gets a drawing from this part of the public's limit.</summary>
    internal const double ApproachedRatio = 0.5;

    internal SurfacePlan(WalkingSurface surface, SurfaceExposure forPublic, SurfaceExposure occupational)
    {
        Surface = surface;
        Public = forPublic;
        Occupational = occupational;
    }

    /// <summary>The building's or place's id, or <c>ground</c>.</summary>
    public string Id => Surface.Id;

    /// <summary>Its z, in metres. Of a roof with several faces, that of the top.</summary>
    public double LevelMetres => Surface.Level;

    /// <summary>Against the public's limit.</summary>
    public SurfaceExposure Public { get; }

    /// <summary>Against the workers' limit.</summary>
    public SurfaceExposure Occupational { get; }

    /// <summary>Those for the public first. Nobody outside a group's barriers is over its limit.</summary>
    public IReadOnlyList<PlanBarrier> Barriers { get; internal init; } = [];

    /// <summary>Those at the entries first.</summary>
    public IReadOnlyList<Sign> Signs { get; internal set; } = [];

    internal WalkingSurface Surface { get; }

    /// <summary>What can be walked on. Of the ground, the part around the barriers. Empty unless <see cref="IsDrawn"/>.</summary>
    internal Geometry Walkable { get; init; } = Polygon.Empty;

    /// <summary>Holds whatever is over ten times the workers' limit.</summary>
    internal Geometry Tenfold { get; init; } = Polygon.Empty;

    internal bool IsDrawn => !Walkable.IsEmpty;

    internal SurfaceExposure For(ExposureGroup group) => group == ExposureGroup.Public ? Public : Occupational;
}
