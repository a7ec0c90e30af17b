namespace Fieldbound.Tests.Fields;

/// <summary>The models against NEC-2, FEKO, IEC 62232 and a published site.</summary>
public class ReferenceTests
{
    public static TheoryData<string> Cases => [.. ReferenceCase.StemsIn(Repository.At("validation", "fullwave")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Auto_calls_no_over_limit_point_safe_and_stays_within_3_dB(string name)
    {
        Comparison auto = Comparison.Of(Stored("fullwave", name));
        Assert.True(auto.OverLimit > 50);
        Assert.Empty(auto.Missed);
        Assert.InRange(auto.MedianDb, 0, 3);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Auto_misses_none_from_the_data_sheet_alone(string name) =>
        Assert.Empty(Comparison.Of(Stored("fullwave", name).FromDataSheet()).Missed);

    [Fact]
    public void The_comparison_does_catch_an_unsafe_model() =>
        Assert.InRange(Comparison.Of(Stored("fullwave", "panel-900"), FieldModel.FarField).Missed.Count, 111, 222);

    [Fact]
    public void Auto_is_0_to_3_dB_above_the_IEC_panel()
    {
        IReadOnlyList<Comparison.Sample> samples = Comparison.Of(Stored("iec", "iec-62232-panel")).Samples;
        Assert.Equal(15, samples.Count);
        Assert.All(samples, sample => Assert.InRange(sample.ExcessDb, 0, 3));
    }

    [Theory]
    [InlineData("4x4-2600", 2.5)]
    [InlineData("6x4-1800-rods", 2.5)]
    [InlineData("8x4-3500-narrow", 2.5)]
    [InlineData("8x6-3700-slant", 2.5)]
    [InlineData("8x8-4900-taper", 2.5)]
    [InlineData("8x12-3500-sub-arrays", 3)]
    [InlineData("4x8-2600-rods", 4)]
    public void A_planar_array_is_covered_and_not_far_above(string name, double medianDb)
    {
        Comparison auto = Comparison.Of(Stored("planar", name));
        Assert.True(auto.OverLimit > 50);
        Assert.Empty(auto.Missed);
        Assert.InRange(auto.LowestDb, -1, 1);
        Assert.InRange(auto.MedianDb, 0, medianDb);

        Comparison fromSizeAndGain = Comparison.Of(Stored("planar", name).FromDataSheet());
        Assert.Empty(fromSizeAndGain.Missed);
        Assert.InRange(fromSizeAndGain.LowestDb, -1, 1);
    }

    [CorpusFact]
    public void Auto_is_nowhere_below_another_groups_FEKO_fields()
    {
        Comparison.Sample[] samples = [.. Comparison.Of(FekoCase.Read(Repository.Corpus)).Samples.Where(sample => sample.IsModelled)];
        Assert.True(samples.Length > 2500);
        Assert.InRange(samples.Min(sample => sample.ExcessDb), 0, 3);
    }

    /// <summary>What docs/validation.md concludes from the measured cells: the shortfalls are in the nulls, and a floor does not reach the highest.</summary>
    [CorpusFact]
    public void Measured_signal_strength_is_seldom_above_auto_in_front_and_more_often_behind()
    {
        MeasuredCells.Square[] squares = MeasuredCells.Squares(Repository.Corpus, hasPattern: false, capDb: 30);

        Assert.Equal(16481, squares.Length);
        Assert.InRange(squares.Where(square => square.OffAxis <= 60).Average(square => square.IsUnderpredicted ? 1 : 0), 0, 0.005);
        Assert.InRange(squares.Where(square => square.OffAxis >= 120).Average(square => square.IsUnderpredicted ? 1 : 0), 0.005, 0.1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.3)]
    [InlineData(0)]
    public void Auto_covers_the_integrated_field_of_a_dish(double edge)
    {
        ApertureCase aperture = new(12, edge);
        Assert.InRange(aperture.ExcessDb(FieldModel.Auto)[0], 0, 3);
        Assert.True(aperture.ExcessDb(FieldModel.GreekDish)[0] < -10);
    }

    [Fact]
    public void Every_published_and_worked_value_is_reproduced() =>
        Assert.All(PublishedValue.All(), value =>
            Assert.True(value.Agrees, Invariant($"{value.Source}, {value.What}: {value.Printed} against {value.Computed}"))
        );

    private static ReferenceCase Stored(string folder, string name) => ReferenceCase.Read(Repository.At("validation", folder, name));
}
