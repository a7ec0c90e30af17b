using Fieldbound.Formats.Tables;
using Fieldbound.Input;

namespace Fieldbound.Formats.Sites;

/// <summary>Turns the antennas of a site file into the records that a table would give. Each item of <c>bands</c> is a row that adds to its antenna's keys.</summary>
internal static class YamlAntennas
{
    private const string Bands = "bands";
    private static readonly string[] Documented = [.. Field.Documented(Field.OfAntennas), Field.Altitude.Column, Bands];

    public static IEnumerable<Record> Records(YamlValue list, Findings findings)
    {
        foreach (YamlValue antenna in list.Items())
        {
            (string Key, YamlValue Value)[] shared = [.. antenna.Entries().Where(entry => entry.Key != Bands)];
            IReadOnlyList<YamlValue>? bands = antenna[Bands]?.Items();
            if (bands is [])
            {
                findings.Refuse(antenna.Place.At(Bands), "The antenna has no bands.", "Add one, or remove the antenna.");
            }

            if (
                bands is [_, ..]
                && shared.Any(entry =>
                    ColumnMatcher.UseOf(0, entry.Key, [Field.Frequency]) is not null && bands.All(band => band[entry.Key] is not null)
                )
            )
            {
                findings.WarnOfTable(
                    "own-band-unused",
                    $"The antenna at line {antenna.Place.Row} has a frequency that all its bands override, so that frequency is not assessed. If it is a further band, move it into bands."
                );
            }

            foreach (YamlValue band in bands ?? [antenna])
            {
                IReadOnlyList<(string Key, YamlValue Value)> own = bands is null ? [] : band.Entries();
                yield return RecordOf([.. own.Concat(shared).DistinctBy(entry => entry.Key)], band.Place with { Column = null }, findings);
            }
        }
    }

    /// <summary>A record of every key of a mapping; a key that is not one of <paramref name="fields"/> is refused.</summary>
    public static Record RecordOf(
        IReadOnlyList<(string Key, YamlValue Value)> entries,
        InputPlace place,
        Findings findings,
        IReadOnlyList<Field>? fields = null
    )
    {
        string[] known = fields is null ? Documented : Field.Documented(fields);
        bool isAntenna = fields is null;
        fields ??= Field.OfAntennas;
        List<ColumnUse> uses = [];
        string[] cells = new string[entries.Count];
        for (int i = 0; i < cells.Length; i++)
        {
            (string key, YamlValue value) = entries[i];
            ColumnUse? use =
                isAntenna && key == Field.Doubts.Column ? new(i, key, Field.Doubts, null)
                : isAntenna && key == Field.Altitude.Column ? new(i, key, Field.Altitude, "m")
                : ColumnMatcher.UseOf(i, key, fields);
            cells[i] =
                use is null ? ""
                : use.Field == Field.Pattern && value.IsList ? string.Join('|', value.Items().Select(item => item.Text()))
                : value.Text() ?? "";
            if (use is not null)
            {
                uses.Add(use);
                continue;
            }

            string remedy =
                Header.Parse(key) is not null && ColumnMatcher.Suspicion(key, fields, fields) is { } suspicion
                    ? suspicion.Remedy
                    : Wording.Suggest(key, known);
            findings.Refuse(value.Place, $"The key {Wording.Quote(key)} is unknown.", remedy);
        }

        return new Record(new Row(place.Row ?? 0, cells), uses, DecimalMarks.None, place, findings)
        {
            Lines = [.. entries.Select(entry => entry.Value.Place.Row)],
        };
    }
}
