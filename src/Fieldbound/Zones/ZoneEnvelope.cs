using Fieldbound.Antennas;
using Fieldbound.Fields;
using Fieldbound.Quantities;

namespace Fieldbound.Zones;

/// <summary>
/// One coarse surface around the zones of all antennas, for the price of one search. A cube is halved along each axis in turn, and a cell is
/// dropped only if the bounds prove that no point of it is over the limit or within λ/4 of an antenna.
/// </summary>
internal static class ZoneEnvelope
{
    /// <summary>Far-flung antennas would need more cells than this in the box around them all.</summary>
    private const long MostCellsOfBox = 1 << 19;

    /// <param name="field">The site's field.</param>
    /// <param name="enoughCells">The halving ends once so many cells are kept.</param>
    public static ZoneMesh Of(ExposureField field, int enoughCells)
    {
        Frame frame = Frame.Facing(field.Radiators[0].Antenna.Centre, default, default);
        double reach = ReachFrom(frame.Origin, field);
        Vector3D corner = new(-reach, -reach, -reach);
        Vector3D size = corner * -2;

        using BoxLevel first = new(field.Radiators, frame);
        using BoxLevel second = new(field.Radiators, frame);
        (BoxLevel open, BoxLevel next) = (first, second);
        List<(int X, int Y, int Z)> cells = [(0, 0, 0)];
        open.Add(BoxOf(cells[0]), frame.Origin);
        for (int level = 0; ; level++)
        {
            int[] kept = Kept(open, field, frame);
            (int X, int Y, int Z)[] marked = Array.ConvertAll(kept, box => cells[box]);
            Vector3D low = new(marked.Min(cell => cell.X), marked.Min(cell => cell.Y), marked.Min(cell => cell.Z));
            (int X, int Y, int Z)[] fromLow = Array.ConvertAll(marked, cell =>
                (cell.X - (int)low.X, cell.Y - (int)low.Y, cell.Z - (int)low.Z)
            );
            (int X, int Y, int Z) counts = (
                fromLow.Max(cell => cell.X) + 1,
                fromLow.Max(cell => cell.Y) + 1,
                fromLow.Max(cell => cell.Z) + 1
            );
            if (kept.Length >= enoughCells || (long)counts.X * counts.Y * counts.Z > MostCellsOfBox)
            {
                return SurfaceNet.Around(fromLow, counts, at => frame.ToWorld(At(low + at)));
            }

            // Beams are flat, so the height is halved first.
            (int X, int Y, int Z) parts = (level % 3 == 1 ? 2 : 1, level % 3 == 2 ? 2 : 1, level % 3 == 0 ? 2 : 1);
            size = new Vector3D(size.X / parts.X, size.Y / parts.Y, size.Z / parts.Z);
            cells.Clear();
            next.Clear();
            foreach ((int parent, (int x, int y, int z)) in kept.Zip(marked))
            {
                cells.Add((x * parts.X, y * parts.Y, z * parts.Z));
                cells.Add((((x + 1) * parts.X) - 1, ((y + 1) * parts.Y) - 1, ((z + 1) * parts.Z) - 1));
                foreach (Box half in (ReadOnlySpan<Box>)[BoxOf(cells[^2]), BoxOf(cells[^1])])
                {
                    next.Add(half, frame.ToWorld(half.Centre), open, parent);
                }
            }

            (open, next) = (next, open);
        }

        Vector3D At(Vector3D steps) => corner + new Vector3D(steps.X * size.X, steps.Y * size.Y, steps.Z * size.Z);

        Box BoxOf((int X, int Y, int Z) cell) => new(At(new Vector3D(cell.X + 0.5, cell.Y + 0.5, cell.Z + 0.5)), size * 0.5);
    }

    /// <summary>A distance from a point that no zone passes.</summary>
    private static double ReachFrom(Position origin, ExposureField field)
    {
        double beyondEach = field.Radiators.Max(radiator => radiator.Body.Reach);
        while (field.BoundBeyond(beyondEach) >= 1)
        {
            beyondEach *= 1.5;
        }

        return beyondEach + field.Radiators.Max(radiator => Vector3D.Between(origin, radiator.Antenna.Centre).Length);
    }

    private static int[] Kept(BoxLevel boxes, ExposureField field, Frame frame)
    {
        List<int> over = [.. Enumerable.Range(0, boxes.Count)];
        boxes.KeepThoseOver(over, _ => 1);
        return [.. over, .. Enumerable.Range(0, boxes.Count).Except(over).Where(MayTouch)];

        bool MayTouch(int box) => Array.Exists(field.Radiators, radiator => radiator.MayTouch(boxes[box], frame));
    }
}
