namespace Fieldbound.Fields.Kernel;

/// <summary>The bytes of tables that are kept for the next site. A <see cref="Memo{TKey,T}"/> holds up to twice its size: 400 MB in all.</summary>
internal static class CacheSizes
{
    public const long ElevationTables = 112 * Megabyte;
    public const long NearTables = 32 * Megabyte;
    public const long BackShares = 16 * Megabyte;
    public const long PlanarTables = 16 * Megabyte;
    public const long SweptPatterns = 24 * Megabyte;

    private const long Megabyte = 1_000_000;
}
