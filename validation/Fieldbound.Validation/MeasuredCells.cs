using System.Globalization;
using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Formats;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Validation;

/// <summary>RSRP on 5 m squares around twelve cells of a live network, against auto in free space.</summary>
internal static class MeasuredCells
{
    private const double HandsetMetres = 1.5;
    private const double FrontDegrees = 60;
    private const double BehindDegrees = 120;

    /// <summary>The set names no antenna. These are those of a usual sector panel.</summary>
    private const double AssumedDbi = 17;
    private const double AssumedWidthDegrees = 65;
    private const double AssumedHeightDegrees = 6.5;
    private const string MakersPattern = "kathrein_80010544_2600_06T.txap";

    public static string Table(string corpus) =>
        ValidationPage.Table(
            [
                "Pattern",
                "Cap, dB",
                "Under in front",
                "Under at the sides",
                "Under behind",
                "Largest shortfall, dB",
                "Highest such value, of the cell's highest prediction",
            ],
            from hasPattern in (bool[])[false, true]
            from cap in (double[])[30, 20, 15]
            select Row(hasPattern ? "a maker's" : "reference", cap, Squares(corpus, hasPattern, cap))
        );

    public static Square[] Squares(string corpus, bool hasPattern, double capDb)
    {
        AntennaPattern? pattern = hasPattern
            ? PatternFile.Read(Path.Combine(corpus, "patterns", MakersPattern), new PatternOptions()).Patterns[0]
            : null;
        string[][] lines =
        [
            .. File.ReadLines(Path.Combine(corpus, "measured", "cn_huawei_rsrp_12cells.csv")).Select(line => line.Split(',')),
        ];
        IEnumerable<Dictionary<string, double>> rows = lines
            .Skip(1)
            .Select(cells =>
                lines[0].Zip(cells).ToDictionary(cell => cell.First, cell => double.Parse(cell.Second, CultureInfo.InvariantCulture))
            );
        return [.. rows.GroupBy(row => row["Cell Index"]).SelectMany(cell => OfCell([.. cell], pattern, capDb))];
    }

    private static Square[] OfCell(Dictionary<string, double>[] rows, AntennaPattern? pattern, double capDb)
    {
        Dictionary<string, double> cell = rows[0];
        Band band = new()
        {
            Frequency = Frequency.FromMegahertz(cell["Frequency Band"]),
            Power = Power.FromDbm(cell["RS Power"]),
            Gain = Gain.FromDbi(AssumedDbi),
            Pattern = pattern,
            HorizontalBeamwidth = pattern is null ? Angle.FromDegrees(AssumedWidthDegrees) : null,
            VerticalBeamwidth = pattern is null ? Angle.FromDegrees(AssumedHeightDegrees) : null,
            ElectricalTilt = Tilt.Down(cell["Electrical Downtilt"]),
        };
        Antenna antenna = new()
        {
            Id = "cell",
            Position = new Position(0, 0, cell["Height"]),
            Azimuth = Angle.FromDegrees(cell["Azimuth"]),
            MechanicalTilt = Tilt.Down(cell["Mechanical Downtilt"]),
            Bands = [band],
        };
        ExposureField field = new(
            new Site { Antennas = [antenna] },
            new FieldOptions { Reflection = 1, MaxAttenuation = Attenuation.FromDb(capDb) }
        );
        Position[] points = Array.ConvertAll(rows, row => new Position(
            row["X"] - cell["Cell X"],
            row["Y"] - cell["Cell Y"],
            row["Altitude"] - cell["Cell Altitude"] + HandsetMetres
        ));
        double[] predicted = Array.ConvertAll(field.Evaluate(points), value => value.Density.WattsPerSquareMetre);
        double highest = predicted.Max();

        // A handset of 0 dBi has an effective area of λ²/4π.
        double area = Math.Pow(band.Frequency.WavelengthMetres, 2) / (4 * Math.PI);
        return
        [
            .. points.Select(
                (at, i) =>
                    new Square(
                        Math.Abs(Cut.Wrap(double.RadiansToDegrees(Math.Atan2(at.X, at.Y)) - cell["Azimuth"])),
                        Power.FromDbm(rows[i]["RSRP"]).Watts / area / highest,
                        predicted[i] / highest
                    )
            ),
        ];
    }

    private static string[] Row(string pattern, double capDb, Square[] squares) =>
        [
            pattern,
            $"{capDb}",
            Under(squares.Where(square => square.OffAxis <= FrontDegrees)),
            Under(squares.Where(square => square.OffAxis is > FrontDegrees and < BehindDegrees)),
            Under(squares.Where(square => square.OffAxis >= BehindDegrees)),
            $"{squares.Max(square => Decibels.FromRatio(square.Measured / square.Predicted)):0.0}",
            $"{squares.Where(square => square.IsUnderpredicted).Max(square => square.Measured):0.0%}",
        ];

    private static string Under(IEnumerable<Square> squares) =>
        $"{squares.Average(square => square.IsUnderpredicted ? 1.0 : 0):0.0%} of {squares.Count()}";

    /// <summary>Both values are parts of the highest prediction among the cell's squares.</summary>
    internal readonly record struct Square(double OffAxis, double Measured, double Predicted)
    {
        public bool IsUnderpredicted => Measured > Predicted;
    }
}
