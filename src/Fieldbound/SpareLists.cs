using System.Runtime.CompilerServices;

namespace Fieldbound;

/// <summary>Lets a thread use its long lists again. Growing new ones for each search would keep the garbage collector busy.</summary>
internal static class SpareLists<T>
    where T : unmanaged
{
    private const int MostKept = 2;
    private const int MostBytes = 4 << 20;

    [ThreadStatic]
    private static Stack<List<T>>? spare;

    /// <summary>An empty list.</summary>
    public static List<T> Take() => spare?.Count > 0 ? spare.Pop() : [];

    /// <summary>The giver must not touch the list again.</summary>
    public static void Give(List<T> list)
    {
        spare ??= [];
        if (spare.Count < MostKept && (long)list.Capacity * Unsafe.SizeOf<T>() <= MostBytes)
        {
            list.Clear();
            spare.Push(list);
        }
    }
}
