using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Fleets;

/// <summary>The columns of a register's result. A value is text, a number, or null. A new column comes last, since scripts count them.</summary>
internal static class FleetColumns
{
    private static readonly (string Name, Func<FleetRow, object?> Value)[] Columns =
    [
        ("site_id", row => row.SiteId),
        ("verdict", row => Names.Of(row.Verdict)),
        ("max_ratio", row => row.Peak?.Ratio),
        ("max_ratio_bound", row => row.Peak?.Bound),
        ("finding", row => Names.Of(row.Finding)),
        ("stated_ratio", row => row.StatedRatio),
        ("worst_x_m", row => row.Peak?.Point.X),
        ("worst_y_m", row => row.Peak?.Point.Y),
        ("worst_z_m", row => row.Peak?.Point.Z),
        ("worst_latitude", row => row.Peak?.Latitude),
        ("worst_longitude", row => row.Peak?.Longitude),
        ("largest_zone_m", row => row.ZoneMetres),
        ("own_share", row => row.Peak?.OwnShare),
        ("top_antenna", row => row.Peak?.TopAntenna),
        ("top_operator", row => row.Peak?.TopOperator),
        ("top_frequency_mhz", row => row.Peak?.TopMegahertz),
        ("top_share", row => row.Peak?.TopShare),
        ("operators", row => row.Operators),
        ("latitude", row => row.Latitude),
        ("longitude", row => row.Longitude),
        ("rows", row => (double)row.Rows),
        ("neighbours", row => string.Join("; ", row.Neighbours)),
        ("assumed", row => row.Assumed),
        ("problems", row => row.Problems),
        ("doubts", row => row.Doubts),
        ("caveat", row => row.Caveat == Caveat.None ? "" : Names.Of(row.Caveat)),
        ("ratio_without_caveats", row => row.RatioWithoutCaveats),
    ];

    public static string[] Headers { get; } = Array.ConvertAll(Columns, column => column.Name);

    public static object?[] Values(FleetRow row) => Array.ConvertAll(Columns, column => column.Value(row));
}
