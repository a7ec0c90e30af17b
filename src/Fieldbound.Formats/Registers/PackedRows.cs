using Fieldbound.Formats.Tables;

namespace Fieldbound.Formats.Registers;

/// <summary>The cells of a register that are needed, four bytes each. A register repeats few values, and each is kept once.</summary>
/// <param name="columns">The columns to keep. A row comes back with these alone, in this order.</param>
internal sealed class PackedRows(int[] columns)
{
    private readonly Dictionary<string, int> known = [];
    private readonly List<string> texts = [];
    private readonly List<int> packed = [];

    public int Count => packed.Count / (columns.Length + 1);

    public Row this[int index]
    {
        get
        {
            int start = index * (columns.Length + 1);
            (string[] cells, bool[] isNumber) = (new string[columns.Length], new bool[columns.Length]);
            for (int i = 0; i < cells.Length; i++)
            {
                (cells[i], isNumber[i]) = (texts[packed[start + 1 + i] >> 1], (packed[start + 1 + i] & 1) == 1);
            }

            return new Row(packed[start], cells) { IsNumber = isNumber };
        }
    }

    public int Add(Row row)
    {
        packed.Add(row.Number);
        foreach (int column in columns)
        {
            if (!known.TryGetValue(row[column], out int text))
            {
                known[row[column]] = text = texts.Count;
                texts.Add(row[column]);
            }

            packed.Add((text << 1) | (row.HoldsNumber(column) ? 1 : 0));
        }

        return Count - 1;
    }
}
