namespace Fieldbound.Validation.Nec;

internal enum Setting
{
    /// <summary>Over endless ground.</summary>
    Ground,

    /// <summary>Over a roof so wide that it counts as endless.</summary>
    Roof,

    /// <summary>Before an endless wall, far above the ground.</summary>
    Wall,

    /// <summary>Over the ground, and before a metal wall.</summary>
    Corner,

    /// <summary>Over a small metal roof, made of a wire grid.</summary>
    SmallRoof,
}

/// <summary>An antenna beside a surface, to run through NEC-2. Lengths are in metres.</summary>
/// <param name="Design">The antenna.</param>
/// <param name="Setting">What it stands beside.</param>
/// <param name="Material">As a site file names it. In a corner it is the ground's.</param>
/// <param name="Height">Of the antenna's centre, over the level that people stand on.</param>
internal sealed record Scene(Design Design, Setting Setting, string Material, double Height)
{
    private static readonly double[] Bands = [100, 160, 450, 700, 900, 1800, 2600, 3500];
    private static readonly Build[] Vertical = [Build.Collinear, Build.Panel, Build.Panel, Build.Yagi];
    private static readonly Build[] Horizontal = [Build.HorizontalPanel, Build.HorizontalBays];

    /// <summary>How far south of the antenna the wall stands.</summary>
    public double WallDistance { get; init; }

    public double Azimuth { get; init; }

    /// <summary>The small roof runs from 1 m south of the antenna to this far north of it.</summary>
    public double RoofNorth { get; init; }

    public double RoofHalfWidth { get; init; }

    public string Name => Design.Name;

    /// <summary>Drawn after the last change to the reflections. A change that is made with these in view needs new seeds.</summary>
    public static IReadOnlyList<Scene> HeldOut => [.. Enumerable.Range(900, 45).Select(Random)];

    /// <summary>The scenes whose results are kept in validation/scenes. A small roof has the antenna's beam on its north edge.</summary>
    public static IReadOnlyList<Scene> Stored { get; } =
    [
        new(new Design("small-roof-160-vertical", Build.Collinear, 160, 2, 0.75), Setting.SmallRoof, "metal", 3)
        {
            RoofNorth = 6,
            RoofHalfWidth = 2.5,
        },
        new(new Design("small-roof-200-horizontal", Build.HorizontalPanel, 200, 2, 0.6), Setting.SmallRoof, "metal", 2.6)
        {
            RoofNorth = 4.5,
            RoofHalfWidth = 2,
        },
        new(new Design("small-roof-450-slant", Build.SlantPanel, 450, 3, 0.7) { TiltDegrees = 12 }, Setting.SmallRoof, "metal", 1.2)
        {
            RoofNorth = 2.5,
            RoofHalfWidth = 0.75,
        },
        new(new Design("wall-900-concrete", Build.Collinear, 900, 4, 0.8), Setting.Wall, "concrete", 1.5) { WallDistance = 2 },
        new(new Design("corner-450-metal", Build.SlantPanel, 450, 3, 0.8), Setting.Corner, "concrete", 2.6)
        {
            WallDistance = 4,
            Azimuth = 150,
        },
    ];

    /// <summary>Any 45 seeds in a row give each polarisation four times over each material, and nine walls.</summary>
    public static Scene Random(int seed)
    {
        Random random = new(seed);
        Build build = (seed % 3) switch
        {
            0 => Vertical[random.Next(Vertical.Length)],
            1 => Build.SlantPanel,
            _ => Horizontal[random.Next(Horizontal.Length)],
        };
        double megahertz = Bands[seed % Bands.Length];
        Design drawn = Design.Random(build, seed);

        // At most 2.4 m long, and small enough for NEC-2 to solve in seconds.
        int fitting = (int)Math.Clamp(2.4 * megahertz / 300 / drawn.Spacing, 1, build is Build.Collinear or Build.Panel ? 12 : 7);
        int elements = build == Build.Yagi ? drawn.Elements : random.Next((fitting + 1) / 2, fitting + 1);
        Design design = drawn with
        {
            Name = Invariant($"scene-{seed}"),
            Megahertz = megahertz,
            Elements = elements,
            TiltDegrees = elements < 3 ? 0 : drawn.TiltDegrees,
        };
        double height = Math.Round(Math.Max(2.6, (new WireModel(design).LengthMetres / 2) + 1.2) + random.NextDouble(), 1);
        string material = ((string[])["concrete", "metal", "soil"])[seed / 3 % 3];
        Scene scene = new(design, material == "soil" ? Setting.Ground : Setting.Roof, material, height);
        return seed % 45 < 36
            ? scene
            : scene with
            {
                Setting = material == "soil" ? Setting.Corner : Setting.Wall,
                WallDistance = Math.Round((300 / megahertz) + 0.5 + (3 * random.NextDouble()), 1),
                Azimuth = 30 * random.Next(7),
            };
    }
}
