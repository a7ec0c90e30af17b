using Fieldbound.Antennas;
using Fieldbound.Assessments;
using Fieldbound.Input;
using Fieldbound.Methods.Parts;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Methods.Swiss;

/// <summary>The parts of the site data sheet, in our own layout. Each band is a row here, and a column on the form.</summary>
internal sealed class SwissForm(Study study, Installation installation, SheetPlace[] sensitive, SheetPlace accessible)
{
    public IEnumerable<ReportPart> Parts => [.. Summary(), .. Perimeter(), .. Antennas(), .. Accessible(), .. Sensitive(), .. Others()];

    private static Subheading Section(Phrase words) => new(words) { OpensSection = true };

    private static Phrase Volts(double value) => $"{Rounding.Up(value, 2):0.00}";

    private static Phrase Watts(double value) => $"{value:0.#}";

    private static Phrase Span(double from, double to) =>
        Math.Abs(to - from) < 0.05 ? Phrase.Of(Rounding.Tenths(from)) : $"{Rounding.Tenths(from)} … {Rounding.Tenths(to)}";

    /// <summary>The form counts a tilt upward.</summary>
    private static Phrase AsOnForm(Interval down) => Span(-down.High, -down.Low);

    private static Phrase Position(Position at) => $"{Rounding.Tenths(at.X)} / {Rounding.Tenths(at.Y)} / {Rounding.Tenths(at.Z)}";

    private static Phrase AzimuthOf(Antenna antenna) => Span(antenna.Azimuth.Degrees, antenna.Azimuth.Degrees + antenna.AzimuthSpan);

    private static Interval ElectricalTilts(Source source) =>
        source.Planar?.Tilts
        ?? Interval.Of(
            source.Beams.SelectMany(choice => (double[])[choice.Beam.Tilt - choice.Steering, choice.Beam.Tilt + choice.Steering])
        );

    private double Value(string key) => study.SiteValues.First(value => value.Key == key).Value!.Value;

    private IEnumerable<ReportPart> Summary() =>
        [
            Section("Site data sheet"),
            new Prose(
                "This is Fieldbound's own layout of the sheet's parts, and not the official form. As on the form, a tilt downward is negative."
            ),
            new TextTable(
                ["Result", "Value"],
                [
                    ["Installation limit", $"{installation.Limit} V/m"],
                    ["Radius of the perimeter", $"{Rounding.Metres(Value("perimeter_m"))} m"],
                    ["Objection radius", $"{Rounding.Metres(Value("objection_radius_m"))} m"],
                    [
                        "Worst accessible place (OKA)",
                        $"{SiteVerdict.NameOf(accessible.Id)}: {Volts(accessible.VoltsPerMetre)} V/m, {Rounding.Percent(accessible.Exhaustion)}",
                    ],
                ]
            ),
            .. sensitive.Length == 0 ? [] : (ReportPart[])[SensitiveSummary()],
        ];

    private TextTable SensitiveSummary() =>
        new(
            ["Place of sensitive use (OMEN)", "Found by the search", "Limit kept", "To be measured", "x / y / z, m", "E, V/m", "By auto"],
            [
                .. sensitive.Select(place =>
                    (Phrase[])
                        [
                            Phrase.Of(place.Id),
                            place.IsProposed ? (Phrase)"yes" : "no",
                            place.VoltsPerMetre <= installation.Limit ? (Phrase)"yes" : "NO",
                            place.IsToBeMeasured(installation.Limit) ? (Phrase)"yes" : "no",
                            Position(place.Point),
                            Volts(place.VoltsPerMetre),
                            Volts(place.AutoVoltsPerMetre),
                        ]
                ),
            ]
        )
        {
            TextColumns = 4,
        };

    private IEnumerable<ReportPart> Perimeter()
    {
        Source[] sector = installation.WorstSector;
        return
        [
            Section("Sheet 1: the perimeter"),
            Bands(
                ["ERP, W", "Azimuth, °", "In the worst sector"],
                installation.Sources,
                source => source,
                source => [Watts(Contribution.ErpOf(source)), AzimuthOf(source.Antenna), sector.Contains(source) ? (Phrase)"yes" : "no"]
            ),
            new Prose(
                $"ERP₉₀ = {Watts(Value("sector_erp_w"))} W; F = {Ordinance.PerimeterFactor(installation.Limit):0.00}; r = F·√ERP₉₀ = {Rounding.Metres(Value("perimeter_m"))} m"
            ),
        ];
    }

    private IEnumerable<ReportPart> Antennas() =>
        [
            Section("Sheet 2: the antennas"),
            Bands(
                ["Operator", "Type", "x / y / z, m", "ERP_max, W", "K_AA", "ERP, W"],
                installation.Sources,
                source => source,
                source =>
                    [
                        Phrase.Of(source.Band.Operator),
                        Phrase.Of(source.Antenna.Model ?? source.Band.Pattern?.Name),
                        Position(source.Antenna.Centre),
                        Watts(Contribution.ErpOf(source) / source.Band.PowerReduction),
                        $"{source.Band.PowerReduction:0.00}",
                        Watts(Contribution.ErpOf(source)),
                    ]
            ) with
            {
                TextColumns = 4,
            },
            Bands(
                ["Azimuth, °", "Mechanical tilt, °", "Electrical tilt, °", "Total tilt, °"],
                installation.Sources,
                source => source,
                source =>
                    [
                        AzimuthOf(source.Antenna),
                        AsOnForm(source.Antenna.Tilts),
                        AsOnForm(ElectricalTilts(source)),
                        AsOnForm(
                            new Interval(
                                source.Antenna.Tilts.Low + ElectricalTilts(source).Low,
                                source.Antenna.Tilts.High + ElectricalTilts(source).High
                            )
                        ),
                    ]
            ),
        ];

