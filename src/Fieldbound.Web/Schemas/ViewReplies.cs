using System.Text.Json.Serialization;

namespace Fieldbound.Web.Schemas;

/// <summary>Base 64 of little-endian 32-bit numbers: x, y and z of each vertex, and three vertices for each triangle.</summary>
internal sealed record Mesh(string Vertices, string Triangles);

/// <summary>An antenna's housing. Its height counts from the z of ground_m.</summary>
internal record DrawnAntenna
{
    public required string Id { get; init; }
    public required Point Position { get; init; }
    public required double GroundM { get; init; }
    public required double AzimuthDeg { get; init; }
    public required double TiltDeg { get; init; }
    public required double LengthM { get; init; }
    public required double? DiameterM { get; init; }
}

internal sealed record ZonedAntenna : DrawnAntenna
{
    public required Mesh Public { get; init; }
    public required Mesh Occupational { get; init; }
}

internal sealed record ZonesReply(ZonedAntenna[] Antennas);

internal sealed record EnvelopeReply(DrawnAntenna[] Antennas, Mesh Public, Mesh Occupational);

internal sealed record SceneReply(
    ZonedAntenna[] Antennas,
    HeatClass[] Scale,
    DrawnGround Ground,
    DrawnBuilding[] Buildings,
    DrawnPlace[] Places
);

internal sealed record HeatClass(string Colour, double From);

/// <summary>A square grid about a centre. Flat ground has no heights.</summary>
internal sealed record DrawnGround(
    [property: JsonPropertyName("x_m")] double X,
    [property: JsonPropertyName("y_m")] double Y,
    double HalfM,
    string Ratios,
    string? Heights
);

internal sealed record DrawnBuilding(
    string Id,
    double HeightM,
    double BaseM,
    double[][][] Rings,
    string Edges,
    string Corners,
    string Ratios
);

/// <summary>A place with no base follows the terrain.</summary>
internal sealed record DrawnPlace(string Id, double FromM, double ToM, double? BaseM, double[][][] Rings);

internal sealed record SliceReply(string Ratios);

internal sealed record PointReply : Reading
{
    public required Point At { get; init; }
    public required bool IsModelled { get; init; }
    public required double Ratio { get; init; }
    public required string Limits { get; init; }
    public required SourcePart[] Shares { get; init; }
}

internal sealed record DrawnFigure(string Caption, string Svg);
