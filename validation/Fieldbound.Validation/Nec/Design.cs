namespace Fieldbound.Validation.Nec;

internal enum Build
{
    /// <summary>Vertical dipoles, one above the other.</summary>
    Collinear,

    /// <summary>The same before a reflector of vertical rods.</summary>
    Panel,

    /// <summary>Dipoles at 45° before a grid, as in a cross-polarised panel with one polarisation fed.</summary>
    SlantPanel,

    /// <summary>Two columns of vertical dipoles before a reflector.</summary>
    TwoColumns,

    /// <summary>A vertical Yagi; <see cref="Design.Elements"/> counts its rods.</summary>
    Yagi,

    /// <summary>Horizontal dipoles before a grid, as in a television panel.</summary>
    HorizontalPanel,

    /// <summary>Horizontal dipoles alone, as in the bays of an FM antenna.</summary>
    HorizontalBays,
}

/// <summary>An antenna to run through NEC-2. Lengths are in wavelengths.</summary>
internal sealed record Design(string Name, Build Build, double Megahertz, int Elements, double Spacing)
{
    /// <summary>The feed at the ends of a cosine taper; 1 is uniform.</summary>
    public double Edge { get; init; } = 1;

    public double TiltDegrees { get; init; }

    public double ReflectorWidth { get; init; } = 0.9;

    /// <summary>The rms error of each feed, in amplitude and in radians of phase.</summary>
    public double FeedError { get; init; }

    /// <summary>A phase that grows with the square of the height, to this many radians at the ends: it fills the nulls.</summary>
    public double NullFill { get; init; }

    /// <summary>The cases whose results are kept in validation/fullwave.</summary>
    public static IReadOnlyList<Design> Named { get; } =
    [
        new("collinear-160", Build.Collinear, 160, 2, 0.75),
        new("collinear-450", Build.Collinear, 450, 4, 0.9),
        new("collinear-2400-tilt3", Build.Collinear, 2400, 10, 0.7) { TiltDegrees = 3, Edge = 0.6 },
        new("panel-700-tilt10", Build.Panel, 700, 6, 0.65) { TiltDegrees = 10 },
        new("panel-800-short", Build.Panel, 800, 2, 0.7),
        new("panel-1800-taper", Build.Panel, 1800, 10, 0.8) { TiltDegrees = 2, Edge = 0.4 },
        new("panel-2100-feed-errors", Build.Panel, 2100, 8, 0.85)
        {
            TiltDegrees = 4,
            Edge = 0.7,
            FeedError = 0.1,
        },
        new("panel-2600-long", Build.Panel, 2600, 14, 0.75)
        {
            TiltDegrees = 5,
            Edge = 0.5,
            ReflectorWidth = 1.2,
        },
        new("panel-3500-null-fill", Build.Panel, 3500, 12, 0.6)
        {
            TiltDegrees = 6,
            Edge = 0.7,
            NullFill = 0.7,
        },
        new("slant-1800", Build.SlantPanel, 1800, 7, 0.8) { TiltDegrees = 4, Edge = 0.6 },
    ];

    /// <summary>An antenna from the whole range of bands, lengths, spacings, tapers and tilts.</summary>
    public static Design Random(Build build, int seed)
    {
        Random random = new((seed * 8) + (int)build);
        double megahertz = ((double[])[160, 450, 700, 800, 900, 1500, 1800, 2100, 2600, 3500])[random.Next(10)];
        double spacing = Between(0.55, 0.95);
        int most = (int)Math.Clamp(megahertz / 100 / spacing, 2, build is Build.Collinear or Build.Panel ? 16 : 10);
        int elements = build == Build.Yagi ? random.Next(3, 11) : random.Next(1, most + 1);
        return new Design(Invariant($"{build}-{seed}"), build, megahertz, elements, spacing)
        {
            Edge = random.Next(3) == 0 ? 1 : Between(0.2, 1),
            TiltDegrees = elements < 3 || random.Next(4) == 0 ? 0 : Between(0, 12),
            ReflectorWidth = Between(0.6, 1.3),
            FeedError = random.Next(3) == 0 ? Between(0, 0.15) : 0,
            NullFill = random.Next(4) == 0 ? Between(0, 1) : 0,
        };

        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
    }

    public override string ToString() =>
        Invariant(
            $"{Build}, {Megahertz} MHz, {Elements} × {Spacing:0.##} λ, edge {Edge:0.##}, tilt {TiltDegrees:0.#}°, feed error {FeedError:0.##}, null fill {NullFill:0.##}"
        );
}
