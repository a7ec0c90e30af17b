using Fieldbound.Formats.Files;

namespace Fieldbound.Formats.Rasters;

/// <summary>Where a raster's cells lie, in its own coordinates.</summary>
/// <param name="Columns">In a row.</param>
/// <param name="Rows">From the first, which is mostly the northern one.</param>
/// <param name="X">Of the first cell's centre.</param>
/// <param name="Y">Of the same.</param>
/// <param name="StepX">From one column to the next.</param>
/// <param name="StepY">From one row to the next. Mostly negative.</param>
internal readonly record struct RasterLayout(int Columns, int Rows, double X, double Y, double StepX, double StepY)
{
    public (double X, double Y) Middle => At((Columns - 1) / 2.0, (Rows - 1) / 2.0);

    public bool IsSound => Columns > 0 && Rows > 0 && double.IsFinite(X + Y) && double.IsNormal(StepX) && double.IsNormal(StepY);

    public (double X, double Y) At(double column, double row) => (X + (column * StepX), Y + (row * StepY));

    public (double Column, double Row) CellOf(double x, double y) => ((x - X) / StepX, (y - Y) / StepY);
}

/// <summary>Some rows and columns of a raster.</summary>
internal readonly record struct CellRange(int Left, int Top, int Columns, int Rows)
{
    public int Right => Left + Columns;

    public int Bottom => Top + Rows;

    public long Count => (long)Math.Max(Columns, 0) * Math.Max(Rows, 0);

    public CellRange Within(CellRange other)
    {
        int left = Math.Max(Left, other.Left);
        int top = Math.Max(Top, other.Top);
        return new CellRange(left, top, Math.Min(Right, other.Right) - left, Math.Min(Bottom, other.Bottom) - top);
    }
}

/// <summary>One file of heights. Only its header has been read.</summary>
/// <param name="source">The file.</param>
internal abstract class Raster(RasterSource source)
{
    /// <summary>Takes the cells of one row from a column on, in the file's unit. NaN is no data.</summary>
    public delegate void RowTaker(int column, int row, ReadOnlySpan<float> cells);

    public InputFile File => source.File;

    public abstract string Format { get; }

    public RasterLayout Layout { get; protected init; }

    /// <summary>Its coordinate system as a code or as WKT, if it names one.</summary>
    public string? Crs { get; protected init; }

    /// <summary>The metres in the unit of its heights, if it names one.</summary>
    public double? HeightUnit { get; protected init; }

    /// <summary>Whether its cells are plain bytes, which hold a shaded relief more often than heights.</summary>
    public bool MayBePicture { get; protected init; }

    protected RasterSource Source => source;

    /// <summary>Reads a range that lies within it. Threads may do so at once.</summary>
    public abstract void Read(CellRange range, RowTaker take);

    /// <summary>From the six numbers of a world file.</summary>
    protected RasterLayout LayoutOf(int columns, int rows, double[] placement) =>
        placement is [var stepX, 0, 0, var stepY, var x, var y]
            ? new RasterLayout(columns, rows, x, y, stepX, stepY)
            : throw File.Refusal("The raster is turned against its own grid.", "Turn it to north with gdalwarp.");
}
