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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(PointBlock block, ReadOnlySpan<TracedRay> rays, ReadOnlySpan<float> atImages, Radiator radiator, Emission emission)
    {
        FresnelTable fresnel = emission.Fresnel;
        double bodyPhase = radiator.BodyPhase(emission);
        for (int i = 0; i < rays.Length; i++)
        {
            ref readonly TracedRay ray = ref rays[i];
            float gamma = fresnel.At(ray.First) * (ray.HasSecond ? fresnel.At(ray.Second) : 1);
            float field = ray.Weight * gamma * MathF.Sqrt(atImages[i]);
            fields[ray.Slot] = float.MaxNative(fields[ray.Slot], field);
            if (bodyPhase > 0)
            {
                coherent[ray.Slot] = float.MaxNative(coherent[ray.Slot], field * (float)Ray.Coherence(bodyPhase * ray.PathGain));
            }
        }

        Sum(block, radiator.Reflections!.Walls.IsEmpty ? 1 : PathSum.Groups, isOverBody: bodyPhase > 0);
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
