using Fieldbound.Assessments;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Exhibits;

/// <summary>A square of the ground for a 3D view, which takes in the worst point of every place.</summary>
internal sealed class GroundSheet
{
    public const int Samples = 160;

    private const double Margin = 1.3;
    private const double LeastReachMetres = 30;

    public GroundSheet(Assessment assessment)
    {
        Site site = assessment.Site;
        Antenna nearest = site.Antennas.MinBy(antenna => Vector3D.Between(antenna.Centre, assessment.WorstPoint).Length)!;
        Centre = nearest.Centre;
        Reach =
            Margin
            * assessment
                .Places.Select(place => Math.Max(Math.Abs(place.WorstPoint.X - Centre.X), Math.Abs(place.WorstPoint.Y - Centre.Y)))
                .Append(Math.Max(LeastReachMetres, 2 * nearest.Position.Z))
                .Max();
        double[] offsets = [.. Enumerable.Range(0, Samples).Select(i => Reach * ((2 * i / (Samples - 1.0)) - 1))];
        Points =
        [
            .. from north in offsets
            from east in offsets
            select new Position(Centre.X + east, Centre.Y + north, site.GroundAt(Centre.X + east, Centre.Y + north)),
        ];
    }

    /// <summary>The antenna nearest to the worst point.</summary>
    public Position Centre { get; }

    /// <summary>Half the square's side.</summary>
    public double Reach { get; }

    /// <summary>On the ground, row by row from the south-west.</summary>
    public Position[] Points { get; }

    /// <summary>Three of the points for each triangle, anticlockwise from above.</summary>
    public int[] Triangles =>
        [
            .. from corner in Enumerable.Range(0, Points.Length - Samples)
            where corner % Samples < Samples - 1
            from step in (int[])[0, 1, Samples + 1, 0, Samples + 1, Samples]
            select corner + step,
        ];
}
