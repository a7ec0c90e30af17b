using Fieldbound.Antennas;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Documents;

/// <summary>What the result was computed from.</summary>
internal sealed class InputTables(Language say)
{
    public IEnumerable<Block> Of(Site site, IReadOnlyList<Source> sources)
    {
        int dishes = site.Antennas.Count(antenna => antenna.Bands[0].DiameterMetres is not null);
        int omnis = sources
            .Where(source => source.Dish is null)
            .GroupBy(source => source.Antenna.Id)
            .Count(bands => bands.All(source => source.Beam.IsOmni));
        return
        [
            new Paragraph(
                say[
                    $"Directional antennas: {site.Antennas.Count - dishes - omnis}. Antennas taken to radiate all round: {omnis}. Dishes: {dishes}. Rows with the same name are the bands of one antenna. x runs east and y north; the height is that of the antenna's centre over the ground."
                ]
            ),
            new Grid(
                say.Each("Antenna", "Type", "Mounted on", "Bands", "x, m", "y, m", "Height, m", "Azimuth", "Mechanical tilt"),
                [
                    .. site.Antennas.Select(a =>
                        (string[])
                            [
                                a.Id,
                                a.Model ?? "",
                                a.Mount ?? "",
                                Number(a.Bands.Count),
                                Number(a.Position.X),
                                Number(a.Position.Y),
                                Number(a.Position.Z),
                                say[a.AzimuthText],
                                say[a.TiltText],
                            ]
                    ),
                ],
                TextColumns: 3
            ).WithoutEmptyColumns(),
            new Grid(
                say.Each(
                    "Antenna",
                    "Stage",
                    "Operator",
                    "Band",
                    "Power per carrier",
                    "Carriers",
                    "Loss, dB",
                    "Duty",
                    "Power reduction",
                    "Gain, dBi",
                    "Mean EIRP, W"
                ),
                AsAntennas(sources.Select(PowerRow)),
                TextColumns: 3
            ).WithoutEmptyColumns(),
            .. Removed(site),
            new Grid(
                say.Each("Antenna", "Pattern", "Band", "Horizontal width", "Vertical width", "Electrical tilt", "Length, m", "Diameter, m"),
                AsAntennas(sources.Select(PatternRow)),
                TextColumns: 2
            ).WithoutEmptyColumns(),
        ];
    }

    /// <summary>The program's version and each file's hash.</summary>
    public IEnumerable<Block> Trace(Site site) =>
        [
            new Paragraph(
                say[$"Computed by {Product.NameAndVersion}. The same version gives the same result from the same files and options."]
            ),
            .. site.Inputs.Select(input => new Facts([(say["File"], input.Name), ("SHA-256", input.Sha256), .. Reading(input)])),
        ];

    public IEnumerable<(string Label, string Value)> NamedReading(InputRecord input) =>
        Reading(input with { Reading = $"{input.Name}: {input.Reading}" });

    /// <summary>An antenna is named once, over the rows of all its bands.</summary>
    private static string[][] AsAntennas(IEnumerable<string[]> rows) =>
        [.. rows.GroupBy(row => row[0]).SelectMany(bands => bands.Select((row, i) => i == 0 ? row : ["", .. row[1..]]))];

    private IEnumerable<Block> Removed(Site site)
    {
        Phrase[] bands = [.. from antenna in site.Removed from band in antenna.Bands select (Phrase)$"{antenna.Id} ({band.FrequencyText})"];
        return bands.Length == 0 ? [] : [new Paragraph(say[$"The change removes: {Phrase.Join(", ", bands)}."])];
    }

    private IEnumerable<(string Label, string Value)> Reading(InputRecord input)
    {
        yield return (say["Read as"], say[input.Reading]);
        if (input.Columns.Count > 0)
        {
            yield return (
                say["Columns"],
                string.Join(
                    "; ",
                    input.Columns.Select(column =>
                        column.Header == column.Meaning ? column.Header : $"{column.Header} → {column.Meaning ?? say["ignored"]}"
                    )
                )
            );
        }
    }

    private string[] PowerRow(Source source)
    {
        Band band = source.Band;
        return
        [
            source.Antenna.Id,
            band.Stage == Stage.Proposed ? say["new"] : "",
            band.Operator ?? "",
            say.Show(band.FrequencyText),
            say.Show((object?)band.Power ?? band.RadiatedPower),
            Number(band.Carriers),
            Number(band.Loss.Db),
            Number(band.Duty),
            Number(band.PowerReduction),
            Number(source.Gain?.Dbi),
            source.Eirp < 1e4 ? say[$"{source.Eirp:G5}"] : say[$"{source.Eirp:0}"],
        ];
    }

    private string[] PatternRow(Source source)
    {
        Band band = source.Band;
        Beam beam = source.Beam;
        Phrase?[] about =
        [
            band.Pattern is not null ? Phrase.Of(string.Join(", ", band.Patterns.Select(each => each.Name))) : null,
            source.Dish is { } dish ? (Phrase)$"dish, efficiency {dish.Efficiency:0.##}" : null,
            source.Planar is { } array ? SteeringOf(array) : null,
            source is { Dish: null, Planar: null, Band.Pattern: null } ? ReferenceOf(beam) : null,
            source.Dish is null && source.Planar is null && source.Kind is { } kind ? Phrase.Of(Names.Of(kind)) : null,
            band.SideLobeGain is { } sideLobes ? (Phrase)$"side lobes {sideLobes}" : null,
            band.FrontToBack is { } frontToBack ? (Phrase)$"front to back {frontToBack}" : null,
        ];

        // A reference pattern is listed by the widths that were stated for it, which its tilt stretches a little.
        bool isStated = band.Pattern is null && source.Planar is null;
        string[] shape =
            source.Dish is not null || beam == Beam.Isotropic
                ? ["", "", ""]
                : say.Each(
                    $"{(isStated ? band.HorizontalBeamwidth?.Degrees : null) ?? beam.HorizontalWidth:0.#}°",
                    $"{(isStated ? band.VerticalBeamwidth?.Degrees : null) ?? beam.VerticalWidth:0.#}°",
                    band.ElectricalTilts.Half > 0
                        ? (Phrase)$"{band.ElectricalTilt} to {band.ElectricalTiltTo}"
                        : Phrase.Of(Tilt.Down(beam.Tilt))
                );
        return
        [
            source.Antenna.Id,
            say[Phrase.Join(", ", about.OfType<Phrase>())],
            say.Show(band.FrequencyText),
            .. shape,
            Number(source.Length > 0 ? source.Length : null),
            Number(source.Dish?.Diameter),
        ];
    }

    private static Phrase ReferenceOf(Beam beam) => beam == Beam.Isotropic ? (Phrase)"peak gain everywhere" : "ITU-R F.1336";

    private static Phrase SteeringOf(PlanarArray array) =>
        $"planar array, steered from {array.Azimuths.Low:0.#}° to {array.Azimuths.High:0.#}° in azimuth and from {array.Tilts.Low:0.#}° to {array.Tilts.High:0.#}° down";

    private string Number(double? value) => say[$"{value:0.###}"];
}
