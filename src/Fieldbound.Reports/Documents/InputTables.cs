using Fieldbound.Antennas;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Documents;

/// <summary>The input as it was given and as it was used, so that a reviewer can repeat the calculation.</summary>
internal static class InputTables
{
    public static IEnumerable<Block> Of(Site site, IReadOnlyList<Source> sources)
    {
        if (site.Location is { } origin)
        {
            yield return new Paragraph(Invariant($"The origin lies at latitude {origin.Latitude:0.000000}°, longitude {origin.Longitude:0.000000}° (WGS 84)."));
        }

        yield return new Grid(
            ["Antenna", "East, m", "North, m", "Height, m", "Azimuth", "Mechanical tilt"],
            [.. site.Antennas.Select(a => (string[])[a.Id, Number(a.Position.X), Number(a.Position.Y), Number(a.Position.Z), a.AzimuthText, a.TiltText])],
            TextColumns: 1);
        yield return new Grid(
            ["Antenna", "Operator", "Band", "Power per carrier", "Carriers", "Loss, dB", "Duty", "Power reduction", "Gain, dBi", "Mean EIRP, W"],
            [.. sources.Select(PowerRow)],
            TextColumns: 2);
        yield return new Grid(
            ["Antenna", "Pattern", "Band", "Horizontal width", "Vertical width", "Electrical tilt", "Size, m"],
            [.. sources.Select(PatternRow)],
            TextColumns: 2);
        foreach (InputRecord input in site.Inputs)
        {
            yield return new Facts([("File", input.Name), ("SHA-256", input.Sha256), .. Reading(input)]);
        }
    }

    /// <summary>A file's name, and how it was understood.</summary>
    public static IEnumerable<(string Label, string Value)> NamedReading(InputRecord input) => Reading(input with { Reading = $"{input.Name}: {input.Reading}" });

    private static IEnumerable<(string Label, string Value)> Reading(InputRecord input)
    {
        yield return ("Read as", input.Reading);
        if (input.Columns.Count > 0)
        {
            yield return ("Columns", string.Join("; ", input.Columns.Select(column => column.Header == column.Meaning ? column.Header : $"{column.Header} → {column.Meaning ?? "ignored"}")));
        }
    }

    private static string[] PowerRow(Source source)
    {
        Band band = source.Band;
        return
        [
            source.Antenna.Id, band.Operator ?? "", band.FrequencyText, band.Power?.ToString() ?? $"{band.RadiatedPower}", Number(band.Carriers),
            Number(band.Loss.Db), Number(band.Duty), Number(band.PowerReduction), Number(source.Gain?.Dbi), Rounding.Significant(source.Eirp),
        ];
    }

    private static string[] PatternRow(Source source)
    {
        (Band band, Beam beam) = (source.Band, source.Beam);
        string pattern = band.Pattern is not null ? string.Join(", ", band.Patterns.Select(each => each.Name))
            : source.Dish is not null ? "dish"
            : beam == Beam.Isotropic ? "peak gain everywhere"
            : "ITU-R F.1336";
        pattern += band.SideLobeGain is { } sideLobes ? $", side lobes {sideLobes}" : "";
        pattern += band.FrontToBack is { } frontToBack ? $", front to back {frontToBack}" : "";
        return source.Dish is { } dish
            ? [source.Antenna.Id, Invariant($"{pattern}, efficiency {dish.Efficiency:0.##}"), band.FrequencyText, "", "", "", Number(dish.Diameter)]
            : beam == Beam.Isotropic
            ? [source.Antenna.Id, pattern, band.FrequencyText, "", "", "", source.Length > 0 ? Number(source.Length) : ""]
            :
            [
                source.Antenna.Id, pattern, band.FrequencyText, Invariant($"{beam.HorizontalWidth:0.#}°"), Invariant($"{beam.VerticalWidth:0.#}°"),
                band.ElectricalTilts.Half > 0 ? $"{band.ElectricalTilt} to {band.ElectricalTiltTo}" : Tilt.Down(beam.Tilt).ToString(), Number(source.Length),
            ];
    }

    private static string Number(double? value) => Invariant($"{value:0.###}");
}
