using System.Numerics;
using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Paths;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields.Kernel;

/// <summary>One thread's working memory for the kernel: a few hundred points, small enough to stay in the first-level cache.</summary>
internal sealed unsafe class PointBlock
{
    public const int Capacity = 256;
    private const int CacheLine = 64;

    /// <summary>A core takes several blocks at a turn, as long as that leaves so many turns to share out.</summary>
    private const int LeastTurns = 256;
    private const int MostBlocksPerTurn = 16;

    [ThreadStatic]
    private static PointBlock? ofThread;

    private readonly float[] memory = GC.AllocateArray<float>(Column.End + (CacheLine / sizeof(float)), pinned: true);
    private readonly int firstAligned;
    private readonly double[] density = new double[Capacity];
    private readonly double[] heating = new double[Capacity];
    private readonly double[] stimulation = new double[Capacity];
    private readonly Box[] items = new Box[Capacity];
    private Frame frame;
    private BoxColumns? inWorld;
    private bool isInWorldLoaded;
    private RayBlock? rays;
    private BodyBlock? bodies;

    /// <summary>The only mirror of the traced antenna, if that is flat ground; and the field of its image, band after band.</summary>
    private Mirror? ground;
    private float[] atImages = [];

    public PointBlock(FieldKernel kernel)
    {
        Kernel = kernel;
        firstAligned = (int)(-(nint)Unsafe.AsPointer(ref memory[0]) & (CacheLine - 1)) / sizeof(float);
    }

    public static PointBlock OfThread => ofThread ??= new PointBlock(FieldKernel.Available[0]);

    public FieldKernel Kernel { get; }

    public int Count { get; private set; }

    /// <summary>Whether the items are boxes, whose values are bounds, and not points.</summary>
    public bool HasBoxes { get; private set; }

    /// <summary>The axes that the items are given in.</summary>
    public Frame Axes { get; private set; }

    /// <summary>
    /// Whether each box is turned about the upright, so that its second edge points away from the origin of <see cref="Axes"/>. Only an
    /// antenna that <see cref="Radiator.IsOverOpenGround"/> can be bounded in such boxes.
    /// </summary>
    public bool IsFan { get; private set; }

    /// <summary>A point is a box of no size.</summary>
    public ReadOnlySpan<Box> Items => items.AsSpan(0, Count);

    /// <summary>For each box, a sloping ceiling that all of its points which count lie under. Null if none of the boxes has one.</summary>
    public RoofPlane?[]? Overhead { get; set; }

    /// <summary>No point of the boxes counts that is closer than this to the antenna in hand, in metres.</summary>
    public double LeastRange { get; set; }

    /// <summary>The items along the site's axes.</summary>
    public BoxColumns InWorld
    {
        get
        {
            inWorld ??= new BoxColumns();
            if (!isInWorldLoaded)
            {
                inWorld.Load(Items, Axes);
                isInWorldLoaded = true;
            }

            return inWorld;
        }
    }

    /// <summary>The kernel runs on to the end of its last vector, over copies of the last item whose results nobody reads.</summary>
    public float* Columns => (float*)Unsafe.AsPointer(ref memory[firstAligned]);

    public Span<float> Values => memory.AsSpan(firstAligned + Column.Value, Capacity);

    /// <summary>Calls <paramref name="work"/> with a block, a start and a count for each run of items, on all cores.</summary>
    public static void ForEach(int items, Action<PointBlock, int, int> work)
    {
        if (items <= Capacity)
        {
            work(OfThread, 0, items);
            return;
        }

        int perTurn = Capacity * Math.Clamp(items / (Capacity * LeastTurns), 1, MostBlocksPerTurn);
        Cores.For(
            (items + perTurn - 1) / perTurn,
            turn =>
            {
                for (int start = turn * perTurn, end = Math.Min(items, start + perTurn); start < end; start += Capacity)
                {
                    work(OfThread, start, Math.Min(Capacity, end - start));
                }
            },
            CancellationToken.None
        );
    }

