namespace Fieldbound.Tests.Doubts;

/// <summary>A source 30 m up that gives twice the limit at a wall 10 m away, if that wall reaches so high.</summary>
public sealed class BuildingDoubtTests : IDisposable
{
    private const string Block = "{'type':'Polygon','coordinates':[[[10,-5],[20,-5],[20,5],[10,5],[10,-5]]]}";
    private const string Shed =
        "{'type':'Feature','properties':{'height':3},'geometry':{'type':'Polygon','coordinates':[[[50,0],[55,0],[55,5],[50,0]]]}}";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("'building:levels':'2, 9, 4'", "", 27)]
    [InlineData("'building:levels':[3,7]", "", 21)]
    [InlineData("'levels':'G+6'", "", 21)]
    [InlineData("'building:levels':'3-5','roof:height':'2.5 m'", "", 17.5)]
    [InlineData("'height':'40 ft 6 in'", "", 12.3444)]
    [InlineData("'height':'20′3″'", "", 6.1722)]
    [InlineData("'height':'ca. 14 m'", "", 14)]
    [InlineData("'height':'20-30 ft'", "", 9.144)]
    [InlineData("'height':null,'est_height':'8'", "", 8)]
    [InlineData(@"'other_tags':'\'name\'=>\'a, b\',\'building:levels\'=>\'5\''", "", 15)]
    [InlineData("'height':2,'DACH_H':'9,5'", "height_from: dach_h, default_height_m: 3", 9.5)]
    [InlineData("'OG':6", "levels_from: OG", 18)]
    [InlineData("'use':'shop'", "default_height_m: 7", 7)]
    [InlineData("'height':9,'ground_elev':412,'floor_area':40,'min_height':3", "", 9)]
    public void A_height_is_read_however_it_is_written(string properties, string keys, double metres)
    {
        Assessment assessment = Assess(Feature(properties, Block), keys);

        Close.To(metres, assessment.Site.Buildings[0].HeightMetres, 1e-9);
        Assert.Empty(assessment.Doubts);
    }

    [Theory]
    [InlineData("'use':'flats'", Block, "", "no-height-")]
    [InlineData("'height':'tall'", Block, "default_height_m: 7", "unreadable-height-")]
    [InlineData("'height':3600", Block, "", "unreadable-height-")]
    [InlineData("'height':6,'levels':11", Block, "", "height-against-levels-")]
    [InlineData("'GESCHOSSZA':11", Block, "default_height_m: 7", "other-height-")]
    [InlineData("'height':6,'max_height':33", Block, "", "other-height-")]
    [InlineData("'height':'6,33'", Block, "", "other-height-")]
    [InlineData("'building':'yes'", "{'type':'Point','coordinates':[15,0]}", "", "no-outline-")]
    [InlineData("'height':33", "{'type':'Polygon','coordinates':[[[15,-5],[15,5]]]}", "", "no-outline-")]
    public void A_building_that_may_reach_the_beam_makes_the_site_inconclusive(string properties, string geometry, string keys, string kind)
    {
        Assessment assessment = Assess(Feature(properties, geometry), keys);

        Doubt doubt = Assert.Single(assessment.Doubts);
        Assert.Equal(Verdict.Inconclusive, assessment.Verdict);
        Assert.StartsWith(kind, doubt.Id, StringComparison.Ordinal);
        Close.To(2, doubt.MaxRatioOtherwise, 0.01);
    }

    [Fact]
    public void A_building_with_no_height_decides_nothing_where_no_height_would_exceed()
    {
        Assessment assessment = Assess(Feature("", "{'type':'Polygon','coordinates':[[[20,-5],[30,-5],[30,5],[20,5],[20,-5]]]}"), "");

        Assert.Equal(Verdict.Compliant, assessment.Verdict);
        Close.To(0.5, Assert.Single(assessment.Doubts).MaxRatioOtherwise, 0.01);
    }

    [Theory]
    [InlineData("height_m: 12", Verdict.Compliant)]
    [InlineData("levels: 11", Verdict.Exceeded)]
    [InlineData("roof: closed", Verdict.Inconclusive)]
    public void The_site_file_can_settle_one_buildings_height(string change, Verdict verdict) =>
        Assert.Equal(verdict, Assess(Feature("'kod':'K7'", Block), $"id_from: kod }}, {{ id: K7, {change}").Verdict);

    [Theory]
    [InlineData("null")]
    [InlineData("{'type':'MultiPolygon','coordinates':[[[]]]}")]
    [InlineData("{'type':'Polygon','coordinates':'none'}")]
    public void A_feature_with_no_coordinates_is_named_and_stops_nothing(string geometry)
    {
        Assessment assessment = Assess($"{Feature("'height':33", Block)}\n{Feature("", geometry)}", "");

        Assert.Equal(Verdict.Exceeded, assessment.Verdict);
        Assert.EndsWith(
            ": building 2.",
            assessment.Warnings.Single(warning => warning.Code == "features-skipped").Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Coordinates_in_quotes_are_numbers() =>
        Close.To(
            2,
            Assess(Feature("'height':33", "{'type':'Polygon','coordinates':[[['10','-5'],['20','0'],['10','5']]]}"), "").MaxRatio,
            0.02
        );

    [Fact]
    public void A_property_that_no_feature_has_is_refused() =>
        Assert.Contains(
            "Did you mean hoogte",
            Assert.Throws<InputException>(() => Assess(Feature("'hoogte':9", Block), "height_from: hogte")).Message,
            StringComparison.Ordinal
        );

    [CorpusTheory]
    [InlineData("city_buildings.geojson", "location: { latitude: 59.9927, longitude: 30.3707 }", 0, 0, 1438)]
    [InlineData("tudcampus.geojson", "", 85367, 446100, 1529)]
    public void Real_files_with_odd_features_or_an_unknown_grid_open(string name, string location, double x, double y, int count)
    {
        string antennas = Invariant($"antennas: [{{ x_m: {x}, y_m: {y}, height_m: 90, frequency_mhz: 900, eirp_w: 1 }}]");

        Assert.Equal(
            count,
            scratch.Read($"version: 1\n{location}\n{antennas}\nbuildings: '{Corpus.At("unread", name)}'", "site.yaml").Buildings.Count
        );
    }

    private static string Feature(string properties, string geometry) =>
        $"{{'type':'Feature','properties':{{{properties}}},'geometry':{geometry}}}";

    /// <summary>The file has one feature to a line.</summary>
    private Assessment Assess(string features, string keys)
    {
        scratch.Write("b.geojsonl", $"{features}\n{Shed}\n".Replace('\'', '"'));
        string antennas = "antennas: [{ id: A, height_m: 30, frequency_mhz: 900, eirp_w: 11309.73 }]";
        return scratch.Read($"version: 1\n{antennas}\nbuildings: [{{ file: b.geojsonl, {keys} }}]", "site.yaml").Assess(Make.FarField);
    }
}
