using System.Numerics;
using System.Text;

namespace Fieldbound.Validation.Nec;

/// <summary>A design as NEC-2 wires and sources, facing +y with its middle at the origin.</summary>
internal sealed class WireModel
{
    private const double DipoleLength = 0.47;
    private const double WireRadius = 0.004;
    private const int DipoleSegments = 9;

    private readonly StringBuilder wires = new();
    private readonly List<(int Tag, Complex Volts)> feeds = [];
    private readonly double wavelength;
    private int tag;

    public WireModel(Design design)
    {
        wavelength = 299.792458 / design.Megahertz;
        double span = design.Build == Build.Yagi ? 0.5 : ((design.Elements - 1) * design.Spacing) + DipoleLength;
        bool hasReflector = design.Build is not (Build.Collinear or Build.Yagi or Build.HorizontalBays);
        LengthMetres = (span + (hasReflector ? 0.4 : 0)) * wavelength;
        if (design.Build == Build.Yagi)
        {
            AddYagi(design.Elements);
        }
        else
        {
            AddColumns(design);
        }

        if (hasReflector)
        {
            AddReflector(
                design.ReflectorWidth + (design.Build == Build.TwoColumns ? 0.5 : 0),
                span + 0.4,
                isGrid: design.Build is Build.SlantPanel or Build.HorizontalPanel
            );
        }

        Cards = Invariant($"CE\n{Wires}GE 0\nFR 0 1 0 0 {design.Megahertz} 0\n{Sources()}");
    }

    /// <summary>The antenna in free space.</summary>
    public string Cards { get; }

    public string Wires => wires.ToString();

    public int WireCount => tag;

    public double LengthMetres { get; }

    /// <summary>The feeds. Those of an image in a metal wall have later tags, and the opposite sign.</summary>
    public string Sources(int tagOffset = 0, int sign = 1) =>
        string.Concat(
            from feed in feeds
            let volts = sign * feed.Volts
            select Invariant($"EX 0 {feed.Tag + tagOffset} {(DipoleSegments + 1) / 2} 0 {volts.Real:0.000000} {volts.Imaginary:0.000000}\n")
        );

    private void AddColumns(Design design)
    {
        Random errors = new(design.Elements + (int)design.Megahertz);
        double length = design.Elements * design.Spacing;
        double lean = design.Build switch
        {
            Build.SlantPanel => Math.Sqrt(0.5),
            Build.HorizontalPanel or Build.HorizontalBays => 1,
            _ => 0,
        };
        double halfX = DipoleLength / 2 * lean;
        double halfZ = DipoleLength / 2 * Math.Sqrt(1 - (lean * lean));
        foreach (double x in design.Build == Build.TwoColumns ? [-0.28, 0.28] : (double[])[0])
        {
            for (int i = 0; i < design.Elements; i++)
            {
                double z = (i - ((design.Elements - 1) / 2.0)) * design.Spacing;
                double amplitude = (design.Edge + ((1 - design.Edge) * double.CosPi(z / length))) * (1 + Error());
                double phase =
                    (Math.Tau * z * double.SinPi(design.TiltDegrees / 180)) + (design.NullFill * Math.Pow(2 * z / length, 2)) + Error();
                AddWire(x - halfX, 0, z - halfZ, x + halfX, 0, z + halfZ, DipoleSegments, WireRadius);
                Feed(Complex.FromPolarCoordinates(amplitude, phase));
            }
        }

        double Error() => design.FeedError * Math.Sqrt(12) * (errors.NextDouble() - 0.5);
    }

    private void AddReflector(double width, double height, bool isGrid)
    {
        int rods = (int)Math.Ceiling(width / 0.15) + 1;
        for (int i = 0; i < rods; i++)
        {
            double x = width * ((i / (rods - 1.0)) - 0.5);
            AddWire(x, -0.25, -height / 2, x, -0.25, height / 2, (int)Math.Ceiling(height * 7), 0.01);
        }

        // The cross rods stand a little behind the others, since NEC-2 joins wires only at the ends of segments.
        int rungs = isGrid ? (int)Math.Ceiling(height / 0.16) + 1 : 0;
        for (int i = 0; i < rungs; i++)
        {
            double z = height * ((i / (rungs - 1.0)) - 0.5);
            AddWire(-width / 2, -0.29, z, width / 2, -0.29, z, (int)Math.Ceiling(width * 7), 0.01);
        }
    }

    private void AddYagi(int rods)
    {
        double back = -(0.2 + (0.25 * (rods - 2))) / 2;
        for (int i = 0; i < rods; i++)
        {
            (double y, double length) = i switch
            {
                0 => (back, 0.49),
                1 => (back + 0.2, 0.46),
                _ => (back + 0.2 + (0.25 * (i - 1)), 0.425),
            };
            AddWire(0, y, -length / 2, 0, y, length / 2, DipoleSegments, WireRadius);
            if (i == 1)
            {
                Feed(Complex.One);
            }
        }
    }

    private void AddWire(double x1, double y1, double z1, double x2, double y2, double z2, int segments, double radius) =>
        wires
            .Append(Invariant($"GW {++tag} {segments} "))
            .AppendJoin(' ', new[] { x1, y1, z1, x2, y2, z2, radius }.Select(size => Invariant($"{size * wavelength:0.000000}")))
            .Append('\n');

    private void Feed(Complex volts) => feeds.Add((tag, volts));
}
