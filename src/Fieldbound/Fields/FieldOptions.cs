using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields;

/// <summary>The choices that a calculation is made under.</summary>
public sealed record FieldOptions
{
    /// <summary>Whose limits a ratio refers to.</summary>
    public ExposureGroup Group { get; init; }

    /// <summary>The field model.</summary>
    public FieldModel Model { get; init; }

    /// <summary>
    /// The field factor for reflections, from 1 (free space) to 2 (full). Power density grows by its square. Once it is set, even to 1,
    /// it takes the place of the surfaces: see <see cref="HasSurfaces"/>.
    /// </summary>
    public double Reflection
    {
        get => StatedReflection ?? 1;
        init => StatedReflection = value;
    }

    /// <summary>Whether the ground, roofs and walls reflect by their materials: under <c>auto</c>, unless <see cref="Reflection"/> is set.</summary>
    public bool HasSurfaces => Model == FieldModel.Auto && StatedReflection is null;

    /// <summary>What is held against the limits. Null takes the site's own choice.</summary>
    public Averaging? Averaging { get; init; }

    /// <summary>
    /// The most that a pattern may lower the field, horizontal and vertical cut together; not applied to dishes.
    /// Null takes the limit set's own cap, or 30 dB.
    /// </summary>
    public Attenuation? MaxAttenuation { get; init; }

    internal double? StatedReflection
    {
        get;
        init => field = value is { } factor ? Require.Between(factor, 1, 2) : null;
    }

    internal Averaging AveragingFor(Site site) => Averaging ?? site.Averaging;

    internal Attenuation CapUnder(LimitSet limits) => MaxAttenuation ?? limits.MaxAttenuation ?? Attenuation.FromDb(30);

    /// <summary>The model and its settings, in English.</summary>
    internal string Describe(LimitSet limits)
    {
        string reflections = HasSurfaces ? "reflections by material" : Invariant($"reflection factor {Reflection}");
        return $"{Names.Of(Model)}, {reflections}, attenuation capped at {CapUnder(limits)}";
    }
}
