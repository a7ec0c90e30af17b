using System.Text.RegularExpressions;
using Fieldbound.Assessments.Measurements;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Patterns;
using Fieldbound.Formats.Tables;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Sites;

namespace Fieldbound.Formats.Sites;

/// <summary>Reads one site: its file, the table and patterns that it names, and its limits.</summary>
internal sealed partial class SiteLoader
{
    private const int MaxYamlBytes = 16 << 20;

    private readonly SiteReadOptions options;
    private readonly Findings findings = new();
    private readonly List<InputRecord> inputs = [];
    private readonly Dictionary<string, LimitSet> limitSets = [];
    private readonly PatternLibrary patterns;

    private readonly Func<string, bool> isTrusted;
    private readonly List<string> confirmed = [];
    private string[] inferredHeaders = [];

    private SiteLoader(SiteReadOptions options, Func<string, bool> isTrusted)
    {
        this.options = options;
        this.isTrusted = isTrusted;
        patterns = new PatternLibrary(options.Store, inputs, findings);
    }

    /// <summary>
    /// A column whose field is only inferred from its header must not keep a table from opening. So a refused table is tried again without
    /// the inferred columns that are at fault, and then without any. They raise doubts as unused columns instead.
    /// </summary>
    public static Site Load(InputFile file, SiteReadOptions options)
    {
        SiteLoader first = new(options, _ => true);
        try
        {
            return first.Load(file);
        }
        catch (InputException refusal) when (first.inferredHeaders.Length > 0)
        {
            string[] atFault =
            [
                .. first.inferredHeaders.Where(header => refusal.Problems.Any(problem => problem.Column == Wording.OneLine(header))),
            ];
            Site? site = (atFault.Length == 0 ? null : Without(atFault.Contains)) ?? Without(_ => true);
            return site ?? throw new InputException(refusal.Problems);
        }

        Site? Without(Func<string, bool> isLeftOut) =>
            new Findings().Attempt(() => new SiteLoader(options, header => !isLeftOut(header)).Load(file));
    }

    private Site Load(InputFile file)
    {
        Site site = new()
        {
            Name = Path.GetFileNameWithoutExtension(file.Path),
            ChosenLimits = options.Limits,
            Antennas = [],
        };
        YamlValue? root = IsYaml(file) ? ParseYaml(file) : null;
        StoredDoubts stored = new(root, findings);
        List<AntennaRow> rows = root is null ? ReadTable(file, site.Limits, null, null) : ReadYaml(root, file, ref site);
        rows = rows.ConvertAll(row => Stages.Marked(row with { Antenna = row.Antenna.WithDoubts([.. stored.Of(row.Record)]) }));
        site = site with { Confirmed = [.. StoredDoubts.ConfirmedIn(root).Concat(confirmed).Concat(options.Confirmed).Distinct()] };
        (List<Antenna> antennas, GeoLocation? origin) = SiteAssembler.Assemble(rows, site.Location, findings);
        if (antennas.Count == 0 && findings.ProblemCount == 0)
        {
            findings.Refuse(file.Place, "There are no antennas.", "Add a row for each band of each antenna.");
        }

        YamlPlaces places = new(named => ReadLimits(named, file), findings);
        SiteGround ground = new(file, root, options.Terrain, findings);
        inputs.AddRange(ground.Terrain?.Readings ?? []);
        site = site with
        {
            Antennas = antennas,
            Location = origin,
            GroundAltitudeMetres = ground.StatedAltitude,
            GroundMaterial = ground.Material,
            Places = places.Read(root?["places"], origin),
            WorkAreas = places.Read(root?["work_areas"], origin),
            Underlay = YamlUnderlay.Read(root?["underlay"], file, inputs, findings),
        };
        YamlBuildings buildings = new(file, named => ReadLimits(named, file), inputs, ground.Terrain, findings);
        site = buildings.AddTo(site, root, options.Buildings);
        site = ground.WithHeights(ground.AddTo(site, buildings.HasCityModel), rows);
        site = site with
        {
            Antennas = SiteAssembler.OnRoofs(site, rows),
            Report = YamlReport.Read(root?["report"], file, inputs, findings),
            Measurements = MeasurementFile.Read(root?["measurements"], file, inputs, findings),
            Tolerances = TolerancesOf(root?["uncertainty"]),
            Warnings = findings.Warnings,
            Inputs = inputs,
        };
        findings.ThrowIfRefused();
        site = Stages.Split(site, file.Place, findings);
        findings.ThrowIfRefused();
        MeasuredBands.Check(site, findings);
        SiteRules.Check(site, findings);
        PlaceRules.Check(site, findings);
        findings.ThrowIfRefused();
        site = Grounding.Of(site);
        TerrainRules.Check(site, findings);
        findings.ThrowIfRefused();
        return site;
    }

