namespace Fieldbound.Tests.Fields;

/// <summary>The models against NEC-2, IEC 62232 and a published site.</summary>
public class ReferenceTests
{
    public static TheoryData<string> Cases => [.. Comparison.StemsIn(Repository.At("validation", "fullwave")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Auto_calls_no_over_limit_point_safe_and_stays_within_3_dB(string name)
    {
        Comparison auto = Comparison.Of(Repository.At("validation", "fullwave", name), FieldModel.Auto);
        Assert.True(auto.OverLimit > 50);
        Assert.Empty(auto.Missed);
        Assert.InRange(auto.MedianDb, 0, 3);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Auto_misses_none_from_the_data_sheet_alone(string name) =>
        Assert.Empty(Comparison.Of(Repository.At("validation", "fullwave", name), FieldModel.Auto, dataSheetOnly: true).Missed);

    [Fact]
    public void The_comparison_does_catch_an_unsafe_model() =>
        Assert.InRange(Comparison.Of(Repository.At("validation", "fullwave", "panel-900"), FieldModel.FarField).Missed.Count, 111, 222);

    [Fact]
    public void Auto_is_0_to_3_dB_above_the_IEC_panel()
    {
        IReadOnlyList<Comparison.Sample> samples = Comparison.Of(Repository.At("validation", "iec", "iec-62232-panel"), FieldModel.Auto).Samples;
        Assert.Equal(15, samples.Count);
        Assert.All(samples, sample => Assert.InRange(sample.ExcessDb, 0, 3));
    }

    [CorpusFact]
    public void Far_field_gives_the_Swiss_site_within_half_a_percent()
    {
        (string Place, double Published, double Computed)[] places = SwissSite.Compare(Repository.Corpus);
        Assert.Equal(10, places.Length);
        Assert.All(places, place => Close.To(place.Published, place.Computed, 0.005));
    }
}
