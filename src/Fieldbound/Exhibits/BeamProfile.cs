using Fieldbound.Antennas;
using Fieldbound.Assessments;
using Fieldbound.Fields;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using Fieldbound.Zones;

namespace Fieldbound.Exhibits;

/// <summary>The exposure along one antenna's main beam, in per cent of the public limit against the distance in metres.</summary>
internal sealed class BeamProfile
{
    private const int PeakSamples = 100;

    private BeamProfile(Zone zone)
    {
        Radiator own = zone.Space.Own;
        Source main = own.Emissions.MaxBy(emission => emission.HeatingWeight)!.Source;
        Frame beam = AlongBeam(own.Antenna, main.Beam);
        double size = main.Dish?.Diameter ?? main.Length;
        double weight = own.Emissions.Sum(emission => emission.HeatingWeight);

        AntennaId = own.Antenna.Id;
        ReactiveEnd = own.Body.Margin;
        FarFieldStart = 2 * size * size / main.ShortestWavelength;
        Distances = AxisRange.Decades(ReactiveEnd, 2 * Math.Max(Math.Max(FarFieldStart, ReactiveEnd), zone.SphereRadiusMetres));
        HighestPercent = Distances.Samples(PeakSamples).Where(r => r >= ReactiveEnd).Max(Percent);
        AllAntennas = Distances.Trace(Percent);
        FarFieldAlone = Distances.Trace(r => 100 * weight / (4 * Math.PI * r * r));
        Limit = Distances.Trace(_ => 100);

        double Percent(double r) => 100 * zone.Space.Field.ScalarAt(beam.ToWorld(new Vector3D(0, r, 0))).Ratio;
    }

    public string AntennaId { get; }

    /// <summary>λ/4, where the reactive near field ends.</summary>
    public double ReactiveEnd { get; }

    /// <summary>2D²/λ, for the band that counts most.</summary>
    public double FarFieldStart { get; }

    public AxisRange Distances { get; }

    /// <summary>The peak of <see cref="AllAntennas"/> beyond the reactive near field.</summary>
    public double HighestPercent { get; }

    /// <summary>The summed field, by the assessment's model.</summary>
    public (double X, double Y)[] AllAntennas { get; }

    /// <summary>This antenna alone, by the far-field formula.</summary>
    public (double X, double Y)[] FarFieldAlone { get; }

    public (double X, double Y)[] Limit { get; }

    /// <summary>For the panel and for the dish with the longest zone.</summary>
    public static BeamProfile[] Of(Assessment assessment) =>
        [
            .. assessment
                .Antennas.Select(zones => zones.Public)
                .GroupBy(zone => zone.Space.Own.Emissions[0].Source.Dish is null)
                .Select(alike => new BeamProfile(alike.MaxBy(zone => zone.FrontMetres)!)),
        ];

    private static Frame AlongBeam(Antenna antenna, Beam beam)
    {
        double squint = beam.IsOmni ? 0 : beam.Horizontal.PeakAngle;
        Angle azimuth = Angle.FromDegrees(antenna.MiddleAzimuth.Degrees + squint);
        Tilt tilt = Tilt.Down(Math.Clamp(antenna.Tilts.Middle + beam.Tilt, -90, 90));
        return Frame.Facing(antenna.Centre, azimuth, tilt);
    }
}
