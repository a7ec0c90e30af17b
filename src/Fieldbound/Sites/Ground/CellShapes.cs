using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Simplify;

namespace Fieldbound.Sites;

/// <summary>Turns cells of a raster into outlines on the plan.</summary>
internal static class CellShapes
{
    /// <summary>A straight side gets a corner for so many cells, so that it follows a grid that bends.</summary>
    private const double CellsPerSide = 50;

    /// <summary>In cells, with (0, 0) at the outer corner of the first one.</summary>
    public static Geometry Union(IEnumerable<(int Column, int Row)> cells)
    {
        List<Envelope> runs = [];
        foreach ((int column, int row) in cells.OrderBy(cell => cell.Row).ThenBy(cell => cell.Column))
        {
            if (runs.Count > 0 && runs[^1].MinY == row && runs[^1].MaxX == column)
            {
                runs[^1].ExpandToInclude(column + 1, row);
            }
            else
            {
                runs.Add(new Envelope(column, column + 1, row, row + 1));
            }
        }

        return runs.Count == 0
            ? Polygon.Empty
            : DouglasPeuckerSimplifier.Simplify(OverlayNGRobust.Union(runs.Select(GeometryFactory.Default.ToGeometry)), 0);
    }

    /// <summary>From the coordinates of <see cref="Union"/> to the site's.</summary>
    public static Geometry OnPlan(Geometry inCells, GridMap map)
    {
        if (inCells.IsEmpty)
        {
            return Polygon.Empty;
        }

        Geometry onPlan = NetTopologySuite.Densify.Densifier.Densify(inCells, CellsPerSide).Copy();
        onPlan.Apply(new Mapping(map));
        return onPlan.IsValid ? onPlan : GeometryFixer.Fix(onPlan);
    }

    private sealed class Mapping(GridMap map) : ICoordinateSequenceFilter
    {
        public bool Done => false;

        public bool GeometryChanged => true;

        public void Filter(CoordinateSequence seq, int i)
        {
            (double x, double y) = map.ToSite(seq.GetX(i) - 0.5, seq.GetY(i) - 0.5);
            seq.SetX(i, x);
            seq.SetY(i, y);
        }
    }
}
