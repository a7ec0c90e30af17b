using System.Globalization;
using System.Runtime.CompilerServices;
using Fieldbound.Input;

namespace Fieldbound.Formats.Rasters;

/// <summary>An Esri ASCII grid: a header of keys, and then every cell as a number, from the north-west.</summary>
internal sealed class AsciiGrid : Raster
{
    /// <summary>Esri's default, where the header names none.</summary>
    private const double UsualNoData = -9999;

    /// <summary>Text cannot be read from the middle, so a grid of no more cells than this is kept once it has been read.</summary>
    private const int MostCellsKept = 4_000_000;

    private static readonly string[] Keys =
    [
        "NCOLS",
        "NROWS",
        "XLLCORNER",
        "YLLCORNER",
        "XLLCENTER",
        "YLLCENTER",
        "CELLSIZE",
        "DX",
        "DY",
        "NODATA_VALUE",
    ];

    private static readonly Memo<AsciiGrid, float[]> Kept = new(2);

    private readonly Dictionary<string, double> header = [];
    private readonly float noData;
    private readonly double scale;
    private readonly double offset;

    public AsciiGrid(RasterSource source)
        : base(source)
    {
        using Words words = new(source.Open());
        while (words.Next().ToString().ToUpperInvariant() is var key && Keys.Contains(key))
        {
            header[key] = NumberOf(words.Next(), words);
        }

        double stepX = Value("CELLSIZE", "DX");
        double stepY = Value("CELLSIZE", "DY");
        int rows = (int)Value("NROWS");
        double west = Value("XLLCENTER", "XLLCORNER") + (header.ContainsKey("XLLCENTER") ? 0 : stepX / 2);
        double south = Value("YLLCENTER", "YLLCORNER") + (header.ContainsKey("YLLCENTER") ? 0 : stepY / 2);
        Sidecar sidecar = new(source);
        Layout = LayoutOf((int)Value("NCOLS"), rows, sidecar.Placement ?? [stepX, 0, 0, -stepY, west, south + ((rows - 1) * stepY)]);
        noData = (float)(sidecar.NoData ?? header.GetValueOrDefault("NODATA_VALUE", UsualNoData));
        scale = sidecar.Scale ?? 1;
        offset = sidecar.Offset ?? 0;
        Crs = source.TextBeside(".prj") ?? sidecar.Crs;
        HeightUnit = sidecar.HeightUnit ?? HeightUnits.OfCrs(Crs);

        // Each number takes a digit and a space at least.
        if (2.0 * Layout.Columns * rows > source.Length)
        {
            throw WrongCount("fewer");
        }
    }

    public override string Format => "Esri ASCII grid";

    public static bool Knows(string start) => Array.Exists(Keys, key => start.StartsWith(key, StringComparison.OrdinalIgnoreCase));

    public override void Read(CellRange range, RowTaker take)
    {
        CellRange whole = new(0, 0, Layout.Columns, Layout.Rows);
        if (whole.Count > MostCellsKept)
        {
            Parse(range, take);
            return;
        }

        float[] cells = Kept.Get(this, _ =>
        {
            float[] all = new float[whole.Count];
            Parse(whole, (_, row, line) => line.CopyTo(all.AsSpan(row * whole.Columns)));
            return all;
        });
        for (int row = range.Top; row < range.Bottom; row++)
        {
            take(range.Left, row, cells.AsSpan((row * whole.Columns) + range.Left, range.Columns));
        }
    }

    /// <summary>Counts every cell: one that is lost would shift all that follow it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Parse(CellRange range, RowTaker take)
    {
        using Words words = new(Source.Open());
        ReadOnlySpan<char> word = words.Next();
        for (; Keys.Contains(word.ToString().ToUpperInvariant()); word = words.Next())
        {
            words.Next();
        }

        float[] line = new float[range.Columns];
        for (int row = 0; row < Layout.Rows; row++)
        {
            bool isWanted = row >= range.Top && row < range.Bottom;
            for (int column = 0; column < Layout.Columns; column++, word = words.Next())
            {
                if (word.IsEmpty)
                {
                    throw WrongCount("fewer");
                }

                if (isWanted && column >= range.Left && column < range.Right)
                {
                    float value = (float)NumberOf(word, words);
                    line[column - range.Left] = value == noData ? float.NaN : (float)((value * scale) + offset);
                }
            }

            if (isWanted)
            {
                take(range.Left, row, line);
            }
        }

        if (!word.IsEmpty)
        {
            throw WrongCount("more");
        }
    }

    private InputException WrongCount(string fewerOrMore) =>
        File.Refusal(
            Invariant($"The grid has {fewerOrMore} cells than the {Layout.Columns} × {Layout.Rows} of its header; it may be cut short."),
            "Export or fetch it again."
        );

    private double Value(params string[] keys) =>
        Array.Find(keys, header.ContainsKey) is { } key
            ? header[key]
            : throw File.Refusal($"The header has no {keys[0]}.", "Export the grid again.");

    private double NumberOf(ReadOnlySpan<char> word, Words words) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value
        : word is "*" or "null" or "NULL" or "NA" ? double.NaN
        : throw File.Refusal($"{Wording.Quote(word.ToString())} is not a number.", "Export the grid again.", words.Line);

    /// <summary>What stands between the spaces of a text of any length. A decimal comma becomes a point.</summary>
    private sealed class Words(Stream stream) : IDisposable
    {
        private const int LongestWord = 400;
        private const char EndOfFile = '\u001A';

        private readonly StreamReader reader = new(stream, bufferSize: 1 << 16);
        private readonly char[] word = new char[LongestWord];
        private int lineBreaks;

        /// <summary>That of the last word.</summary>
        public int Line { get; private set; }

        /// <summary>Empty at the end.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public ReadOnlySpan<char> Next()
        {
            int length = 0;
            for (int letter; length < LongestWord && (letter = reader.Read()) >= 0; )
            {
                Line = lineBreaks + 1;
                lineBreaks += letter == '\n' ? 1 : 0;
                if (letter != EndOfFile && !char.IsWhiteSpace((char)letter))
                {
                    word[length++] = letter == ',' ? '.' : (char)letter;
                }
                else if (length > 0)
                {
                    break;
                }
            }

            return word.AsSpan(0, length);
        }

        public void Dispose() => reader.Dispose();
    }
}
