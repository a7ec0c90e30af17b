namespace Fieldbound.Formats.Tables;

/// <summary>Something that a column can hold.</summary>
/// <param name="Name">Its name in headers.tsv and in column maps.</param>
/// <param name="Column">The documented header, which messages suggest.</param>
/// <param name="Dimension">Null for text.</param>
/// <param name="Low">The least value, in the dimension's base unit.</param>
/// <param name="High">The greatest.</param>
internal sealed record Field(string Name, string Column, Dimension? Dimension = null, double Low = 0, double High = 0)
{
    public static readonly Field Id = new("id", "id");
    public static readonly Field Operator = new("operator", "operator");
    public static readonly Field SiteId = new("site_id", "site_id");
    public static readonly Field Model = new("antenna_model", "antenna_model");
    public static readonly Field Mount = new("mounted_on", "mounted_on");
    public static readonly Field Roof = new("on_roof_of", "on_roof_of");
    public static readonly Field X = new("x", "x_m", Dimension.Length, -1e8, 1e8);
    public static readonly Field Y = new("y", "y_m", Dimension.Length, -1e8, 1e8);
    public static readonly Field Z = new("z", "z_m", Dimension.Length, -1e8, 1e8);
    public static readonly Field Latitude = new("latitude", "latitude", Dimension.Angle, -90, 90);
    public static readonly Field Longitude = new("longitude", "longitude", Dimension.Angle, -180, 180);
    public static readonly Field Height = new("height", "height_m", Dimension.Length, 0, 1000);

    /// <summary>Stands in for a missing height. Beside a height, such a column is mostly the ground's, so it is not among <see cref="OfAntennas"/>.</summary>
    public static readonly Field Altitude = new("altitude", "altitude_m", Dimension.Length, -500, 10_000);
    public static readonly Field Frequency = new("frequency", "frequency_mhz", Dimension.Frequency, 1e-6, 3e6);
    public static readonly Field Power = new("power", "power_w", Dimension.Power, 0, 1e12);
    public static readonly Field Eirp = new("eirp", "eirp_w", Dimension.Power, 0, 1e12);
    public static readonly Field Erp = new("erp", "erp_w", Dimension.Power, 0, 1e11);
    public static readonly Field Carriers = new("carriers", "carriers", Dimension.Count, 1, 999);
    public static readonly Field Loss = new("loss", "loss_db", Dimension.Loss, 0, 100);
    public static readonly Field Duty = new("duty", "duty", Dimension.Fraction, 1e-9, 1);
    public static readonly Field PowerReduction = new("power_reduction", "power_reduction", Dimension.Reduction, 1e-9, 1);
    public static readonly Field Gain = new("gain", "gain_dbi", Dimension.Gain, -50, 90);
    public static readonly Field Azimuth = new("azimuth", "azimuth_deg", Dimension.Angle, -360, 720);
    public static readonly Field MechanicalTilt = new("mechanical_tilt", "mechanical_tilt_deg", Dimension.Angle, -90, 90);
    public static readonly Field ElectricalTilt = new("electrical_tilt", "electrical_tilt_deg", Dimension.Angle, -90, 90);
    public static readonly Field Elevation = new("elevation", "elevation_deg", Dimension.Angle, -90, 90);
    public static readonly Field Pattern = new("pattern", "pattern");
    public static readonly Field PatternMirror = new("pattern_mirror", "pattern_mirror");
    public static readonly Field PatternTurn = new("pattern_turn", "pattern_turn_deg", Dimension.Angle, -360, 360);
    public static readonly Field HorizontalWidth = new("h_beamwidth", "h_beamwidth_deg", Dimension.Angle, 0.01, 360);
    public static readonly Field VerticalWidth = new("v_beamwidth", "v_beamwidth_deg", Dimension.Angle, 0.01, 180);
    public static readonly Field SideLobeGain = new("side_lobe_gain", "side_lobe_gain_dbi", Dimension.Gain, -50, 90);
    public static readonly Field FrontToBack = new("front_to_back", "front_to_back_db", Dimension.Loss, 0, 120);
    public static readonly Field Length = new("length", "length_m", Dimension.Length, 0.001, 999);
    public static readonly Field Diameter = new("diameter", "diameter_m", Dimension.Length, 0.001, 999);
    public static readonly Field Efficiency = new("efficiency", "efficiency", Dimension.Fraction, 0.001, 1);
    public static readonly Field Kind = new("antenna_kind", "antenna_kind");
    public static readonly Field ArrayColumns = new("array_columns", "array_columns", Dimension.Count, 1, 999);
    public static readonly Field ArrayRows = new("array_rows", "array_rows", Dimension.Count, 1, 999);
    public static readonly Field Width = new("width", "width_m", Dimension.Length, 0.001, 999);
    public static readonly Field SteeringAzimuth = new("steering_azimuth", "steering_azimuth_deg", Dimension.Angle, -90, 90);
    public static readonly Field SteeringTilt = new("steering_tilt", "steering_tilt_deg", Dimension.Angle, -90, 90);
    public static readonly Field Stage = new("stage", "stage");
    public static readonly Field Value = new("value", "e_v_m", Dimension.GivenValue, 0, 1e9);
    public static readonly Field Factor = new("factor", "factor", Dimension.Count, 1, 1e6);
    public static readonly Field Distance = new("distance", "distance_m", Dimension.Length, 0, 999);

