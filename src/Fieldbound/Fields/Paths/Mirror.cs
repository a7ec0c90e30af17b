using Fieldbound.Antennas;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields.Paths;

/// <summary>
/// A reflector as one antenna sees it. Each question is asked of a box, and answered for the worst point in it. A point is a box of no
/// size. docs/surfaces.md, "The edge", derives the weight.
/// </summary>
internal sealed class Mirror : IMirror
{
    /// <summary>A point this little behind the face, in metres, is on it: that covers rounding.</summary>
    public const double Skin = 1e-6;

    /// <summary>The ν at which the reflection has faded out. A knife edge passes 7.5% of the field there (ITU-R P.526).</summary>
    public const double FadedOut = 3;

    /// <summary>Our judgement: the reflection is whole once it is longer than the direct path by 1/4 of the detour over the edge.</summary>
    public const double RiseOverPlane = 4;

    /// <summary>A path this much longer than another, in metres, is as long: that covers rounding right on an edge.</summary>
    public const double SamePath = 1e-9;

    private readonly Frame plane;

    /// <summary>How far the antenna's centre lies behind the face. The image is then taken about the centre, so that no ray is shorter than the direct path.</summary>
    private readonly double sunk;

    private Mirror(Reflector reflector, Vector3D centre, double top, Body body)
    {
        plane = reflector.Plane;
        Surface = reflector.Surface;
        IsWall = Surface.Kind == SurfaceKind.Wall;
        IsPitched = !IsWall && plane.Up.Z != 1;
        Outline = reflector.Outline;
        FadePerMetre = 2 / reflector.Reach;
        Rectangle = new Box(new(Outline.East.Middle, Outline.North.Middle, 0), new(Outline.East.Half, Outline.North.Half, 0));
        Source = centre with { Z = Math.Max(centre.Z, 0) };
        sunk = Source.Z - centre.Z;
        Top = top;
        Wavelength = body.Wavelength;
        EdgeDistance = double.Hypot(Outline.DistanceToEdge(Source.X, Source.Y), Source.Z);
        double size = 2 * double.Hypot(body.Radius, body.HalfLength);
        Spread = Nu(Math.Min(size, size * size / (8 * Math.Max(EdgeDistance, Skin))));
        LongestDetour = Wavelength * (Spread + FadedOut) * (Spread + FadedOut) / 4;
    }

    public ReflectingSurface Surface { get; }

    public bool IsWall { get; }

    /// <summary>Whether it is a roof that slopes. It counts among the level surfaces.</summary>
    public bool IsPitched { get; }

    public ref readonly Frame Plane => ref plane;

    /// <summary>For a wall, which of four directions it faces. See <see cref="PathSum"/>.</summary>
    public int Facing { get; set; }

    public Position Origin => plane.Origin;

    public Vector3D Normal => plane.Up;

    /// <summary>For a level surface, the height that images are taken about.</summary>
    public double ImageLevel => plane.Origin.Z - sunk;

    public PlanShape Outline { get; }

    /// <summary>How fast the weight falls in the outer half of <see cref="Reflector.Reach"/>. Mostly 0.</summary>
    public double FadePerMetre { get; }

    /// <summary>For a wall, its foot on the plan and the height of its top.</summary>
    public (PlanShape.Edge Side, double Height) AsWall =>
        (
            new(Origin.X, Origin.Y, Origin.X + (plane.Right.X * Outline.East.High), Origin.Y + (plane.Right.Y * Outline.East.High)),
            Outline.North.High
        );

    /// <summary>Around the outline, in the reflector's axes.</summary>
    public Box Rectangle { get; }

    /// <summary>The antenna's centre in the reflector's axes. One that lies behind the face is moved onto it.</summary>
    public Vector3D Source { get; }

    /// <summary>How far the antenna's farthest part stands from the face.</summary>
    public double Top { get; }

    /// <summary>The antenna's longest, whose edges are the softest.</summary>
    public double Wavelength { get; }

    /// <summary>From the antenna to the nearest edge. Infinite for the ground.</summary>
    public double EdgeDistance { get; }

    /// <summary>The ν up to which some part of the antenna may still have its own specular point on the face.</summary>
    public double Spread { get; }

    /// <summary>The detour, in metres, at which the weight reaches 0.</summary>
    public double LongestDetour { get; }

