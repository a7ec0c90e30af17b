using Fieldbound.Antennas;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>Finds the doubts that a site's values raise by themselves, whether it was read from a file or built in code.</summary>
internal static class UnusualRows
{
    private const int MostNamed = 5;

    /// <summary>The site, with these doubts added to those that its rows have from their reader.</summary>
    public static Site Marked(Site site)
    {
        site = Mark(site, "tilt-up", TiltedDown, names => new Question("", Footing.Documented)
        {
            Cause = $"These antennas are tilted up, since a positive tilt is down: {names}.",
            Taken = "tilted up",
            Otherwise = "the source counts down as negative",
            Remedy = "If so, change the sign, or write \"positive: up\" in a column map.",
        });
        site = Mark(site, "no-azimuth", AnyAzimuth, names => new Question("", Footing.Guess)
        {
            Cause = $"These directional antennas have no azimuth: {names}.",
            Taken = "they face north",
            Otherwise = "they face any way",
            Remedy = "Give azimuth_deg.",
        });
        site = Mark(site, "tilt-against-pattern", RetiltedPattern, names => new Question("", Footing.Guess)
        {
            Cause = $"The electrical tilt of these antennas is not that of their pattern file: {names}.",
            Taken = "the pattern's tilt",
            Otherwise = "the table's tilt",
            Remedy = "Name the pattern file for that tilt.",
        });
        site = Mark(site, "gain-below-pattern", PatternsGain, names => new Question("", Footing.Documented)
        {
            Cause = $"The gain of these antennas is below that of their pattern file: {names}.",
            Taken = "the stated gain",
            Otherwise = "the pattern's gain",
            Remedy = "If so, leave the gain out.",
        });
        site = Mark(site, "tdd-twice", WithoutDuty, names => new Question("", Footing.Documented)
        {
            Cause = $"The duty and the power reduction of these antennas may both hold the downlink's share of time: {names}.",
            Taken = "both factors apply",
            Otherwise = "the power reduction already holds the duty",
            Remedy = "If so, leave duty out.",
        });
        site = Mark(
            site,
            "array-gain",
            (_, band) => ArrayReadings.GainOfItsSize(band),
            names => new Question("", Footing.Guess)
            {
                Cause = $"The gain of these planar arrays is far below what their size gives, as a broadcast beam's is: {names}.",
                Taken = "the stated gain",
                Otherwise = "the gain of their size",
                Remedy = "Give the gain of the traffic beams.",
            }
        );
        site = Mark(site, "may-steer", ArrayReadings.Steered, names => new Question("", Footing.Guess)
        {
            Cause = $"These antennas have values of a steered array, but are not given as one: {names}.",
            Taken = "the beam is fixed",
            Otherwise = "it is steered",
            Remedy = "If it is steered, give antenna_kind planar and no diameter_m.",
        });
        if (site.LimitSets.Any(limits => limits.Table(ExposureGroup.Public).LeastPowerReduction < 1))
        {
            site = Mark(site, "power-reduction-allowed", FullPower, names => new Question("", Footing.Guess)
            {
                Cause =
                    $"The limit set allows a power reduction only for an adaptive antenna with enough sub-arrays and an automatic limiter: {names}.",
                Taken = "they qualify for their factor",
                Otherwise = "they count at full power",
                Remedy = "If they do not qualify, leave power_reduction out.",
            });
        }

        return WithDoubts(site, PatternDoubts);
    }

    /// <param name="site">The site.</param>
    /// <param name="id">The doubt's id.</param>
    /// <param name="otherReading">Null for a row that raises no such doubt.</param>
    /// <param name="ask">Words the question, given the antennas' names.</param>
    private static Site Mark(Site site, string id, Func<Antenna, Band, RowReading?> otherReading, Func<string, Question> ask)
    {
        string[] names =
        [
            .. site.Antennas.Where(each => each.Bands.Any(band => otherReading(each, band) is not null)).Select(each => each.Id),
        ];
        if (names.Length == 0)
        {
            return site;
        }

        Question question = ask(Wording.Some(names, MostNamed)) with { Id = id };
        return WithDoubts(site, (antenna, band) => otherReading(antenna, band) is { } reading ? [new RowDoubt(question, reading)] : []);
    }

    private static Site WithDoubts(Site site, Func<Antenna, Band, IEnumerable<RowDoubt>> doubtsOf)
    {
        return site with { Antennas = [.. site.Antennas.Select(WithOwn)] };

        Antenna WithOwn(Antenna antenna) =>
            antenna with
            {
                Bands = [.. antenna.Bands.Select(band => band with { Doubts = [.. band.Doubts, .. doubtsOf(antenna, band)] })],
            };
    }

