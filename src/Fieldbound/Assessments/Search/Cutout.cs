using Fieldbound.Quantities;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;

namespace Fieldbound.Assessments.Search;

/// <summary>A space that is taken out of the ground or of a building, because it has rules of its own.</summary>
/// <param name="Footprint">Its outline.</param>
/// <param name="Heights">Metres over its base.</param>
/// <param name="Base">Null is z = 0.</param>
internal sealed record Cutout(Footprint Footprint, Interval Heights, Relief? Base)
{
    public const double ThinnestSlab = 1e-6;

    /// <summary>If set, it is taken out of this building's roof alone, and its heights count from each face.</summary>
    public string? OnRoofOf { get; init; }

    /// <summary>Cuts a range of height over a base wherever one of the cutouts starts or ends, and gives what is taken out of each slab.</summary>
    public static IEnumerable<(Interval Heights, Geometry? Taken)> Slabs(Interval heights, Relief? over, Cutout[] cutouts)
    {
        Cutout[] spaces = [.. cutouts.Select(cutout => cutout.Over(over)).Where(cutout => cutout.Heights.Low <= cutout.Heights.High)];
        if (spaces.Length == 0)
        {
            return [(heights, null)];
        }

        double[] cuts =
        [
            heights.Low,
            .. spaces
                .SelectMany(space => new[] { space.Heights.Low, space.Heights.High })
                .Where(z => z > heights.Low + ThinnestSlab && z < heights.High - ThinnestSlab)
                .Distinct()
                .Order(),
            heights.High,
        ];
        return from slab in cuts.Zip(cuts.Skip(1), (low, high) => new Interval(low, high))
            let covering = spaces
                .Where(space => space.Heights.Low <= slab.Low + ThinnestSlab && space.Heights.High >= slab.High - ThinnestSlab)
                .Select(space => space.Footprint.Geometry)
                .ToArray()
            select (slab, covering.Length == 0 ? null : OverlayNGRobust.Union(covering));
    }

    /// <summary>The heights over another base that lie within it all over its outline. There may be none.</summary>
    private Cutout Over(Relief? other)
    {
        if (ReferenceEquals(other, Base))
        {
            return this;
        }

        Interval offset = (Base?.Under(Footprint) ?? default) - (other?.Under(Footprint) ?? default);
        return new Cutout(Footprint, new Interval(Heights.Low + offset.High, Heights.High + offset.Low), other);
    }
}
