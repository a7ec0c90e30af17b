namespace Fieldbound.Tests.Quantities;

public class BandedGridTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(49)]
    [InlineData(181)]
    [InlineData(721)]
    public void The_least_is_that_of_reading_every_row(int rows)
    {
        Random random = new(rows);
        SampleGrid grid = new(rows, 73, -3, 0.01);
        for (int i = 0; i < rows * grid.Columns; i++)
        {
            grid.Set(i / grid.Columns, i % grid.Columns, (20 * Math.Abs(Math.Sin(i / 900.0))) + (5 * random.NextDouble()));
        }

        BandedGrid banded = new(grid);

        for (int trial = 0; trial < 2000; trial++)
        {
            Interval down = Interval.Around(rows * random.NextDouble(), 0.6 * rows * random.NextDouble());
            Interval across = Interval.Around(72 * random.NextDouble(), 40 * Math.Pow(random.NextDouble(), 3));
            Assert.Equal(grid.LeastAround(down, across), banded.LeastAround(down, across), 1e-9);
        }
    }
}
