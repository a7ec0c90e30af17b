using Fieldbound.Methods.Parts;
using Fieldbound.Reports.Figures;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;

namespace Fieldbound.Reports.Documents;

/// <summary>Lays out the parts that a national method puts into its report.</summary>
internal sealed class PartLayout(Language say, Site site) : IPartLayout<Block>
{
    public IEnumerable<Block> Of(IEnumerable<ReportPart> parts) => parts.Select(part => part.LayOut(this));

    public Block Of(Prose part) => new Paragraph(say[part.Words]);

    public Block Of(Subheading part) => new Heading(say[part.Words], part.OpensSection ? 1 : 2);

    public Block Of(TextTable part) => new Grid(say.Each(part.Headers), [.. part.Rows.Select(row => say.Each(row))], part.TextColumns);

    public Block Of(LimitRows part) => new LimitText(say).Rows(part.Limits);

    public Block Of(ResultTable part) => new StudyText(say).Results(site, part.Antennas, part.Keys);

    public Block Of(CurveChart part) => PartFigures.Curves(say, part);

    public Block Of(DistanceBars part) => PartFigures.Bars(say, part);

    public Block Of(LobeDiagram part) => PartFigures.Lobes(say, part);

    public Block Of(BoundaryDiagram part) => PartFigures.Boundary(say, part);
}
