using System.Runtime.ExceptionServices;

namespace Fieldbound;

/// <summary>Spreads items of very unequal cost over the cores.</summary>
internal static class Cores
{
    [ThreadStatic]
    private static bool staysOnOneCore;

    /// <summary>Hands the items out one at a time, in order. What one of them throws comes out as it is.</summary>
    public static void ForEach<T>(IReadOnlyList<T> items, Action<T> work, CancellationToken cancellation) =>
        For(items.Count, i => work(items[i]), cancellation);

    /// <summary>The same for the numbers from 0 up to a count.</summary>
    public static void For(int count, Action<int> work, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (count == 1 || staysOnOneCore)
        {
            for (int i = 0; i < count; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                work(i);
            }

            return;
        }

        Handout handout = new(count, i =>
        {
            cancellation.ThrowIfCancellationRequested();
            work(i);
        });
        for (int helpers = Math.Min(count, Environment.ProcessorCount) - 1; helpers > 0; helpers--)
        {
            ThreadPool.QueueUserWorkItem(static handout => handout.Work(), handout, preferLocal: false);
        }

        handout.Work();
        handout.Finish();
    }

    /// <summary>For items so many that they fill the cores: whatever one of them would spread, it does itself.</summary>
    public static void ForEachOnOneCore<T>(IReadOnlyList<T> items, Action<T> work, CancellationToken cancellation) =>
        ForEach(
            items,
            item =>
            {
                (bool before, staysOnOneCore) = (staysOnOneCore, true);
                try
                {
                    work(item);
                }
                finally
                {
                    staysOnOneCore = before;
                }
            },
            cancellation
        );

    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work, CancellationToken cancellation)
    {
        TResult[] results = new TResult[items.Count];
        For(items.Count, i => results[i] = work(items[i]), cancellation);
        return results;
    }

    /// <summary>
    /// Item numbers for any thread that comes to help. <see cref="Parallel"/> would also wait for a helper that has not started, which takes
    /// up to a second while the pool's threads are busy, or are waiting for the very table that the caller builds.
    /// </summary>
    private sealed class Handout(int count, Action<int> work)
    {
        private readonly object gate = new();
        private int next;
        private int inHand;
        private ExceptionDispatchInfo? failure;

        public void Work()
        {
            while (Take() is { } item)
            {
                try
                {
                    work(item);
                    Return(null);
                }
                catch (Exception fault)
                {
                    Return(fault);
                }
            }
        }

        /// <summary>Waits for the items that other threads have in hand, and throws the first failure.</summary>
        public void Finish()
        {
            lock (gate)
            {
                while (inHand > 0)
                {
                    Monitor.Wait(gate);
                }
            }

            failure?.Throw();
        }

        private int? Take()
        {
            lock (gate)
            {
                if (next == count)
                {
                    return null;
                }

                inHand++;
                return next++;
            }
        }

        private void Return(Exception? fault)
        {
            lock (gate)
            {
                inHand--;
                next = fault is null ? next : count;
                Monitor.Pulse(gate);
                failure ??= fault is null ? null : ExceptionDispatchInfo.Capture(fault);
            }
        }
    }
}
