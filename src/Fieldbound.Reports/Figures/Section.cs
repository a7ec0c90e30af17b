using Fieldbound.Antennas;
using Fieldbound.Quantities;
using Fieldbound.Reports.Languages;
using Fieldbound.Sites;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Reports.Figures;

/// <summary>An upright cut through a site, along the Forward of a frame: the ground, and the buildings and places that it meets.</summary>
internal sealed class Section(Site site, Frame view)
{
    private const int StepsOverTerrain = 300;

    /// <summary>Opaque, so that a host hides the part of a stair house that lies within it.</summary>
    private static readonly Pen Masonry = new("#555555", 0.8, "#dedede");

    private static readonly Pen Earth = new(null, 0, "#c9bfa8", 0.6);

    /// <summary>The z of the ground at so many metres along the cut.</summary>
    public double GroundAt(double along) => On(site.Ground, along);

    /// <summary>Where a person can stand on a building's roof, as near to a spot of the cut as may be.</summary>
    public (double Along, double Z)? StandingOn(string id, Interval within, double wanted)
    {
        const double fromEdgeMetres = 0.5;
        return (
            from face in site.Buildings.First(building => building.Id == id).Faces
            from stretch in Stretches(face.Outline, within)
            let room = Math.Max(0, stretch.Half - fromEdgeMetres)
            from along in new[]
            {
                Math.Clamp(wanted, stretch.Middle - room, stretch.Middle + room),
                stretch.Middle - room,
                stretch.Middle + room,
            }
            let z = On(face.Plane, along)
            where RoofsAt(along).All(other => other <= z)
            orderby Math.Abs(along - wanted)
            select ((double, double)?)(along, z)
        ).FirstOrDefault();
    }

    /// <summary>The z of the roofs over that spot.</summary>
    public IEnumerable<double> RoofsAt(double along)
    {
        Position at = SpotAt(along);
        return from building in site.Buildings
            where building.Footprint.Shape.Contains(at.X, at.Y)
            from face in building.Faces
            where face.Outline.Shape.Contains(at.X, at.Y)
            select On(face.Plane, along);
    }

    /// <summary>The z that the ground spans over a stretch.</summary>
    public Interval GroundOver(Interval along) => Interval.Of(Line(site.Ground, along, 0).Select(at => at.Y));

    public void Draw(Language say, Plot plot)
    {
        (double X, double Y)[] ground = Line(site.Ground, plot.X, 0);
        if (site.Ground is not null)
        {
            double bottom = Math.Min(plot.Y.Low, ground.Min(at => at.Y));
            plot.Draw(Earth, [.. ground, (plot.X.High, bottom), (plot.X.Low, bottom)]);
        }

        if (plot.Draw(Pen.People, Band(site.Ground, plot.X, new(0, Place.PersonHeight))))
        {
            plot.Legend(Pen.People, say["0 to 2 m above the ground"]);
        }

        if (plot.DrawEach(Masonry, site.Buildings.OrderByDescending(building => building.TopZ).Select(building => Cuts(building, plot.X))))
        {
            plot.Legend(Masonry, say["building"]);
        }

        IEnumerable<(double X, double Y)[]> places =
            from place in site.Places
            from stretch in Stretches(place.Footprint, plot.X)
            select Band(place.Base, stretch, place.Heights);
        if (plot.Draw(Pen.Place, places))
        {
            plot.Legend(Pen.Place, say["named place"]);
        }

        plot.Draw(Pen.Ink, ground);
    }

    private Position SpotAt(double along) => view.ToWorld(new Vector3D(0, along, 0));

    private double On(Relief? surface, double along) => surface?.At(SpotAt(along).X, SpotAt(along).Y) ?? 0;

    private (double X, double Y)[] Line(Relief? surface, Interval along, double lift)
    {
        int steps = surface is Ground ? StepsOverTerrain : 1;
        return
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(i => double.Lerp(along.Low, along.High, (double)i / steps))
                .Select(x => (x, On(surface, x) + lift)),
        ];
    }

    /// <summary>A closed ring between two heights over a surface.</summary>
    private (double X, double Y)[] Band(Relief? surface, Interval along, Interval heights)
    {
        (double X, double Y)[] lower = Line(surface, along, heights.Low);
        return [.. lower, .. Enumerable.Reverse(Line(surface, along, heights.High)), lower[0]];
    }

    private IEnumerable<(double X, double Y)[]> Cuts(Building building, Interval within) =>
        from face in building.Faces
        from stretch in Stretches(face.Outline, within)
        select new[]
        {
            (stretch.Low, building.FootZ),
            (stretch.High, building.FootZ),
            (stretch.High, On(face.Plane, stretch.High)),
            (stretch.Low, On(face.Plane, stretch.Low)),
            (stretch.Low, building.FootZ),
        };

    private IEnumerable<Interval> Stretches(Footprint footprint, Interval within)
    {
        Position from = SpotAt(within.Low);
        Position to = SpotAt(within.High);
        LineString cut = new([new Coordinate(from.X, from.Y), new Coordinate(to.X, to.Y)]);
        return !footprint.Geometry.EnvelopeInternal.Intersects(cut.EnvelopeInternal)
            ? []
            : from line in LinearComponentExtracter.GetLines(footprint.Geometry.Intersection(cut))
            where !line.IsEmpty
            select Interval.Of(line.Coordinates.Select(at => view.ToLocal(new Position(at.X, at.Y, 0)).Y));
    }
}
