using Fieldbound.Formats.Tables;
using Fieldbound.Web.Schemas;

namespace Fieldbound.Web;

/// <summary>What the column mapper offers, in the words of an antenna schedule.</summary>
internal static class ColumnMeanings
{
    private static readonly (string Group, (Field Field, string Label)[] Fields)[] Groups =
    [
        (
            "Needed",
            [
                (Field.Height, "Height of the centre, over the ground"),
                (Field.Frequency, "Frequency"),
                (Field.Power, "Transmitter power, for each carrier"),
                (Field.Eirp, "EIRP, for each carrier"),
                (Field.Erp, "ERP, for each carrier"),
            ]
        ),
        (
            "Names",
            [
                (Field.Id, "Antenna's name"),
                (Field.Operator, "Operator"),
                (Field.SiteId, "Site's name"),
                (Field.Model, "Antenna model"),
                (Field.Mount, "Mounted on"),
                (Field.Stage, "Stage: existing, proposed, removed"),
            ]
        ),
        (
            "Position and direction",
            [
                (Field.X, "East of the origin (x)"),
                (Field.Y, "North of the origin (y)"),
                (Field.Latitude, "Latitude"),
                (Field.Longitude, "Longitude"),
                (Field.Roof, "Roof that the height counts from"),
                (Field.Azimuth, "Azimuth"),
                (Field.MechanicalTilt, "Mechanical tilt"),
                (Field.ElectricalTilt, "Electrical tilt"),
                (Field.Elevation, "Elevation angle, up"),
            ]
        ),
        (
            "Power",
            [
                (Field.Carriers, "Number of carriers"),
                (Field.Loss, "Feeder loss"),
                (Field.Duty, "Duty, the share of time"),
                (Field.PowerReduction, "Power reduction factor"),
            ]
        ),
        (
            "Antenna",
            [
                (Field.Gain, "Gain"),
                (Field.HorizontalWidth, "Horizontal beamwidth"),
                (Field.VerticalWidth, "Vertical beamwidth"),
                (Field.Length, "Antenna's length"),
                (Field.Diameter, "Dish diameter"),
                (Field.Efficiency, "Dish efficiency"),
                (Field.SideLobeGain, "Side lobe gain"),
                (Field.FrontToBack, "Front-to-back ratio"),
                (Field.Pattern, "Pattern file"),
                (Field.PatternMirror, "Pattern is mirrored"),
                (Field.PatternTurn, "Pattern is turned by"),
                (Field.Kind, "Kind: panel, omni, planar, yagi, dish"),
            ]
        ),
        (
            "Planar array",
            [
                (Field.ArrayColumns, "Columns of elements"),
                (Field.ArrayRows, "Rows of elements"),
                (Field.Width, "Array's width"),
                (Field.SteeringAzimuth, "Steering range in azimuth"),
                (Field.SteeringTilt, "Steering range in tilt, down"),
            ]
        ),
    ];

    public static Meaning[] All { get; } =
    [
        .. from each in Groups
        from named in each.Fields
        select new Meaning(
            named.Field.Name,
            named.Field.Column,
            named.Label,
            each.Group,
            [.. named.Field.Dimension?.Units ?? []],
            named.Field.IsTilt
        ),
    ];
}
