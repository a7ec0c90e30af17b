using Fieldbound.Quantities;

namespace Fieldbound.Zones;

/// <summary>
/// A smooth, closed surface around the marked cells of a grid. Each vertex stays within a cell that is not marked, however it is smoothed.
/// </summary>
internal static class SurfaceNet
{
    private const int Smoothings = 5;

    /// <param name="marked">The cells to enclose, counted from 0.</param>
    /// <param name="counts">The cells along each axis.</param>
    /// <param name="place">Gives the point at so many cells from the grid's corner.</param>
    public static ZoneMesh Around(IEnumerable<(int X, int Y, int Z)> marked, (int X, int Y, int Z) counts, Func<Vector3D, Position> place)
    {
        // Nodes and cells count from −1 here, so that the marked ones have a layer of others all round.
        int[] strides = [(counts.Y + 3) * (counts.Z + 3), counts.Z + 3, 1];
        bool[] isInside = new bool[(counts.X + 3) * strides[0]];
        foreach ((int x, int y, int z) in marked)
        {
            for (int corner = 0; corner < 8; corner++)
            {
                isInside[((x + 1 + (corner & 1)) * strides[0]) + ((y + 1 + ((corner >> 1) & 1)) * strides[1]) + z + 1 + (corner >> 2)] =
                    true;
            }
        }

        List<int> homes = [];
        List<int> quads = [];
        int[] numbers = new int[isInside.Length];
        for (int node = 0; node < isInside.Length - strides[0]; node++)
        {
            for (int axis = 0; axis < 3; axis++)
            {
                if (isInside[node] != isInside[node + strides[axis]])
                {
                    (int u, int v) = isInside[node]
                        ? (strides[(axis + 1) % 3], strides[(axis + 2) % 3])
                        : (strides[(axis + 2) % 3], strides[(axis + 1) % 3]);
                    quads.AddRange([VertexIn(node - u - v), VertexIn(node - v), VertexIn(node), VertexIn(node - u)]);
                }
            }
        }

        Vector3D[] corners =
        [
            .. homes.Select(cell => new Vector3D((cell / strides[0]) - 1, (cell % strides[0] / strides[1]) - 1, (cell % strides[1]) - 1)),
        ];
        return new ZoneMesh(
            [.. Smooth(corners, quads, counts).Select(place)],
            [.. quads.Chunk(4).SelectMany(quad => (int[])[quad[0], quad[1], quad[2], quad[0], quad[2], quad[3]])]
        );

        int VertexIn(int cell)
        {
            if (numbers[cell] == 0)
            {
                homes.Add(cell);
                numbers[cell] = homes.Count;
            }

            return numbers[cell] - 1;
        }
    }

    /// <summary>Moves each vertex toward the mean of its neighbours, as far as its own cell and the grid's box allow.</summary>
    private static Vector3D[] Smooth(Vector3D[] corners, List<int> quads, (int X, int Y, int Z) counts)
    {
        Vector3D[] vertices = Array.ConvertAll(corners, corner => corner + new Vector3D(0.5, 0.5, 0.5));
        for (int round = 0; round < Smoothings; round++)
        {
            (Vector3D Sum, int Count)[] around = new (Vector3D, int)[vertices.Length];
            for (int i = 0; i < quads.Count; i++)
            {
                around[quads[i]] = (around[quads[i]].Sum + vertices[quads[(i & ~3) + ((i + 1) & 3)]], around[quads[i]].Count + 1);
            }

            for (int i = 0; i < vertices.Length; i++)
            {
                Vector3D mean = (around[i].Sum + vertices[i]) * (1.0 / (around[i].Count + 1));
                vertices[i] = new Vector3D(
                    Keep(mean.X, corners[i].X, counts.X),
                    Keep(mean.Y, corners[i].Y, counts.Y),
                    Keep(mean.Z, corners[i].Z, counts.Z)
                );
            }
        }

        return vertices;

        static double Keep(double value, double corner, int count) => Math.Clamp(Math.Clamp(value, corner, corner + 1), 0, count);
    }
}
