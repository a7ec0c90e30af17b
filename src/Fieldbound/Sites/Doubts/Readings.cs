using Fieldbound.Input;

namespace Fieldbound.Sites;

/// <summary>A site's doubts, and the site as each would have it. A reading is null where nothing says what the site would be.</summary>
internal sealed class Readings
{
    public const string UnweighedCode = "doubt-unweighed";

    /// <summary>Each combination of guesses costs an assessment. Past this many, the site cannot be judged.</summary>
    private const int MostCombinations = 48;

    private const int MostNamed = 5;

    private readonly Site asRead;
    private readonly Site site;
    private readonly List<Entry> entries = [];

    public Readings(Site asRead)
    {
        this.asRead = asRead;
        site = UnusualRows.Marked(Grounding.Of(asRead));
        AddRows();
        AddBuildings();
        AddGround();
        AddValues();
    }

    private delegate Site? Reread(Site site);

    /// <summary>In the order of their ids.</summary>
    public IEnumerable<Question> Questions =>
        entries.Select(entry => entry.Question).OrderBy(question => question.Id, StringComparer.Ordinal);

    /// <summary>Every reading under which the site must comply too.</summary>
    public IEnumerable<Site?> Binding => Questions.Where(IsOpenGuess).SelectMany(Alone).Concat(Together().Select(joint => joint.Site));

    public bool IsConfirmed(Question question) => site.Confirmed.Contains(question.Id, StringComparer.OrdinalIgnoreCase);

    public bool IsOpenGuess(Question question) => question.Footing == Footing.Guess && !IsConfirmed(question);

    /// <summary>The site under each other reading of one question.</summary>
    public IEnumerable<Site?> Alone(Question question) =>
        entries.First(entry => entry.Question == question).Others.Select(reread => OnUnknownGround(reread(site)));

    /// <summary>The site as it is if the user says that the other reading is right. Null unless that gives each row one value that a table can hold.</summary>
    public Site? Restated(Question question)
    {
        RowDoubt[] own = [.. RowDoubtsOf(site).Where(doubt => doubt.Question.Id == question.Id)];
        bool isPlain = Array.TrueForAll(own, doubt =>
            doubt.Readings is [{ OtherPattern: null } only] && !only.Changes.Contains(RowChange.AnyDirection)
        );
        if (own.Length == 0 || !isPlain || WithRows(site, question.Id, reading: 0, keepsPatterns: false) is not { } other)
        {
            return null;
        }

        // The doubts that come from the values themselves are found again, and so are not kept.
        HashSet<string> kept = [.. RowDoubtsOf(asRead).Select(doubt => doubt.Question.Id).Where(id => id != question.Id)];
        return other with
        {
            Antennas = [.. other.Antennas.Select(antenna => antenna with { Bands = [.. antenna.Bands.Select(Settled)] })],
            Confirmed = [.. other.Confirmed.Where(id => id != question.Id)],
        };

        Band Settled(Band band) => band with { Doubts = [.. band.Doubts.Where(doubt => kept.Contains(doubt.Question.Id))] };
    }

    /// <summary>
    /// The site with several guesses wrong at once, since two that are harmless alone may exceed together. A guess that can only raise
    /// the field is always among them; the others come in every combination.
    /// </summary>
    public IEnumerable<(Question[] Wrong, Site? Site)> Together()
    {
        Entry[] guesses = [.. entries.Where(entry => IsOpenGuess(entry.Question))];
        if (guesses.Length < 2)
        {
            return [];
        }

        if (guesses.Aggregate(1.0, (count, guess) => count * (guess.Cover is null ? guess.Others.Count + 1 : 1)) > MostCombinations)
        {
            return [([.. guesses.Select(guess => guess.Question)], null)];
        }

        // The covers come last, so that they also hold for whatever the others have changed.
        IEnumerable<(Question[] Wrong, Site? Site)> combinations = [([], site)];
        foreach (Entry guess in guesses.OrderBy(guess => guess.Cover is not null))
        {
            combinations = combinations.SelectMany(before => WithGuess(before, guess));
        }

        return combinations.Where(joint => joint.Wrong.Length > 1).Select(joint => (joint.Wrong, OnUnknownGround(joint.Site)));
    }

    /// <summary>For a result with no verdict to weigh them against: a warning for each doubt that the user has not confirmed.</summary>
    public IEnumerable<Notice> Unweighed() =>
        from question in Questions
        where !IsConfirmed(question)
        select new Notice(
            UnweighedCode,
            $"{question.Cause} Taken: {question.Taken}. Otherwise: {question.Otherwise}. These figures hold only for the reading taken."
        );

    private static IEnumerable<RowDoubt> RowDoubtsOf(Site site) =>
        site.Antennas.SelectMany(antenna => antenna.Bands).SelectMany(band => band.Doubts);

    private static IEnumerable<(Question[] Wrong, Site? Site)> WithGuess((Question[] Wrong, Site? Site) before, Entry guess)
    {
        if (guess.Cover is null)
        {
            yield return before;
        }

        foreach (Reread reread in guess.Cover is null ? guess.Others : [guess.Cover])
        {
            yield return ([.. before.Wrong, guess.Question], before.Site is null ? null : reread(before.Site));
        }
    }

