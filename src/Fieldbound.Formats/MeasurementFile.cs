using Fieldbound.Formats.Files;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Formats;

/// <summary>Reads a table of values at points. docs/filing.md describes its columns.</summary>
public static class MeasurementFile
{
    private const int MostRows = 100_000;

    /// <summary>Gives the site these values, beside any that it has.</summary>
    /// <param name="site">The site that they were taken at.</param>
    /// <param name="path">CSV, TSV or a workbook.</param>
    /// <param name="unit">The unit of the values that state none, such as <c>V/m</c>. Null refuses them.</param>
    /// <exception cref="InputException">Lists every problem found, each with its row and column.</exception>
    public static Site AddTo(Site site, string path, string? unit)
    {
        ArgumentNullException.ThrowIfNull(site);
        Findings findings = new();
        findings.Warn(site.Warnings);
        List<InputRecord> inputs = [.. site.Inputs];
        Measurement[] values = Read(FileStore.Disk.Open(path), unit, inputs, findings);
        findings.ThrowIfRefused();
        return site with { Measurements = [.. site.Measurements, .. values], Inputs = inputs, Warnings = findings.Warnings };
    }

    /// <summary>Reads the key <c>measurements</c> of a site file.</summary>
    internal static Measurement[] Read(YamlValue? named, InputFile site, List<InputRecord> inputs, Findings findings)
    {
        bool isValid = named is not null && (named.IsText || named.AllowOnly("file", "unit"));
        return isValid && (named!.IsText ? named : named.Required("file"))?.Text() is { } path
            ? findings.Attempt(() => Read(site.Store.Open(site.Beside(path), named.Place), named["unit"]?.Text(), inputs, findings)) ?? []
            : [];
    }

    private static Measurement[] Read(InputFile file, string? unit, List<InputRecord> inputs, Findings findings)
    {
        string? usualUnit = unit is null
            ? null
            : Dimension.GivenValue.Find(unit)
                ?? throw file.Refusal($"The unit {Wording.Quote(unit)} is unknown.", $"Use one of {Dimension.GivenValue.UnitList}.");
        Table table = new(file, Field.OfValues, findings);
        inputs.Add(table.Reading);
        table.WarnOfIgnoredColumns();
        bool[] present =
        [
            .. Field.OfPoints.Select(field => table.RequireColumn($"a column {field.Column}", field)),
            table.RequireColumn("one of e_v_m, s_w_m2 and e_dbuv_m", Field.Value),
        ];
        Record[] records = present.Contains(false) ? [] : [.. table.Records().Take(MostRows + 1)];
        if (!present.Contains(false) && records.Length is 0 or > MostRows)
        {
            throw file.Refusal(Invariant($"The table has no rows, or more than {MostRows}."), "Give a row for each value.");
        }

        SpareValues spares = new(table);
        return [.. records.Select(record => ValueOf(record, usualUnit, spares)).OfType<Measurement>()];
    }

    private static Measurement? ValueOf(Record record, string? usualUnit, SpareValues spares)
    {
        Array.ForEach([.. Field.OfPoints, Field.Value], record.Require);
        (double Low, double High)? megahertz = record.Range(Field.Frequency);
        Position position = new(record.Number(Field.X) ?? 0, record.Number(Field.Y) ?? 0, record.Number(Field.Z) ?? 0);
        return AtFullLoad(record, usualUnit) is not { } density
            ? null
            : new Measurement
            {
                Id = record.Text(Field.Id) ?? Invariant($"row {record.Place.Row}"),
                Position = position,
                Density = PowerDensity.FromWattsPerSquareMetre(density),
                Frequency = megahertz is var (low, _) ? Frequency.FromMegahertz(low) : null,
                UpperFrequency = megahertz is var (from, to) && to > from ? Frequency.FromMegahertz(to) : null,
                Origin = record.PlaceOf(Field.Frequency),
                Questions = spares.QuestionsOf(record),
            };
    }

    /// <summary>In W/m². The factor multiplies what is given: a field, also one in decibels, or a power density.</summary>
    private static double? AtFullLoad(Record record, string? usualUnit)
    {
        if (record.Uses.FirstOrDefault(use => use.Field == Field.Value && record.Gives(use)) is not { } column)
        {
            return null;
        }

        string? stated = record.UnitOf(column);
        if ((stated ?? usualUnit) is not { } unit)
        {
            record.Refuse(
                Field.Value,
                $"The value {Wording.Quote(record.CellOf(column))} has no unit.",
                "Name the column e_v_m, s_w_m2 or e_dbuv_m, or write the unit after each value; or state it with --unit, in the site file, or on the page under Results."
            );
            return null;
        }

        double? density = stated is null ? record.NumberIn(column, unit) : record.Number(Field.Value);
        double factor = record.Number(Field.Factor) ?? 1;
        return density * (unit.Contains('W', StringComparison.Ordinal) ? factor : factor * factor);
    }
}