    public Rim[] Rims => field ??= [.. Outline.Edges.Where(edge => edge.Dx != 0 || edge.Dy != 0).Select(edge => Rim.Of(edge, Source))];

    /// <summary>Null if the whole antenna lies behind the face.</summary>
    public static Mirror? Of(Reflector reflector, in Frame antenna, Body body)
    {
        Vector3D centre = reflector.Plane.ToLocal(antenna.Origin);
        double top = centre.Z + body.ReachAlong(reflector.Plane.Up, antenna);
        return top > 0 ? new Mirror(reflector, centre, top, body) : null;
    }

    /// <summary>For a wall, whether it rises over a level surface. Only then do they form a corner that a ray can strike twice.</summary>
    public bool RisesOver(Mirror level) => level.IsPitched || Outline.North.High > level.Origin.Z;

    /// <summary>Whether its plane passes over a ceiling everywhere above a box. Nothing under that ceiling then faces it.</summary>
    public bool LiesOver(RoofPlane ceiling, in Box box)
    {
        double atCentre = plane.ToLocal(box.Middle with { Z = ceiling.At(box.Centre.X, box.Centre.Y) }).Z;
        double perEast = Normal.X + (Normal.Z * ceiling.RiseEast);
        double perNorth = Normal.Y + (Normal.Z * ceiling.RiseNorth);
        return atCentre + (Math.Abs(perEast) * box.Half.X) + (Math.Abs(perNorth) * box.Half.Y) < -Skin;
    }

    public Position ImageOf(Position point) => point + (Normal * (-2 * (plane.ToLocal(point).Z + sunk)));

    public Frame ImageOf(in Frame frame) => new(ImageOf(frame.Origin), ImageOf(frame.Right), ImageOf(frame.Forward), ImageOf(frame.Up));

    /// <summary>For a box along the site's axes, another that holds its image.</summary>
    public Box ImageOf(in Box box) => box.InWorld(ImageOf(Frame.World));

    /// <summary>Gives the part of a box along the site's axes that lies before the face, in the reflector's axes. False if there is none.</summary>
    public bool Faces(in Box box, out Box before)
    {
        Box local = box.In(plane);
        double highest = local.Centre.Z + local.Half.Z;
        Interval heights = new(Math.Max(local.Centre.Z - local.Half.Z, 0), Math.Max(highest, 0));
        before = new Box(local.Centre with { Z = heights.Middle }, local.Half with { Z = heights.Half });
        return highest >= -Skin;
    }

    /// <summary>
    /// A quick test of a box from <see cref="Faces"/>, which is false only if its weight is 0. Every path with a short enough detour lies in an
    /// ellipsoid about the ray, so the ray must pass that close to the rectangle around the face.
    /// </summary>
    public bool MayReach(in Box before)
    {
        Vector3D ray = RayTo(before.Centre);
        double longest = ray.Length + before.Half.X + before.Half.Y + before.Half.Z;
        double radius = Math.Sqrt(LongestDetour * ((2 * longest) + LongestDetour)) / 2;
        Box widened = Rectangle with { Half = Rectangle.Half + before.Half + new Vector3D(radius, radius, radius) };
        return Outline.IsInverted || widened.IsCrossedBy(before.Centre + (ray * -0.5), ray * 0.5);
    }

    /// <summary>How much of an endless face's reflection reaches a box from <see cref="Faces"/>: 1 while the specular point is on the face.</summary>
    public double Weight(in Box before) => Math.Clamp(2 - (FadePerMetre * (before.Centre.Z - before.Half.Z)), 0, 1) * PastEdges(before);

    /// <summary>The sine of the least grazing angle, at which Γ is highest.</summary>
    public double LeastSine(in Box before)
    {
        Vector3D flattest = RayTo(before.Centre).Abs + (before.Half with { Z = -before.Half.Z });
        return Math.Max(flattest.Z, 0) / Math.Max(flattest.Length, Skin);
    }

