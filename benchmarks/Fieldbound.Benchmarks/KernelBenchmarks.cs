using BenchmarkDotNet.Attributes;
using Fieldbound.Fields;
using Fieldbound.Fields.Kernel;
using Fieldbound.Quantities;

namespace Fieldbound.Benchmarks;

/// <summary>18 antennas at a million random points within 100 m of the mast and up to 40 m high.</summary>
public class KernelBenchmarks
{
    private const int Points = 1_000_000;

    private readonly Exposure[] results = new Exposure[Points];
    private readonly PointBlock[] blocks = [.. FieldKernel.Available.Select(kernel => new PointBlock(kernel))];
    private Position[] points = [];
    private ExposureField field = null!;

    [Params(FieldModel.FarField, FieldModel.Auto)]
    public FieldModel Model { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        Random random = new(1);
        points =
        [
            .. Enumerable
                .Range(0, Points)
                .Select(_ => new Position((200 * random.NextDouble()) - 100, (200 * random.NextDouble()) - 100, 40 * random.NextDouble())),
        ];
        field = new ExposureField(Masts.EighteenAntennas, new FieldOptions { Model = Model, Reflection = 1 });
    }

    [Benchmark(Baseline = true)]
    public void Scalar()
    {
        for (int i = 0; i < Points; i++)
        {
            results[i] = new Exposure(field.ScalarAt(points[i]));
        }
    }

    [Benchmark]
    public void KernelOneThread() => Run(blocks[0]);

    /// <summary>AVX2 where the processor has it.</summary>
    [Benchmark]
    public void Kernel256OneThread() => Run(blocks.First(block => block.Kernel.Bits <= 256));

    [Benchmark]
    public void PortableKernelOneThread() => Run(blocks[^1]);

    [Benchmark]
    public void KernelAllCores() => field.Evaluate(points, results);

    private void Run(PointBlock block)
    {
        for (int start = 0; start < Points; start += PointBlock.Capacity)
        {
            int count = Math.Min(PointBlock.Capacity, Points - start);
            field.Evaluate(block, points.AsSpan(start, count), results.AsSpan(start, count));
        }
    }
}
