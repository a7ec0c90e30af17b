using Fieldbound.Quantities;

namespace Fieldbound.Limits;

/// <summary>One group's limits: rows that follow one another without a gap, and the divisors of the stimulation sum.</summary>
internal sealed record LimitTable(IReadOnlyList<LimitRow> Rows, string Averaging)
{
    /// <summary>The divisors of the linear sum and where it applies, if the set has one.</summary>
    public LimitRow? Stimulation { get; init; }

    /// <summary>The E, in V/m, that holds for all sources when they fall in different rows (the Swiss installation limit).</summary>
    public double? MixedE { get; init; }

    /// <summary>If set, a source counts at its highest power: no duty lowers it, and no power reduction below this.</summary>
    public double? LeastPowerReduction { get; init; }

    /// <summary>How many times the level a pulse may reach, and at which frequencies in MHz, if the set says so.</summary>
    public (Interval Megahertz, double Factor)? Pulse { get; init; }

    /// <summary>The levels that dishes are held to instead, where this table is not for them.</summary>
    public LimitTable? ForDishes { get; init; }

    /// <summary>How a field may be averaged over a body. Null if the set does not say.</summary>
    public BodyScheme? Body { get; init; }

    /// <summary>The set that this table is taken from, when its own set has none for the group.</summary>
    public string? BorrowedFrom { get; init; }

    public double FromMhz => Rows[0].FromMhz;

    public double ToMhz => Rows[^1].ToMhz;

    public bool Covers(Frequency frequency) => frequency.Megahertz >= FromMhz && frequency.Megahertz <= ToMhz;

    /// <summary>The row that holds at a covered frequency: at an edge, the stricter of the two.</summary>
    public LimitRow RowAt(double megahertz) =>
        Rows.Where(row => row.Covers(megahertz)).OrderBy(row => row.HeatingDensity(megahertz)).First();

    /// <summary>The limit at the strictest frequency from <paramref name="low"/> to <paramref name="high"/>; of equals, the lowest.</summary>
    public SourceLimit StrictestIn(Frequency low, Frequency high)
    {
        double[] candidates =
        [
            low.Megahertz,
            .. Rows.Select(row => row.ToMhz).Where(edge => edge > low.Megahertz && edge < high.Megahertz),
            high.Megahertz,
        ];
        double megahertz = candidates.MinBy(f => RowAt(f).HeatingDensity(f));
        LimitRow row = RowAt(megahertz);
        double stimulation = candidates.Min(f => Stimulation?.Covers(f) == true ? Stimulation.LevelDensity(f) : double.PositiveInfinity);
        bool hasPulseLimit = high.Megahertz >= Pulse?.Megahertz.Low && low.Megahertz <= Pulse?.Megahertz.High;
        return new SourceLimit(Frequency.FromMegahertz(megahertz), row.HeatingDensity(megahertz), stimulation, row)
        {
            PulseFactor = hasPulseLimit ? Pulse!.Value.Factor : double.PositiveInfinity,
        };
    }

    public LimitTable Scaled(double factor) =>
        this with
        {
            Rows = [.. Rows.Select(row => row.Scaled(factor))],
            Stimulation = Stimulation?.Scaled(factor),
            MixedE = MixedE * Math.Sqrt(factor),
            Body = Body is null ? null : Body with { Local = Body.Local?.Scaled(factor) },
        };
}
