using System.Numerics;
using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.NearField;

/// <summary>
/// The physics of <c>auto</c> for one antenna: the density straight in front and straight behind, against range and elevation.
/// Lengths are in wavelengths, and the beam's density is 1/r² far away. docs/models.md gives the reason for each term.
/// </summary>
internal sealed class NearFieldModel
{
    /// <summary>Near the antenna, currents on edges and mounts fill the back: the horizontal cut counts for no more than this.</summary>
    private const double DeepestBackDb = 18;

    /// <summary>1 dB, for what the candidate arrays leave out: coupling between elements, and the reflector.</summary>
    private const float Margin = 1.2589254f;

    /// <summary>Side lobes differ from one azimuth to the next, and one cut shows only those in its plane.</summary>
    private const double SideLobeMarginDb = 3;

    /// <summary>The elements have a size of their own, so the field does not grow closer to them than this.</summary>
    private const float NearestRho = 0.2f;

    private readonly ArrayShape shape;
    private readonly ArrayCandidates candidates;
    private readonly SmearedCut front;
    private readonly SmearedCut rear;
    private readonly double coneLoss;
    private readonly Interval mainLobe;
    private readonly float[] cosines;
    private readonly float[] sines;
    private readonly float[] farFront;
    private readonly float[] farRear;

    /// <param name="shape">The antenna.</param>
    /// <param name="thetas">The evenly spaced elevations to work at, in degrees below the horizon.</param>
    public NearFieldModel(ArrayShape shape, double[] thetas)
    {
        this.shape = shape;
        Beam beam = shape.Beam;
        BackDepthDb = BackDepthOf(beam);
        coneLoss = ConeLoss(shape);
        mainLobe = new Interval(AngleOf(shape.Steering - (0.8 * shape.LobeWidth)), AngleOf(shape.Steering + (0.8 * shape.LobeWidth)));
        candidates = new ArrayCandidates(shape);
        front = new SmearedCut(FrontLoss, shape.Aperture, beam.VerticalWidth);
        rear = new SmearedCut(RearLoss, Math.Max(shape.Housing, shape.Aperture), beam.VerticalWidth);
        cosines = Array.ConvertAll(thetas, theta => (float)double.CosPi(theta / 180));
        sines = Array.ConvertAll(thetas, theta => (float)double.SinPi(theta / 180));

        // A beam too narrow for the steps is widened by one, so that it cannot pass between two of them.
        double step = thetas[1] - thetas[0];
        double reach = beam.VerticalWidth < 6 * step ? step : 0;
        farFront = Array.ConvertAll(thetas, theta => (float)Decibels.ToRatio(-beam.Vertical.LeastIn(theta - reach, theta + reach)));

        // Further out the back is also no lower than the far field at the azimuth where the back begins.
        farRear = Array.ConvertAll(thetas, theta => (float)Decibels.ToRatio(-Math.Min(RearLoss(theta), Beam.Combine(BackDepthDb, beam.Vertical.At(theta), beam.Coupling))));
    }

    /// <summary>The horizontal loss at which the field has become the one behind.</summary>
    private double BackDepthDb { get; }

    public static double BackDepthOf(Beam beam) => Math.Min(beam.Horizontal.GreatestLoss, DeepestBackDb);

