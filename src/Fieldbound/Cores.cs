using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Fieldbound;

/// <summary>Spreads items of very unequal cost over the cores.</summary>
internal static class Cores
{
    /// <summary>Hands the items out one at a time, in order. What one of them throws comes out as it is.</summary>
    public static void ForEach<T>(IReadOnlyList<T> items, Action<T> work, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (items is [var only])
        {
            work(only);
            return;
        }

        try
        {
            ParallelOptions options = new() { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.ForEach(Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering), options, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.GetBaseException() is AggregateException several ? several.InnerExceptions[0] : failures.GetBaseException());
        }
    }

    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work, CancellationToken cancellation)
    {
        TResult[] results = new TResult[items.Count];
        ForEach([.. Enumerable.Range(0, items.Count)], i => results[i] = work(items[i]), cancellation);
        return results;
    }
}
