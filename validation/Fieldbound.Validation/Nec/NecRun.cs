namespace Fieldbound.Validation.Nec;

/// <summary>Runs nec2c on a design at 100 W in free space, and writes a case: the antenna table, the two cuts, and the reference points.</summary>
internal static class NecRun
{
    public const double Watts = 100;

    private const double Height = 30;

    private static readonly double[] Distances = [0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 30];
    private static readonly double[] Azimuths = [0, 30, 60, 90, 135, 180];
    private static readonly double[] Heights = [-8, -6, -5, -4, .. Enumerable.Range(-15, 26).Select(i => i / 5.0)];

    /// <param name="design">The antenna.</param>
    /// <param name="folder">Where the case goes.</param>
    /// <param name="scatter">Moves each point off the grid at random, so that a model cannot be lucky with it.</param>
    public static void WriteCase(Design design, string folder, Random? scatter)
    {
        (double X, double Y, double Z)[] points =
        [
            .. from rho in Distances
            from phi in Azimuths
            from z in Heights
            let range = rho * (1 + (0.3 * Draw()))
            let turns = (phi + (30 * Draw())) / 180 * (Draw() < 0.5 ? 1 : -1)
            select Point(range, turns, Math.Round(z + (0.2 * Draw()), 2)),
        ];
        Write(design, folder, points);

        double Draw() => scatter?.NextDouble() ?? 0;
    }

    /// <summary>The same for points under the antenna: from 0.3 λ to 8 m below its end, and within 20° of its axis.</summary>
    public static void WriteCaseBelow(Design design, string folder, Random random)
    {
        const int count = 200;
        double wavelength = 299.792458 / design.Megahertz;
        double end = new WireModel(design).LengthMetres / 2;
        Write(design, folder, [.. Enumerable.Range(0, count).Select(_ => Below())]);

        (double X, double Y, double Z) Below()
        {
            double nearest = 0.3 * wavelength;
            double depth = end + (nearest * Math.Pow(8 / nearest, random.NextDouble()));
            return Point(depth * double.TanPi(random.NextDouble() / 9), 2 * random.NextDouble(), Math.Round(-depth, 3));
        }
    }

    private static (double X, double Y, double Z) Point(double rho, double halfTurns, double z) =>
        (Math.Round(rho * double.SinPi(halfTurns), 3) + 0.0, Math.Round(rho * double.CosPi(halfTurns), 3) + 0.0, z);

    /// <summary>Writes the two cuts as STEM.msi, and gives the field at each point, in free space with the antenna at the origin.</summary>
    public static NearField[] WritePattern(Design design, string stem, IEnumerable<(double X, double Y, double Z)> points)
    {
        WireModel model = new(design);

        // The vertical cut first, as θ from the zenith in the plane of +y; then the cone through its peak.
        double[] vertical = Gains(Nec2c.Run(model.Cards + "RP 0 360 1 1000 -180 90 1 0\n"));
        int peak = Enumerable.Range(181, 179).MaxBy(i => (vertical[i], -Math.Abs(i - 270)));
        string[] output = Nec2c.Run(Invariant($"{model.Cards}RP 0 1 360 1000 {peak - 180} 90 0 -1\n") + NearField.Cards(points));
        double[] horizontal = Gains(output);
        double gain = Math.Max(horizontal.Max(), vertical.Max());
        File.WriteAllText(
            stem + ".msi",
            Invariant($"NAME {design.Name}\nFREQUENCY {design.Megahertz}\nGAIN {gain:0.00} dBi\nCOMMENT computed with NEC-2: {design}\n")
                + "HORIZONTAL 360\n"
                + Rows(angle => gain - horizontal[angle])
                + "VERTICAL 360\n"
                + Rows(angle => gain - vertical[(angle + 270) % 360])
        );
        return NearField.Read(output, Watts);

        static string Rows(Func<int, double> loss) =>
            string.Concat(Enumerable.Range(0, 360).Select(angle => Invariant($"{angle} {Math.Min(loss(angle), 60):0.00}\n")));
    }

    /// <summary>Writes the antenna table, STEM.csv.</summary>
    public static void WriteTable(Design design, string stem, double height, double azimuth)
    {
        double length = new WireModel(design).LengthMetres;
        File.WriteAllText(
            stem + ".csv",
            "id,x_m,y_m,height_m,frequency_mhz,power_w,azimuth_deg,length_m,pattern\n"
                + Invariant($"A,0,0,{height:0.###},{design.Megahertz},{Watts},{azimuth},{length:0.000},{design.Name}.msi\n")
        );
    }

    private static void Write(Design design, string folder, (double X, double Y, double Z)[] points)
    {
        string stem = Path.Combine(folder, design.Name);
        NearField[] fields = WritePattern(design, stem, points);
        WriteTable(design, stem, Height, azimuth: 0);
        IEnumerable<string> rows = points.Zip(fields, (point, field) =>
            Invariant($"{point.X},{point.Y},{point.Z + Height:0.###},{field.Larger:G4}\n")
        );
        File.WriteAllText(stem + ".points.csv", "x_m,y_m,z_m,reference_w_m2\n" + string.Concat(rows));
    }

    private static double[] Gains(string[] output) =>
        [.. Nec2c.Tables(output, "RADIATION PATTERNS").First().Take(360).Select(cells => Nec2c.Number(cells[4]))];
}
