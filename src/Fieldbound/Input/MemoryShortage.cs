namespace Fieldbound.Input;

/// <summary>Words a lack of memory, which is no fault of the input or of the program.</summary>
internal static class MemoryShortage
{
    public static string Message =>
        Invariant(
            $"There is not enough memory for this job, and there is no result. Fieldbound may use {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20} MB here. Give it more, or split the site or the table."
        );

    public static bool Caused(Exception error) =>
        error is OutOfMemoryException
        || (error is AggregateException several ? several.InnerExceptions.Any(Caused) : error.InnerException is { } inner && Caused(inner));
}
