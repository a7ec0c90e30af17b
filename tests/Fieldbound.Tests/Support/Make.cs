using System.Globalization;

namespace Fieldbound.Tests.Support;

/// <summary>Small sites for tests.</summary>
internal static class Make
{
    public static FieldOptions FarField { get; } = new() { Model = FieldModel.FarField };

    /// <summary>The default model without its reflections.</summary>
    public static FieldOptions FreeSpace { get; } = new() { Reflection = 1 };

    public static Band Eirp(double megahertz, double watts) =>
        new() { Frequency = Frequency.FromMegahertz(megahertz), RadiatedPower = RadiatedPower.FromEirp(Power.FromWatts(watts)) };

    public static Band Fed(double megahertz, double watts, double dbi) =>
        new()
        {
            Frequency = Frequency.FromMegahertz(megahertz),
            Power = Power.FromWatts(watts),
            Gain = Gain.FromDbi(dbi),
        };

    public static Band Panel(
        double megahertz = 900,
        double watts = 40,
        double dbi = 17,
        double horizontal = 65,
        double vertical = 8,
        double length = 2
    ) =>
        Fed(megahertz, watts, dbi) with
        {
            HorizontalBeamwidth = Angle.FromDegrees(horizontal),
            VerticalBeamwidth = Angle.FromDegrees(vertical),
            LengthMetres = length,
        };

    /// <summary>8 × 8 elements at 3500 MHz, half a wavelength apart across and 0.65 down.</summary>
    public static Band Planar(double watts = 100) =>
        Fed(3500, watts, 24) with
        {
            Kind = AntennaKind.Planar,
            ArrayColumns = 8,
            ArrayRows = 8,
            WidthMetres = 0.343,
            LengthMetres = 0.445,
            SteeringAzimuth = (Angle.FromDegrees(-45), Angle.FromDegrees(45)),
            SteeringTilt = (Tilt.Up(3), Tilt.Down(9)),
        };

    public static Band Dish(double metres = 1.2, double megahertz = 14250, double watts = 20, double dbi = 43) =>
        Fed(megahertz, watts, dbi) with
        {
            DiameterMetres = metres,
        };

    public static Antenna Antenna(Band band, double height = 30, string id = "A") =>
        new()
        {
            Id = id,
            Position = new Position(0, 0, height),
            Bands = [band],
        };

    public static Site Site(params Antenna[] antennas) => new() { Antennas = antennas };

    public static Site Site(Band band, double height = 30) => Site(Antenna(band, height));

    public static double DensityAt(this Site site, double x, double y, double z, FieldOptions? options = null) =>
        new ExposureField(site, options ?? FarField).At(new Position(x, y, z)).Density.WattsPerSquareMetre;

    public static Assessment Assess(this Site site, FieldOptions? options = null) =>
        Assessment.Of(site, options ?? new FieldOptions(), CancellationToken.None);

    /// <summary>An MSI file with parabolic cuts, floored at 25 dB.</summary>
    public static string Msi(
        string header = "NAME test\nGAIN 17 dBi",
        double horizontal = 65,
        double vertical = 8,
        double tilt = 0,
        double turn = 0
    ) =>
        $"{header}\nHORIZONTAL 360\n{Rows(angle => Parabola(angle - turn, horizontal))}VERTICAL 360\n{Rows(angle => Parabola(angle - tilt, vertical))}";

    public static double Parabola(double angle, double width) => Math.Min(25, 12 * Math.Pow(Math.IEEERemainder(angle, 360) / width, 2));

    public static string Rows(Func<int, double> value) =>
        string.Concat(
            Enumerable.Range(0, 360).Select(angle => string.Create(CultureInfo.InvariantCulture, $"{angle} {value(angle):0.00##}\n"))
        );
}
