using Fieldbound.Assessments;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Methods.Swiss;

/// <summary>The figures of the site data sheet for mobile base stations. docs/methods/swiss.md says how its silent points are read.</summary>
internal sealed class SwissCalculation : MethodCalculation
{
    private const int MostNamed = 5;
    private static readonly Phrase Sheet = "Site data sheet after NISV article 11";
    private static readonly Phrase FarFieldOnly = "In the far field, with no reflection.";

    public SwissCalculation(SwissMethod method, Site site, MethodOptions options)
        : base(method, site, options, Ordinance.ExposureLimits)
    {
        if (site.ChosenLimits is { } chosen && !LimitSets.Contains(chosen))
        {
            Findings.Warn("swiss-own-limits", $"The Swiss method has its own two limit sets, so {chosen.Id} is not used.");
        }
    }

    public override IReadOnlyList<LimitSet> LimitSets => [Ordinance.ExposureLimits, Ordinance.InstallationLimits];

    /// <summary>What the form shows. Null until the work is done.</summary>
    public SwissForm? Form { get; private set; }

    protected override bool UsesSurroundings => true;

    private FieldOptions SheetOptions => FieldOptionsFor(FieldModel.FarField, ExposureGroup.Public);

    protected override Study Work()
    {
        SourcesByAntenna(ExposureGroup.Public);
        Findings.ThrowIfRefused();
        Installation installation = new(Site, SheetOptions, Cancellation);
        SheetPlace[] sensitive = installation.SensitivePlaces();
        SheetPlace accessible = installation.WorstAccessiblePlace();
        StateAssumptions(installation);
        Warn(installation, sensitive);

        (Verdict Verdict, Phrase Words)? objection = ObjectionTo(installation, sensitive, accessible) ?? ObjectionUnderGuesses();
        if (objection is var (_, words))
        {
            Findings.Warn("swiss-objection", words);
        }

        Study study = new(this)
        {
            Antennas = [.. installation.Sources.GroupBy(source => source.Antenna.Id).Select(StudyOf)],
            Places = [.. sensitive.Select(place => StudyOf(place, installation.Limit))],
            SiteValues = SiteValues(installation, accessible),
            Objection = objection,
            OwnLimitKept = (Phrase)
                $"At places of sensitive use the sheet gives at most {Rounding.Significant(sensitive.FirstOrDefault()?.VoltsPerMetre ?? 0)} V/m, against the installation limit of {installation.Limit} V/m.",
        };
        Form = new SwissForm(study, installation, sensitive, accessible);
        return study;
    }

    private static string NamesOf(IEnumerable<string> ids) => Wording.Some([.. ids.Distinct()], MostNamed);

    private static (Verdict, Phrase)? ObjectionTo(Installation installation, SheetPlace[] sensitive, SheetPlace accessible) =>
        sensitive switch
        {
            [var worst, ..] when worst.VoltsPerMetre > installation.Limit => (
                Verdict.Exceeded,
                $"The field at {Wording.OneLine(worst.Id)} is {Rounding.Significant(worst.VoltsPerMetre)} V/m, over the installation limit of {installation.Limit} V/m."
            ),
            _ when accessible.Exhaustion > 1 => (
                Verdict.Exceeded,
                $"The field reaches {Rounding.Percent(accessible.Exhaustion)} of the exposure limit where a person can be: {SiteVerdict.NameOf(accessible.Id)}. That area has to be fenced off."
            ),
            _ when installation.MeasuredOverLimit.Any() => (
                Verdict.Inconclusive,
                $"These given values are over the installation limit, at a place of sensitive use: {NamesOf(installation.MeasuredOverLimit.Select(value => value.Id))}."
            ),
            [] => (
                Verdict.Inconclusive,
                "The site has no building and no place of sensitive use, so the installation limit is not checked."
            ),
            _ => null,
        };

    private (Verdict, Phrase)? ObjectionUnderGuesses()
    {
        Readings readings = new(Site with { Limits = Ordinance.InstallationLimits });
        string guesses = NamesOf(readings.Questions.Where(readings.IsOpenGuess).Select(question => question.Id));
        return readings.Binding.All(reading =>
            reading is not null
            && new Findings().Attempt(() => new Installation(reading, SheetOptions, Cancellation)) is { } other
            && Holds(other)
        )
            ? null
            : (Verdict.Inconclusive, $"The sheet's limits are kept only if these guesses are right: {guesses}. Settle or confirm them.");

        static bool Holds(Installation other) => ObjectionTo(other, other.SensitivePlaces(), other.WorstAccessiblePlace()) is null;
    }

    private static AntennaStudy StudyOf(IGrouping<string, Source> bands)
    {
        Working working = new();
        working.From("NISV annex 1, number 63", "K_AA needs an automatic limit on the ERP's mean over 6 minutes.");
        working.Add(
            new("k_aa", "K_AA", "the lowest correction factor of its bands", ""),
            "min K_AA,n",
            $"min({Phrase.Join(", ", bands.Select(source => source.Band.PowerReduction))})",
            bands.Min(source => source.Band.PowerReduction)
        );
        working.Add(
            new("erp_w", "ERP", "the radiated power that counts", "W"),
            "Σ K_AA,n·ERP_max,n",
            Working.Sum(bands, source => $"{source.Band.PowerReduction}·{Contribution.ErpOf(source) / source.Band.PowerReduction}"),
            bands.Sum(Contribution.ErpOf)
        );
        return new AntennaStudy(bands.Key, working);
    }

