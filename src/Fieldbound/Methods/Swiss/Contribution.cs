using Fieldbound.Antennas;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Methods.Swiss;

/// <summary>One column of sheet 3a or 4a: what one band adds at one point. Angles count up from the horizon, as on the form.</summary>
internal sealed class Contribution
{
    /// <summary>The critical direction is shown to this many degrees. The losses are the least of the whole range.</summary>
    private const double ShownDegrees = 0.1;

    /// <summary>A point at an antenna's centre is taken to be so many metres from it.</summary>
    private const double NearestMetres = 0.01;

    /// <param name="source">The band.</param>
    /// <param name="point">Where the field is wanted.</param>
    /// <param name="capDb">The most that the two cuts together may take.</param>
    /// <param name="buildingDb">δ, in decibels.</param>
    /// <param name="reflection">u. The form has none.</param>
    public Contribution(Source source, Position point, double capDb, double buildingDb, double reflection)
    {
        Source = source;
        BuildingDb = buildingDb;
        Vector3D toPoint = Vector3D.Between(source.Antenna.Centre, point);
        HorizontalMetres = double.Hypot(toPoint.X, toPoint.Y);
        VerticalMetres = toPoint.Z;
        DirectMetres = Math.Max(toPoint.Length, NearestMetres);
        Azimuth = (double.RadiansToDegrees(Math.Atan2(toPoint.X, toPoint.Y)) + 360) % 360;
        Elevation = double.RadiansToDegrees(Math.Atan2(toPoint.Z, HorizontalMetres));

        BeamChoice worst = source.Beams.MinBy(TotalLoss);
        HorizontalDb = HorizontalLoss(worst);
        VerticalDb = VerticalLoss(worst);
        DirectionalDb = Math.Min(capDb, TotalLoss(worst));
        CriticalAzimuth = (Least(Azimuths, azimuth => worst.Beam.Horizontal.At(Cut.Wrap(Azimuth - azimuth))) + 360) % 360;
        CriticalTilt = -(worst.Beam.Tilt + Least(ShiftsOf(worst), shift => worst.Beam.Vertical.At(-Elevation - shift)));
        VoltsPerMetre =
            reflection * Ordinance.FieldConstant / DirectMetres * Math.Sqrt(ErpOf(source) / Decibels.ToRatio(DirectionalDb + buildingDb));
    }

    public Source Source { get; }

    public double HorizontalMetres { get; }

    /// <summary>Of the point over the antenna.</summary>
    public double VerticalMetres { get; }

    public double DirectMetres { get; }

    /// <summary>Of the point, from the antenna.</summary>
    public double Azimuth { get; }

    public double Elevation { get; }

    /// <summary>The permitted direction of the beam that gives the point the most.</summary>
    public double CriticalAzimuth { get; }

    public double CriticalTilt { get; }

    public double HorizontalDb { get; }

    public double VerticalDb { get; }

    /// <summary>γ, in decibels.</summary>
    public double DirectionalDb { get; }

    public double BuildingDb { get; }

    public double VoltsPerMetre { get; }

    private Interval Azimuths => Interval.Around(Source.Antenna.MiddleAzimuth.Degrees, Source.Antenna.AzimuthSpan / 2);

    /// <summary>In watts, after K_AA.</summary>
    public static double ErpOf(Source source) => RadiatedPower.FromEirp(Power.FromWatts(source.Eirp)).Erp.Watts;

    private static double Least(Interval range, Func<double, double> loss)
    {
        int steps = (int)Math.Ceiling(2 * range.Half / ShownDegrees);
        return Enumerable.Range(0, steps + 1).Select(i => double.Lerp(range.Low, range.High, i / (double)Math.Max(steps, 1))).MinBy(loss);
    }

    /// <summary>How far the vertical cut may be turned down. The form adds the mechanical tilt in every direction.</summary>
    private Interval ShiftsOf(BeamChoice choice) =>
        new(Source.Antenna.Tilts.Low - choice.Steering, Source.Antenna.Tilts.High + choice.Steering);

    private double HorizontalLoss(BeamChoice choice) =>
        choice.Beam.Horizontal.LeastAround(Cut.Wrap(Azimuth - Azimuths.Middle), Azimuths.Half);

    private double VerticalLoss(BeamChoice choice) =>
        choice.Beam.Vertical.LeastIn(
            Math.Clamp(-Elevation - ShiftsOf(choice).High, -90, 90),
            Math.Clamp(-Elevation - ShiftsOf(choice).Low, -90, 90)
        );

    private double TotalLoss(BeamChoice choice) =>
        Math.Max(0, Beam.Combine(HorizontalLoss(choice), VerticalLoss(choice), choice.Beam.Coupling) - Decibels.FromRatio(choice.Weight));
}
