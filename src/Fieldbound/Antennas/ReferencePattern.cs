namespace Fieldbound.Antennas;

/// <summary>The peak side-lobe patterns of ITU-R F.1336, for an antenna without a pattern file. Angles in degrees, losses in dB.</summary>
/// <param name="HorizontalWidth">φ₃; 360 for an omni.</param>
/// <param name="VerticalWidth">θ₃, or null if the vertical shape is unknown and takes the peak gain throughout.</param>
/// <param name="Tilt">Electrical tilt, positive down.</param>
/// <param name="SideLobeLoss">Replaces the floor of the vertical cut.</param>
/// <param name="FrontToBack">Replaces the floor of the horizontal cut.</param>
internal sealed record ReferencePattern(
    double HorizontalWidth,
    double? VerticalWidth,
    double Tilt,
    double? SideLobeLoss,
    double? FrontToBack
)
{
    // ITU-R F.1336-5: the typical values of kp, kh and kv for a sector (recommends 3.1.1), and of k for an omni (recommends 2.1).
    private const double Kp = 0.7;
    private const double Kh = 0.8;
    private const double Kv = 0.7;
    private const double KOmni = 0.7;

    /// <summary>The standard's last slope ends at 90°, and becomes a step as the beam widens to 22.5°. Here it spans at least this ratio.</summary>
    private const double ShortestSlope = 1.25;

    // Like antennas get the same beam and the same cuts, and with them the same tables.
    private static readonly Memo<ReferencePattern, Beam> Beams = new(2000);
    private static readonly Memo<(double? Width, double Tilt, double SectorFloor, double OmniFloor, double OmniShare), Cut> Verticals = new(
        600
    );
    private static readonly Memo<(double Width, double Floor), Cut> Horizontals = new(2000);

    /// <summary>The standard has a sector and an omni, and nothing between. Their losses are blended as the width goes to 360°.</summary>
    private double OmniShare => KindShares.OmniShare(HorizontalWidth);

    /// <summary>−G₁₈₀, the standard's own floor.</summary>
    private double StandardFloor => 12 - (10 * Math.Log10(1 + (8 * Kp))) + (15 * Math.Log10(180 / (VerticalWidth ?? 180)));

    private double HorizontalFloor => FrontToBack ?? Math.Min(StandardFloor, SideLobeLoss ?? double.PositiveInfinity);

    private double SectorFloor => SideLobeLoss ?? Math.Min(StandardFloor, HorizontalFloor);

    private double OmniFloor => SideLobeLoss ?? double.PositiveInfinity;

    public Beam ToBeam() => Beams.Get(this, static pattern => pattern.Build());

    private Beam Build()
    {
        Cut vertical = Verticals.Get((VerticalWidth, Tilt, SectorFloor, OmniFloor, OmniShare), _ => VerticalCut());
        double sectorBack = HorizontalLoss(180, HorizontalFloor);
        if (OmniShare == 1 || sectorBack <= 0)
        {
            return new Beam(Beam.Isotropic.Horizontal, vertical, null, 0, isMeasured: false);
        }

        Cut horizontal = Horizontals.Get((HorizontalWidth, sectorBack), _ => HorizontalCut());
        double coupling = (1 - OmniShare) / sectorBack;
        if (OmniShare == 0)
        {
            return new Beam(horizontal, vertical, Cut.Flat(-90, 90, sectorBack), coupling, isMeasured: false);
        }

        Cut rear = vertical.Map(loss => Beam.Combine(horizontal.At(180), loss, coupling));
        return new Beam(horizontal, vertical, rear, coupling, isMeasured: false) { HorizontalWidth = HorizontalWidth };
    }

    private Cut HorizontalCut()
    {
        double step = HorizontalWidth < 10 ? 0.05 : 0.25;
        double sectorShare = 1 - OmniShare;
        double floor = HorizontalFloor;
        return Cut.Sample(-180, 180, step, phi => sectorShare * HorizontalLoss(phi, floor));
    }

    private Cut VerticalCut()
    {
        if (VerticalWidth is not { } width)
        {
            return Cut.Flat(-90, 90);
        }

        double omniShare = OmniShare;
        double sectorFloor = SectorFloor;
        double omniFloor = OmniFloor;
        SectorCut sectorCut = new(width, Math.Max(StandardFloor, sectorFloor));
        return Cut.Sample(-90, 90, width < 2 ? 0.01 : 0.05, theta =>
        {
            double x = Untilted(theta) / width;
            double sector = omniShare == 1 ? 0 : Math.Min(sectorFloor, sectorCut.Loss(x));
            double omni = omniShare == 0 ? 0 : Math.Min(omniFloor, OmniLoss(x));
            return double.Lerp(sector, omni, omniShare);
        });
    }

    /// <summary>Electrical tilt moves the beam and leaves the zenith and the nadir where they are.</summary>
    private double Untilted(double theta)
    {
        double toPole = theta > Tilt ? 90 - Tilt : 90 + Tilt;
        return theta == Tilt ? 0 : 90 * Math.Abs(theta - Tilt) / toPole;
    }

    private double HorizontalLoss(double phi, double floor)
    {
        double x = Math.Abs(phi) / HorizontalWidth;
        return Math.Min(floor, x <= 0.5 ? 12 * x * x : (12 * Math.Pow(x, 2 - Kh)) + (3 * (1 - Math.Pow(0.5, -Kh))));
    }

    /// <summary>Recommends 2.1, with x in beamwidths from the beam.</summary>
    private static double OmniLoss(double x) => Math.Min(12 * x * x, 12 - (10 * Math.Log10(Math.Pow(Math.Max(x, 1), -1.5) + KOmni)));

    /// <summary>Recommends 3.1.1. From four beamwidths on, the loss grows with log x to the deepest, at 90°.</summary>
    private sealed class SectorCut(double width, double deepest)
    {
        private readonly double atFour = SideLobes(4);
        private readonly double logOfSlope = Math.Log(Math.Max(22.5 / width, ShortestSlope));

        public double Loss(double x)
        {
            if (x > 4)
            {
                return double.Lerp(atFour, deepest, Math.Log(x / 4) / logOfSlope);
            }

            // The standard steps down by 0.14 dB where the main lobe ends. The parabola is kept until it meets the side lobes.
            double mainLobe = 12 * x * x;
            return x < Math.Sqrt(1 - (0.36 * Kv)) ? mainLobe : Math.Min(mainLobe, SideLobes(x));
        }

        private static double SideLobes(double x) => 12 - (10 * Math.Log10((1 / (x * Math.Sqrt(x))) + Kv));
    }
}
