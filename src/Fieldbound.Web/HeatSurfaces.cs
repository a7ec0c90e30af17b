using Fieldbound.Assessments;
using Fieldbound.Exhibits;
using Fieldbound.Fields;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Web;

/// <summary>Samples the ratio over the surfaces of the view. Where people stand it is that of a person, and elsewhere the peak.</summary>
internal sealed class HeatSurfaces
{
    private const int Samples = GroundSheet.Samples;
    private const int MostTriangles = 60_000;

    private readonly Assessment assessment;
    private readonly Dictionary<LimitSet, ExposureField> fields;
    private readonly int trianglesPerBuilding;

    public HeatSurfaces(Assessment assessment)
    {
        (this.assessment, Site site) = (assessment, assessment.Site);
        fields = site
            .Buildings.Select(building => building.Limits ?? site.Limits)
            .Distinct()
            .ToDictionary(limits => limits, limits => new ExposureField(site with { Limits = limits }, assessment.Options));
        trianglesPerBuilding = MostTriangles / Math.Max(15, site.Buildings.Count);
    }

    public static float[] Sheet(ExposureField field, Position corner, Vector3D across, Vector3D up) =>
        Ratios(
            field,
            [
                .. from row in Enumerable.Range(0, Samples)
                from column in Enumerable.Range(0, Samples)
                select corner + ((across * (column / (Samples - 1.0))) + (up * (row / (Samples - 1.0)))),
            ],
            _ => false
        );

    public float[] Of(GroundSheet ground) => Ratios(assessment.Field, ground.Points, _ => true);

    /// <summary>The building as triangles, which are smaller where it is near the antennas, and the ratio at each corner.</summary>
    public (Position[] Corners, float[] Ratios) Of(Building building)
    {
        double distance = PlaceRules.Distance(assessment.Site, building.Footprint);
        double area = building.Footprint.Geometry.Area + (building.Footprint.Geometry.Length * building.HeightMetres);
        double longest = Math.Max(
            0.6 + (0.04 * distance),
            Math.Sqrt(5 * area / (distance < 50 ? Math.Max(trianglesPerBuilding, 3000) : trianglesPerBuilding))
        );
        List<Position> corners = [];
        AddAll(Prisms.Walls(building));
        int ofWalls = corners.Count;
        AddAll(Prisms.Roofs(building));

        // The top of a wall is read just under the roof, whose reflection does not reach the wall.
        const double underRoof = 0.001;
        Position[] read = [.. corners.Select((at, i) => IsOfRoof(i) ? at : at with { Z = Math.Max(building.FootZ, at.Z - underRoof) })];
        return ([.. corners], Ratios(fields[building.Limits ?? assessment.Site.Limits], read, IsOfRoof));

        bool IsOfRoof(int i) => i >= ofWalls;

        void AddAll(IEnumerable<Position> triangles)
        {
            foreach (Position[] triangle in triangles.Chunk(3))
            {
                Divide(triangle[0], triangle[1], triangle[2]);
            }
        }

        void Divide(Position a, Position b, Position c)
        {
            (double ab, double bc, double ca) = (
                Vector3D.Between(a, b).Length,
                Vector3D.Between(b, c).Length,
                Vector3D.Between(c, a).Length
            );
            (a, b, c) =
                ab >= bc && ab >= ca ? (a, b, c)
                : bc >= ca ? (b, c, a)
                : (c, a, b);
            if (Math.Max(ab, Math.Max(bc, ca)) <= longest)
            {
                corners.AddRange([a, b, c]);
                return;
            }

            Position middle = a + (Vector3D.Between(a, b) * 0.5);
            Divide(a, middle, c);
            Divide(middle, b, c);
        }
    }

    private static float[] Ratios(ExposureField field, Position[] points, Func<int, bool> isStoodOn)
    {
        ILookup<bool, int> stoodOn = Enumerable.Range(0, points.Length).ToLookup(isStoodOn);
        IEnumerable<double> ofPeople = field.RatiosOfPeople([.. stoodOn[true].Select(i => points[i])]);
        IEnumerable<double> ofPoints = field
            .Of(Measure.Peak)
            .Evaluate([.. stoodOn[false].Select(i => points[i])])
            .Select(value => value.Ratio);
        float[] ratios = new float[points.Length];
        foreach ((int i, double ratio) in stoodOn[true].Zip(ofPeople).Concat(stoodOn[false].Zip(ofPoints)))
        {
            ratios[i] = (float)ratio;
        }

        return ratios;
    }
}
