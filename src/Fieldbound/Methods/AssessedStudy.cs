using Fieldbound.Assessments;
using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Methods;

/// <summary>
/// A study with the verdict that its report needs. A method gives distances, and does not say whether people stay outside them, so
/// the site is also assessed: by auto, and by the method's own field model.
/// </summary>
/// <param name="Study">The method's results.</param>
/// <param name="Assessment">By auto. Null where the antennas have no heights.</param>
/// <param name="ByMethod">By the method's own model. Null likewise.</param>
internal sealed record AssessedStudy(Study Study, Assessment? Assessment, SiteVerdict? ByMethod)
{
    private const double StandingReach = 1000;

    /// <summary>The checks that the method requires, and that an antenna fails.</summary>
    public IEnumerable<(string Antenna, WorkedValue Check)> FailedChecks =>
        from antenna in Study.AntennasAndDishes
        from value in antenna.Values
        where value.IsMet == false && value.Key!.EndsWith("_ok", StringComparison.Ordinal)
        select (antenna.Id, value);

    /// <summary>The graver of the two verdicts.</summary>
    public SiteVerdict? Deciding =>
        new[] { Assessment?.SiteVerdict, ByMethod }.MaxBy(each =>
            (each?.Verdict != Verdict.Compliant, each?.Worst.MaxRatio > 1, each?.Bound)
        );

    /// <summary>The method's own objection, unless the site is over the limit anyway.</summary>
    public (Verdict Verdict, Phrase Words)? Objection => Deciding?.Verdict == Verdict.Exceeded ? null : Study.Objection;

    public Verdict Verdict =>
        Objection?.Verdict
        ?? (Deciding is null || (Deciding.Verdict == Verdict.Compliant && FailedChecks.Any()) ? Verdict.Inconclusive : Deciding.Verdict);

    /// <summary>Where the site is assessed too, the doubts that decide there replace the study's unweighed ones.</summary>
    public IEnumerable<Notice> Warnings =>
        Assessment is null
            ? Study.Warnings
            :
            [
                .. Deciding!.Warnings.Where(warning => warning.Code == Weighing.DecidingCode),
                .. Study.Warnings.Where(warning => warning.Code != Readings.UnweighedCode),
                .. Assessment.Warnings,
            ];

    /// <summary>The options under which <see cref="Deciding"/> was reached.</summary>
    public FieldOptions DecidingOptions =>
        Study.Calculation.FieldOptionsFor(Deciding == ByMethod ? Study.Method.Model : FieldModel.Auto, Study.Options.Group);

    /// <summary>A method's own figures know nothing of a slope or of a measured value, so they never stand alone there.</summary>
    public static bool IsNeededFor(Study study) => study.Site.Terrain is not null || study.Site.Measurements.Count > 0;

    public static AssessedStudy Of(Study study, CancellationToken cancellation)
    {
        if (study.Site.Antennas.All(antenna => antenna.Position.Z == 0))
        {
            return new AssessedStudy(study, null, null);
        }

        double level = study.Options.StandingLevelMetres;
        Site site = level > 0 ? WithStandingLevel(study.Site, level) : study.Site;
        FieldOptions options = study.Calculation.FieldOptionsFor(FieldModel.Auto, study.Options.Group);
        return new AssessedStudy(
            study,
            Assessment.Of(site, options, cancellation),
            SiteVerdict.Of(site, options with { Model = study.Method.Model }, cancellation)
        );
    }

    /// <summary>Nothing says where that level ends, so it is taken to reach a kilometre past the antennas.</summary>
    private static Site WithStandingLevel(Site site, double metres)
    {
        Position[] at = [.. site.Antennas.Select(antenna => antenna.Position)];
        double west = at.Min(each => each.X) - StandingReach;
        double east = at.Max(each => each.X) + StandingReach;
        double south = at.Min(each => each.Y) - StandingReach;
        double north = at.Max(each => each.Y) + StandingReach;
        Place level = new()
        {
            Id = Invariant($"z = {metres} m"),
            Footprint = Footprint.FromCorners([(west, south), (east, south), (east, north), (west, north)]),
            FloorMetres = metres,
        };
        return site with { Places = [.. site.Places, level] };
    }
}
