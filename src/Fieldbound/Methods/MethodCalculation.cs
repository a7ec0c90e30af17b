using Fieldbound.Assessments.Measurements;
using Fieldbound.Fields;
using Fieldbound.Fields.Paths;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using Fieldbound.Zones;

namespace Fieldbound.Methods;

/// <summary>One run of a national method's formulas: what they all share. Their own figures never depend on <c>auto</c>'s zones.</summary>
internal abstract class MethodCalculation
{
    protected MethodCalculation(NationalMethod method, Site site, MethodOptions options, LimitSet limits)
    {
        Method = method;
        Site = site with { Limits = limits };
        Options = options;
        Reflection = options.Reflection ?? method.UsualReflection;
    }

    public NationalMethod Method { get; }

    public Site Site { get; }

    public MethodOptions Options { get; }

    /// <summary>u, the field factor for reflections.</summary>
    public double Reflection { get; }

    public Findings Findings { get; } = new();

    public List<Notice> Assumptions { get; } = [];

    public virtual IReadOnlyList<LimitSet> LimitSets => [Site.Limits];

    /// <summary>Whether its own figures take the terrain and the materials into account.</summary>
    protected virtual bool UsesSurroundings => false;

    protected CancellationToken Cancellation { get; private set; }

    public Study Perform(CancellationToken cancellation)
    {
        Cancellation = cancellation;
        Findings.Warn(new Readings(Site).Unweighed());
        if (!UsesSurroundings)
        {
            SurfaceWarnings.WarnOfUnusedMaterials(Site, "A national method has no surfaces", Findings);
        }

        if (Site.Terrain is not null && !UsesSurroundings)
        {
            Findings.Warn(
                "terrain-not-used",
                "A national method's own figures take the ground as flat. The verdict is for the site on its terrain."
            );
        }

        if (Site.Averaging == Averaging.Body)
        {
            Findings.Warn(
                "averaging-not-used",
                "The site asks for a mean over the body. A national method takes none: all its values are peaks."
            );
        }

        Study study = Work();
        WarnOfMeasurements();
        foreach (AntennaStudy antenna in study.AntennasAndDishes)
        {
            WarnIfSmallerThanAuto(antenna);
        }

        return study;
    }

    /// <summary>The limit that one source alone is held to, in W/m².</summary>
    protected static double LimitOf(Source source) => source.Limit.Alone(source.PeakFactor);

    /// <summary>The range of electrical plus mechanical tilt, in degrees down. An antenna that radiates behind has a low and a high side.</summary>
    protected static Interval TiltsOf(Source source, bool radiatesBehind)
    {
        Interval electrical = source.Band.Pattern is null
            ? source.Band.ElectricalTilts
            : Interval.Around(source.Beam.Tilt, source.Beams[0].Steering);
        Interval mechanical = radiatesBehind ? Interval.Around(0, source.Antenna.Tilts.Farthest) : source.Antenna.Tilts;
        return new Interval(electrical.Low + mechanical.Low, electrical.High + mechanical.High);
    }

    protected abstract Study Work();

    /// <summary>Each antenna's sources, in the site's order.</summary>
    protected List<Source[]> SourcesByAntenna(ExposureGroup group, LimitSet? limits = null) =>
        [
            .. SourceResolver
                .Resolve(Site with { Limits = limits ?? Site.Limits }, group, Findings)
                .GroupBy(source => source.Antenna.Id)
                .Select(bands => bands.ToArray()),
        ];

    public FieldOptions FieldOptionsFor(FieldModel model, ExposureGroup group) =>
        new()
        {
            Model = model,
            Group = group,
            Reflection = Reflection,
            Averaging = Averaging.Peak,
            MaxAttenuation = Options.MaxAttenuation,
        };

    /// <summary>The engine's zones by antenna id, with this run's reflection.</summary>
    protected Dictionary<string, Zone> Zones(FieldModel model, ExposureGroup group, LimitSet? limits = null) =>
        ZoneSearch
            .FindAll(new ExposureField(Site with { Limits = limits ?? Site.Limits }, FieldOptionsFor(model, group)), Cancellation)
            .ToDictionary(zone => zone.Space.Own.Antenna.Id);

    /// <summary>Refuses what a formula with one gain and one direction cannot cover.</summary>
    protected void NeedOneBeam(Source source, bool allowsTiltRange)
    {
        if (ColumnWithSeveralValues(source, allowsTiltRange) is { } column)
        {
            Findings.Refuse(
                source.PlaceOf(column),
                $"The antenna {Wording.Quote(source.Antenna.Id)} has several values of {column}, and the method takes one.",
                "Give one, or use assess, which covers them all."
            );
        }
    }

    protected void Need(bool isGiven, Source source, string column, string purpose, string remedy = "Give it, or a pattern file.")
    {
        if (!isGiven)
        {
            Findings.Refuse(
                source.PlaceOf(column),
                $"The antenna {Wording.Quote(source.Antenna.Id)} has no {column}, which the method needs for {purpose}.",
                remedy
            );
        }
    }

    private static string? ColumnWithSeveralValues(Source source, bool allowsTiltRange)
    {
        if (source.Band.OtherPatterns.Count > 0)
        {
            return "pattern";
        }

        if (source.Antenna.AzimuthSpan > 0)
        {
            return "azimuth_deg";
        }

        return source.Antenna.Tilts.Half > 0 && !allowsTiltRange ? "mechanical_tilt_deg" : null;
    }

    /// <summary>A method's formulas do not read the measured values, so whatever these say against the site is said beside them.</summary>
    private void WarnOfMeasurements()
    {
        if (Site.Measurements.Count > 0)
        {
            Comparison comparison = Comparison.Of(Site, FieldOptionsFor(FieldModel.Auto, Options.Group), Cancellation);
            Findings.Warn(comparison.Warnings.Where(warning => warning.Code is "objection" or "underpredicted"));
        }
    }

    private void WarnIfSmallerThanAuto(AntennaStudy antenna)
    {
        Phrase[] smaller = [.. antenna.SecondOpinions.Where(opinion => opinion.MethodIsSmaller).Select(Shortfall)];
        if (smaller.Length > 0)
        {
            Findings.Warn(
                "smaller-than-auto",
                $"{Wording.OneLine(antenna.Id)}: the method gives a smaller zone than auto: {Phrase.Join("; ", smaller)}."
            );
        }

        static Phrase Shortfall(SecondOpinion opinion) =>
            $"{opinion.Name} by {Rounding.Metres(opinion.AutoMetres - opinion.MethodMetres)} m ({Rounding.Metres(opinion.MethodMetres)} against {Rounding.Metres(opinion.AutoMetres)} m)";
    }
}
