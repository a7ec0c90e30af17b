using Fieldbound.Formats.Rasters;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Fieldbound.Formats.Buildings;

/// <summary>A raster that gives buildings their heights.</summary>
/// <param name="Mosaic">Its cells.</param>
/// <param name="IsSurface">Whether they are altitudes, and not heights over the ground.</param>
/// <param name="Terrain">The site's, if it has any.</param>
internal sealed record HeightRaster(Mosaic Mosaic, bool IsSurface, TerrainFile? Terrain);

/// <summary>Takes roofs from a surface model or a raster of heights. Each roof lies at its highest cell.</summary>
internal sealed class RasterRoofs
{
    /// <summary>What is lower than this many metres is no building.</summary>
    public const double LowestMetres = 2;

    /// <summary>A building within this many metres of an antenna gets a roof for each step of height.</summary>
    private const double SteppedWithinMetres = 30;
    private const double StepMetres = 2;

    /// <summary>A step also ends where no cell lies within this many metres under it.</summary>
    private const double GapMetres = 0.5;

    private readonly Site site;
    private readonly RasterWindow window;
    private readonly Ground? ground;
    private readonly Geometry extent;

    /// <summary>Altitudes on terrain, and otherwise heights.</summary>
    private readonly float[] tops;
    private readonly float[] heights;

    /// <param name="raster">The raster.</param>
    /// <param name="site">The site with its antennas.</param>
    /// <param name="area">What to read of it, in the site's metres.</param>
    /// <param name="findings">Where warnings go.</param>
    public RasterRoofs(HeightRaster raster, Site site, Envelope area, Findings findings)
    {
        this.site = site;
        window = RasterWindow.Of(raster.Mosaic, site, area, findings);
        ground = raster.Terrain is null ? null : new Ground(raster.Terrain.Over(site, area, findings), ZeroAltitude: 0);
        if (raster.IsSurface && ground is null)
        {
            throw raster.Mosaic.File.Refusal(
                "A surface model gives heights only against the bare ground.",
                "Give the site its terrain too."
            );
        }

        extent = CellShapes.OnPlan(GeometryFactory.Default.ToGeometry(new Envelope(0, Columns, 0, window.Range.Rows)), window.Map);
        tops = raster.Mosaic.Read(window.Range);
        heights = new float[tops.Length];
        for (int cell = 0; cell < tops.Length; cell++)
        {
            (double x, double y) = window.Map.ToSite(cell % Columns, cell / Columns);
            float under = (float)(ground?.At(x, y) ?? 0);
            float height = raster.IsSurface ? tops[cell] - under : tops[cell];
            heights[cell] = Math.Abs(height) <= PlaceRules.TallestMetres ? height : float.NaN;
            tops[cell] = under + heights[cell];
        }
    }

    /// <summary>The part of its cells on which nothing stands. A cell with no data is one of them.</summary>
    public double OpenShare => heights.Count(height => !(height >= LowestMetres)) / (double)heights.Length;

    /// <summary>The part of its cells that lie well under the ground.</summary>
    public double BuriedShare => heights.Count(height => height < -LowestMetres) / (double)heights.Length;

    /// <summary>
    /// What it has no data for, within an area. A raster that shows no open ground at all leaves it out, so its holes are open ground.
    /// </summary>
    public Footprint? UnseenIn(Geometry area)
    {
        bool showsOpenGround = heights.Any(height => height < LowestMetres);
        Geometry holes = OutlineOf(Enumerable.Range(0, heights.Length).Where(cell => showsOpenGround && float.IsNaN(heights[cell])));
        Geometry shown = OverlayNGRobust.Overlay(extent, holes, SpatialFunction.Difference);
        return Footprint.OfAreas(OverlayNGRobust.Overlay(area, shown, SpatialFunction.Difference));
    }

    /// <summary>The least distance from an antenna to the edge of what was read.</summary>
    public double ReachMetres => site.Antennas.Min(antenna => extent.Boundary.Distance(new Point(antenna.Position.X, antenna.Position.Y)));

    private int Columns => window.Range.Columns;

    /// <summary>Null unless the raster shows something there. What it has no data for is as high as the rest.</summary>
    public Solid? Over(Footprint outline)
    {
        (Interval columns, Interval rows) = window.Map.ToGrid(outline.Shape.East, outline.Shape.North);
        (double Column, double Row) inside = window.Map.ToGrid(outline.Geometry.InteriorPoint.X, outline.Geometry.InteriorPoint.Y);
        ILookup<bool, int> areKnown = (
            from row in Between(rows, window.Range.Rows)
            from column in Between(columns, Columns)
            let centre = window.Map.ToSite(column, row)
            where outline.Contains(centre.X, centre.Y) || (column == (int)Math.Round(inside.Column) && row == (int)Math.Round(inside.Row))
            select (row * Columns) + column
        ).ToLookup(cell => !float.IsNaN(heights[cell]));
        if (!areKnown[true].Any(cell => heights[cell] >= LowestMetres))
        {
            return null;
        }

        Geometry shown = areKnown[false].Any()
            ? OverlayNGRobust.Overlay(extent, OutlineOf(areKnown[false]), SpatialFunction.Difference)
            : extent;
        Footprint? unseen = Footprint.OfAreas(OverlayNGRobust.Overlay(outline.Geometry, shown, SpatialFunction.Difference));
        return SolidOf(outline, [.. areKnown[true]], unseen) with
        {
            Unseen = unseen,
            HighestCellMetres = areKnown[true].Max(cell => heights[cell]),
        };

        static IEnumerable<int> Between(Interval range, int count)
        {
            int first = (int)Math.Clamp(Math.Round(range.Low), 0, count);
            return Enumerable.Range(first, (int)Math.Clamp(Math.Round(range.High) + 1, first, count) - first);
        }
    }

