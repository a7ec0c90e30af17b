using Fieldbound.Formats.Files;
using Fieldbound.Formats.Grids;
using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Rasters;

/// <summary>One or more tiles on one lattice of cells, from which any range can be read in metres. Threads may share it.</summary>
internal sealed class Mosaic
{
    public const int MostTiles = 5000;

    /// <summary>A tile's corner may lie this part of a cell off the lattice. An ASCII grid's header is rounded.</summary>
    private const double Misfit = 0.02;

    private const int MostNamed = 2;

    private readonly (Raster Raster, CellRange Range)[] tiles;
    private readonly double? statedUnit;

    private Mosaic(RasterFile[] files, RasterEntry entry)
    {
        Raster[] rasters = [.. files.SelectMany(file => file.Tiles)];
        File = rasters[0].File;
        Name = Wording.Some([.. files.Select(file => file.Readings[0].Name)], MostNamed);
        Readings = [.. files.SelectMany(file => file.Readings)];
        Crs = entry.Crs ?? rasters.Select(raster => raster.Crs).FirstOrDefault(crs => crs is not null);
        Lattice = rasters[0].Layout;
        tiles = Array.ConvertAll(rasters, raster => (raster, RangeOf(raster, isCrsStated: entry.Crs is not null)));
        int left = tiles.Min(tile => tile.Range.Left);
        int top = tiles.Min(tile => tile.Range.Top);
        Range = new CellRange(left, top, tiles.Max(tile => tile.Range.Right) - left, tiles.Max(tile => tile.Range.Bottom) - top);
        statedUnit = entry.HeightUnit ?? HeightUnits.OfCrs(entry.Crs);
        double? named = statedUnit ?? rasters.Select(raster => raster.HeightUnit).FirstOrDefault(unit => unit is not null);
        double ofGrid = Crs is not null && SystemText.Parse(Crs) is { Projection: not null } system ? system.Unit : 1;
        HeightUnit = named ?? ofGrid;
        IsUnitGuessed = named is null && ofGrid != 1;
    }

    /// <summary>The first tile, for errors.</summary>
    public InputFile File { get; }

    public string Name { get; }

    public IReadOnlyList<InputRecord> Readings { get; }

    public string? Crs { get; }

    /// <summary>The first tile's. The others carry its columns and rows on.</summary>
    public RasterLayout Lattice { get; }

    /// <summary>Around all tiles.</summary>
    public CellRange Range { get; }

    /// <summary>The metres in the unit of its heights.</summary>
    public double HeightUnit { get; }

    /// <summary>Whether that is only the unit of a grid in feet.</summary>
    public bool IsUnitGuessed { get; }

    /// <inheritdoc cref="Raster.MayBePicture"/>
    public bool MayBePicture => Array.Exists(tiles, tile => tile.Raster.MayBePicture);

    /// <summary>In its own coordinates.</summary>
    public IEnumerable<(double X, double Y)> TileCentres => tiles.Select(tile => tile.Raster.Layout.Middle);

    public static Mosaic Open(FileStore store, RasterEntry entry)
    {
        string[] paths = entry.FilesIn(store);
        if (paths.Length is 0 or > MostTiles)
        {
            throw new InputException(
                entry.NamedAt,
                Invariant($"{paths.Length} files are named."),
                Invariant($"Name from 1 to {MostTiles}.")
            );
        }

        return store.Remember((nameof(Mosaic), string.Join('\n', paths), entry.Crs, entry.HeightUnit), () =>
            new Mosaic(Array.ConvertAll(paths, path => RasterFile.Open(store, path, entry.NamedAt)), entry)
        );
    }

    /// <summary>Row after row, with NaN where no tile has data. Where tiles overlap, the higher counts.</summary>
    public float[] Read(CellRange range)
    {
        float[] metres = new float[range.Count];
        Array.Fill(metres, float.NaN);
        foreach ((Raster raster, CellRange own) in tiles.Where(tile => tile.Range.Within(range).Count > 0))
        {
            CellRange part = own.Within(range);
            float unit = (float)(statedUnit ?? raster.HeightUnit ?? HeightUnit);
            raster.Read(part with { Left = part.Left - own.Left, Top = part.Top - own.Top }, (column, row, cells) =>
            {
                Span<float> into = metres.AsSpan(((own.Top + row - range.Top) * range.Columns) + own.Left + column - range.Left);
                for (int i = 0; i < cells.Length; i++)
                {
                    into[i] = float.MaxNumber(into[i], cells[i] * unit);
                }
            });
        }

        return metres;
    }

    private static string? KeyOf(string? crs) =>
        crs is not null && SystemText.Parse(crs) is { } system
            ? Invariant(
                $"{system.Datum.SemiMajorMetres:0} {system.Projection?.Easting:0} {system.Projection?.Northing:0} {system.Projection?.Longitude:0.###}"
            )
            : crs;

    private CellRange RangeOf(Raster raster, bool isCrsStated)
    {
        RasterLayout own = raster.Layout;
        (double left, double top) = Lattice.CellOf(own.X, own.Y);
        (double right, double bottom) = Lattice.CellOf(own.At(own.Columns, own.Rows).X, own.At(own.Columns, own.Rows).Y);
        bool isInSameSystem = isCrsStated || raster.Crs is null || raster.Crs == Crs || KeyOf(raster.Crs) == KeyOf(Crs);
        double[] offLattice = [left - Math.Round(left), top - Math.Round(top), right - left - own.Columns, bottom - top - own.Rows];
        return
            isInSameSystem
            && Array.TrueForAll(offLattice, cells => Math.Abs(cells) <= Misfit)
            && Math.Abs(right) + Math.Abs(bottom) < int.MaxValue / 2
            ? new CellRange((int)Math.Round(left), (int)Math.Round(top), own.Columns, own.Rows)
            : throw raster.File.Refusal(
                $"Its cells or its coordinate system are not those of {Wording.OneLine(Path.GetFileName(File.Path))}.",
                "Join the tiles into one file with gdalwarp."
            );
    }
}
