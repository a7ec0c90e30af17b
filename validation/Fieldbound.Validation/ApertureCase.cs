using System.Numerics;
using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Validation;

/// <summary>
/// A dish as a circular aperture with a parabolic taper, its field integrated directly (Rayleigh-Sommerfeld). That shares
/// no formula with the dish models. It knows nothing of the feed or the rim, so only the space in front is compared.
/// </summary>
internal sealed class ApertureCase
{
    private const double Megahertz = 10_000;
    private const double Step = 0.25;

    private readonly Site site;
    private readonly (Position Point, double Density)[] reference;

    /// <param name="diameter">In wavelengths.</param>
    /// <param name="edge">The amplitude at the rim; 1 is uniform.</param>
    public ApertureCase(double diameter, double edge)
    {
        double[] axis = [.. Enumerable.Range(0, (int)(diameter / Step)).Select(i => ((i + 0.5) * Step) - (diameter / 2))];
        (double X, double Y, double Amplitude)[] cells =
        [
            .. from x in axis
            from y in axis
            let rim = 4 * ((x * x) + (y * y)) / (diameter * diameter)
            where rim <= 1
            select (x, y, edge + ((1 - edge) * (1 - rim))),
        ];
        double power = cells.Sum(cell => cell.Amplitude * cell.Amplitude) * Step * Step;

        // The cells cover a little more than the circle, which must not pass for an efficiency over 1.
        double gain = Math.Min(
            4 * Math.PI * Math.Pow(cells.Sum(cell => cell.Amplitude) * Step * Step, 2) / power,
            0.9999 * Math.Pow(Math.PI * diameter, 2)
        );
        double wavelength = Frequency.FromMegahertz(Megahertz).WavelengthMetres;
        Band band = new()
        {
            Frequency = Frequency.FromMegahertz(Megahertz),
            Power = Power.FromWatts(1),
            Gain = Gain.FromLinear(gain),
            DiameterMetres = diameter * wavelength,
        };
        site = new Site
        {
            Antennas =
            [
                new Antenna
                {
                    Id = "dish",
                    Position = new Position(0, 0, 100),
                    Bands = [band],
                },
            ],
        };

        // From two wavelengths to four times the far-field distance, and out to three diameters or three beamwidths aside.
        (Position Point, double Density)[] all =
        [
            .. from i in Enumerable.Range(0, 60).AsParallel().AsOrdered()
            let z = 2 * Math.Pow(4 * diameter * diameter, i / 59.0)
            from j in Enumerable.Range(0, 25)
            let aside = j / 8.0 * Math.Max(diameter, z / diameter)
            select (new Position(aside * wavelength, z * wavelength, 100), Intensity(cells, aside, z) / (power * wavelength * wavelength)),
        ];

        // Within 30 dB of the highest value.
        double floor = all.Max(sample => sample.Density) / 1000;
        reference = [.. all.Where(sample => sample.Density > floor)];
    }

    public static string Table() =>
        ValidationPage.Table(
            [
                "Diameter, λ",
                "Rim amplitude",
                "`auto`, lowest, dB",
                "Its median, dB",
                "`greek-dish`, lowest, dB",
                "`oet65-dish`, lowest, dB",
            ],
            from diameter in (double[])[12, 30, 57]
            from edge in (double[])[1, 0.3, 0]
            let aperture = new ApertureCase(diameter, edge)
            let auto = aperture.ExcessDb(FieldModel.Auto)
            select (string[])
                [
                    $"{diameter}",
                    $"{edge}",
                    .. new[]
                    {
                        auto[0],
                        auto[auto.Length / 2],
                        aperture.ExcessDb(FieldModel.GreekDish)[0],
                        aperture.ExcessDb(FieldModel.Oet65Dish)[0],
                    }.Select(ValidationPage.Db),
                ]
        );

    /// <summary>How far the model lies above the integral at each point, lowest first.</summary>
    public double[] ExcessDb(FieldModel model) =>
        [
            .. new ExposureField(site, new FieldOptions { Model = model, Reflection = 1 })
                .Evaluate([.. reference.Select(sample => sample.Point)])
                .Zip(reference, (value, sample) => Decibels.FromRatio(value.Density.WattsPerSquareMetre / sample.Density))
                .Order(),
        ];

    private static double Intensity((double X, double Y, double Amplitude)[] cells, double aside, double z)
    {
        Complex sum = 0;
        foreach ((double x, double y, double amplitude) in cells)
        {
            double r = Math.Sqrt(((x - aside) * (x - aside)) + (y * y) + (z * z));
            sum += Complex.FromPolarCoordinates(amplitude * z / (r * r), -Math.Tau * r) * new Complex(1 / (Math.Tau * r), 1);
        }

        return Math.Pow(sum.Magnitude * Step * Step, 2);
    }
}