    private static Tolerances TolerancesOf(YamlValue? stated) =>
        stated?.AllowOnly("power_db", "loss_db", "gain_db", "position_m", "tilt_deg", "model_db") != true
            ? new Tolerances()
            : new Tolerances
            {
                PowerDb = stated["power_db"]?.Number(0, Tolerances.MostDb),
                LossDb = stated["loss_db"]?.Number(0, Tolerances.MostDb),
                GainDb = stated["gain_db"]?.Number(0, Tolerances.MostDb),
                PositionMetres = stated["position_m"]?.Number(0, Tolerances.MostMetres),
                TiltDegrees = stated["tilt_deg"]?.Number(0, Tolerances.MostDegrees),
                ModelDb = stated["model_db"]?.Number(0, Tolerances.MostDb),
            };

    private static bool IsYaml(InputFile file) =>
        Path.GetExtension(file.Path).ToUpperInvariant() is ".YAML" or ".YML"
        || (!file.IsZip && !file.IsCompoundFile && YamlKey().IsMatch(file.Text));

    [GeneratedRegex(@"^antennas: *(?:#|\[|\r?$|\S+\.\w+\s*$)", RegexOptions.Multiline)]
    private static partial Regex YamlKey();

    private YamlValue ParseYaml(InputFile file)
    {
        if (file.Bytes.Length > MaxYamlBytes)
        {
            throw file.Refusal(Invariant($"The site file is larger than {MaxYamlBytes >> 20} MB."), "Move the antennas to a table.");
        }

        YamlValue root = YamlValue.ParseVersioned(file.Text, file.Path, findings);
        inputs.Add(file.Record($"site file, {file.Encoding}"));
        root.AllowOnly(
            "version",
            "name",
            "location",
            "limits",
            "averaging",
            "ground",
            "terrain",
            "antennas",
            "columns",
            "sheet",
            SiteDocument.KeptMap,
            "buildings",
            "places",
            "work_areas",
            "underlay",
            "report",
            "measurements",
            "uncertainty",
            StoredDoubts.ConfirmKey,
            StoredDoubts.DoubtsKey,
            StoredDoubts.NotesKey
        );
        if (root[SiteDocument.KeptMap]?.Text() is { } kept && file.Store.Exists(file.Beside(kept)))
        {
            inputs.Add(file.Store.Open(file.Beside(kept)).Record("column map"));
        }

        return root;
    }

