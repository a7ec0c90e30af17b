namespace Fieldbound.Cli;

/// <summary>What scripts rely on. Only <c>assess</c> uses <see cref="Exceeded"/> and <see cref="Inconclusive"/>.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int Exceeded = 1;
    public const int BadInput = 2;
    public const int Inconclusive = 3;
    public const int Fault = 70;
    public const int Interrupted = 130;
}