    /// <summary>A dish that looks up is an earth station. A panel that does is rare, and many sources count down as negative.</summary>
    private static RowReading? TiltedDown(Antenna antenna, Band band)
    {
        List<RowChange> changes = [];
        if (IsUp(antenna.Tilts))
        {
            changes.Add(RowChange.Times(RowQuantity.MechanicalTilt, -1));
        }

        if (IsUp(band.ElectricalTilts))
        {
            changes.Add(RowChange.Times(RowQuantity.ElectricalTilt, -1));
        }

        if (IsUp(band.SteeringTilts ?? default))
        {
            changes.Add(RowChange.Times(RowQuantity.SteeringTilt, -1));
        }

        bool isAsked = band.Doubts.Any(doubt => doubt.Readings.Any(reading => reading.Changes.SequenceEqual(changes)));
        return changes.Count == 0 || isAsked || band.DiameterMetres is not null ? null : new RowReading(changes);

        static bool IsUp(Interval tilts) => tilts.Middle < 0;
    }

    private static RowReading? AnyAzimuth(Antenna antenna, Band band) =>
        antenna.HasNoAzimuth && antenna.Azimuth == default && band.IsDirectional
            ? new RowReading(new RowChange(RowQuantity.Azimuth, '=', new Interval(0, 360)))
            : null;

    private static RowReading? RetiltedPattern(Antenna antenna, Band band) =>
        band.TiltAgainstPatterns is { } tilt
            ? new RowReading { OtherPattern = pattern => PatternVariants.WithTilt(pattern, tilt.DegreesDown) }
            : null;

    private static RowReading? PatternsGain(Antenna antenna, Band band) =>
        band.GainBelowPatternDb is { } db ? new RowReading(RowChange.Times(RowQuantity.Power, Decibels.ToRatio(db))) : null;

    private static RowReading? WithoutDuty(Antenna antenna, Band band) =>
        band.MayCountTddTwice ? new RowReading(RowChange.Times(RowQuantity.Power, 1 / band.Duty)) : null;

    private static RowReading? FullPower(Antenna antenna, Band band) =>
        band is { PowerReduction: < 1, DiameterMetres: null } ? new RowReading(new RowChange(RowQuantity.NoPowerReduction)) : null;

    private static IEnumerable<RowDoubt> PatternDoubts(Antenna antenna, Band band)
    {
        IReadOnlyList<AntennaPattern> patterns = band.Patterns;
        IEnumerable<PatternDoubt> open = patterns.SelectMany(
            (pattern, i) => pattern.Doubts.Where(doubt => i == 0 || !doubt.IsSettledByStrongerPattern)
        );
        foreach (PatternDoubt doubt in open.DistinctBy(doubt => doubt.Question.Id))
        {
            if (doubt.Shape is not null)
            {
                yield return new RowDoubt(doubt.Question, new RowReading { OtherPattern = pattern => ShapeUnder(doubt.Question, pattern) });
            }
            else if (band is { Power: not null, Gain: null, PeakGain: { } peak } && doubt.Gain?.Dbi > peak.Dbi)
            {
                yield return new RowDoubt(doubt.Question, RowChange.Times(RowQuantity.Power, doubt.Gain.Value.Linear / peak.Linear));
            }
        }

        if (patterns is [var only] && only.BeamOffFront is { } offset && Cut.Wrap(antenna.Azimuth.Degrees) != 0)
        {
            yield return new RowDoubt(
                AlreadyAimed(only, offset),
                RowChange.Set(RowQuantity.Azimuth, 0),
                RowChange.Plus(RowQuantity.Azimuth, -offset)
            );
        }

        static AntennaPattern ShapeUnder(Question question, AntennaPattern pattern) =>
            pattern.Doubts.FirstOrDefault(doubt => doubt.Question.Id == question.Id)?.Shape ?? pattern;
    }

    private static Question AlreadyAimed(AntennaPattern pattern, double offset) =>
        new(Question.IdOf("aimed", pattern.Name), Footing.Documented)
        {
            Cause =
                $"The beam of the pattern {Wording.Quote(pattern.Name)} already points {offset:0}° clockwise, and azimuth_deg turns it further.",
            Taken = "the two angles add",
            Otherwise = "only one of them is meant",
            Remedy = "If the file is already aimed, give an azimuth_deg of 0.",
        };
}
