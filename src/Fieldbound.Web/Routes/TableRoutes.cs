using System.Text;
using System.Text.Json.Nodes;
using Fieldbound.Formats.Files;
using Fieldbound.Formats.Sites;
using Fieldbound.Formats.Tables;
using Fieldbound.Formats.Tables.Mapping;
using Fieldbound.Input;
using Fieldbound.Sites;
using Fieldbound.Web.Schemas;

namespace Fieldbound.Web.Routes;

/// <summary>Asking the user what a table means.</summary>
internal static class TableRoutes
{
    private const int SamplesShown = 4;
    private const int LongestSample = 40;

    public static void Map(RouteGroupBuilder api, Workbench bench)
    {
        api.MapPost("/table", (TableRequest request) => new TableReply(PreviewOf(request)))
            .WithSummary("The columns of the antenna table among some files, with what each seems to be.");
        api.MapPost("/column-map", (ColumnMapRequest request) =>
                new ColumnMapReply(ColumnMapWriter.ToYaml(request.Columns, request.Constants ?? [], request.Sheet))
            )
            .WithSummary("The column map for some choices. Import it with its table.");
        api.MapPost("/reread", (RereadRequest request) => new RereadReply(Reread(request, bench.Read(request.Draft))))
            .WithSummary("The site with the other reading of a doubt written into its rows.");
    }

    /// <summary>Null unless the files hold one table, and no site file or column map that says how to read it.</summary>
    private static TablePreview? PreviewOf(TableRequest request)
    {
        MemoryStore store = Workbench.NewStore(request.Files);
        ILookup<DroppedKind, InputFile> dropped = request.Files.Keys.Select(name => store.Open(name)).ToLookup(DroppedKinds.Of);
        bool isExplained = dropped[DroppedKind.Site].Any() || dropped[DroppedKind.Archive].Any() || dropped[DroppedKind.ColumnMap].Any();
        if (isExplained || dropped[DroppedKind.Table].ToArray() is not [InputFile file])
        {
            return null;
        }

        TableSurvey survey = new(file, request.Sheet, request.HeaderRow, [.. (request.KnownMaps ?? []).Select(MapOf).OfType<ColumnMap>()]);
        if (!survey.HasNumbers && !survey.IsReadable && survey.RivalSheets.Count == 0)
        {
            throw ForeignFile.Refusal(file, "text, or a table with no rows of figures");
        }

        return new TablePreview(
            File: file.Path,
            Sheets: [.. survey.Sheets],
            Sheet: survey.SheetName,
            RivalSheets: [.. survey.RivalSheets],
            TopRows:
            [
                .. survey.TopRows.Select(row => new TopRow(
                    row.Number,
                    Sample(string.Join(", ", row.Cells.Where(cell => cell.Length > 0)))
                )),
            ],
            HeaderRow: survey.Header.Number,
            RowCount: survey.RowCount,
            Columns: [.. survey.Columns.Select(PreviewOf)],
            HasKnownMap: survey.KnownMap is not null,
            IsReadable: survey.IsReadable,
            IsUnderstood: survey.IsUnderstood
        );
    }

    private static ColumnPreview PreviewOf(SurveyedColumn column) =>
        new(
            Header: column.Header,
            Title: column.Title,
            Samples: [.. column.Cells.Distinct().Take(SamplesShown).Select(Sample)],
            Field: column.Field?.Name,
            Unit: column.Unit,
            PositiveUp: column.IsPositiveUp,
            Question: column.Question,
            Suggestions: [.. column.Suggestions.Select(field => field.Name)],
            Completes: column.Completes,
            Units: Field.OfAntennas.ToDictionary(field => field.Name, column.UnitAs)
        );

    private static string Sample(string cell) => Wording.Shortened(Wording.OneLine(cell), LongestSample);

    /// <summary>A map that no longer reads is only not offered.</summary>
    private static ColumnMap? MapOf(string text)
    {
        const string name = "columns.yaml";
        MemoryStore store = new(new Dictionary<string, byte[]> { [name] = Encoding.UTF8.GetBytes(text ?? "") });
        return new Findings().Attempt(() => ColumnMap.Read(store, name, default, Field.OfAntennas));
    }

    private static JsonObject Reread(RereadRequest request, Site site)
    {
        Readings readings = new(site);
        Question question = readings.Questions.FirstOrDefault(each => each.Id == request.Doubt)
            ?? throw new InputException(default, $"The site has no doubt {Wording.Quote(request.Doubt)}.", "Take an id from its result.");
        Site other = readings.Restated(question)
            ?? throw new InputException(default, "Only you can give the right value.", question.Remedy.ToString());
        return SiteDocument.Of(other, request.Draft.Site, MemoryStore.Tidy);
    }
}
