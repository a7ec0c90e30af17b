using System.Buffers.Binary;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Fieldbound.Formats.Rasters;

/// <summary>An SRTM .hgt: one square degree of big-endian 16-bit metres, named after its south-western corner, as N04E034.</summary>
internal sealed partial class SrtmTile : Raster
{
    private const short NoData = short.MinValue;

    /// <summary>The samples along a side, at three arc seconds and at one.</summary>
    private static readonly int[] Sides = [1201, 3601];

    public SrtmTile(RasterSource source)
        : base(source)
    {
        if (Corner().Match(Path.GetFileName(File.Path)) is not { Success: true } corner)
        {
            throw File.Refusal("Only its name tells where an .hgt tile lies.", "Give it its first name again, such as N46E014.hgt.");
        }

        int side = Array.Find(Sides, each => (long)sizeof(short) * each * each == source.Length);
        if (side == 0)
        {
            throw File.Refusal("The tile has neither 1201 nor 3601 samples to a side; it may be cut short.", "Fetch it again.");
        }

        double step = 1.0 / (side - 1);
        Layout = new RasterLayout(side, side, Degrees(3, 'W'), Degrees(1, 'S') + 1, step, -step);
        Crs = "EPSG:4326";
        HeightUnit = 1;

        int Degrees(int group, char negative) =>
            int.Parse(corner.Groups[group + 1].Value, CultureInfo.InvariantCulture)
            * (char.ToUpperInvariant(corner.Groups[group].Value[0]) == negative ? -1 : 1);
    }

    public override string Format => "SRTM";

    public override void Read(CellRange range, RowTaker take)
    {
        using Stream stream = Source.Open();
        byte[] bytes = new byte[sizeof(short) * range.Columns];
        float[] cells = new float[range.Columns];
        for (int row = range.Top; row < range.Bottom; row++)
        {
            stream.Position = sizeof(short) * (((long)row * Layout.Columns) + range.Left);
            stream.ReadExactly(bytes);
            for (int i = 0; i < cells.Length; i++)
            {
                short metres = BinaryPrimitives.ReadInt16BigEndian(bytes.AsSpan(sizeof(short) * i));
                cells[i] = metres == NoData ? float.NaN : metres;
            }

            take(range.Left, row, cells);
        }
    }

    [GeneratedRegex("([NS])([0-9]{2})([EW])([0-9]{3})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Corner();
}
