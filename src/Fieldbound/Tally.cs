namespace Fieldbound;

/// <summary>Adds up the fractions of some work that several threads finish, and reports the sum.</summary>
internal sealed class Tally(IProgress<double>? progress)
{
    private readonly Lock gate = new();
    private double done;

    public void Add(double fraction)
    {
        lock (gate)
        {
            progress?.Report(Math.Min(1, done += fraction));
        }
    }
}