    /// <summary>Bands that no longer stand and point alike become antennas of their own.</summary>
    private static Site? WithRows(Site site, string id, int reading, bool keepsPatterns)
    {
        List<Antenna> antennas = [];
        foreach (Antenna antenna in site.Antennas)
        {
            Antenna?[] rows = [.. antenna.Bands.Select(band => RowOf(antenna, band))];
            if (rows.Contains(null))
            {
                return null;
            }

            antennas.AddRange(
                rows.OfType<Antenna>()
                    .GroupBy(row => row with { Bands = [] })
                    .Select(
                        (alike, i) =>
                            alike.Key with
                            {
                                Id = i == 0 ? antenna.Id : Invariant($"{antenna.Id} ({id} {i + 1})"),
                                Bands = [.. alike.Select(row => row.Bands[0])],
                            }
                    )
            );
        }

        return site with
        {
            Antennas = antennas,
        };

        Antenna? RowOf(Antenna antenna, Band band)
        {
            double? housing = band.LengthMetres ?? antenna.Bands.Max(each => each.LengthMetres);
            Antenna row = antenna with { Bands = [band with { LengthMetres = housing }] };
            IReadOnlyList<RowReading>? others = band.Doubts.FirstOrDefault(doubt => doubt.Question.Id == id)?.Readings;
            return others is null ? row : others[Math.Min(reading, others.Count - 1)].ApplyTo(row, site, keepsPatterns);
        }
    }

    /// <summary>An antenna whose height counts from such a roof has no known height either.</summary>
    private static Site? WithHeights(Site site, Dictionary<string, double?> heights, IEnumerable<Building> added)
    {
        double anyHeight = Math.Clamp(
            site.Antennas.Max(antenna => antenna.Centre.Z) - site.Buildings.Select(each => each.BaseZ).Append(0).Min(),
            HeightDoubt.AnyHeightMetres,
            PlaceRules.TallestMetres
        );
        if (site.Antennas.Any(antenna => antenna.Roof is { } roof && heights.TryGetValue(roof.Id, out double? other) && other is null))
        {
            return null;
        }

        return site with
        {
            Buildings = [.. site.Buildings.Concat(added).Select(Taller)],
            Antennas = [.. site.Antennas.Select(OnItsRoof)],
        };

        Building Taller(Building building) =>
            heights.TryGetValue(building.Id, out double? other)
                ? building with
                {
                    HeightMetres = other ?? anyHeight,
                    Levels = null,
                }
                : building;

        Antenna OnItsRoof(Antenna antenna) =>
            antenna.Roof is { } roof && heights.GetValueOrDefault(roof.Id) is { } other
                ? antenna with
                {
                    Roof = Taller(roof),
                    Position = antenna.Position with { Z = antenna.Position.Z + other - antenna.RoofMetres },
                }
                : antenna;
    }

    private Site? OnUnknownGround(Site? reading) =>
        reading is null || site.Terrain is null
            ? reading
            : UnknownGround.WhereUnasked(reading, entries.Select(entry => entry.Question.Id).Concat(site.Confirmed));

    private void AddGround() =>
        entries.AddRange(
            from doubt in GroundDoubts.Of(site)
            let other = new Reread(doubt.Other)
            select new Entry(doubt.Question, [other], doubt.OnlyAdds ? other : null)
        );

    /// <summary>Nothing says how such a number would change a given value.</summary>
    private void AddValues() =>
        entries.AddRange(
            site.Measurements.SelectMany(value => value.Questions)
                .DistinctBy(question => question.Id)
                .Select(question => new Entry(question, [_ => null], null))
        );

    private void AddRows()
    {
        foreach (IGrouping<string, RowDoubt> same in RowDoubtsOf(site).GroupBy(doubt => doubt.Question.Id))
        {
            int count = same.Max(doubt => doubt.Readings.Count);
            Reread[] others =
            [
                .. Enumerable.Range(0, count).Select(i => (Reread)(each => WithRows(each, same.Key, i, keepsPatterns: false))),
            ];
            bool hasCover = same.All(doubt => doubt.Readings is [{ OnlyRaises: true }] or [{ Changes: [] }]);
            entries.Add(
                new Entry(same.First().Question, others, hasCover ? each => WithRows(each, same.Key, 0, keepsPatterns: true) : null)
            );
        }
    }

    private void AddBuildings()
    {
        Building[] low = [.. site.Buildings.Where(building => HeightDoubt.Contradicts(building.HeightMetres, building.Levels))];
        Question againstLevels = HeightDoubt.AgainstLevels("", Wording.Some([.. low.Select(building => building.Id)], MostNamed));
        IEnumerable<(Building Building, HeightDoubt Doubt)> doubts =
        [
            .. low.Select(each => (each, new HeightDoubt(againstLevels, each.HeightMetres, Building.StoreyMetres * each.Levels))),
            .. from building in site.Buildings.Concat(site.PossibleBuildings)
            where building.Doubt?.TakenMetres == building.HeightMetres
            select (building, building.Doubt),
        ];
        foreach (IGrouping<string, (Building Building, HeightDoubt Doubt)> same in doubts.GroupBy(each => each.Doubt.Question.Id))
        {
            Dictionary<string, double?> heights = same.ToDictionary(each => each.Building.Id, each => each.Doubt.OtherMetres);
            Building[] added = [.. site.PossibleBuildings.Where(building => heights.ContainsKey(building.Id))];
            Reread taller = each => WithHeights(each, heights, added);
            bool liftsAntennas = site.Antennas.Any(antenna => antenna.Roof is { } roof && heights.ContainsKey(roof.Id));
            entries.Add(new Entry(same.First().Doubt.Question, [taller], liftsAntennas ? null : taller));
        }
    }

    /// <param name="Question">What is unclear.</param>
    /// <param name="Others">Each other reading.</param>
    /// <param name="Cover">A reading that is nowhere less exposed than any of them, or than the one taken. Null if there is none.</param>
    private sealed record Entry(Question Question, IReadOnlyList<Reread> Others, Reread? Cover);
}
