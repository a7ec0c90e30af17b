using Fieldbound.Antennas;
using Fieldbound.Quantities;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using Position = Fieldbound.Quantities.Position;

namespace Fieldbound.Sites;

/// <summary>A plane that is not upright.</summary>
/// <param name="Through">One of its points.</param>
/// <param name="RiseEast">Metres up for each metre east.</param>
/// <param name="RiseNorth">Metres up for each metre north.</param>
internal sealed record RoofPlane(Position Through, double RiseEast, double RiseNorth) : Relief
{
    public bool IsLevel => RiseEast == 0 && RiseNorth == 0;

    /// <summary>Axes whose Up is the plane's normal.</summary>
    public Frame Axes
    {
        get
        {
            Vector3D up = Unit(new Vector3D(-RiseEast, -RiseNorth, 1));
            Vector3D right = Unit(new Vector3D(1, 0, RiseEast));
            return new Frame(Through, right, up.Cross(right), up);

            static Vector3D Unit(Vector3D direction) => direction * (1 / direction.Length);
        }
    }

    public static RoofPlane Level(double z) => new(new Position(0, 0, z), 0, 0);

    public override double At(double x, double y) => Through.Z + (RiseEast * (x - Through.X)) + (RiseNorth * (y - Through.Y));

    public override Interval Over(Interval east, Interval north) =>
        Interval.Around(At(east.Middle, north.Middle), (Math.Abs(RiseEast) * east.Half) + (Math.Abs(RiseNorth) * north.Half));

    public override Interval Under(Footprint outline) => Interval.Of(outline.Shape.Edges.Select(edge => At(edge.X, edge.Y)));

    public RoofPlane Raised(double metres) => this with { Through = Through with { Z = Through.Z + metres } };

    /// <summary>The part of a figure over which a sloping plane is at least so high.</summary>
    public Geometry Above(double z, Geometry figure)
    {
        if (Array.TrueForAll(figure.Coordinates, corner => At(corner.X, corner.Y) >= z))
        {
            return figure;
        }

        Coordinate centre = figure.EnvelopeInternal.Centre;
        double slope = double.Hypot(RiseEast, RiseNorth);
        double toContour = (z - At(centre.X, centre.Y)) / slope;
        double size = figure.EnvelopeInternal.Diameter + Math.Abs(toContour) + 1;
        Polygon upper = new(new LinearRing([Corner(0, -size), Corner(size, -size), Corner(size, size), Corner(0, size), Corner(0, -size)]));
        return OverlayNGRobust.Overlay(figure, upper, SpatialFunction.Intersection);

        Coordinate Corner(double uphill, double aside) =>
            new(
                centre.X + ((((toContour + uphill) * RiseEast) - (aside * RiseNorth)) / slope),
                centre.Y + ((((toContour + uphill) * RiseNorth) + (aside * RiseEast)) / slope)
            );
    }
}
