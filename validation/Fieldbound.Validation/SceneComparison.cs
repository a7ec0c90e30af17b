using Fieldbound.Fields;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Validation.Nec;

namespace Fieldbound.Validation;

/// <summary>The default model against NEC-2 beside a surface: at each point, and over each body.</summary>
internal sealed class SceneComparison
{
    private const int ElectricColumn = 4;
    private const int FreeSpaceColumn = 5;

    /// <param name="stem">STEM.yaml is the site. STEM.points.csv has 31 heights for each spot, the lowest 0.2 m over its floor.</param>
    public SceneComparison(string stem)
    {
        ReferenceCase scene = ReferenceCase.Read(stem);
        double[][] rows = ReferenceCase.RowsOf(stem);
        AtPoints = Comparison.Of(scene, new FieldOptions());
        InFreeSpace = Comparison.Of(scene);
        BelowOnlyBesideSurface = Enumerable
            .Range(0, rows.Length)
            .Count(i =>
                AtPoints.IsBelow(AtPoints.Samples[i]) && !(InFreeSpace.Samples[i].Computed < rows[i].ElementAtOrDefault(FreeSpaceColumn))
            );

        IEnumerable<Comparison.Sample> alone =
            from i in Enumerable.Range(0, rows.Length)
            where AtPoints.Counts(AtPoints.Samples[i]) && rows[i].Length > FreeSpaceColumn
            select InFreeSpace.Samples[i] with
            {
                Reference = rows[i][FreeSpaceColumn],
            };
        BothInFreeSpace = new Comparison(scene.Name, limit: 0, [.. alone]);

        double[][][] spots = [.. rows.Chunk(SceneRun.HeightsPerSpot)];
        ReferenceCase bodies = scene with
        {
            Points =
            [
                .. spots.Select(spot => new Position(spot[0][0], spot[0][1], Math.Round(spot[0][2] - BodyScheme.Usual.FromMetres, 6))),
            ],
            Densities = [.. spots.Select(spot => spot.Average(row => row[ElectricColumn]))],
        };
        OverBodies = Comparison.Of(bodies, new FieldOptions { Averaging = Averaging.Body });
    }

    public Comparison AtPoints { get; }

    public Comparison OverBodies { get; }

    /// <summary>The model in free space against the same points.</summary>
    public Comparison InFreeSpace { get; }

    /// <summary>The antenna's model alone: it and NEC-2 both without the surface, at the points that count with it.</summary>
    public Comparison BothInFreeSpace { get; }

    /// <summary>The points at which the model is below NEC-2, although it is not when both are in free space.</summary>
    public int BelowOnlyBesideSurface { get; }
}
