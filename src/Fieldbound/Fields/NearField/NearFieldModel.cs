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
    private const double Margin = 1.2589254117941673;

    /// <summary>Side lobes differ from one azimuth to the next, and one cut shows only those in its plane.</summary>
    private const double SideLobeMarginDb = 3;

    /// <summary>The elements have a size of their own, so the field does not grow closer to them than this.</summary>
    private const double NearestRho = 0.2;

    private readonly ArrayShape shape;
    private readonly ArrayCandidates candidates;
    private readonly SmearedCut front;
    private readonly SmearedCut rear;
    private readonly double coneLoss;
    private readonly double[] cosines;
    private readonly double[] sines;
    private readonly double[] farFront;
    private readonly double[] farRear;

    /// <param name="shape">The antenna.</param>
    /// <param name="thetas">The evenly spaced elevations to work at, in degrees below the horizon.</param>
    public NearFieldModel(ArrayShape shape, double[] thetas)
    {
        this.shape = shape;
        Beam beam = shape.Beam;
        BackDepthDb = BackDepthOf(beam);
        coneLoss = ConeLoss(shape);
        candidates = new ArrayCandidates(shape);
        front = new SmearedCut(FrontLoss, shape.Aperture, beam.VerticalWidth);
        rear = new SmearedCut(RearLoss, Math.Max(shape.Housing, shape.Aperture), beam.VerticalWidth);
        cosines = Array.ConvertAll(thetas, theta => double.CosPi(theta / 180));
        sines = Array.ConvertAll(thetas, theta => double.SinPi(theta / 180));

        // A beam too narrow for the steps is widened by one, so that it cannot pass between two of them.
        double step = thetas[1] - thetas[0];
        double reach = beam.VerticalWidth < 6 * step ? step : 0;
        farFront = Array.ConvertAll(thetas, theta => Decibels.ToRatio(-beam.Vertical.LeastIn(theta - reach, theta + reach)));

        // Further out the back is also no lower than the far field at the azimuth where the back begins.
        farRear = Array.ConvertAll(thetas, theta => Decibels.ToRatio(-Math.Min(RearLoss(theta), Beam.Combine(BackDepthDb, beam.Vertical.At(theta), beam.Coupling))));
    }

    /// <summary>The horizontal loss at which the field has become the one behind.</summary>
    private double BackDepthDb { get; }

    public static double BackDepthOf(Beam beam) => Math.Min(beam.Horizontal.GreatestLoss, DeepestBackDb);

    /// <summary>Fills the densities in front and behind, at range <paramref name="r"/>, for each elevation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Ring(double r, int stride, Span<double> inFront, Span<double> behind)
    {
        double nearShare = 1 / (1 + Math.Pow(r / shape.FarDistance, 2));
        double farShare = (1 - nearShare) / (r * r);
        double halfLength = Math.Max(shape.Housing, shape.Uniform) / 2;
        double overhang = shape.Overhang;
        double shortfall = Decibels.ToRatio(shape.ShortfallDb);
        double backDepth = BackDepthDb * Math.Log(10) / 10;
        double leakage = shape.Leakage;
        int lanes = Vector<float>.Count;
        Span<float> rhos = stackalloc float[lanes], heights = stackalloc float[lanes], clearances = stackalloc float[lanes];
        for (int start = 0; start < inFront.Length; start += lanes)
        {
            for (int lane = 0; lane < lanes; lane++)
            {
                int i = stride * Math.Min(start + lane, inFront.Length - 1);
                (double rho, double beyondEnd) = (r * cosines[i], Math.Max(0, Math.Abs(r * sines[i]) - halfLength));
                rhos[lane] = (float)Math.Max(rho - overhang, NearestRho);
                heights[lane] = (float)(-r * sines[i]);
                clearances[lane] = (float)Math.Max(0.25, Math.Sqrt((rho * rho) + (beyondEnd * beyondEnd)));
            }

            Vector<float> coherent = candidates.Highest(new Vector<float>(rhos), new Vector<float>(heights), new Vector<float>(clearances));
            for (int lane = 0, i = start * stride; lane < lanes && start + lane < inFront.Length; lane++, i += stride)
            {
                (double rho, double z, double clearance2) = (r * cosines[i], heights[lane], clearances[lane] * clearances[lane]);

                // Within a wavelength the stored, reactive field adds to the radiated one.
                double near = coherent[lane] * shortfall * (1 + (0.16 / clearance2));
                double pattern = Math.Max(front.Density(rhos[lane], z), farFront[i] * farShare);
                double forward = Margin * (pattern + (nearShare * Math.Max(0, near - pattern)));

                // The reflector shields what lies behind it, but less and less toward its ends and what lies above or below.
                double pastMiddle = Math.Max(0, Math.Abs(z) - (halfLength / 2));
                double cosine2 = rho * rho / Math.Max(0.0625, (rho * rho) + (pastMiddle * pastMiddle));
                double shielded = forward * Math.Exp(-backDepth * cosine2 * cosine2);
                double backLobe = Math.Max(rear.Density(Math.Max(rho - 0.5, NearestRho), z), farRear[i] * farShare);
                double leaked = leakage / (clearance2 * (1 + (4 * clearance2)));
                behind[start + lane] = shape.Beam.IsOmni ? shielded : Math.Max(shielded, Math.Max(backLobe, leaked));
                inFront[start + lane] = Math.Max(forward, behind[start + lane]);
            }
        }
    }

    private double FrontLoss(double theta)
    {
        bool isSideLobe = Math.Abs(double.SinPi(theta / 180) - shape.Steering) > 0.8 * shape.LobeWidth;
        return Math.Max(0, shape.Beam.Vertical.At(theta) - (isSideLobe ? SideLobeMarginDb : 0));
    }

    private double RearLoss(double theta)
    {
        // A back lobe above the depth shows in the horizontal cut too, and must not count twice.
        double shownTwice = BackDepthDb - Math.Min(shape.Beam.Horizontal.At(180), BackDepthDb);
        double loss = shape.Beam.Rear is { } cut ? cut.At(theta) - SideLobeMarginDb + shownTwice : double.PositiveInfinity;
        return Math.Max(0, Math.Min(loss, coneLoss - Decibels.FromRatio(Math.Pow(double.CosPi(theta / 180), 2))));
    }

    /// <summary>A long Yagi's side lobes are cones about its boom, so they also fill the directions between the two cuts.</summary>
    private static double ConeLoss(ArrayShape shape)
    {
        double beyondMainLobe = 180 - shape.Beam.HorizontalWidth;
        return shape.Boom > 1 ? shape.Beam.Horizontal.Turned(180 - shape.Beam.Horizontal.PeakAngle).LeastIn(-beyondMainLobe, beyondMainLobe) : double.PositiveInfinity;
    }
}
