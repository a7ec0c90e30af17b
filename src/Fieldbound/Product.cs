namespace Fieldbound;

/// <summary>What results and reports say made them.</summary>
internal static class Product
{
    public static string NameAndVersion { get; } = $"Fieldbound {typeof(Product).Assembly.GetName().Version?.ToString(3)}";
}
