using Fieldbound.Quantities;

namespace Fieldbound.Methods.Swiss;

/// <summary>A place of the sheet, at its worst point.</summary>
/// <param name="Id">The ground's, the building's or the named place's.</param>
/// <param name="Point">Where the search found the highest field.</param>
/// <param name="Contributions">One for each band.</param>
internal sealed record SheetPlace(string Id, Position Point, IReadOnlyList<Contribution> Contributions)
{
    /// <summary>Whether the search proposes it, and the user has not named it.</summary>
    public bool IsProposed { get; init; }

    /// <summary>The highest field of the same place by auto.</summary>
    public double AutoVoltsPerMetre { get; init; }

    public double VoltsPerMetre => Math.Sqrt(Contributions.Sum(each => each.VoltsPerMetre * each.VoltsPerMetre));

    /// <summary>The part of the exposure limit, as a ratio of fields.</summary>
    public double Exhaustion =>
        Math.Sqrt(Contributions.Sum(each => Math.Pow(each.VoltsPerMetre / Ordinance.ExposureLimit(each.Source.Band), 2)));

    public bool IsToBeMeasured(double limit) => Math.Max(VoltsPerMetre, AutoVoltsPerMetre) >= Ordinance.MeasuredPart * limit;
}
