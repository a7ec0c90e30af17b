using System.Numerics;
using Fieldbound.Exhibits;
using Fieldbound.Quantities;
using Fieldbound.Sites;
using Fieldbound.Zones;
using SharpGLTF.Schema2;

namespace Fieldbound.Formats.Zones;

/// <summary>zones.glb. glTF has y up, so north is −z.</summary>
internal static class GlbWriter
{
    private const int Cells = 20;

    public static byte[] Write(ZoneShapes shapes)
    {
        ModelRoot model = ModelRoot.CreateModel();
        model.Asset.Generator = Product.NameAndVersion;
        Scene scene = model.DefaultScene = model.UseScene(shapes.Assessment.Site.Name);
        Dictionary<string, Material> materials = [];

        // Vertices are single precision, so they count from the first antenna's foot, and each node carries that offset.
        Position foot = shapes.Assessment.Site.Antennas[0].Position with { Z = 0 };
        foreach ((string antenna, string group, _, ZoneMesh mesh) in shapes.Each(zone => ZoneMesh.Of(zone, Cells)))
        {
            Add(
                $"{antenna} {group}",
                group,
                group == "public" ? new(0.79f, 0.35f, 0, 0.35f) : new(0.67f, 0.11f, 0, 0.65f),
                mesh.Vertices,
                mesh.Triangles
            );
        }

        foreach (Building building in shapes.Assessment.Site.Buildings)
        {
            Position[] corners = Prisms.Triangles(building);
            Add(building.Id, "building", new(0.6f, 0.6f, 0.6f, 1), corners, [.. Enumerable.Range(0, corners.Length)]);
        }

        if (shapes.Assessment.Site.Ground is not null)
        {
            GroundSheet sheet = new(shapes.Assessment);
            Add(PlaceRules.GroundId, "ground", new(0.55f, 0.6f, 0.45f, 1), sheet.Points, sheet.Triangles);
        }

        return [.. model.WriteGLB()];

        void Add(string name, string kind, Vector4 colour, Position[] vertices, int[] triangles)
        {
            Vector3[] points = Array.ConvertAll(vertices, vertex => ToGltf(Vector3D.Between(foot, vertex)));
            Accessor positions = model.CreateAccessor(),
                indices = model.CreateAccessor();
            positions.SetVertexData(View(points, BufferMode.ARRAY_BUFFER), 0, points.Length, SharpGLTF.Memory.AttributeFormat.Float3);
            indices.SetIndexData(View(triangles, BufferMode.ELEMENT_ARRAY_BUFFER), 0, triangles.Length, IndexEncodingType.UNSIGNED_INT);
            Mesh mesh = model.CreateMesh(name);
            MeshPrimitive primitive = mesh.CreatePrimitive();
            primitive.SetVertexAccessor("POSITION", positions);
            primitive.SetIndexAccessor(indices);
            primitive.Material = materials.GetValueOrDefault(kind) ?? (materials[kind] = MaterialOf(model, kind, colour));
            Node node = scene.CreateNode(name);
            (node.Mesh, node.LocalMatrix) = (mesh, Matrix4x4.CreateTranslation(ToGltf(Vector3D.Between(default, foot))));
        }

        BufferView View<T>(T[] values, BufferMode mode)
            where T : struct =>
            model.UseBufferView(System.Runtime.InteropServices.MemoryMarshal.AsBytes(values.AsSpan()).ToArray(), target: mode);
    }

    private static Vector3 ToGltf(Vector3D at) => new((float)at.X, (float)at.Z, (float)-at.Y);

    private static Material MaterialOf(ModelRoot model, string name, Vector4 colour)
    {
        Material material = model.CreateMaterial(name);
        material.InitializePBRMetallicRoughness();
        (material.Alpha, material.DoubleSided) = (colour.W < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE, true);
        MaterialChannel paint = material.FindChannel("BaseColor")!.Value;
        paint.Color = colour;
        material.FindChannel("MetallicRoughness")!.Value.SetFactor("MetallicFactor", 0);
        return material;
    }
}
