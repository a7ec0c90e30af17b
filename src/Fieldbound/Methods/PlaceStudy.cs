namespace Fieldbound.Methods;

/// <summary>What a national method finds for one place or building.</summary>
public sealed class PlaceStudy
{
    internal PlaceStudy(string id, Working working)
    {
        Id = id;
        Values = working.Steps;
    }

    /// <summary>The place's or building's id.</summary>
    public string Id { get; }

    /// <inheritdoc cref="AntennaStudy.Values"/>
    public IReadOnlyList<WorkedValue> Values { get; }

    /// <summary>The result with this <see cref="WorkedValue.Key"/>.</summary>
    public WorkedValue this[string key] =>
        Values.FirstOrDefault(value => value.Key == key) ?? throw new KeyNotFoundException($"There is no result {key}.");
}
