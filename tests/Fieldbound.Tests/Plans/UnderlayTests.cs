using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Fieldbound.Formats.Drawings;

namespace Fieldbound.Tests.Plans;

public sealed class UnderlayTests : IDisposable
{
    /// <summary>In millimetres: a line of 10 m, and a block of a quarter circle and a word, put in at twice its size and turned by 90°.</summary>
    private const string Drawing =
        "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 Door 10 0 20 0 "
        + "0 ARC 10 0 20 0 40 500 50 0 51 90 0 TEXT 10 500 20 0 40 100 1 Door 0 ENDBLK 0 ENDSEC "
        + "0 SECTION 2 ENTITIES 0 LINE 10 0 20 0 11 10000 21 0 0 INSERT 2 Door 10 3000 20 0 41 2 42 2 50 90 0 ENDSEC 0 EOF";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_block_is_scaled_turned_and_moved_with_its_arc_and_text()
    {
        Underlay underlay = Read("{ file: roof.dxf, x_m: 1, y_m: 2 }", Drawing);
        UnderlayText word = Assert.Single(underlay.Texts);

        Assert.Equal([(1, 2), (11, 2)], underlay.Lines[0]);
        Assert.All(underlay.Lines[1], at => Assert.Equal(1, double.Hypot(at.X - 4, at.Y - 2), 9));
        Assert.Equal(3, underlay.Lines[1][^1].X, 9);
        Assert.Equal([4, 3, 0.2, 90], new[] { word.X, word.Y, word.Height, word.Degrees }.Select(value => Math.Round(value, 9)));
    }

    [Fact]
    public void A_closed_polyline_and_a_ring_of_lines_are_outlines_and_an_open_one_is_not()
    {
        const string entities =
            "0 SECTION 2 ENTITIES 0 LWPOLYLINE 70 1 10 0 20 0 10 4 20 0 10 4 20 3 0 LWPOLYLINE 70 0 10 9 20 0 10 9 20 5 10 8 20 5 "
            + "0 LINE 10 20 20 0 11 30 21 0 0 LINE 10 30 20 9 11 30 21 0 0 LINE 10 30 20 9 11 20 21 9 0 LINE 10 20 20 9 11 20.0000001 21 0 "
            + "0 ENDSEC 0 EOF";
        string path = scratch.Write("roof.dxf", entities.Replace(' ', '\n'));

        (double X, double Y)[][] outlines = DxfOutlines.Of(new DxfDrawing(Fieldbound.Formats.Files.FileStore.Disk.Open(path)));

        Assert.Equal([90, 6], outlines.Select(outline => Footprint.FromCorners(outline).Geometry.Area));
    }

    [Fact]
    public void It_is_turned_clockwise() => Assert.Equal(-10, Read("{ file: roof.dxf, rotation_deg: 90 }", Drawing).Lines[0][1].Y, 9);

    [Theory]
    [InlineData("AutoCAD Binary DXF\r\n\u001a\0", "binary")]
    [InlineData("AC1032\0\0\0\0\0", "DWG")]
    [InlineData("0 SECTION 2 ENTITIES 0 LINE 10 0 20 0 11 10 21 0 0 ENDSEC 0 EOF", "no scale")]
    public void What_cannot_be_drawn_is_refused_with_its_cause(string content, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read("roof.dxf", content)).Message);

    [Fact]
    public void A_picture_needs_its_scale_and_is_then_in_each_report()
    {
        string picture = Repository.At("docs", "images", "plan.png");
        Assert.Contains("no scale", Assert.Throws<InputException>(() => SiteWith(picture)).Message);

        Report report = Report.Of(
            Assessment.Of(SiteWith($"{{ file: {picture}, width_m: 30, rotation_deg: 20 }}"), new FieldOptions(), default),
            new ReportOptions(),
            default
        );
        Assert.Contains("<image ", report.ToHtml());
        Assert.Contains("/Subtype/Image", System.Text.Encoding.Latin1.GetString(report.ToPdf()).Replace(" ", ""));
        using WordprocessingDocument word = WordprocessingDocument.Open(new MemoryStream(report.ToDocx()), isEditable: false);
        Assert.Single(word.MainDocumentPart.ImageParts);
        Assert.Empty(new OpenXmlValidator(FileFormatVersions.Office2019).Validate(word).Select(error => error.Description));
    }

    [CorpusFact]
    public void A_real_drawing_that_states_the_wrong_unit_is_refused_until_that_is_given()
    {
        string path = Corpus.At("plans", "floorplan.dxf");

        Assert.Contains("says that its unit is mm", Assert.Throws<InputException>(() => SiteWith(path)).Message);
        Assert.NotEmpty(SiteWith($"{{ file: {path}, unit: in }}").Underlay.Texts);
    }

    private Underlay Read(string underlay, string content)
    {
        scratch.Write("roof.dxf", content.StartsWith('0') ? content.Replace(' ', '\n') : content);
        return SiteWith(underlay).Underlay;
    }

    private Site SiteWith(string underlay) =>
        scratch.Read(
            $$"""
            version: 1
            antennas: [{ id: A, height_m: 13, frequency_mhz: 900, power_w: 5, gain_dbi: 2, h_beamwidth_deg: 360 }]
            buildings: [{ id: Host, polygon: [[-9, -9], [9, -9], [9, 9], [-9, 9]], height_m: 10, entries: [{ id: Door, x_m: 5, y_m: 5 }] }]
            underlay: {{underlay}}
            """,
            "site.yaml"
        );
}
