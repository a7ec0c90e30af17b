using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Simplify;

namespace Fieldbound.Plans;

/// <summary>Turns the hot part of a surface into a few polygons that can be fenced: as few corners as the allowed area permits.</summary>
internal static class BarrierLayout
{
    public const int MostCorners = 16;

    /// <summary>Barriers may close this many times the area over the limit. It is under 1.5, because that area is only sampled.</summary>
    private const double MostClosed = 1.37;

    /// <summary>The same, once they have been run on across narrow strips to an edge.</summary>
    private const double MostClosedWithGaps = 1.43;

    /// <summary>Under this many square metres, a simple shape is worth more than the area: it may add <see cref="SpareSquareMetres"/>.</summary>
    private const double SmallSquareMetres = 15;
    private const double SpareSquareMetres = 5;

    /// <summary>Patches closer than this many metres are joined, since nobody could walk between their fences.</summary>
    private const double NarrowestGapMetres = 0.8;

    /// <summary>Straight runs need this much more than the patch that they enclose. A cut has to save as much.</summary>
    private const double LeastGrowth = 1.1;

    /// <summary>So many square metres are never worth another corner.</summary>
    private const double TrifleSquareMetres = 1;

    private const double SmallestSideMetres = 1;

    private const int MostCuts = 4;

    /// <param name="hot">What has to be enclosed. It lies within <paramref name="walkable"/>.</param>
    /// <param name="sampledArea">The square metres that are over the limit.</param>
    /// <param name="walkable">The surface.</param>
    public static Polygon[] Of(Geometry hot, double sampledArea, Geometry walkable)
    {
        double allowed = sampledArea < SmallSquareMetres ? (MostClosed * hot.Area) + SpareSquareMetres : MostClosed * sampledArea;
        Geometry joined = Overlays.Union([hot, GapsBeside(hot, walkable)]);
        hot = joined.Area - hot.Area <= (allowed - hot.Area) / 3 ? joined : hot;
        double growth = Math.Max(allowed / hot.Area, LeastGrowth);
        Polygon[] enclosing = [.. Footprint.AreasOf(hot).SelectMany(patch => Enclosing(Widened(patch), growth, walkable, MostCuts))];
        double spare =
            (sampledArea < SmallSquareMetres ? allowed + SpareSquareMetres : MostClosedWithGaps * sampledArea)
            - enclosing.Sum(each => each.Area);
        for (int i = 0; i < enclosing.Length; i++)
        {
            Polygon toEdges = Trimmed(Overlays.Union([enclosing[i], GapsBeside(enclosing[i], walkable)]), walkable) ?? enclosing[i];
            if (toEdges.NumPoints <= enclosing[i].NumPoints + 2 && toEdges.Area - enclosing[i].Area <= spare)
            {
                spare -= toEdges.Area - enclosing[i].Area;
                enclosing[i] = toEdges;
            }
        }

        // The corners have moved only outward. Should rounding have left something out, its hull is added.
        Geometry missed = Overlays.Without(hot, Overlays.Union(enclosing));
        return [.. enclosing, .. Footprint.AreasOf(missed).Select(part => (Polygon)part.Envelope)];
    }

    /// <summary>A patch that is too small to fence is taken as a square that is not.</summary>
    private static Polygon Widened(Polygon patch)
    {
        Envelope box = patch.EnvelopeInternal;
        Envelope square = new(box.Centre);
        square.ExpandBy(SmallestSideMetres / 2);
        return square.Contains(box) ? (Polygon)patch.Factory.ToGeometry(square) : patch;
    }

    /// <summary>The strips between the patches, or between a patch and an edge, that are too narrow to walk along.</summary>
    private static Geometry GapsBeside(Geometry hot, Geometry walkable)
    {
        BufferParameters square = new() { JoinStyle = JoinStyle.Mitre };
        Geometry open = Overlays.Without(walkable, hot);
        Geometry passable = open.Buffer(-NarrowestGapMetres / 2, square).Buffer((NarrowestGapMetres / 2) + PlanBarrier.ClearMetres, square);
        return Overlays.Within(Overlays.Without(open, passable), hot.Buffer(NarrowestGapMetres, square));
    }

    /// <summary>A patch that no one polygon encloses closely enough, such as a ring, is cut in two.</summary>
    private static Polygon[] Enclosing(Polygon patch, double growth, Geometry walkable, int cutsLeft)
    {
        Enclosure enclosure = new(Smoothed(patch));
        while (enclosure.Count > MostCorners && enclosure.Reduce()) { }

        Polygon first = enclosure.Count <= MostCorners ? enclosure.Polygon : (Polygon)patch.Envelope;
        Polygon best = Trimmed(first, walkable) ?? first;
        double allowed = Math.Max(growth * patch.Area, patch.Area + TrifleSquareMetres);
        if (best.Area > allowed && cutsLeft > 0)
        {
            Polygon[] parts = [.. Halves(patch).SelectMany(half => Enclosing(half, growth, walkable, cutsLeft - 1))];
            if (Overlays.Union(parts).Area * LeastGrowth < best.Area)
            {
                return parts;
            }
        }

        while (enclosure.Count <= MostCorners && enclosure.Reduce())
        {
            Polygon simpler = Trimmed(enclosure.Polygon, walkable) ?? enclosure.Polygon;
            best = simpler.Area <= allowed && simpler.NumPoints <= MostCorners + 1 ? simpler : best;
        }

        return [best];
    }

    /// <summary>Takes the steps of the cells out quickly, before the slower choice of corners.</summary>
    private static Polygon Smoothed(Polygon patch)
    {
        const double manyCorners = 80;
        Polygon filled = new(patch.Shell);
        return filled.NumPoints > manyCorners
            ? (Polygon)PolygonHullSimplifier.Hull(filled, isOuter: true, manyCorners / filled.NumPoints)
            : filled;
    }

    /// <summary>Ends the polygon at the surface's edges and walls. Null if that gives it several parts or too many corners.</summary>
    private static Polygon? Trimmed(Geometry polygon, Geometry walkable)
    {
        const double straightMetres = 1e-7;
        return
            Footprint.AreasOf(DouglasPeuckerSimplifier.Simplify(Overlays.Within(polygon, walkable), straightMetres)).ToArray() is [var only]
            && only.Shell.NumPoints - 1 <= MostCorners
            ? new Polygon(only.Shell)
            : null;
    }

    /// <summary>Through its largest hole, or else across its longer side.</summary>
    private static IEnumerable<Polygon> Halves(Polygon patch)
    {
        Envelope box = patch.EnvelopeInternal;
        Coordinate through = patch.Holes.Select(hole => new Polygon(hole)).MaxBy(hole => hole.Area)?.InteriorPoint.Coordinate ?? box.Centre;
        Geometry side = patch.Factory.ToGeometry(
            box.Width >= box.Height
                ? new Envelope(box.MinX - 1, through.X, box.MinY - 1, box.MaxY + 1)
                : new Envelope(box.MinX - 1, box.MaxX + 1, box.MinY - 1, through.Y)
        );
        return [.. Footprint.AreasOf(Overlays.Within(patch, side)), .. Footprint.AreasOf(Overlays.Without(patch, side))];
    }
}
