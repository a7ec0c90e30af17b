using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Quantities;

namespace Fieldbound.Zones;

/// <summary>A box cut into equal cells. A cell is left unmarked only if the bounds prove that no point of it is in the zone.</summary>
internal sealed class ZoneCells
{
    private readonly bool[,,] marked;

    /// <param name="space">The zone.</param>
    /// <param name="frame">The axes that the box lies along.</param>
    /// <param name="extent">The box.</param>
    /// <param name="counts">The cells along each axis.</param>
    public ZoneCells(ZoneSpace space, Frame frame, Box extent, (int X, int Y, int Z) counts)
    {
        (Frame, Counts, marked) = (frame, counts, new bool[counts.X, counts.Y, counts.Z]);
        (Corner, Size) = (
            extent.Centre + (extent.Half * -1),
            new Vector3D(2 * extent.Half.X / counts.X, 2 * extent.Half.Y / counts.Y, 2 * extent.Half.Z / counts.Z)
        );
        using BoxLevel first = new(space.Field.Radiators, frame);
        using BoxLevel second = new(space.Field.Radiators, frame);
        (BoxLevel open, BoxLevel next) = (first, second);
        List<Block> blocks = [new Block(0, 0, 0, counts.X, counts.Y, counts.Z)],
            nextBlocks = [];
        for (
            open.Add(extent, frame.ToWorld(extent.Centre));
            open.Count > 0;
            (open, next, blocks, nextBlocks) = (next, open, nextBlocks, blocks)
        )
        {
            List<int> reached = [.. Enumerable.Range(0, open.Count)];
            space.KeepThoseReached(open, reached);
            next.Clear();
            nextBlocks.Clear();
            for (int i = 0, nextReached = 0; i < open.Count; i++)
            {
                Block block = blocks[i];
                bool isReached = nextReached < reached.Count && reached[nextReached] == i;
                nextReached += isReached ? 1 : 0;
                if (!isReached && !space.Own.MayTouch(open[i], frame))
                {
                    continue;
                }

                if (block is { Wide: 1, Long: 1, Tall: 1 })
                {
                    marked[block.X, block.Y, block.Z] = true;
                    continue;
                }

                (Block low, Block high) = block.Split();
                foreach (Block half in (ReadOnlySpan<Block>)[low, high])
                {
                    Box box = BoxOf(half);
                    next.Add(box, frame.ToWorld(box.Centre), open, i);
                    nextBlocks.Add(half);
                }
            }
        }
    }

    public Frame Frame { get; }

    public (int X, int Y, int Z) Counts { get; }

    public Vector3D Corner { get; }

    public Vector3D Size { get; }

    public IEnumerable<(int X, int Y, int Z)> Marked
    {
        get
        {
            for (int x = 0; x < Counts.X; x++)
            {
                for (int y = 0; y < Counts.Y; y++)
                {
                    for (int z = 0; z < Counts.Z; z++)
                    {
                        if (marked[x, y, z])
                        {
                            yield return (x, y, z);
                        }
                    }
                }
            }
        }
    }

    /// <summary>The smallest box that holds every marked cell. There must be one.</summary>
    public Box Extent
    {
        get
        {
            (int X, int Y, int Z)[] all = [.. Marked];
            (int x, int y, int z) = (all.Min(cell => cell.X), all.Min(cell => cell.Y), all.Min(cell => cell.Z));
            return BoxOf(
                new Block(x, y, z, all.Max(cell => cell.X) + 1 - x, all.Max(cell => cell.Y) + 1 - y, all.Max(cell => cell.Z) + 1 - z)
            );
        }
    }

    /// <summary>The point of <see cref="Frame"/> at so many cells from the corner.</summary>
    public Vector3D At(double x, double y, double z) => Corner + new Vector3D(x * Size.X, y * Size.Y, z * Size.Z);

    private Box BoxOf(Block block) =>
        new(
            At(block.X + (block.Wide / 2.0), block.Y + (block.Long / 2.0), block.Z + (block.Tall / 2.0)),
            new(block.Wide * Size.X / 2, block.Long * Size.Y / 2, block.Tall * Size.Z / 2)
        );

    private readonly record struct Block(int X, int Y, int Z, int Wide, int Long, int Tall)
    {
        public (Block, Block) Split() =>
            Tall >= Wide && Tall >= Long ? (this with { Tall = Tall / 2 }, this with { Z = Z + (Tall / 2), Tall = Tall - (Tall / 2) })
            : Long >= Wide ? (this with { Long = Long / 2 }, this with { Y = Y + (Long / 2), Long = Long - (Long / 2) })
            : (this with { Wide = Wide / 2 }, this with { X = X + (Wide / 2), Wide = Wide - (Wide / 2) });
    }
}
