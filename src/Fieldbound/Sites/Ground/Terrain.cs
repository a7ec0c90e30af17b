using System.Runtime.CompilerServices;
using Fieldbound.Quantities;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Sites;

/// <summary>
/// The altitude of the ground around a site, in metres above the sea. It is bilinear between the centres of its cells, and it shields
/// nothing. docs/terrain.md says what is taken where it has no data.
/// </summary>
public sealed record Terrain
{
    /// <summary>The altitudes that land can have: the shore of the Dead Sea and the top of Everest, with some room.</summary>
    internal static readonly Interval LandAltitudes = new(-500, 8900);

    private const double LargestCellMetres = 10_000;

    private readonly Lazy<IPreparedGeometry> known;
    private readonly Interval east;
    private readonly Interval north;

    /// <param name="altitudes">Row after row, with NaN for no data. They are kept, and not copied.</param>
    /// <param name="columns">In a row.</param>
    /// <param name="map">Where they lie.</param>
    internal Terrain(float[] altitudes, int columns, GridMap map)
    {
        Map = map;
        Voids = Voids.Fill(altitudes, columns, map.CellMetres);
        Grid = new HeightGrid(altitudes, columns);
        HasZeroFill = ZeroFill.IsIn(this);
        Geometry cells = GeometryFactory.Default.ToGeometry(new Envelope(0, Grid.Columns, 0, Grid.Rows));
        Extent = new Footprint(CellShapes.OnPlan(cells, map));
        east = Extent.Shape.East;
        north = Extent.Shape.North;
        Holes = CellShapes.OnPlan(OverlayNGRobust.Overlay(cells, Voids.Deep, SpatialFunction.Intersection), map);
        known = new(() => PreparedGeometryFactory.Prepare(OverlayNGRobust.Overlay(Extent.Geometry, Holes, SpatialFunction.Difference)));
    }

    /// <summary>The side of a cell, in metres. Of a cell in degrees, the longer one.</summary>
    public double CellMetres => Map.CellMetres;

    internal HeightGrid Grid { get; init; }

    internal GridMap Map { get; }

    internal Voids Voids { get; }

    /// <summary>The outer edge of its cells.</summary>
    internal Footprint Extent { get; }

    /// <summary>Where the ground's height cannot be told, within that edge.</summary>
    internal Geometry Holes { get; }

    /// <summary>Of its file, for messages.</summary>
    internal string Name { get; init; } = "terrain";

    /// <summary>If its heights may be in another unit than the one taken, that unit against this one.</summary>
    internal double? OtherUnit { get; init; }

    /// <summary>Whether its file stores its cells as a picture's are.</summary>
    internal bool MayBePicture { get; init; }

    /// <summary>See <see cref="ZeroFill"/>.</summary>
    internal bool HasZeroFill { get; }

    /// <summary>Terrain on a square grid along the site's axes.</summary>
    /// <param name="altitudes">In metres, by row from the south and then by column from the west. NaN is no data.</param>
    /// <param name="west">The x of the first column.</param>
    /// <param name="south">The y of the first row.</param>
    /// <param name="cellMetres">From one altitude to the next.</param>
    /// <exception cref="ArgumentException">There are fewer than 2 × 2 altitudes, none is known, or one is not of land.</exception>
    public static Terrain FromGrid(IReadOnlyList<IReadOnlyList<double>> altitudes, double west, double south, double cellMetres)
    {
        ArgumentNullException.ThrowIfNull(altitudes);
        Require.Between(west, -Position.MaxCoordinate, Position.MaxCoordinate);
        Require.Between(south, -Position.MaxCoordinate, Position.MaxCoordinate);
        Require.Between(cellMetres, 0.01, LargestCellMetres);
        if (altitudes.Count < 2 || altitudes[0].Count < 2 || altitudes.Any(row => row.Count != altitudes[0].Count))
        {
            throw new ArgumentException("Give at least two rows of one length, with at least two altitudes each.", nameof(altitudes));
        }

        float[] cells = [.. altitudes.SelectMany(row => row).Select(altitude => (float)altitude)];
        if (Array.TrueForAll(cells, float.IsNaN) || !Array.TrueForAll(cells, cell => float.IsNaN(cell) || LandAltitudes.Contains(cell)))
        {
            throw new ArgumentException("Give altitudes from −500 to 8900 m, and NaN where there is none.", nameof(altitudes));
        }

        GridMap map = new(west, south, new(0, 1 / cellMetres, 0, 0, 0, 0), new(0, 0, 1 / cellMetres, 0, 0, 0));
        return new Terrain(cells, altitudes[0].Count, map);
    }

    /// <summary>The altitude at so many metres east and north of the site's origin. Past the terrain's edge, it is that of the edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double AltitudeAt(double x, double y)
    {
        (double column, double row) = Map.ToGrid(Within(x, east), Within(y, north));
        return Grid.At(column, row);
    }

    /// <inheritdoc cref="Relief.Over"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal Interval AltitudesOver(Interval x, Interval y)
    {
        (Interval columns, Interval rows) = Map.ToGrid(
            new Interval(Within(x.Low, east), Within(x.High, east)),
            new Interval(Within(y.Low, north), Within(y.High, north))
        );
        return Grid.Over(columns, rows);
    }

    /// <summary>Whether it gives the ground all over an outline.</summary>
    internal bool Covers(Footprint outline)
    {
        lock (known)
        {
            return known.Value.Covers(outline.Geometry);
        }
    }

    /// <summary>The same terrain with each altitude changed, given its column and row.</summary>
    internal Terrain With(Func<int, int, float, double> change)
    {
        float[] changed = Grid.Heights.ToArray();
        for (int cell = 0; cell < changed.Length; cell++)
        {
            changed[cell] = (float)change(cell % Grid.Columns, cell / Grid.Columns, changed[cell]);
        }

        return this with
        {
            Grid = new HeightGrid(changed, Grid.Columns),
        };
    }

    /// <summary>The map holds only near the terrain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Within(double metres, Interval extent) => double.MinNative(double.MaxNative(metres, extent.Low), extent.High);
}