    /// <summary>As many items from a start as a block holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<T> RunOf<T>(ReadOnlySpan<T> items, int start) =>
        items.Slice(start, Math.Min(Capacity, items.Length - start));

    /// <summary>Takes new points, and sets their sums to zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Start(ReadOnlySpan<Position> positions)
    {
        for (int i = 0; i < positions.Length; i++)
        {
            items[i] = Box.At(positions[i]);
        }

        Load(positions.Length, Frame.World, areBoxes: false);
        ClearSums();
    }

    /// <summary>The same for some of the points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Start(ReadOnlySpan<Position> positions, ReadOnlySpan<int> which)
    {
        for (int i = 0; i < which.Length; i++)
        {
            items[i] = Box.At(positions[which[i]]);
        }

        Load(which.Length, Frame.World, areBoxes: false);
        ClearSums();
    }

    /// <summary>Takes new points or boxes, whose values are read band by band and not summed.</summary>
    public void Start(ReadOnlySpan<Box> newItems, in Frame axes, bool areBoxes)
    {
        newItems.CopyTo(items);
        Load(newItems.Length, axes, areBoxes);
    }

    /// <summary>Takes some of the boxes, and sets their sums to zero. An antenna then adds its upper bound in each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Start(ReadOnlySpan<Box> boxes, ReadOnlySpan<int> which, in Frame axes, bool isFan = false)
    {
        for (int i = 0; i < which.Length; i++)
        {
            items[i] = boxes[which[i]];
        }

        Load(which.Length, axes, areBoxes: true, isFan);
        ClearSums();
    }

    /// <summary>Adds every band of one antenna to the sums.</summary>
    /// <param name="radiator">The antenna.</param>
    /// <param name="ceilings">For each band, a direct value that it does not exceed at any point that counts.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Radiator radiator, float[]? ceilings = null)
    {
        if (radiator.Stance is { } stance)
        {
            (bodies ??= new BodyBlock(Kernel)).Add(this, radiator, stance);
            return;
        }

        Trace(radiator);
        for (int band = 0; band < radiator.Emissions.Length; band++)
        {
            FillBand(radiator, band, ceilings);
            Accumulate(radiator.Emissions[band]);
        }
    }

    /// <summary>Works out the direct and the reflected paths from an antenna to each item.</summary>
    public void Trace(Radiator radiator)
    {
        ground = radiator.Stance is null && Axes.Up.Z == 1 ? radiator.Reflections?.LoneGround : null;
        if (ground is not null)
        {
            TraceGround(radiator, ground);
        }

        Aim(radiator.Frame);
        if (ground is null && radiator.Reflections is { } reflections)
        {
            (rays ??= new RayBlock(Kernel)).Trace(this, radiator, reflections);
        }
    }

    /// <summary>Writes one band of the traced antenna to <see cref="Values"/>, along all its paths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FillBand(Radiator radiator, int band, float[]? ceilings)
    {
        Fill(radiator.Emissions[band].Field);
        for (int i = 0; ceilings is not null && i < Count; i++)
        {
            Values[i] = float.MinNative(Values[i], ceilings[band]);
        }

        if (ground is not null)
        {
            Kernel.AddGround(this, radiator.Emissions[band].Fresnel.GridOf(ground.Surface.Material), AtImages(band));
        }
        else if (radiator.Reflections is not null)
        {
            rays!.AddTo(this, radiator, band);
        }
    }

    /// <summary>The antenna is brought into the items' axes, which is cheaper than taking each item out of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Aim(in Frame antenna)
    {
        frame = antenna;
        if (HasBoxes)
        {
            Kernel.AimAtBoxes(this, antenna.In(Axes));
        }
        else
        {
            Kernel.Aim(this, antenna.In(Axes));
        }
    }

    /// <summary>Writes a field in free space, or its bounds, to <see cref="Values"/>.</summary>
    public void Fill(SourceField field)
    {
        if (HasBoxes)
        {
            field.FillBounds(this);
        }
        else
        {
            field.Fill(this);
        }
    }

