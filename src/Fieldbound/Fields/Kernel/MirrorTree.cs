using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Paths;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// Finds the few mirrors of a town that can reach a box: an octree, in which each cell keeps those whose weight may be above 0 in it
/// or half a cell around it. Cells are made when they are first asked for. Two threads may make the same one, to no harm.
/// </summary>
internal sealed class MirrorTree
{
    /// <summary>So few mirrors are quicker to try than to narrow down.</summary>
    private const int Few = 3;

    private const double SmallestHalfMetres = 8;

    /// <summary>How far the tree reaches, as a multiple of the distance to the farthest mirror. Beyond it, every mirror is tried.</summary>
    private const double RootOverFarthest = 2;

    private readonly Cell root;

    public MirrorTree(Mirror[] mirrors, Position antenna)
    {
        double farthest = mirrors.Select(mirror => mirror.EdgeDistance).Where(double.IsFinite).DefaultIfEmpty().Max();
        root = new Cell(
            Vector3D.Between(default, antenna),
            SmallestHalfMetres * Math.Pow(2, Math.Ceiling(Math.Log2(RootOverFarthest * (farthest / SmallestHalfMetres + 1)))),
            mirrors
        );
    }

    public Mirror[] All => root.Mirrors;

    public bool IsEmpty => root.Mirrors.Length == 0;

    /// <summary>Every mirror that reaches the box, and some that do not, in their first order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Mirror[] Near(in Box box) => root.Mirrors.Length <= Few ? root.Mirrors : Descend(box);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Mirror[] Descend(in Box box)
    {
        Cell cell = root;
        Vector3D offset = (box.Centre + (root.Centre * -1)).Abs;
        if (Math.Max(offset.X, Math.Max(offset.Y, offset.Z)) > root.Half)
        {
            return root.Mirrors;
        }

        double smallest = Math.Max(box.LongestHalf, SmallestHalfMetres);
        while (cell.Mirrors.Length > Few && cell.Half / 2 >= smallest && cell.IsWorthDividing())
        {
            cell = cell.PartAt(box.Centre);
        }

        return cell.Mirrors;
    }

    private sealed class Cell(Vector3D centre, double half, Mirror[] mirrors)
    {
        private const int Eighths = 8;
        private const int VisitsPerDivision = 8;

        [ThreadStatic]
        private static (MirrorLanes Lanes, BoxColumns Boxes, List<Mirror>[] Reaching)? scratch;

        private Cell[]? parts;
        private int visits;

        public Vector3D Centre => centre;

        public double Half => half;

        public Mirror[] Mirrors => mirrors;

        /// <summary>Counts a visit. Most cells are seldom asked, and their parts would cost more than they save.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsWorthDividing() => parts is not null || ++visits > VisitsPerDivision;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Cell PartAt(Vector3D point) =>
            (parts ??= Divide())[(point.X > centre.X ? 1 : 0) + (point.Y > centre.Y ? 2 : 0) + (point.Z > centre.Z ? 4 : 0)];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private Cell[] Divide()
        {
            (MirrorLanes lanes, BoxColumns boxes, List<Mirror>[] reaching) = scratch ??= (
                new(),
                new(),
                [.. Enumerable.Range(0, Eighths).Select(_ => new List<Mirror>())]
            );
            Span<Box> around = stackalloc Box[Eighths];
            for (int i = 0; i < Eighths; i++)
            {
                Vector3D corner = new((i & 1) == 0 ? -1 : 1, (i & 2) == 0 ? -1 : 1, (i & 4) == 0 ? -1 : 1);
                around[i] = new Box(centre + (corner * (half / 2)), new Vector3D(half, half, half));
            }

            boxes.Load(around, Frame.World);
            BoxColumns.Run all = new(0, Eighths, new Box(centre, new Vector3D(half, half, half) * 1.5));
            foreach (Mirror mirror in mirrors)
            {
                bool isAnyReached = lanes.Weigh(mirror, boxes, all, null, isOverBody: false);
                for (int i = 0; isAnyReached && i < Eighths; i++)
                {
                    if (lanes.Weights[i] > 0)
                    {
                        reaching[i].Add(mirror);
                    }
                }
            }

            Cell[] cells = new Cell[Eighths];
            for (int i = 0; i < Eighths; i++)
            {
                cells[i] = new Cell(around[i].Centre, half / 2, [.. reaching[i]]);
                reaching[i].Clear();
            }

            return cells;
        }
    }
}