    /// <summary>The least by which the reflected path gains on the direct one, in metres for each metre of height. None is granted over a pitched roof.</summary>
    public double LeastPathGain(in Box before)
    {
        if (Source.Z == 0 || IsPitched)
        {
            return 0;
        }

        Vector3D ray = RayTo(before.Centre).Abs;
        Vector3D longest = ray + before.Half;
        Vector3D steepest = new(Math.Max(ray.X - before.Half.X, 0), Math.Max(ray.Y - before.Half.Y, 0), longest.Z);
        double sine = steepest.Z / steepest.Length;
        double height = before.Centre.Z + before.Half.Z;
        return 2 * Source.Z / longest.Length * (1 - (sine * sine * Math.Min(1, height / Source.Z)));
    }

    private double PastEdges(in Box before)
    {
        if (!MayReach(before))
        {
            return 0;
        }

        Vector3D ray = RayTo(before.Centre);
        double along = Source.Z > 0 ? Source.Z / ray.Z : 0;
        if (Outline.Contains(Source.X + (along * ray.X), Source.Y + (along * ray.Y)) || LeastDetour(before) is not (> 0 and var detour))
        {
            return 1;
        }

        double fade = 1 - ((Nu(detour) - Spread) / FadedOut);

        // Past the edge, the reflection dies away toward the face's own plane. Behind that plane there is none.
        double longerThanDirect = 2 * Top * (before.Centre.Z + before.Half.Z) / Math.Max(ray.Length - before.Half.Length, Skin);
        double rise = RiseOverPlane * (longerThanDirect + SamePath) / detour;
        return Math.Clamp(fade, 0, 1) * Math.Min(rise, 1);
    }

    private Vector3D ImageOf(Vector3D direction) => direction + (Normal * (-2 * Normal.Dot(direction)));

    /// <summary>From the antenna's image to a point.</summary>
    private Vector3D RayTo(Vector3D point) => new(point.X - Source.X, point.Y - Source.Y, point.Z + Source.Z);

    /// <summary>The Fresnel–Kirchhoff parameter of a path that is this many metres longer than the straight one.</summary>
    private double Nu(double detour) => 2 * Math.Sqrt(detour / Wavelength);

    /// <summary>
    /// How much longer the shortest path over an edge is than the specular ray. That path's length is convex in its end, so it
    /// lies above its tangent at the box's centre. The ray's length passes its own tangent by no more than the curvature.
    /// </summary>
    private double LeastDetour(in Box box)
    {
        Vector3D ray = RayTo(box.Centre);
        double length = Math.Max(ray.Length, Skin);
        double least = double.PositiveInfinity;
        foreach (Rim rim in Rims)
        {
            Vector3D back = rim.TurningPoint(box.Centre) * -1;
            Vector3D first = Source + back;
            Vector3D second = box.Centre + back;
            Vector3D slope = (second * (1 / Math.Max(second.Length, Skin * Skin))) + (ray * (-1 / length));
            least = Math.Min(least, first.Length + second.Length - slope.Abs.Dot(box.Half));
        }

        double curvature = box.Half.Dot(box.Half) / (2 * length);
        return least - length - curvature;
    }

    /// <summary>An edge by its start, direction and length, and how far the antenna lies along it and from its line.</summary>
    internal readonly record struct Rim(double X, double Y, double UnitX, double UnitY, double Length, double SourceAlong, double SourceOff)
    {
        public static Rim Of(PlanShape.Edge edge, Vector3D source)
        {
            double length = double.Hypot(edge.Dx, edge.Dy);
            Rim rim = new(edge.X, edge.Y, edge.Dx / length, edge.Dy / length, length, 0, 0);
            (double along, double off) = rim.Against(source);
            return rim with { SourceAlong = along, SourceOff = Math.Max(off, Skin * Skin) };
        }

        /// <summary>Where the shortest path from the antenna to a point touches the edge. Unfolded about the edge, that path is straight.</summary>
        public Vector3D TurningPoint(Vector3D point)
        {
            (double along, double off) = Against(point);
            double turn = Math.Clamp(((SourceAlong * off) + (along * SourceOff)) / (off + SourceOff), 0, Length);
            return new Vector3D(X + (turn * UnitX), Y + (turn * UnitY), 0);
        }

        private (double Along, double Off) Against(Vector3D point)
        {
            double x = point.X - X;
            double y = point.Y - Y;
            return ((x * UnitX) + (y * UnitY), double.Hypot((x * UnitY) - (y * UnitX), point.Z));
        }
    }
}
