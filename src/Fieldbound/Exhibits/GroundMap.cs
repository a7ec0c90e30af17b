using Fieldbound.Assessments;
using Fieldbound.Quantities;

namespace Fieldbound.Exhibits;

/// <summary>The exposure of a person who stands on the ground, on a grid around the antenna nearest to the worst point.</summary>
internal sealed class GroundMap
{
    private const int NodesAcross = 150;
    private const int MostBuildings = 8;

    /// <summary>How far the map reaches, as a multiple of the distance to the farthest landmark.</summary>
    private const double Margin = 1.25;

    /// <param name="assessment">The site and its field.</param>
    /// <param name="zones">The map takes in the zone of the antenna at its centre.</param>
    /// <param name="widen">Widens <see cref="Subject"/> to the shape of the figure, which the grid then fills.</param>
    public GroundMap(Assessment assessment, IReadOnlyList<OutlinedZones> zones, Func<PlanWindow, PlanWindow> widen)
    {
        Landmarks =
        [
            .. assessment.Places.Where((place, rank) => rank < MostBuildings || place.Part is PlacePart.Ground or PlacePart.Place),
        ];
        Subject = SubjectOf(assessment, zones);
        PlanWindow window = widen(Subject);
        Eastings = new AxisRange(window.East).Samples(NodesAcross);
        Northings = new AxisRange(window.North).Samples(NodesAcross);
        Position[] feet = [.. from x in Eastings from y in Northings select new Position(x, y, assessment.Site.GroundAt(x, y))];
        Ratios = [.. assessment.Field.RatiosOfPeople(feet).Chunk(NodesAcross)];
        Altitudes = assessment.Site.Ground is { } ground ? [.. feet.Select(foot => foot.Z + ground.ZeroAltitude).Chunk(NodesAcross)] : null;
    }

    /// <summary>The ground, each named place and the most exposed buildings. The map takes in the worst point of each.</summary>
    public IReadOnlyList<PlaceResult> Landmarks { get; }

    /// <summary>The least that the figure has to show.</summary>
    public PlanWindow Subject { get; }

    public double[] Eastings { get; }

    public double[] Northings { get; }

    /// <summary>The ratio of a person who stands there, by easting and then by northing.</summary>
    public double[][] Ratios { get; }

    /// <summary>The ground's altitude there. Null on flat ground.</summary>
    public double[][]? Altitudes { get; }

    private PlanWindow SubjectOf(Assessment assessment, IReadOnlyList<OutlinedZones> zones)
    {
        Position mast = assessment
            .Site.Antennas.Select(antenna => antenna.Centre)
            .MinBy(at => Vector3D.Between(at, assessment.WorstPoint).Length);
        double farthest = Landmarks.Max(place => double.Hypot(place.WorstPoint.X - mast.X, place.WorstPoint.Y - mast.Y));
        double reach = Margin * Math.Max(assessment.Site.HeightOf(mast), farthest);
        OutlinedZones atMast = zones.First(each => each.Frame.Origin == mast);
        return PlanWindow.Around([(mast.X - reach, mast.Y - reach), (mast.X + reach, mast.Y + reach), .. atMast.BoxFromAbove]);
    }
}
