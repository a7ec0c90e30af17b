using Fieldbound.Assessments.Search;
using Fieldbound.Fields.Kernel;

namespace Fieldbound.Tests.Assessments;

public class FanSearchTests
{
    public static TheoryData<int, FieldModel> Cases => Dice.SeedsAndModels(3);

    [Theory]
    [MemberData(nameof(Cases))]
    public void At_every_width_no_point_of_a_sector_beats_the_bound_of_its_box(int seed, FieldModel model)
    {
        Dice dice = new(seed);
        Frame hub = Frame.World with { Origin = new Position(dice.OneOf(0, 3, 40), dice.Between(-3, 3), 0) };
        Piece[] pieces = [.. Enumerable.Range(0, 200).Select(_ => Piece.Halved(dice))];
        Box[] boxes = Array.ConvertAll(pieces, piece => piece.Sector.Box);
        foreach (Radiator radiator in new ExposureField(dice.Site(), new FieldOptions { Model = model }).Radiators)
        {
            double[] highest = Array.ConvertAll(pieces, piece =>
                Enumerable.Range(0, 16).Max(_ => radiator.At(hub.Origin + piece.AnyPoint(dice)).Heating)
            );
            foreach (PointBlock block in FieldKernel.Available.Select(kernel => new PointBlock(kernel)))
            {
                block.Start(boxes, [.. Enumerable.Range(0, boxes.Length)], hub, isFan: true);
                block.Add(radiator);

                Assert.All(highest, (value, i) => Assert.InRange(value, 0, block.SumAt(i).Heating));
            }

            Assert.All(boxes.Select(box => box.OutOfFan(hub)), (own, i) =>
                Assert.InRange(highest[i], 0, radiator.UpperBound(own.Box, own.Axes).Heating)
            );
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Sectors_and_square_boxes_find_the_same_worst_point(int seed, FieldModel model)
    {
        Dice dice = new(seed);
        Site site = dice.Site();
        Vector3D toNeighbour = new(dice.OneOf(0, 45), dice.OneOf(0, -20), 0);
        site = site with
        {
            Antennas = [site.Antennas[0] with { Position = site.Antennas[0].Position + toNeighbour }, .. site.Antennas.Skip(1)],
        };
        SiteSearch search = new(site, new FieldOptions { Model = model });
        Region ground = Assert.Single(search.Regions);

        // The same ground, given as a level plane, is searched in square boxes.
        Peak inSectors = Assert.Single(search.Run([ground], Goal.Prove, CancellationToken.None));
        Peak inSquares = Assert.Single(
            search.Run([ground with { Base = new RoofPlane(default, 0, 0) }], Goal.Prove, CancellationToken.None)
        );

        Assert.True(FanSearch.Suits(inSectors));
        Assert.False(FanSearch.Suits(inSquares));
        Assert.InRange(inSquares.Ratio, 0, inSectors.Bound);
        Assert.InRange(inSectors.Ratio, inSectors.Bound / 1.0151, inSquares.Bound);
    }

    /// <summary>A sector, with its bearings in degrees kept beside it.</summary>
    private sealed record Piece(Sector Sector, double From, double To)
    {
        public static Piece Halved(Dice dice)
        {
            double outer = dice.LogUniform(2, 600);
            int part = (int)dice.Between(0, 16);
            Sector first = Sector.Ring(new Interval(dice.OneOf(0, outer / 2), outer), 16, new Interval(0, 2)).ElementAt(part);
            Piece piece = new(first, (part - 0.5) * 22.5, (part + 0.5) * 22.5);
            for (int times = (int)dice.Between(0, 24); times > 0; times--)
            {
                piece = dice.OneOf(piece.Halves());
            }

            return piece;
        }

        /// <summary>Half of the coordinates lie on a face.</summary>
        public Vector3D AnyPoint(Dice dice)
        {
            double radius = Within(Sector.Radii.Low, Sector.Radii.High);
            (double sin, double cos) = Math.SinCos(double.DegreesToRadians(Within(From, To)));
            return new Vector3D(radius * sin, radius * cos, Within(Sector.Heights.Low, Sector.Heights.High));

            double Within(double low, double high) => double.Lerp(low, high, Math.Clamp(dice.Between(-0.5, 1.5), 0, 1));
        }

        private Piece[] Halves()
        {
            (Sector left, Sector right) = Sector.LeftAndRight();
            (Sector inner, Sector outer) = Sector.InnerAndOuter();
            (Sector lower, Sector upper) = Sector.LowerAndUpper();
            double middle = (From + To) / 2;
            return
            [
                new(left, From, middle),
                new(right, middle, To),
                .. new[] { inner, outer, lower, upper }.Select(half => this with { Sector = half }),
            ];
        }
    }
}
