using Fieldbound.Assessments.Search;

namespace Fieldbound.Tests.Assessments;

public class PlaceTests
{
    /// <summary>An isotropic source that gives the public limit at 900 MHz, 4.5 W/m², at 10 m.</summary>
    private static readonly Site Beacon = Make.Site(Make.Eirp(900, 4.5 * 4 * Math.PI * 100), 40);

    public static TheoryData<int, FieldModel> Cases => Dice.SeedsAndModels(4);

    public static TheoryData<string> Examples =>
        [
            "cernosice/site.yaml",
            "mixed/site.yaml",
            "rooftop/site.yaml",
            "starter/site.yaml",
            "albanian/antennas.csv",
            "greek/antennas.csv",
            "slovenian/antennas.csv",
        ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void No_point_of_a_building_or_place_beats_its_bound_and_the_sites_bound_is_within_2_percent(int seed, FieldModel model)
    {
        Dice dice = new(seed);
        (Site site, FieldOptions options) = (dice.Town(), new FieldOptions { Model = model });
        (SiteVerdict siteVerdict, ExposureField field) = (SiteVerdict.Of(site, options, CancellationToken.None), new(site, options));

        foreach (Building building in site.Buildings)
        {
            Check(building.Id, building.Footprint, building.WallLoss.Db > 0 ? building.HeightMetres : 0, building.HeightMetres + 2);
            Check(building.Id, new Footprint(building.Footprint.Geometry.Boundary), 0, building.HeightMetres);
        }

        Check("balcony", site.Places[0].Footprint, site.Places[0].FloorMetres, site.Places[0].FloorMetres + 2);
        Assert.InRange(siteVerdict.Bound, siteVerdict.Places.Max(place => place.MaxRatioBound), 1.02 * siteVerdict.Worst.MaxRatio);
        Assert.Equal(siteVerdict.Worst.MaxRatio, field.At(siteVerdict.Worst.WorstPoint).Ratio);

        void Check(string id, Footprint footprint, double low, double high) =>
            Assert.InRange(
                field
                    .Evaluate([.. Enumerable.Range(0, 1000).Select(_ => dice.Within(footprint, low, high)).Where(field.IsModelled)])
                    .Max(value => value.Ratio),
                0,
                siteVerdict.Places.Single(place => place.Id == id).MaxRatioBound
            );
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void The_bound_is_within_2_percent_on_each_example(string example)
    {
        SiteVerdict siteVerdict = SiteVerdict.Of(SiteFile.Read(Run.Example(example)), new FieldOptions(), CancellationToken.None);

        Assert.InRange(siteVerdict.Bound / siteVerdict.Worst.MaxRatio, 1, 1.02);
    }

    [Fact]
    public void A_dishs_beam_over_a_balcony_slips_through_a_half_metre_grid_and_is_found()
    {
        // The beam of a 15 cm dish passes midway between the grid's lines, a quarter of a metre from each.
        Site site = Make.Site(Make.Antenna(Make.Dish(0.15, 80000, 0.1, 40)) with { Position = new Position(0.25, 0, 20.75) }) with
        {
            Places =
            [
                new Place
                {
                    Id = "balcony",
                    Footprint = Towns.Rectangle(-2, 2, 2, 3.5),
                    FloorMetres = 20,
                },
            ],
        };
        Position[] grid =
        [
            .. from x in Enumerable.Range(-4, 9)
            from y in Enumerable.Range(4, 4)
            from z in Enumerable.Range(40, 5)
            select new Position(x / 2.0, y / 2.0, z / 2.0),
        ];

        Assessment assessment = site.Assess();

        Assert.InRange(new ExposureField(site, new FieldOptions()).Evaluate(grid).Max(value => value.Ratio), 0, 0.5);
        Assert.Equal((Verdict.Exceeded, "balcony"), (assessment.Verdict, assessment.Places[0].Id));

        // 16·P/(π·D²) is 22.6 W/m² up to 1.5 m, and so 17 at the balcony, against a limit of 10. auto adds 1 dB.
        Close.InDb(1.7 * 1.259, assessment.MaxRatio, 0.05);
    }

    [Theory]
    [InlineData(Access.Public, 100.0 / 64, PlacePart.Roof, 32)]
    [InlineData(Access.Occupational, 1, PlacePart.Inside, 30)]
    [InlineData(Access.Closed, 1, PlacePart.Inside, 30)]
    public void A_roof_holds_a_person_of_2_m_under_its_own_limit(Access roof, double ratio, PlacePart part, double z)
    {
        PlaceResult worst = Worst(Beacon with { Buildings = [Towns.Block("B", -5, -5, 10, 30) with { RoofAccess = roof }] });

        Assert.Equal((part, z), (worst.Part, Math.Round(worst.WorstPoint.Z, 2)));
        Close.To(ratio, worst.MaxRatio, 1e-3);
    }

    [Fact]
    public void A_wall_loss_spares_the_inside_and_not_the_facade()
    {
        PlaceResult worst = Worst(
            Beacon with
            {
                Buildings = [Towns.Block("B", -5, -5, 10, 30) with { RoofAccess = Access.Closed, WallLoss = Attenuation.FromDb(10) }],
            }
        );

        Assert.Equal((PlacePart.Facade, 9), (worst.Part, worst.Floor));
        Close.To(100.0 / 125, worst.MaxRatio, 1e-3);
    }

    [Fact]
    public void A_courtyard_is_not_part_of_its_building()
    {
        Footprint ring = Footprint.FromPolygons([
            [
                [(-20, -20), (20, -20), (20, 20), (-20, 20)],
                [(-12, -12), (12, -12), (12, 12), (-12, 12)],
            ],
        ]);

        Close.To(
            100.0 / 144,
            Worst(
                Beacon with
                {
                    Buildings =
                    [
                        new Building
                        {
                            Id = "B",
                            Footprint = ring,
                            HeightMetres = 45,
                        },
                    ],
                }
            ).MaxRatio,
            1e-3
        );
    }

    [Fact]
    public void A_place_is_held_to_its_own_limit_set()
    {
        Place school = new()
        {
            Id = "school",
            Footprint = Footprint.FromPoint(0, 0),
            Limits = LimitSet.BuiltIn("italy-attention"),
        };

        // 0.59 W/m² against 5654.87 W/(4π·38² m²).
        Close.To(0.31163 / 0.59, Worst(Beacon with { Places = [school] }).MaxRatio, 1e-3);
    }

    [Fact]
    public void A_closed_area_is_taken_out_of_the_ground() =>
        Close.To(
            100.0 / ((38 * 38) + 400),
            Worst(
                Beacon with
                {
                    Places =
                    [
                        new Place
                        {
                            Id = "yard",
                            Footprint = Towns.Rectangle(-20, -20, 20, 20),
                            Access = Access.Closed,
                        },
                    ],
                }
            ).MaxRatio,
            1e-3
        );

    [Fact]
    public void An_outline_that_crosses_itself_is_repaired_and_named()
    {
        Building bow = new()
        {
            Id = "bow",
            Footprint = Footprint.FromCorners([(20, 0), (30, 10), (30, 0), (20, 10)]),
            HeightMetres = 45,
        };

        Assessment assessment = (Beacon with { Buildings = [bow] }).Assess(Make.FarField);

        Close.To(0.25, assessment.MaxRatio, 1e-3);
        Assert.Contains(assessment.Warnings, warning =>
            warning.Code == "outline-repaired" && warning.Message.Contains("bow", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(0.9, Verdict.Inconclusive)]
    [InlineData(1e-9, Verdict.Compliant)]
    public void Out_of_budget_the_bound_still_holds_and_decides(double ratio, Verdict expected)
    {
        static Site Tilted(double watts) => Make.Site(Make.Panel(watts: watts) with { ElectricalTilt = Tilt.Down(10) }, 9);
        Site site = Tilted(ratio / Tilted(watts: 1).Assess(Make.FreeSpace).MaxRatio);
        Assessment hurried = AssessmentBuilder.Build(site, Make.FreeSpace, Goal.Prove with { Budget = 2 }, null, CancellationToken.None);

        Assert.Equal(expected, hurried.Verdict);
        Assert.True(hurried.MaxRatioBound > site.Assess(Make.FreeSpace).MaxRatioBound);
        Assert.Contains(hurried.Warnings, warning => warning.Code == "search-budget");
    }

    [Fact]
    public void Operators_above_5_percent_of_the_limit_are_flagged_at_each_place()
    {
        System.Text.Json.Nodes.JsonArray places = Run.JsonOf("assess", Run.Example("rooftop/site.yaml")).AsObject()["places"].AsArray();

        Assert.All(places, place =>
            Assert.All((string[])["antennas", "bands", "operators"], kind =>
                Close.To((double)place["max_ratio"], place[kind].AsArray().Sum(each => (double)each["ratio"]), 1e-6)
            )
        );
        Assert.All(places.SelectMany(place => place["operators"].AsArray()), each =>
            Assert.Equal((double)each["ratio"] > 0.05, (bool)each["above_5_percent"])
        );
        Assert.Contains(places[0]["operators"].AsArray(), each => (bool)each["above_5_percent"]);
    }

    private static PlaceResult Worst(Site site) => SiteVerdict.Of(site, Make.FarField, CancellationToken.None).Worst;
}