    private List<AntennaRow> ReadYaml(YamlValue root, InputFile file, ref Site site)
    {
        LimitSet? limits = options.Limits ?? (root["limits"] is { } named ? ReadLimits(named, file) : null);
        site = site with { Name = root["name"]?.Text() ?? site.Name, Location = ReadLocation(root["location"]), ChosenLimits = limits };
        site = site with { Averaging = Names.Parse<Averaging>(root["averaging"]?.Choice(Names.All<Averaging>())) ?? site.Averaging };

        // Frequencies are not checked against a set that could not be read.
        limits ??= root["limits"] is null ? site.Limits : null;
        if (
            root["antennas"] is { IsText: false } inline
            && (root["columns"] ?? root["sheet"] ?? (object?)options.ColumnMap ?? options.Sheet) is not null
        )
        {
            findings.Refuse(inline.Place, "A column map or a sheet is named, but the antennas are not in a table.", "Leave it out.");
        }

        (string Path, InputPlace Place)? map =
            root["columns"] is { } columns && columns.Text() is { } path ? (file.Beside(path), columns.Place) : null;
        return root.Required("antennas") switch
        {
            null => [],
            { IsText: true } table => findings.Attempt(() =>
                ReadTable(file.Store.Open(file.Beside(table.Text()!), table.Place), limits, map, root["sheet"]?.Text())
            ) ?? [],
            var list => ReadRows(YamlAntennas.Records(list, findings), file, limits),
        };
    }

    private LimitSet? ReadLimits(YamlValue named, InputFile site) =>
        named.Text() is not { } name
            ? null
            : limitSets.GetValueOrDefault(name)
                ?? findings.Attempt(() =>
                {
                    LimitSet limits = LimitFile.Read(site.Store, name, site.Beside(name), named.Place, out InputFile? file);
                    inputs.AddRange(file is null ? [] : [file.Record("limit set")]);
                    return limitSets[name] = limits;
                });

    private GeoLocation? ReadLocation(YamlValue? location)
    {
        if (location is null)
        {
            return null;
        }

        Record record = YamlAntennas.RecordOf(location.Entries(), location.Place, findings, [Field.Latitude, Field.Longitude]);
        record.Require(Field.Latitude);
        record.Require(Field.Longitude);
        return (record.Coordinate(Field.Latitude), record.Coordinate(Field.Longitude)) is ({ } latitude, { } longitude)
            ? GeoLocation.FromDegrees(latitude, longitude)
            : null;
    }

    private List<AntennaRow> ReadTable(InputFile file, LimitSet? limits, (string Path, InputPlace Place)? namedMap, string? sheet)
    {
        namedMap = options.ColumnMap is { } chosen ? (chosen, default) : namedMap;
        ColumnMap? map = namedMap is var (path, place) ? ColumnMap.Read(file.Store, path, place, Field.OfAntennas) : null;
        Table table = new(file, Field.OfAntennas, findings, map, options.Sheet ?? sheet, isTrusted, RowLimit.OfSite);
        inferredHeaders = [.. table.Uses.Where(use => use.IsInferred || use.Spare?.Kind == SpareKind.Ground).Select(use => use.Header)];
        confirmed.AddRange(map?.Confirmed ?? []);
        bool[] present = table.RequireAntennaColumns(options.HeightIsOptional);
        InputRecord reading = table.Reading;
        inputs.AddRange(map is null ? [reading] : [reading, map.Reading]);
        table.WarnOfIgnoredColumns();

        // If neither frequency nor power is there, the rows would only repeat that.
        List<AntennaRow> rows = present[1] || present[2] ? ReadRows(table.Records(), file, limits) : [];
        if (present.Contains(false) || table.LacksUnit)
        {
            table.OfferMap();
        }

        RowDoubt[] ofSheets = OtherSheets.DoubtsOf(table.Sheet);
        return rows.ConvertAll(row => row with { Antenna = row.Antenna.WithDoubts(ofSheets) });
    }

    private List<AntennaRow> ReadRows(IEnumerable<Record> records, InputFile file, LimitSet? limits)
    {
        List<Record> all = [.. records.Take(RowLimit.OfSite.Most + 1)];
        return all.Count > RowLimit.OfSite.Most
            ? throw RowLimit.OfSite.Refusal(file)
            :
            [
                .. all.Select(record =>
                        AntennaRow.Read(
                            record,
                            limits,
                            options.HeightIsOptional,
                            band => patterns.WithPatterns(band, record, record.MapOf(Field.Pattern) ?? file),
                            findings
                        )
                    )
                    .OfType<AntennaRow>(),
            ];
    }
}
