using System.Numerics;
using System.Runtime.CompilerServices;
using Fieldbound.Fields.Paths;

namespace Fieldbound.Fields.Kernel;

/// <summary>A <see cref="Ray"/> as the kernel keeps it. Fields, because this is the innermost loop.</summary>
internal struct TracedRay
{
    /// <summary>Its group and its item: see <see cref="RaySums.SlotOf"/>.</summary>
    public int Slot;
    public float Weight;
    public float PathGain;
    public FresnelTable.Entry First;
    public FresnelTable.Entry Second;
    public bool HasSecond;
}

/// <summary>The kernel's form of <see cref="PathSum"/>, for one band at every item of a block.</summary>
internal sealed class RaySums
{
    /// <summary>A bound is raised by this, for the rounding of the rays' sum in single precision.</summary>
    public const float BoundRounding = 1 + 4e-6f;

    /// <summary>The strongest field of each group, and the strongest coherent part.</summary>
    private readonly float[] fields = new float[PathSum.Groups * PointBlock.Capacity];
    private readonly float[] coherent = new float[PathSum.Groups * PointBlock.Capacity];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SlotOf(int group, int item) => (group * PointBlock.Capacity) + item;

    /// <summary>Turns the direct values in the block into the whole field.</summary>
    /// <param name="block">The items.</param>
    /// <param name="rays">The rays to them.</param>
    /// <param name="atImages">For each ray, the root of the free-space value at its image.</param>
    /// <param name="radiator">The antenna.</param>
    /// <param name="emission">The band.</param>
    public void AddTo(PointBlock block, ReadOnlySpan<TracedRay> rays, ReadOnlySpan<float> atImages, Radiator radiator, Emission emission)
    {
        double bodyPhase = radiator.BodyPhase(emission);
        KeepStrongest(rays, atImages, emission.Fresnel.Lines);
        if (bodyPhase > 0)
        {
            KeepMostCoherent(rays, atImages, emission.Fresnel.Lines, bodyPhase);
        }

        Sum(block, radiator.Reflections!.Walls.IsEmpty ? 1 : PathSum.Groups, isOverBody: bodyPhase > 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float FieldOf(in TracedRay ray, float atImage, ReadOnlySpan<FresnelTable.Line> fresnel)
    {
        float field = ray.Weight * atImage * ray.First.In(fresnel);
        return ray.HasSecond ? field * ray.Second.In(fresnel) : field;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepStrongest(ReadOnlySpan<TracedRay> rays, ReadOnlySpan<float> atImages, ReadOnlySpan<FresnelTable.Line> fresnel)
    {
        Span<float> strongest = fields;
        atImages = atImages[..rays.Length];
        for (int i = 0; i < rays.Length; i++)
        {
            ref float ofGroup = ref strongest[rays[i].Slot];
            ofGroup = float.MaxNative(ofGroup, FieldOf(rays[i], atImages[i], fresnel));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepMostCoherent(
        ReadOnlySpan<TracedRay> rays,
        ReadOnlySpan<float> atImages,
        ReadOnlySpan<FresnelTable.Line> fresnel,
        double bodyPhase
    )
    {
        for (int i = 0; i < rays.Length; i++)
        {
            ref float ofGroup = ref coherent[rays[i].Slot];
            float coherence = (float)Ray.Coherence(bodyPhase * rays[i].PathGain);
            ofGroup = float.MaxNative(ofGroup, FieldOf(rays[i], atImages[i], fresnel) * coherence);
        }
    }

    /// <summary>Reads a vector of a column, and leaves it empty for the next band.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Take(float[] column, int slot)
    {
        Vector<float> taken = new(column, slot);
        Vector<float>.Zero.CopyTo(column, slot);
        return taken;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sum(PointBlock block, int groups, bool isOverBody)
    {
        Span<float> values = block.Values;
        float rounding = block.HasBoxes ? BoundRounding : 1;
        for (int i = 0; i < block.Count; i += Vector<float>.Count)
        {
            Vector<float> straight = Vector.SquareRoot(new Vector<float>(values[i..]));
            Vector<float> bounced = default;
            Vector<float> inPhase = default;
            for (int group = 0; group < groups; group++)
            {
                Vector<float> field = Take(fields, SlotOf(group, i));
                Vector<float> part = isOverBody ? Take(coherent, SlotOf(group, i)) : field;
                if (PathSum.IsOffWallAlone(group))
                {
                    straight += field;
                }
                else
                {
                    bounced += field;
                    inPhase += part;
                }
            }

            (((straight * straight) + (bounced * bounced) + (straight * inPhase * 2)) * rounding).CopyTo(values[i..]);
        }
    }
}