    public PolarRange RangeAt(int index)
    {
        (Box box, Frame axes) = IsFan ? items[index].OutOfFan(Axes) : (items[index], Axes);
        return PolarRange.Of(box, axes, frame);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ExposureSums SumAt(int index) => new(density[index], heating[index], stimulation[index]);

    /// <summary>A point in double precision, for the models that have no vector form.</summary>
    public Polar PolarAt(int index) => Polar.Of(frame.ToLocal(Axes.ToWorld(items[index].Centre)));

    /// <summary>A coordinate in single precision, and what the rounding left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Split(double value, out float rough, out float remainder)
    {
        float single = (float)value;
        rough = single;
        remainder = (float)(value - single);
    }

    private Span<float> AtImages(int band) => atImages.AsSpan(band * Capacity, Capacity);

    /// <summary>Mirrors the antenna, which is cheaper than mirroring each item.</summary>
    private void TraceGround(Radiator radiator, Mirror mirror)
    {
        Emission[] bands = radiator.Emissions;
        atImages = atImages.Length < bands.Length * Capacity ? new float[bands.Length * Capacity] : atImages;
        Kernel.WeighGround(this, mirror, radiator.Frame.Origin);
        Aim(mirror.ImageOf(radiator.Frame));
        for (int band = 0; band < bands.Length; band++)
        {
            Fill(bands[band].Field);
            Values[..Count].CopyTo(AtImages(band));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(int count, in Frame axes, bool areBoxes, bool isFan = false)
    {
        Count = count;
        IsFan = isFan;
        Axes = axes;
        HasBoxes = areBoxes;
        Overhead = null;
        LeastRange = 0;
        isInWorldLoaded = false;
        float* at = Columns;
        int lanes = Kernel.Bits / 32;
        for (int i = 0, end = (count + lanes - 1) / lanes * lanes; i < end; i++)
        {
            ref readonly Box item = ref items[Math.Min(i, count - 1)];
            Split(item.Centre.X, out at[Column.X], out at[Column.XRest]);
            Split(item.Centre.Y, out at[Column.Y], out at[Column.YRest]);
            Split(item.Centre.Z, out at[Column.Z], out at[Column.ZRest]);
            if (areBoxes)
            {
                at[Column.HalfX] = (float)item.Half.X;
                at[Column.HalfY] = (float)item.Half.Y;
                at[Column.HalfZ] = (float)item.Half.Z;
            }

            at++;
        }

        if (areBoxes)
        {
            Kernel.TurnBoxes(this);
        }
    }

    public void ClearSums()
    {
        int used = Math.Min(Capacity, Count + Vector<float>.Count);
        Array.Clear(density, 0, used);
        Array.Clear(heating, 0, used);
        Array.Clear(stimulation, 0, used);
    }

    /// <summary>Sums in double precision, so that the field is exactly linear in power.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Accumulate(Emission emission)
    {
        Vector<double> toDensity = new(emission.DensityWeight);
        Vector<double> toHeating = new(emission.HeatingWeight);
        float* values = Columns + Column.Value;
        fixed (
            double* densities = density,
                heatings = heating
        )
        {
            for (int i = 0; i < Count; i += Vector<float>.Count)
            {
                Vector.Widen(Vector.Load(values + i), out Vector<double> low, out Vector<double> high);
                int next = i + Vector<double>.Count;
                (Vector.Load(densities + i) + (low * toDensity)).Store(densities + i);
                (Vector.Load(densities + next) + (high * toDensity)).Store(densities + next);
                (Vector.Load(heatings + i) + (low * toHeating)).Store(heatings + i);
                (Vector.Load(heatings + next) + (high * toHeating)).Store(heatings + next);
            }
        }

        for (int i = 0; emission.StimulationWeight > 0 && i < Count; i++)
        {
            stimulation[i] += Math.Sqrt(values[i] * emission.StimulationWeight);
        }
    }
}
