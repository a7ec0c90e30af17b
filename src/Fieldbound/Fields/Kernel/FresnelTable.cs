using System.Runtime.CompilerServices;
using Fieldbound.Fields.Paths;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields.Kernel;

/// <summary><see cref="Fresnel"/> for one band, by material and by the sine of the grazing angle.</summary>
internal sealed class FresnelTable
{
    public const int Steps = 32;

    /// <summary>The last sample of a material is there twice, for a ray that strikes head on.</summary>
    private const int SamplesPerMaterial = Steps + 2;

    /// <summary>Keeps the straight line between two samples above the curve.</summary>
    private const double ChordAllowance = 4e-4;

    /// <summary>The samples are rounded up to so many steps, which a <see cref="SampleGrid"/> holds exactly.</summary>
    private const double Counts = 1 << 15;

    private static readonly Memo<(Frequency Low, Frequency High), FresnelTable> Known = new(4096);

    private readonly Line[] lines;
    private readonly SampleGrid?[] grids = new SampleGrid?[Enum.GetValues<SurfaceMaterial>().Length];

    private FresnelTable(Band band)
    {
        float[] samples =
        [
            .. from material in Enum.GetValues<SurfaceMaterial>()
            from step in Enumerable.Range(0, SamplesPerMaterial)
            let exact = Fresnel.Coefficient(material, band, Math.Min(1, (double)step / Steps))
            select (float)(Math.Ceiling(Math.Min(1, exact + ChordAllowance) * Counts) / Counts),
        ];
        lines = [.. samples.Zip(samples.Skip(1), (sample, next) => new Line(sample, next - sample))];
    }

    /// <summary>From each sample to the next.</summary>
    public ReadOnlySpan<Line> Lines => lines;

    public static FresnelTable Of(Band band) =>
        Known.Get((band.Frequency, band.HighestFrequency), ends => new(new Band { Frequency = ends.Low, UpperFrequency = ends.High }));

    public double At(SurfaceMaterial material, double sine) => Entry.Of(material, sine).In(lines);

    /// <summary>One material's samples for <see cref="Lookup{T}"/>.</summary>
    public SampleGrid GridOf(SurfaceMaterial material) => grids[(int)material] ??= ToGrid(material);

    private SampleGrid ToGrid(SurfaceMaterial material)
    {
        SampleGrid grid = new(1, Steps + 1, 0, 1 / Counts);
        for (int step = 0; step <= Steps; step++)
        {
            grid.Set(0, step, At(material, (double)step / Steps));
        }

        return grid;
    }

    internal readonly record struct Line(float Start, float Rise);

    /// <summary>Where a material and an angle lie in the table of any band.</summary>
    internal readonly record struct Entry(int Index, float Fraction)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Entry Of(SurfaceMaterial material, double sine)
        {
            float place = (float)sine * Steps;
            int step = float.ConvertToIntegerNative<int>(place);
            return new Entry(((int)material * SamplesPerMaterial) + step, place - step);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public float In(ReadOnlySpan<Line> lines)
        {
            ref readonly Line line = ref lines[Index];
            return line.Start + (Fraction * line.Rise);
        }
    }
}
