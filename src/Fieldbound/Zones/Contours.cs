namespace Fieldbound.Zones;

/// <summary>Marching squares: the closed rings around the part of a grid whose values are 0 or more.</summary>
internal static class Contours
{
    public static List<(double X, double Y)[]> Trace(double[] xs, double[] ys, Func<int, int, double> value)
    {
        // A crossing is named by the two nodes that it lies between, the inside one first.
        Dictionary<(Node In, Node Out), (Node In, Node Out)> next = [];
        for (int i = -1; i < xs.Length; i++)
        {
            for (int j = -1; j < ys.Length; j++)
            {
                Node[] corners = [new(i, j), new(i + 1, j), new(i + 1, j + 1), new(i, j + 1)];
                for (int exit = 0; exit < 4; exit++)
                {
                    if (IsInside(corners[exit]) && !IsInside(corners[(exit + 1) % 4]))
                    {
                        // Going on to the next way in joins the two halves of a saddle, which draws the larger shape.
                        int entry = exit + 1;
                        while (!IsInside(corners[(entry + 1) % 4]))
                        {
                            entry++;
                        }

                        next[(corners[exit], corners[(exit + 1) % 4])] = (corners[(entry + 1) % 4], corners[entry % 4]);
                    }
                }
            }
        }

        List<(double X, double Y)[]> rings = [];
        while (next.Count > 0)
        {
            List<(double X, double Y)> ring = [];
            for ((Node In, Node Out) at = next.Keys.First(); next.Remove(at, out (Node In, Node Out) following); at = following)
            {
                ring.Add(Crossing(at.In, at.Out));
            }

            rings.Add([.. ring]);
        }

        return rings;

        bool IsOnGrid(Node node) => node.I >= 0 && node.I < xs.Length && node.J >= 0 && node.J < ys.Length;

        bool IsInside(Node node) => IsOnGrid(node) && value(node.I, node.J) >= 0;

        (double X, double Y) Crossing(Node inside, Node outside)
        {
            if (!IsOnGrid(outside))
            {
                return (xs[inside.I], ys[inside.J]);
            }

            double weight = value(inside.I, inside.J) / (value(inside.I, inside.J) - value(outside.I, outside.J));
            return (double.Lerp(xs[inside.I], xs[outside.I], weight), double.Lerp(ys[inside.J], ys[outside.J], weight));
        }
    }

    private readonly record struct Node(int I, int J);
}