    /// <summary>The ground's height above the sea. It is read only to complete a height above the sea.</summary>
    public static readonly Field GroundLevel = new("ground_level", "ground_level_m", Dimension.Length, -500, 9000);

    /// <summary>A register's own word on whether a row is indoors. Only a column map's key <c>indoor</c> gives it.</summary>
    public static readonly Field Indoor = new("indoor", "indoor");

    /// <summary>Stands for a column that gives no field, and is kept because it may raise a doubt.</summary>
    public static readonly Field Spare = new("spare", "spare");

    /// <summary>The doubts that a row of a site file brings from the table that it was read from.</summary>
    public static readonly Field Doubts = new("doubts", "doubts");

    public static IReadOnlyList<Field> OfSarTables { get; } = [Power, Distance];

    public static IReadOnlyList<Field> OfPoints { get; } = [X, Y, Z];

    public static IReadOnlyList<Field> OfValues { get; } = [Id, X, Y, Z, Value, Frequency, Factor];

    /// <summary>Those of <see cref="OfAntennas"/> that <see cref="ExactHeaders"/> matches.</summary>
    public static IReadOnlyList<Field> ByExactName { get; } = [Kind, ArrayColumns, ArrayRows, Width, SteeringAzimuth, SteeringTilt, Stage];

    public static IReadOnlyList<Field> OfAntennas { get; } =
    [
        Id,
        Operator,
        SiteId,
        X,
        Y,
        Latitude,
        Longitude,
        Height,
        Frequency,
        Power,
        Eirp,
        Erp,
        Carriers,
        Loss,
        Duty,
        PowerReduction,
        Gain,
        Azimuth,
        MechanicalTilt,
        ElectricalTilt,
        Elevation,
        Pattern,
        PatternMirror,
        PatternTurn,
        HorizontalWidth,
        VerticalWidth,
        SideLobeGain,
        FrontToBack,
        Length,
        Diameter,
        Efficiency,
        .. ByExactName,
        Model,
        Mount,
        Roof,
    ];

    public static IReadOnlyList<Field> All { get; } = [.. OfAntennas, Z, Distance];

    public bool IsRadiated => this == Eirp || this == Erp;

    public bool IsPower => this == Power || IsRadiated;

    public bool IsTilt => this == MechanicalTilt || this == ElectricalTilt;

    public bool IsBeamwidth => this == HorizontalWidth || this == VerticalWidth;

    public bool IsPosition => this == X || this == Y || this == Latitude || this == Longitude;

    /// <summary>The documented headers of some fields, to suggest in messages.</summary>
    public static string[] Documented(IReadOnlyList<Field> fields) =>
        [.. fields.Select(field => field.Column), .. fields.Contains(Gain) ? ["power_dbm", "gain_dbd"] : Array.Empty<string>()];

    // There is one instance of each, so identity is enough, and much quicker than comparing members.
    public bool Equals(Field? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);
}
