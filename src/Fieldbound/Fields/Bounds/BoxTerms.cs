using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Fieldbound.Fields;

/// <summary>One antenna's bound in one box. Fields, because this is the innermost loop.</summary>
internal struct Term
{
    public float Heating;
    public float Stimulation;
    public ushort Antenna;

    /// <summary>Whether the bound is the box's own, and not its parent's.</summary>
    public bool IsTight;

    /// <summary>Rounded up to single precision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term Tight(int antenna, in ExposureSums sums) =>
        new()
        {
            Antenna = checked((ushort)antenna),
            Heating = (float)(sums.Heating * (1 + 1e-6)),
            Stimulation = (float)(sums.Stimulation * (1 + 1e-6)),
            IsTight = true,
        };

    /// <inheritdoc cref="ExposureSums.Part"/>
    public readonly float Part => float.MaxNative(Heating, Stimulation);
}

/// <summary>One bound for all the antennas that have no <see cref="Term"/> in a box.</summary>
/// <param name="Heating">Their part of the heating sum.</param>
/// <param name="Stimulation">Their part of the stimulation sum.</param>
/// <param name="Slack">An estimate of how far the bound lies over their field. It steers the work, and no proof rests on it.</param>
internal readonly record struct GroupBound(double Heating, double Stimulation, float Slack)
{
    /// <summary>Whether the slack is within <see cref="BoxLevel.GroupTolerance"/>, so that the bound is never worked out anew.</summary>
    public bool IsSettled { get; init; }
}

/// <summary>The bounds of each box of a level: a term for some of the antennas, in their order, and one group for all the others.</summary>
internal sealed class BoxTerms : IDisposable
{
    /// <summary>Stands for a bound that is not yet known.</summary>
    public const float Unknown = 1e18f;

    private readonly List<Term> terms = SpareLists<Term>.Take();
    private readonly List<Row> rows = SpareLists<Row>.Take();

    /// <summary>The terms of all the boxes.</summary>
    public Span<Term> All => CollectionsMarshal.AsSpan(terms);

    public Span<Term> this[int box]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => All.Slice(RowOf(box).Start, RowOf(box).Count);
    }

    /// <summary>Where a box's terms start among <see cref="All"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StartOf(int box) => RowOf(box).Start;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly GroupBound GroupOf(int box) => ref RowOf(box).Group;

    /// <summary>Adds a box, whose bounds hold for a larger one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<Term> inherited, in GroupBound group)
    {
        int start = terms.Count;
        rows.Add(new Row(start, inherited.Length, group));
        CollectionsMarshal.SetCount(terms, start + inherited.Length);
        Span<Term> own = All[start..];
        for (int i = 0; i < inherited.Length; i++)
        {
            own[i] = inherited[i];
            own[i].IsTight = false;
        }
    }

    public void Replace(int box, ReadOnlySpan<Term> own, in GroupBound group)
    {
        int start = StartOf(box);
        if (own.Length > RowOf(box).Count)
        {
            start = terms.Count;
            CollectionsMarshal.SetCount(terms, start + own.Length);
        }

        own.CopyTo(All[start..]);
        RowOf(box) = new Row(start, own.Length, group);
    }

    /// <summary>Takes a tighter bound, unless the antenna is in the box's group.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(int box, in Term term)
    {
        Span<Term> own = this[box];
        int at = Math.Min((int)term.Antenna, own.Length - 1);
        for (; at >= 0 && own[at].Antenna > term.Antenna; at--) { }
        if (at >= 0 && own[at].Antenna == term.Antenna)
        {
            own[at] = term;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Ratio(int box)
    {
        (double heating, double stimulation, _) = GroupOf(box);
        foreach (ref readonly Term term in this[box])
        {
            heating += term.Heating;
            stimulation += term.Stimulation;
        }

        return new ExposureSums(0, heating, stimulation).Ratio;
    }

    /// <summary>The same with another term in place of its antenna's, unless that is in the box's group.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double RatioWith(int box, in Term other)
    {
        (double heating, double stimulation, _) = GroupOf(box);
        foreach (ref readonly Term term in this[box])
        {
            ref readonly Term counted = ref term.Antenna == other.Antenna ? ref other : ref term;
            heating += counted.Heating;
            stimulation += counted.Stimulation;
        }

        return new ExposureSums(0, heating, stimulation).Ratio;
    }

    public void Clear()
    {
        terms.Clear();
        rows.Clear();
    }

    public void Dispose()
    {
        SpareLists<Term>.Give(terms);
        SpareLists<Row>.Give(rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Row RowOf(int box) => ref CollectionsMarshal.AsSpan(rows)[box];

    private struct Row(int start, int count, in GroupBound group)
    {
        public int Start = start;
        public int Count = count;
        public GroupBound Group = group;
    }
}
