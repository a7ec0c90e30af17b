namespace Fieldbound;

/// <summary>
/// Remembers results that are costly to build, on any thread. It keeps the latest used, up to twice <paramref name="capacity"/>. Older ones
/// are found again as long as something else holds them, so that a large site never has the same table twice.
/// </summary>
/// <param name="capacity">In the units of <paramref name="sizeOf"/>.</param>
/// <param name="sizeOf">Gives a result's size. Without it each counts as 1.</param>
internal sealed class Memo<TKey, T>(long capacity, Func<T, long>? sizeOf = null)
    where TKey : notnull
    where T : class
{
    private readonly Lock gate = new();
    private readonly Dictionary<TKey, WeakReference<T>> dropped = [];
    private Dictionary<TKey, Lazy<T>> recent = [];
    private Dictionary<TKey, Lazy<T>> older = [];
    private long recentSize;

    /// <summary>The result for a key. <paramref name="build"/> must depend on the key alone.</summary>
    public T Get(TKey key, Func<TKey, T> build)
    {
        Lazy<T>? known;
        bool isNew;
        lock (gate)
        {
            isNew = !recent.TryGetValue(key, out known);
            known ??= recent[key] = older.GetValueOrDefault(key) ?? Later(key, build);
        }

        try
        {
            T result = known.Value;
            if (isNew)
            {
                Count(result);
            }

            return result;
        }
        catch (OutOfMemoryException)
        {
            Forget(key);
            throw;
        }
    }

    private Lazy<T> Later(TKey key, Func<TKey, T> build) =>
        dropped.Remove(key, out WeakReference<T>? weak) && weak.TryGetTarget(out T? held) ? new(held) : new(() => build(key));

    /// <summary>A lazy value would throw again at every later call, also once there is room.</summary>
    private void Forget(TKey key)
    {
        lock (gate)
        {
            recent.Remove(key);
            older.Remove(key);
        }
    }

    private void Count(T result)
    {
        lock (gate)
        {
            recentSize += sizeOf?.Invoke(result) ?? 1;
            if (recentSize >= capacity)
            {
                DropOlder();
                (older, recent, recentSize) = (recent, [], 0);
            }
        }
    }

    private void DropOlder()
    {
        foreach ((TKey key, _) in dropped.Where(each => !each.Value.TryGetTarget(out _)))
        {
            dropped.Remove(key);
        }

        foreach ((TKey key, Lazy<T> known) in older.Where(each => each.Value.IsValueCreated && !recent.ContainsKey(each.Key)))
        {
            dropped[key] = new WeakReference<T>(known.Value);
        }
    }
}