    /// <summary>Fills the densities in front and behind, at range <paramref name="r"/>, for every so many elevations. Both spans hold whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Ring(float r, int stride, Span<float> inFront, Span<float> behind)
    {
        float nearShare = 1 / (1 + (r * r / (float)(shape.FarDistance * shape.FarDistance)));
        float farShare = (float)(1 / ((r * r) + (shape.FarDistance * shape.FarDistance)));
        (float shortfall, float backDepth, float leakage) = ((float)Decibels.ToRatio(shape.ShortfallDb), (float)(BackDepthDb * Math.Log(10) / 10), (float)shape.Leakage);
        Vector<float> halfLength = new((float)Math.Max(shape.Housing, shape.Uniform) / 2), overhang = new((float)shape.Overhang), nearest = new(NearestRho), one = Vector<float>.One;
        for (int start = 0; start < inFront.Length; start += Vector<float>.Count)
        {
            Vector<float> rho = Picked(cosines, start, stride) * r, z = Picked(sines, start, stride) * -r, rho2 = rho * rho;
            Vector<float> beyondEnd = Vector.MaxNative(default, Vector.Abs(z) - halfLength), fromElements = Vector.MaxNative(rho - overhang, nearest);
            Vector<float> clearance2 = Vector.MaxNative(new(0.0625f), rho2 + (beyondEnd * beyondEnd));

            // Within a wavelength the stored, reactive field adds to the radiated one.
            Vector<float> near = candidates.Highest(fromElements, z, Vector.SquareRoot(clearance2)) * shortfall * (one + (new Vector<float>(0.16f) / clearance2));
            Vector<float> pattern = Vector.MaxNative(front.Density(fromElements, z), Picked(farFront, start, stride) * farShare);
            Vector<float> forward = (pattern + (Vector.MaxNative(default, near - pattern) * nearShare)) * Margin;

            // The reflector shields what lies behind it, but less and less toward its ends and what lies above or below.
            Vector<float> pastMiddle = Vector.MaxNative(default, Vector.Abs(z) - (halfLength / 2));
            Vector<float> cosine2 = rho2 / Vector.MaxNative(new(0.0625f), rho2 + (pastMiddle * pastMiddle));
            Vector<float> back = forward * Vector.Exp(cosine2 * cosine2 * -backDepth);
            if (!shape.Beam.IsOmni)
            {
                Vector<float> backLobe = Vector.MaxNative(rear.Density(Vector.MaxNative(rho - (one / 2), nearest), z), Picked(farRear, start, stride) * farShare);
                Vector<float> leaked = new Vector<float>(leakage) / (clearance2 * (one + (clearance2 * 4)));
                back = Vector.MaxNative(back, Vector.MaxNative(backLobe, leaked));
            }

            back.CopyTo(behind[start..]);
            Vector.MaxNative(forward, back).CopyTo(inFront[start..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Picked(float[] values, int start, int stride)
    {
        if (stride == 1 && start + Vector<float>.Count <= values.Length)
        {
            return new Vector<float>(values, start);
        }

        Vector<float> picked = default;
        for (int lane = 0; lane < Vector<float>.Count; lane++)
        {
            picked = picked.WithElement(lane, values[Math.Min((start + lane) * stride, values.Length - 1)]);
        }

        return picked;
    }

    private static double AngleOf(double sine) => 180 * double.AsinPi(Math.Clamp(sine, -1, 1));

    private double FrontLoss(double theta)
    {
        bool isSideLobe = theta < mainLobe.Low || theta > mainLobe.High;
        return Math.Max(0, shape.Beam.Vertical.At(theta) - (isSideLobe ? SideLobeMarginDb : 0));
    }

    private double RearLoss(double theta)
    {
        // A back lobe above the depth shows in the horizontal cut too, and must not count twice.
        double shownTwice = BackDepthDb - Math.Min(shape.Beam.Horizontal.At(180), BackDepthDb);
        double loss = shape.Beam.Rear is { } cut ? cut.At(theta) - SideLobeMarginDb + shownTwice : double.PositiveInfinity;
        return Math.Max(0, double.IsFinite(coneLoss) ? Math.Min(loss, coneLoss - Decibels.FromRatio(Math.Pow(double.CosPi(theta / 180), 2))) : loss);
    }

    /// <summary>A long Yagi's side lobes are cones about its boom, so they also fill the directions between the two cuts.</summary>
    private static double ConeLoss(ArrayShape shape)
    {
        double beyondMainLobe = 180 - shape.Beam.HorizontalWidth;
        return shape.Boom > 1 ? shape.Beam.Horizontal.Turned(180 - shape.Beam.Horizontal.PeakAngle).LeastIn(-beyondMainLobe, beyondMainLobe) : double.PositiveInfinity;
    }
}
