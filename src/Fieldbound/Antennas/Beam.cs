using Fieldbound.Quantities;

namespace Fieldbound.Antennas;

/// <summary>
/// The far-field shape of a panel, collinear or Yagi as the field models use it: loss below the peak gain, with φ clockwise
/// from the front and θ below the horizon, in degrees.
/// </summary>
internal sealed class Beam
{
    /// <summary>Products of the half-power widths and the directivity, from ITU-R F.1336.</summary>
    public const double SectorWidthProduct = 31000;
    public const double OmniWidthProduct = 107.6;

    public Beam(Cut horizontal, Cut vertical, Cut? rear, double coupling, bool isMeasured)
    {
        Horizontal = horizontal;
        Vertical = vertical;
        Rear = rear;
        Coupling = coupling;
        IsMeasured = isMeasured;
        HorizontalWidth = horizontal.FullCircleWidth;
        (double top, double bottom) = vertical.HalfPowerSpan();
        VerticalWidth = bottom - top;
        Tilt = vertical.PeakAngle;
    }

    /// <summary>Peak gain in every direction, for an antenna about which nothing is known.</summary>
    public static Beam Isotropic { get; } = new(Cut.Flat(-180, 180), Cut.Flat(-90, 90), null, 0, isMeasured: false);

    /// <summary>Loss against φ, from −180° to 180°.</summary>
    public Cut Horizontal { get; }

    /// <summary>Loss against θ, from −90° to 90°.</summary>
    public Cut Vertical { get; }

    /// <summary>Loss against θ straight behind the antenna, where it is known.</summary>
    public Cut? Rear { get; }

    /// <summary>How much of the vertical loss each dB of horizontal loss takes away: 1/Gh(180°) in ITU-R F.1336, else 0.</summary>
    public double Coupling { get; }

    /// <summary>Whether the cuts come from a file, whose side lobes tell how the array is fed.</summary>
    public bool IsMeasured { get; }

    /// <summary>The measured loss in every direction, which the far field uses in place of the cuts.</summary>
    public SampleGrid? Sphere { get; private init; }

    /// <summary>The half-power width. A reference pattern that is partly an omni keeps the width that it was made from.</summary>
    public double HorizontalWidth { get; init; }

    public double VerticalWidth { get; }

    public double Tilt { get; }

    public bool IsOmni => HorizontalWidth >= 360;

    /// <summary>The linear gain that a lossless antenna with these widths would have.</summary>
    public double Directivity =>
        Math.Max(
            1,
            IsOmni ? OmniWidthProduct / VerticalWidth : Math.Max(OmniWidthProduct, SectorWidthProduct / HorizontalWidth) / VerticalWidth
        );

    /// <summary>The beam of a pattern file's two full circles.</summary>
    public static Beam FromCuts(Cut horizontal, Cut vertical)
    {
        // A cut that misses the main lobe is shifted up to it: adding two such cuts would never reach the peak gain.
        double horizontalPeak = horizontal.LeastLoss;
        double verticalPeak = vertical.LeastLoss;
        horizontal = horizontal.Map(loss => loss - horizontalPeak);
        vertical = vertical.Map(loss => loss - verticalPeak);
        Cut front = vertical.Slice(-90, 90);
        Cut rear = vertical.Mirrored().Turned(180).Slice(-90, 90);

        // The front half serves every azimuth, unless the antenna radiates as much behind it.
        double backLoss = horizontal.At(180);
        bool bothHalves = backLoss < Cut.HalfPowerDb || front.LeastLoss > 0;

        // Generated files often repeat the front half behind, where it would claim the peak gain against the horizontal cut.
        bool rearIsCopy =
            backLoss >= Cut.HalfPowerDb && rear.Angles.ToArray().All(angle => Math.Abs(rear.At(angle) - front.At(angle)) < 0.05);
        return new Beam(horizontal, bothHalves ? front.Covering(rear) : front, rearIsCopy ? null : rear, 0, isMeasured: true);
    }

    /// <summary>The beam of a full sphere. For the near field, each elevation takes the best of all azimuths, and of the rear half.</summary>
    public static Beam FromSphere(Cut horizontal, SampleGrid sphere)
    {
        double turn = sphere.Columns - 1;
        return new Beam(horizontal, Best(new Interval(0, turn)), Best(Interval.Around(turn, turn / 4)), 0, isMeasured: true)
        {
            Sphere = sphere,
        };

        Cut Best(Interval columns) =>
            Cut.Sample(-90, 90, 180.0 / (sphere.Rows - 1), theta =>
                sphere.LeastAround(Interval.Around((theta + 90) * (sphere.Rows - 1) / 180, 0), columns)
            );
    }

    public static double Combine(double horizontalLoss, double verticalLoss, double coupling) =>
        horizontalLoss + ((1 - (coupling * horizontalLoss)) * verticalLoss);

    /// <summary>The far-field loss in dB.</summary>
    public double Loss(double phi, double theta) =>
        Sphere?.At((theta + 90) * (Sphere.Rows - 1) / 180, (phi + 180) * (Sphere.Columns - 1) / 360)
        ?? Combine(Horizontal.At(phi), Vertical.At(theta), Coupling);

    /// <summary>How far <paramref name="gain"/> lies above what the widths would give, in dB.</summary>
    public double GainOverWidths(Gain gain) => gain.Dbi - Decibels.FromRatio(Directivity);
}