    /// <summary>Each patch of cells that are high enough and share a side, from the north-west.</summary>
    public IEnumerable<Solid> Blocks()
    {
        bool[] isTaken = Array.ConvertAll(heights, height => !(height >= LowestMetres));
        for (int first = Array.IndexOf(isTaken, false); first >= 0; first = Array.IndexOf(isTaken, false, first))
        {
            List<int> patch = [first];
            isTaken[first] = true;
            for (int i = 0; i < patch.Count; i++)
            {
                foreach (int next in Beside(patch[i]).Where(cell => !isTaken[cell]))
                {
                    isTaken[next] = true;
                    patch.Add(next);
                }
            }

            yield return SolidOf(new Footprint(OutlineOf(patch)), patch);
        }
    }

    private IEnumerable<int> Beside(int cell) =>
        new[] { cell % Columns > 0 ? cell - 1 : -1, cell % Columns < Columns - 1 ? cell + 1 : -1, cell - Columns, cell + Columns }.Where(
            each => each >= 0 && each < heights.Length
        );

    private Geometry OutlineOf(IEnumerable<int> cells) =>
        CellShapes.OnPlan(CellShapes.Union(cells.Select(cell => (cell % Columns, cell / Columns))), window.Map);

    private Solid SolidOf(Footprint outline, IReadOnlyList<int> cells, Footprint? unseen = null)
    {
        double? foot = ground?.Around(outline).Low;
        bool isNear = site.Antennas.Any(antenna =>
            outline.Geometry.IsWithinDistance(new Point(antenna.Position.X, antenna.Position.Y), SteppedWithinMetres)
        );
        return Solid.Of(
            outline,
            isNear ? Steps(outline, cells, foot ?? 0, unseen) : [new RoofFace(outline, RoofPlane.Level(cells.Max(cell => tops[cell])))],
            foot
        );
    }

    /// <summary>Gathers cells of like height, the highest first. A cell under an antenna is a step of its own, which the antenna may count from.</summary>
    private List<List<int>> StepsOf(IReadOnlyList<int> cells)
    {
        HashSet<int> underAntennas =
        [
            .. site
                .Antennas.Select(each => window.Map.ToGrid(each.Position.X, each.Position.Y))
                .Select(at => ((int)Math.Round(at.Row) * Columns) + (int)Math.Round(at.Column)),
        ];
        List<List<int>> steps = [];
        foreach (int cell in cells.Where(cell => !underAntennas.Contains(cell)).OrderByDescending(cell => tops[cell]))
        {
            if (steps.Count == 0 || tops[steps[^1][0]] - tops[cell] >= StepMetres || tops[steps[^1][^1]] - tops[cell] > GapMetres)
            {
                steps.Add([]);
            }

            steps[^1].Add(cell);
        }

        return
        [
            .. steps
                .Concat(cells.Where(underAntennas.Contains).Select(cell => new List<int> { cell }))
                .OrderByDescending(step => tops[step[0]]),
        ];
    }

    /// <summary>From the highest step down. Each takes the cells around its own too, so that the rim of the outline has a roof.</summary>
    private List<RoofFace> Steps(Footprint outline, IReadOnlyList<int> cells, double foot, Footprint? unseen)
    {
        HashSet<int> own = [.. cells];
        List<List<int>> steps = StepsOf(cells);
        List<RoofFace> faces = [];
        Geometry left = outline.Geometry;
        foreach (List<int> step in steps)
        {
            IEnumerable<int> rim = step.SelectMany(Beside)
                .SelectMany(Beside)
                .Concat(step.SelectMany(Beside))
                .Where(cell => !own.Contains(cell));
            Geometry covered = step == steps[^1] ? left : OutlineOf(step.Union(rim));
            covered =
                step == steps[0] && unseen is not null ? OverlayNGRobust.Overlay(covered, unseen.Geometry, SpatialFunction.Union) : covered;
            if (Footprint.OfAreas(OverlayNGRobust.Overlay(left, covered, SpatialFunction.Intersection)) is { } face)
            {
                faces.Add(new RoofFace(face, RoofPlane.Level(Math.Max(foot, step.Max(cell => tops[cell])))));
            }

            left = Footprint.OfAreas(OverlayNGRobust.Overlay(left, covered, SpatialFunction.Difference))?.Geometry ?? Polygon.Empty;
        }

        return faces;
    }
}
