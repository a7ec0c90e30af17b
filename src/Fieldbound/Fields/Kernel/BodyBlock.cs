using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>The bodies that stand on the points, or in the boxes, of a <see cref="PointBlock"/>: the kernel runs once for each height.</summary>
internal sealed class BodyBlock(FieldKernel kernel)
{
    private readonly PointBlock raised = new(kernel);

    /// <summary>The value over each body, band after band.</summary>
    private float[] values = [];

    /// <summary>Adds every band of one antenna to the sums of the block of feet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(PointBlock feet, Radiator radiator, Stance stance)
    {
        int count = feet.Count;
        int bands = radiator.Emissions.Length;
        values = values.Length < bands * count ? new float[bands * PointBlock.Capacity] : values;
        Array.Clear(values, 0, bands * count);
        foreach ((double height, double share) in stance.Steps)
        {
            Frame axes = feet.Axes with { Origin = feet.Axes.Origin + new Vector3D(0, 0, height) };
            raised.Start(feet.Items, axes, feet.HasBoxes);
            raised.Overhead = feet.Overhead;
            raised.Trace(radiator);
            for (int band = 0; band < bands; band++)
            {
                raised.FillBand(radiator, band, ceilings: null);
                Span<float> overBody = values.AsSpan(band * count, count);
                Span<float> here = raised.Values;
                bool isAveraged = radiator.Emissions[band].IsAveraged;
                for (int i = 0; i < count; i++)
                {
                    overBody[i] = (float)Stance.Including(overBody[i], here[i], share, isAveraged);
                }
            }
        }

        for (int band = 0; band < bands; band++)
        {
            values.AsSpan(band * count, count).CopyTo(feet.Values);
            feet.Accumulate(radiator.Emissions[band]);
        }
    }
}