    private IEnumerable<ReportPart> Accessible() =>
        [
            Section("Sheet 3a: the worst accessible place (OKA)"),
            new Prose($"{SiteVerdict.NameOf(accessible.Id)}; x / y / z = {Position(accessible.Point)} m"),
            Geometry(accessible),
            Losses(accessible, "IGW, V/m", each => $"{Ordinance.ExposureLimit(each.Source.Band):0.00}"),
            new Prose(
                $"The field is {Volts(accessible.VoltsPerMetre)} V/m. That is {Rounding.Percent(accessible.Exhaustion)} of the exposure limit, as a ratio of fields."
            ),
        ];

    private IEnumerable<ReportPart> Sensitive() =>
        [
            Section("Sheet 4a: the places of sensitive use (OMEN)"),
            .. sensitive.Length == 0 ? (ReportPart[])[new Prose("None are stated.")] : [],
            .. sensitive.SelectMany(place =>
                (ReportPart[])
                    [
                        new Subheading($"{place.Id}; x / y / z = {Position(place.Point)} m"),
                        Geometry(place),
                        Losses(place, "Building loss, dB", each => Phrase.Of(Rounding.Tenths(each.BuildingDb))),
                        new Prose(
                            $"The field is {Volts(place.VoltsPerMetre)} V/m, against an installation limit of {installation.Limit} V/m."
                        ),
                    ]
            ),
        ];

    private IEnumerable<ReportPart> Others()
    {
        Phrase[][] rows =
        [
            .. from antenna in study.Site.Antennas
            from band in antenna.Bands
            where !Ordinance.IsMobile(band)
            select (Phrase[])
                [
                    Phrase.Of(antenna.Id),
                    Phrase.Of(band.FrequencyText),
                    Phrase.Of(band.Operator),
                    Position(antenna.Centre),
                    AzimuthOf(antenna),
                ],
        ];
        return
        [
            Section("Sheet 5: dishes and other antennas"),
            .. rows.Length == 0
                ? (ReportPart[])[new Prose("None are stated.")]
                :
                [
                    new TextTable(["Antenna", "Band", "Operator", "x / y / z, m", "Azimuth, °"], rows) { TextColumns = 3 },
                    new Prose("These are no part of the installation. The verdict counts them against the exposure limits."),
                ],
        ];
    }

    private static TextTable Bands<T>(Phrase[] headers, IEnumerable<T> items, Func<T, Source> sourceOf, Func<T, Phrase[]> cells) =>
        new(
            ["Antenna", "Band", .. headers],
            [
                .. items.Select(item =>
                    (Phrase[])[Phrase.Of(sourceOf(item).Antenna.Id), Phrase.Of(sourceOf(item).Band.FrequencyText), .. cells(item)]
                ),
            ]
        )
        {
            TextColumns = 2,
        };

    private static TextTable Geometry(SheetPlace place) =>
        Bands(
            [
                "Level distance, m",
                "Height difference, m",
                "Direct distance, m",
                "Azimuth, °",
                "Elevation, °",
                "Critical azimuth, °",
                "Critical tilt, °",
            ],
            place.Contributions,
            each => each.Source,
            each =>
                [
                    Phrase.Of(Rounding.Tenths(each.HorizontalMetres)),
                    Phrase.Of(Rounding.Tenths(each.VerticalMetres)),
                    Phrase.Of(Rounding.Tenths(each.DirectMetres)),
                    Phrase.Of(Rounding.Tenths(each.Azimuth)),
                    Phrase.Of(Rounding.Tenths(each.Elevation)),
                    Phrase.Of(Rounding.Tenths(each.CriticalAzimuth)),
                    Phrase.Of(Rounding.Tenths(each.CriticalTilt)),
                ]
        );

    private static TextTable Losses(SheetPlace place, Phrase header, Func<Contribution, Phrase> cell) =>
        Bands(
            ["Δφ, °", "Δθ, °", "Horizontal loss, dB", "Vertical loss, dB", "Counted, dB", header, "E, V/m"],
            place.Contributions,
            each => each.Source,
            each =>
                [
                    Phrase.Of(Rounding.Tenths(Cut.Wrap(each.Azimuth - each.CriticalAzimuth))),
                    Phrase.Of(Rounding.Tenths(each.Elevation - each.CriticalTilt)),
                    Phrase.Of(Rounding.Tenths(each.HorizontalDb)),
                    Phrase.Of(Rounding.Tenths(each.VerticalDb)),
                    Phrase.Of(Rounding.Tenths(each.DirectionalDb)),
                    cell(each),
                    Volts(each.VoltsPerMetre),
                ]
        );
}
