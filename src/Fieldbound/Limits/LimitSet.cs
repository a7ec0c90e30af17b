using Fieldbound.Input;
using Fieldbound.Quantities;

namespace Fieldbound.Limits;

/// <summary>The exposure limits of one law or guideline, for the public and for workers.</summary>
public sealed class LimitSet
{
    private readonly LimitTable publicTable;
    private readonly LimitTable occupationalTable;

    internal LimitSet(LimitTable publicTable, LimitTable occupationalTable) =>
        (this.publicTable, this.occupationalTable) = (publicTable, occupationalTable);

    /// <summary>The ids that <see cref="BuiltIn"/> takes, in alphabetical order.</summary>
    public static IReadOnlyList<string> BuiltInIds => LimitCatalogue.Ids;

    /// <summary>The set that applies when none is named: ICNIRP 1998.</summary>
    public static LimitSet Default => BuiltIn("icnirp-1998");

    /// <summary>The short name, such as <c>icnirp-1998</c>.</summary>
    public string Id { get; internal init; } = "";

    /// <summary>The title.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The text that the figures come from.</summary>
    public string Citation { get; internal init; } = "";

    /// <summary>When the set was adopted and, if it has ended, when.</summary>
    public string Dates { get; internal init; } = "";

    /// <summary>How well the figures are confirmed.</summary>
    public LimitStatus Status { get; internal init; }

    /// <summary>Conditions and remarks that belong in a report.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>Whether the set is a recommendation, which binds only where a law adopts it.</summary>
    public bool IsGuideline { get; internal init; }

    /// <summary>The day on which the rule ceased to apply, if it has. Every result under it then warns.</summary>
    public DateOnly? EndedOn { get; internal init; }

    /// <summary>The id of the set that took its place.</summary>
    internal string? ReplacedBy { get; init; }

    /// <summary>What every result under the set must warn of.</summary>
    internal string? Caution { get; init; }

    /// <summary>The cap on pattern attenuation that the set prescribes, if it does.</summary>
    internal Attenuation? MaxAttenuation { get; init; }

    /// <summary>An uncertainty beyond this lowers the limit by the excess. Null if the set has no such rule.</summary>
    internal double? AllowedUncertaintyDb { get; init; }

    /// <summary>A set that ships with Fieldbound.</summary>
    /// <exception cref="InputException">There is no set with this id.</exception>
    public static LimitSet BuiltIn(string id) => LimitCatalogue.Get(id);

    /// <summary>Reads a set from the text of a limit file.</summary>
    /// <param name="yaml">The file's text.</param>
    /// <param name="fileName">The name that problems are reported under.</param>
    /// <exception cref="InputException">The text is not a valid limit set.</exception>
    public static LimitSet Parse(string yaml, string fileName) => LimitSetParser.Parse(yaml, fileName);

    /// <summary>The levels at one frequency. At a band edge the stricter row holds.</summary>
    /// <exception cref="InputException">The set has no limit at this frequency.</exception>
    public ReferenceLevels LevelsAt(Frequency frequency, ExposureGroup group)
    {
        Findings findings = new();
        CheckCovers(frequency, group, default, findings);
        findings.ThrowIfRefused();
        return new ReferenceLevels(Table(group), frequency);
    }

    /// <inheritdoc/>
    public override string ToString() => Id;

    internal static Phrase WordFor(ExposureGroup group) => group == ExposureGroup.Public ? (Phrase)"public" : "occupational";

    internal LimitTable Table(ExposureGroup group) => group == ExposureGroup.Public ? publicTable : occupationalTable;

    internal bool CheckCovers(Frequency frequency, ExposureGroup group, InputPlace place, Findings findings)
    {
        LimitTable table = Table(group);
        if (!table.Covers(frequency))
        {
            findings.Refuse(
                place,
                Invariant(
                    $"{frequency} is outside {Id}, which runs from {table.FromMhz} to {table.ToMhz} MHz; there is no limit to compare with."
                ),
                "Check the frequency and its unit, or choose a limit set that covers it."
            );
        }

        return table.Covers(frequency);
    }

    /// <summary>Warns of whatever weakens a result that rests on these rows of the group's table.</summary>
    internal void WarnOfDoubts(ExposureGroup group, IEnumerable<LimitRow> rowsUsed, Findings findings)
    {
        if (Status == LimitStatus.Unverified)
        {
            findings.Warn("limits-unverified", $"The limit set {Id} is unverified: check its figures against the legal text.");
        }

        if (EndedOn is { } ended)
        {
            string day = Invariant($"{ended:yyyy-MM-dd}");
            Phrase successor = ReplacedBy is null ? "" : (Phrase)$" The set in force is {ReplacedBy}.";
            findings.Warn("limits-ended", $"The rule of {Id} was repealed on {day}.{successor}");
        }

        if (Caution is not null)
        {
            findings.Warn("limits-caution", $"{Id}: {Phrase.FromData(Caution)}");
        }

        if (Table(group).BorrowedFrom is { } lender)
        {
            findings.Warn("limits-borrowed", $"{Id} has no {WordFor(group)} limits; those of {lender} are used.");
        }

        foreach (LimitRow row in rowsUsed.Where(row => row.IsUnverified))
        {
            findings.Warn(
                "limits-unverified",
                $"The rule of {Id} from {row.FromMhz} to {row.ToMhz} MHz is unverified: check it against the legal text."
            );
        }
    }

    /// <summary>Its standing in a word or two, in English.</summary>
    internal string Standing
    {
        get
        {
            string status = IsGuideline && Status == LimitStatus.Law ? "checked" : Names.Of(Status);
            return $"{(IsGuideline ? "guideline, " : "")}{status}{(EndedOn is null ? "" : ", repealed")}";
        }
    }
}
