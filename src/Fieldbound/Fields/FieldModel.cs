namespace Fieldbound.Fields;

/// <summary>How the field of an antenna is computed. docs/models.md gives the formulas.</summary>
public enum FieldModel
{
    /// <summary>Safe at every distance: a near-field model that hands over to <see cref="FarField"/>.</summary>
    Auto,

    /// <summary>The point-source formula. Near an antenna it can be tens of decibels too low.</summary>
    FarField,

    /// <summary>The spatial-peak cylindrical wave of IEC 62232 in front of a panel, and <see cref="Auto"/> wherever that says nothing.</summary>
    Cylindrical,

    /// <summary>The Greek model study for dishes, and <see cref="Auto"/> for other antennas.</summary>
    GreekDish,

    /// <summary>FCC OET Bulletin 65 for dishes, and <see cref="Auto"/> for other antennas.</summary>
    Oet65Dish,
}
