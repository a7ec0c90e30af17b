using Fieldbound.Formats.Buildings;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;

namespace Fieldbound.Formats.Rasters;

/// <summary>The cells of a mosaic that lie around a site.</summary>
/// <param name="Range">Which they are.</param>
/// <param name="Map">Where they lie, counted from the first of them.</param>
internal sealed record RasterWindow(CellRange Range, GridMap Map)
{
    /// <summary>3000 × 3000. With their bounds they take 60 MB.</summary>
    public const int MostCells = 9_000_000;

    /// <summary>A cell that is smaller than this is measured in degrees, if the raster also lies within ±180 and ±90.</summary>
    private const double LargestInDegrees = 0.02;

    /// <summary>The map holds over this many metres from the site.</summary>
    private const double FarthestMetres = 30_000;

    /// <param name="mosaic">The raster.</param>
    /// <param name="site">Gives the location, and the antennas, which the window always takes in.</param>
    /// <param name="wanted">In the site's metres. It is narrowed toward the antennas if it holds too many cells.</param>
    /// <param name="findings">Where warnings go.</param>
    /// <exception cref="InputException">The raster cannot be placed, or lies elsewhere.</exception>
    public static RasterWindow Of(Mosaic mosaic, Site site, Envelope wanted, Findings findings)
    {
        const double narrowing = 0.9;
        Envelope antennas = AntennasOf(site);
        Envelope allowed = antennas.Copy();
        allowed.ExpandBy(FarthestMetres);
        wanted = wanted.Intersection(allowed).ExpandedBy(antennas);
        Func<double, double, (double, double)> toCell = ToCell(mosaic, site, findings);
        for (double margin = Math.Max(wanted.Width, wanted.Height); ; margin *= narrowing)
        {
            Envelope part = antennas.Copy();
            part.ExpandBy(margin);
            part = part.Intersection(wanted);
            GridMap map = GridMap.Through(part.Centre.X, part.Centre.Y, Math.Max(100, Math.Max(part.Width, part.Height) / 2), toCell);
            CellRange range = Around(map, part).Within(mosaic.Range);
            if (range.Count <= MostCells)
            {
                return range is { Columns: >= 2, Rows: >= 2 }
                    ? new RasterWindow(range, map.From(range.Left, range.Top))
                    : throw Elsewhere(mosaic, site);
            }

            if (margin < 1)
            {
                throw mosaic.File.Refusal(
                    Invariant($"More than {MostCells} cells lie between the antennas."),
                    "Give a raster with larger cells, or assess the antennas as several sites."
                );
            }
        }
    }

    public static Envelope AntennasOf(Site site) =>
        new(site.Antennas.Select(antenna => new Coordinate(antenna.Position.X, antenna.Position.Y)));

    private static CellRange Around(GridMap map, Envelope area)
    {
        const double largest = int.MaxValue / 4;
        (Interval columns, Interval rows) = map.ToGrid(new Interval(area.MinX, area.MaxX), new Interval(area.MinY, area.MaxY));
        int left = (int)Math.Floor(columns.Within(largest).Low) - 1;
        int top = (int)Math.Floor(rows.Within(largest).Low) - 1;
        return new CellRange(
            left,
            top,
            (int)Math.Ceiling(columns.Within(largest).High) + 2 - left,
            (int)Math.Ceiling(rows.Within(largest).High) + 2 - top
        );
    }

    private static Georeference ReferenceOf(Mosaic mosaic, Site site, Findings findings)
    {
        RasterLayout lattice = mosaic.Lattice;
        bool seemsDegrees = Math.Abs(lattice.StepY) < LargestInDegrees && Math.Abs(lattice.X) <= 180 && Math.Abs(lattice.Y) <= 90;
        return Georeference.Of(mosaic.File, mosaic.Crs, seemsDegrees, lattice.Middle, site.Location, findings);
    }

    /// <summary>Inverts the conversion to the site's metres by Newton's method, from the middle of the nearest tile.</summary>
    private static Func<double, double, (double, double)> ToCell(Mosaic mosaic, Site site, Findings findings)
    {
        const int mostSteps = 20;
        const double closeMetres = 1e-4;
        Georeference reference = ReferenceOf(mosaic, site, findings);
        RasterLayout lattice = mosaic.Lattice;
        if (reference.IsInSiteMetres)
        {
            return (x, y) => lattice.CellOf(x, y);
        }

        (double X, double Y) nearest = mosaic.TileCentres.MinBy(centre => LengthOf(reference.ToSite(centre)));
        return (x, y) =>
            new Findings().Attempt(() => Solved(x, y)) is [var column, var row] ? (column, row) : throw Elsewhere(mosaic, site);

        double[] Solved(double x, double y)
        {
            (double column, double row) = lattice.CellOf(nearest.X, nearest.Y);
            for (int step = 0; step < mostSteps; step++)
            {
                (double east, double north) = reference.ToSite(lattice.At(column, row));
                if (double.Hypot(x - east, y - north) < closeMetres)
                {
                    return [column, row];
                }

                (double X, double Y) right = reference.ToSite(lattice.At(column + 1, row));
                (double X, double Y) below = reference.ToSite(lattice.At(column, row + 1));
                double determinant = ((right.X - east) * (below.Y - north)) - ((below.X - east) * (right.Y - north));
                column += (((x - east) * (below.Y - north)) - ((y - north) * (below.X - east))) / determinant;
                row += (((y - north) * (right.X - east)) - ((x - east) * (right.Y - north))) / determinant;
            }

            return [];
        }
    }

    private static double LengthOf((double X, double Y) offset) => double.Hypot(offset.X, offset.Y);

    private static InputException Elsewhere(Mosaic mosaic, Site site)
    {
        Georeference reference = ReferenceOf(mosaic, site, new Findings());
        Coordinate antennas = AntennasOf(site).Centre;
        double metres = mosaic.TileCentres.Select(reference.ToSite).Min(at => double.Hypot(at.X - antennas.X, at.Y - antennas.Y));
        return mosaic.File.Refusal(
            Invariant($"The raster does not cover the site: its middle lies {metres / 1000:0.#} km from the antennas."),
            site.Location is null
                ? "Give the site a location, or give the antennas' x_m and y_m in the raster's own grid."
                : "Check the site's location. If the raster names no coordinate system, give its EPSG code as crs beside it in the site file."
        );
    }
}
