namespace Fieldbound.Tests.Fields;

public sealed class EnvelopeTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string, FieldModel> Ranges => new MatrixTheoryData();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("a.msi | b.msi")]
    [InlineData("b.msi;a.msi")]
    [InlineData("?.MSI")]
    [InlineData("both.txt")]
    [InlineData("both.txt#1|both.txt#traf*")]
    public void Several_patterns_give_the_highest_of_them_each_with_its_own_gain(string cell)
    {
        string broadcast = Make.Msi("NAME broadcast\nGAIN 15 dBi"),
            traffic = Make.Msi("NAME traffic\nGAIN 22 dBi", horizontal: 14, tilt: 10, turn: 40);
        scratch.Write("a.msi", broadcast);
        scratch.Write("b.msi", traffic);
        scratch.Write("both.txt", broadcast + traffic + Make.Msi("NAME other band\nFREQUENCY 700\nGAIN 30 dBi"));
        Dice dice = new(1);
        Site[] sites =
        [
            .. new[] { cell, "a.msi", "b.msi" }.Select(name =>
                scratch.Read($"id,height_m,frequency_mhz,power_w,length_m,pattern\nA,30,3500,100,0.7,{name}")
            ),
        ];
        Position[] points = [.. Enumerable.Range(0, 2000).Select(_ => dice.Near(sites[0]))];
        Exposure[][] values = [.. sites.Select(site => new ExposureField(site, Make.FreeSpace).Evaluate(points))];
        Assert.All(Enumerable.Range(0, points.Length), i =>
            Close.To(Math.Max(values[1][i].Ratio, values[2][i].Ratio), values[0][i].Ratio, 1e-5)
        );
    }

    [Theory]
    [MemberData(nameof(Ranges))]
    public void A_range_covers_every_setting_in_it(string kind, FieldModel model)
    {
        Dice dice = new(7);
        Band band = kind == "dish" ? Make.Dish() : Make.Panel();
        (bool turns, bool leans, bool steers) = (
            kind is "azimuth" or "all" or "dish",
            kind is "mechanical" or "all" or "dish",
            kind is "electrical" or "all"
        );
        Antenna ranged = Make.Antenna(steers ? band with { ElectricalTilt = Tilt.Down(2), ElectricalTiltTo = Tilt.Down(10) } : band) with
        {
            Azimuth = Angle.FromDegrees(340),
            AzimuthTo = turns ? Angle.FromDegrees(20) : null,
            MechanicalTilt = Tilt.Down(3),
            MechanicalTiltTo = leans ? Tilt.Down(9) : null,
        };
        ExposureField envelope = new(Make.Site(ranged), new FieldOptions { Model = model });
        foreach (double share in (double[])[0, 0.3, 0.8, 1])
        {
            Site one = Make.Site(
                Make.Antenna(steers ? band with { ElectricalTilt = Tilt.Down(2 + (8 * share)) } : band) with
                {
                    Azimuth = Angle.FromDegrees(340 + (turns ? 40 * dice.OneOf(share, 1 - share) : 0)),
                    MechanicalTilt = Tilt.Down(3 + (leans ? 6 * dice.OneOf(share, 1 - share) : 0)),
                }
            );
            Position[] points = [.. Enumerable.Range(0, 5000).Select(_ => dice.Near(one)).Where(envelope.IsModelled)];
            double[] excess =
            [
                .. envelope
                    .Evaluate(points)
                    .Zip(new ExposureField(one, new FieldOptions { Model = model }).Evaluate(points), (all, each) =>
                        Decibels.FromRatio(all.Ratio / each.Ratio)
                    ),
            ];
            Assert.InRange(excess.Min(), -KernelCase.RoundingDb, 1);
        }
    }

    [Fact]
    public void Ranges_are_read_from_a_table_and_stated_in_the_report()
    {
        Site site = scratch.Read(
            "id,height_m,frequency_mhz,power_w,gain_dbi,length_m,h_beamwidth_deg,v_beamwidth_deg,azimuth_deg,electrical_tilt_deg,power_reduction\nA,30,900,40,17,2,65,8,350..30,2..10,25%"
        );
        Assert.Equal((10, new Interval(2, 10)), (site.Antennas[0].MiddleAzimuth.Degrees % 360, site.Antennas[0].Bands[0].ElectricalTilts));
        string html = Report.Of(site.Assess(), new ReportOptions(), CancellationToken.None).ToHtml();
        Assert.All(["350° to 30°", "2° down to 10° down", "power reduction factor of 0.25"], text =>
            Assert.Contains(text, html, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_pattern_file_is_shifted_to_cover_a_range_of_tilt()
    {
        scratch.Write("p.msi", Make.Msi(tilt: 2));
        Site site = scratch.Read("id,height_m,frequency_mhz,power_w,pattern,electrical_tilt_deg\nA,30,900,40,p.msi,2..10");
        Close.To(1.595329, site.DensityAt(0, 9.848078, 30 - 1.736482), 1e-4);
        Assert.Contains(new ExposureField(site, Make.FarField).Warnings, warning => warning.Code == "tilt-range-shifted");
    }

    private sealed class MatrixTheoryData : TheoryData<string, FieldModel>
    {
        public MatrixTheoryData()
        {
            foreach (string kind in (string[])["electrical", "mechanical", "azimuth", "all", "dish"])
            {
                Add(kind, FieldModel.FarField);
                Add(kind, FieldModel.Auto);
            }

            Add("dish", FieldModel.GreekDish);
        }
    }
}
