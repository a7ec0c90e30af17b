using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Fieldbound.Fields;

/// <summary>Work that was found box by box, sorted by antenna or by zone, since the kernel takes many boxes for one antenna.</summary>
internal sealed class Buckets<T>(int count)
    where T : unmanaged
{
    private readonly List<T>?[] buckets = new List<T>?[count];

    /// <summary>The buckets that hold something.</summary>
    public List<int> Filled { get; } = [];

    public Span<T> this[int bucket] => CollectionsMarshal.AsSpan(buckets[bucket]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int bucket, T item)
    {
        List<T> items = buckets[bucket] ??= [];
        if (items.Count == 0)
        {
            Filled.Add(bucket);
        }

        items.Add(item);
    }

    public void Clear()
    {
        foreach (int bucket in Filled)
        {
            buckets[bucket]!.Clear();
        }

        Filled.Clear();
    }
}
