using Fieldbound.Assessments.Search;
using Fieldbound.Fields.Kernel;

namespace Fieldbound.Tests.Fields;

/// <summary>Each case has a beamwidth that no other test has, so that its tables start empty.</summary>
public class NearTableTests
{
    [Fact]
    public void Screening_a_mast_builds_no_row_within_half_its_zone()
    {
        SiteSearch search = new(Make.Site(Make.Panel(1800, watts: 200, vertical: 7.0123)), new FieldOptions());
        ExposureField field = search.FieldOf(ExposureGroup.Public);
        NearTables near = NearOf(field);
        Assert.Equal(near.Rows, near.FirstBuiltRow);

        search.Run(Goal.Prove, CancellationToken.None);
        double radius = ZoneRadius.Of(field, field.Radiators, CancellationToken.None);

        // √(EIRP/(4π·S)) is 9.4 m, for 10 kW and 9 W/m².
        Assert.InRange(radius, 9.4, 16);
        Assert.InRange(double.Exp2(near.FirstLog2R + ((double)near.FirstBuiltRow / near.RowsPerOctave)), 4.7, radius);
    }

    [Theory]
    [InlineData(7.1234, 0, 0)]
    [InlineData(7.2345, 4, 0)]
    [InlineData(7.3456, 0, 60)]
    public void Rows_built_in_steps_equal_those_built_at_once(double width, double tiltRange, double megahertzRange)
    {
        NearTables inSteps = NearOf(new ExposureField(SiteOf(width), new FieldOptions()));

        // Another key to the cache, but too small a change to move a sample.
        NearTables atOnce = NearOf(new ExposureField(SiteOf(width + 1e-12), new FieldOptions()));
        NearRows[] steps = [.. Enumerable.Range(0, 12).Select(step => inSteps.From(Math.Max(0, inSteps.Rows - 1 - (19 * step))))];
        NearRows whole = atOnce.From(0);
        SampleGrid[] shares =
        [
            .. Enumerable.Range(0, 12).Select(step => inSteps.SharesFrom(Math.Max(0, inSteps.ShareRows - 1 - (5 * step)))),
        ];

        Assert.NotSame(inSteps, atOnce);
        Assert.InRange(steps.DistinctBy(step => step.FirstRow).Count(), 8, 12);
        Assert.Equal(0, steps[^1].FirstRow);
        Assert.All(steps, step =>
        {
            Assert.Equal(whole.Front.RowsFrom(step.FirstRow).ToArray(), step.Front.RowsFrom(step.FirstRow).ToArray());
            Assert.Equal(whole.Back.RowsFrom(step.FirstRow).ToArray(), step.Back.RowsFrom(step.FirstRow).ToArray());
        });
        Assert.InRange(shares.DistinctBy(step => step.FirstRow).Count(), 8, 12);
        Assert.All(shares, step =>
            Assert.Equal(atOnce.SharesFrom(0).RowsFrom(step.FirstRow).ToArray(), step.RowsFrom(step.FirstRow).ToArray())
        );

        Site SiteOf(double vertical) =>
            Make.Site(
                Make.Panel(horizontal: 9 * vertical, vertical: vertical) with
                {
                    ElectricalTilt = Tilt.Down(2),
                    ElectricalTiltTo = tiltRange > 0 ? Tilt.Down(2 + tiltRange) : null,
                    UpperFrequency = megahertzRange > 0 ? Frequency.FromMegahertz(900 + megahertzRange) : null,
                }
            );
    }

    [Fact]
    public void Threads_that_close_in_together_read_what_finished_tables_give()
    {
        ExposureField field = new(Make.Site(Make.Panel(vertical: 7.4567)), new FieldOptions());
        Position[] points = [.. Enumerable.Range(0, 400).Select(i => new Position(0.01, 200 * Math.Pow(0.975, i), 29.99))];
        double[] meanwhile = new double[points.Length];

        Parallel.For(0, 4, thread =>
        {
            for (int i = thread; i < points.Length; i += 4)
            {
                meanwhile[i] = field.At(points[i]).Ratio;
            }
        });

        Assert.Equal(0, NearOf(field).FirstBuiltRow);
        Assert.Equal(field.Evaluate(points).Select(value => value.Ratio), meanwhile);
    }

    private static NearTables NearOf(ExposureField field) => ((BeamField)field.Radiators[0].Emissions[0].Field).Near;
}
