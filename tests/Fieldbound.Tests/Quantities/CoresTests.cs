namespace Fieldbound.Tests.Quantities;

public class CoresTests
{
    [Fact]
    public void Nested_work_under_one_lock_does_each_item_once()
    {
        Lock gate = new();
        int[] done = new int[40 * 25];

        Cores.For(
            40,
            outer =>
            {
                lock (gate)
                {
                    Cores.For(25, inner => Interlocked.Increment(ref done[(outer * 25) + inner]), CancellationToken.None);
                }
            },
            CancellationToken.None
        );

        Assert.All(done, times => Assert.Equal(1, times));
    }

    [Fact]
    public void A_failure_comes_out_as_it_is_once_no_item_is_in_hand()
    {
        int inHand = 0;

        Assert.Throws<FormatException>(() => Cores.For(1000, Work, CancellationToken.None));

        Assert.Equal(0, inHand);

        void Work(int item)
        {
            Interlocked.Increment(ref inHand);
            Thread.SpinWait(item == 30 ? 1 : 2000);
            Interlocked.Decrement(ref inHand);
            _ = item == 30 ? throw new FormatException() : 0;
        }
    }

    [Fact]
    public void Cancelling_stops_the_items_that_have_not_started()
    {
        using CancellationTokenSource source = new();
        int started = 0;

        Assert.Throws<OperationCanceledException>(() => Cores.For(1000, Work, source.Token));

        Assert.InRange(started, 1, Environment.ProcessorCount);

        void Work(int item)
        {
            source.Cancel();
            Interlocked.Increment(ref started);
        }
    }
}