    private PlaceStudy StudyOf(SheetPlace place, double limit)
    {
        Working working = new();
        working.From(Sheet, FarFieldOnly);
        double field = AddField(working, place, new("e_v_m", "E", "the field at the place of sensitive use", "V/m"));
        working.Check(new("limit_ok", "E ≤ AGW", "the installation limit is kept", ""), "E ≤ AGW", $"{field} ≤ {limit}", field <= limit);
        working.From("Fieldbound's own model auto", "Also near an antenna. It has a margin, and no legal standing.");
        double auto = working.Add(
            new("auto_e_v_m", "E_auto", "the second opinion there", "V/m"),
            "max E",
            Phrase.Of(place.AutoVoltsPerMetre),
            place.AutoVoltsPerMetre
        );
        working.Check(
            new("to_be_measured", "≥ 80%", "to be measured after the start", "") { IsFlag = true },
            "max(E, E_auto) ≥ 0.8·AGW",
            $"max({field}, {auto}) ≥ {Ordinance.MeasuredPart * limit}",
            place.IsToBeMeasured(limit)
        );
        return new PlaceStudy(place.Id, working);
    }

    private double AddField(Working working, SheetPlace place, Term term) =>
        working.Add(
            term,
            "u·7·√(Σ ERP/(d²·γ·δ))",
            $"{Reflection}·7·√({Working.Sum(place.Contributions, each => $"{Contribution.ErpOf(each.Source)}/({each.DirectMetres}²·{Decibels.ToRatio(each.DirectionalDb)}·{Decibels.ToRatio(each.BuildingDb)})")})",
            place.VoltsPerMetre
        );

    private IReadOnlyList<WorkedValue> SiteValues(Installation installation, SheetPlace accessible)
    {
        Working working = new();
        working.From("NISV annex 1, numbers 62 and 64", "All mobile antennas of the site are one installation.");
        double limit = working.Add(
            new("limit_v_m", "AGW", "the installation limit", "V/m"),
            "4, 5 or 6 V/m, by the bands",
            Phrase.Of(installation.Limit),
            installation.Limit
        );
        Source[] sector = installation.WorstSector;
        double erp = working.Add(
            new("sector_erp_w", "ERP₉₀", "the highest ERP in any sector of 90°", "W"),
            "Σ ERP",
            Working.Sum(sector, source => Phrase.Of(Contribution.ErpOf(source))),
            sector.Sum(Contribution.ErpOf)
        );
        double factor = Ordinance.PerimeterFactor(limit);
        working.Add(new("perimeter_m", "r", "the radius of the perimeter"), "F·√ERP₉₀", $"{factor}·√{erp}", factor * Math.Sqrt(erp));

        working.From(Sheet, FarFieldOnly);
        working.Add(
            new("objection_radius_m", "d_E", "the objection radius"),
            "70/AGW·√ERP₉₀",
            $"70/{limit}·√{erp}",
            Ordinance.ObjectionConstant / limit * Math.Sqrt(erp)
        );
        AddField(working, accessible, new("accessible_e_v_m", "E_OKA", "the field at the worst accessible place", "V/m"));
        working.Add(
            new("accessible_percent", "I_OKA", "its part of the exposure limit, as a ratio of fields", "%"),
            "100·√Σ(E/IGW)²",
            $"100·√({Working.Sum(accessible.Contributions, each => $"({each.VoltsPerMetre}/{Ordinance.ExposureLimit(each.Source.Band)})²")})",
            100 * accessible.Exhaustion
        );
        return working.Steps;
    }

    private void StateAssumptions(Installation installation) =>
        Assumptions.AddRange([
            new(
                "swiss-one-installation",
                "All mobile antennas are taken as one installation, at full power. Antennas on other masts within the perimeter may belong to it too."
            ),
            new(
                "swiss-sensitive",
                "Every building and every public place is taken to be of sensitive use, unless its limits are switzerland. A building counts at the worst point of all its floors."
            ),
            new(
                "swiss-losses",
                $"The two cuts together take at most {installation.CapDb} dB. Walls count as windows, unless wall_loss_db is given. A roof of a stated material counts under the antennas that stand on it."
            ),
        ]);

    private void Warn(Installation installation, SheetPlace[] sensitive)
    {
        string[] unpatterned = [.. installation.Sources.Where(source => source.Band.Pattern is null).Select(source => source.Antenna.Id)];
        if (unpatterned.Length > 0)
        {
            Findings.Warn(
                "swiss-no-pattern",
                $"A filed sheet needs the maker's envelope patterns. These antennas have none: {NamesOf(unpatterned)}."
            );
        }

        foreach (Antenna antenna in Site.Antennas)
        {
            foreach (Band band in antenna.Bands.Where(band => Ordinance.IsMobile(band) && band.PowerReduction < 1))
            {
                double factor = Ordinance.CorrectionFactor(band);
                int needed = Ordinance.CorrectionFactors.Last(each => each.LeastFactor <= factor).SubArrays;
                Findings.Warn(
                    "swiss-correction",
                    factor > band.PowerReduction
                        ? (Phrase)
                            $"{Wording.OneLine(antenna.Id)}: K_AA is raised from {band.PowerReduction} to {factor}, the least that its array allows."
                        : $"{Wording.OneLine(antenna.Id)}: K_AA = {factor} needs an adaptive antenna with {needed} sub-arrays or more, and an automatic power limit."
                );
            }
        }

        string[] higher =
        [
            .. sensitive
                .Where(place => place.AutoVoltsPerMetre > installation.Limit && place.VoltsPerMetre <= installation.Limit)
                .Select(place => place.Id),
        ];
        if (higher.Length > 0)
        {
            Findings.Warn(
                "smaller-than-auto",
                $"The sheet keeps these places under the installation limit, and auto does not. Measure them: {NamesOf(higher)}."
            );
        }
    }
}
