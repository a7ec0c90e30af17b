using System.Runtime.CompilerServices;
using Fieldbound.Quantities;
using NetTopologySuite.Geometries;

namespace Fieldbound.Plans;

/// <summary>Square cells on the plan, some of them marked. Columns run east and rows north, and lengths are in metres.</summary>
internal sealed class CellGrid(double west, double south, double cell, int columns, int rows)
{
    private readonly State[] states = new State[columns * rows];

    private enum State : byte
    {
        /// <summary>It is safe, unless the proof in hand marks it.</summary>
        Open,

        /// <summary>An earlier proof found it safe.</summary>
        Safe,

        /// <summary>Marked, since its bounds could not show it safe.</summary>
        Unproved,

        /// <summary>Marked, since samples in or around it are over the level.</summary>
        Hot,
    }

    public double West => west;

    public double South => south;

    public double Cell => cell;

    public int Columns => columns;

    public int Rows => rows;

    public Patch Whole => new(0, 0, columns, rows);

    /// <summary>Row by row.</summary>
    public IEnumerable<(int Column, int Row)> Marked =>
        Enumerable.Range(0, states.Length).Where(i => states[i] >= State.Unproved).Select(i => (i % columns, i / columns));

    public double MarkedArea => Marked.Count() * cell * cell;

    /// <summary>The least rectangle that holds the marked cells.</summary>
    public Envelope AroundMarked
    {
        get
        {
            Envelope around = new();
            foreach ((int column, int row) in Marked)
            {
                Patch one = new(column, row, 1, 1);
                around.ExpandToInclude(EastOf(one).Low, NorthOf(one).Low);
                around.ExpandToInclude(EastOf(one).High, NorthOf(one).High);
            }

            return around;
        }
    }

    public void MarkHot(int column, int row) => states[(row * columns) + column] = State.Hot;

    public void MarkUnproved(int column, int row) => states[(row * columns) + column] = State.Unproved;

    /// <summary>After a whole proof: leaves open only the cells that it could not settle, for one with smaller boxes.</summary>
    public void ReopenUnproved()
    {
        foreach (ref State state in states.AsSpan())
        {
            state = state switch
            {
                State.Open => State.Safe,
                State.Unproved => State.Open,
                _ => state,
            };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsAnyOpen(in Patch patch)
    {
        for (int row = patch.Row; row < patch.Row + patch.Rows; row++)
        {
            foreach (State state in states.AsSpan((row * columns) + patch.Column, patch.Columns))
            {
                if (state == State.Open)
                {
                    return true;
                }
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval EastOf(in Patch patch) => new(west + (patch.Column * cell), west + ((patch.Column + patch.Columns) * cell));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Interval NorthOf(in Patch patch) => new(south + (patch.Row * cell), south + ((patch.Row + patch.Rows) * cell));

    /// <summary>A rectangle of cells.</summary>
    internal readonly record struct Patch(int Column, int Row, int Columns, int Rows)
    {
        public bool IsCell => Columns == 1 && Rows == 1;

        public (Patch, Patch) Halves() =>
            Columns >= Rows
                ? (this with { Columns = Columns / 2 }, this with { Column = Column + (Columns / 2), Columns = Columns - (Columns / 2) })
                : (this with { Rows = Rows / 2 }, this with { Row = Row + (Rows / 2), Rows = Rows - (Rows / 2) });
    }
}
