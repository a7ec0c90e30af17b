using System.Runtime.CompilerServices;
using Fieldbound.Quantities;

namespace Fieldbound.Sites;

/// <summary>
/// Where the site's metres fall on a raster, as fractional column and row numbers. A map grid is turned against true north and bends
/// slightly; a quadratic about the window's centre follows that to a few millimetres over 5 km.
/// </summary>
internal sealed record GridMap(double CentreX, double CentreY, GridMap.Quadratic Column, GridMap.Quadratic Row)
{
    /// <summary>Metres from a cell's centre to its neighbour's, along the side that is longer.</summary>
    public double CellMetres => Math.Max(1 / double.Hypot(Column.East, Column.North), 1 / double.Hypot(Row.East, Row.North));

    /// <summary>The map that agrees with an exact one at a centre, and at so many metres around it.</summary>
    public static GridMap Through(double x, double y, double metres, Func<double, double, (double Column, double Row)> exact)
    {
        (double Column, double Row)[] around =
        [
            .. from north in (int[])[-1, 0, 1] from east in (int[])[-1, 0, 1] select exact(x + (east * metres), y + (north * metres)),
        ];
        return new GridMap(x, y, Fitted(node => node.Column), Fitted(node => node.Row));

        Quadratic Fitted(Func<(double Column, double Row), double> part)
        {
            double square = metres * metres;
            return new Quadratic(
                AtCentre: Of(0, 0),
                East: (Of(1, 0) - Of(-1, 0)) / (2 * metres),
                North: (Of(0, 1) - Of(0, -1)) / (2 * metres),
                EastEast: (Of(1, 0) + Of(-1, 0) - (2 * Of(0, 0))) / (2 * square),
                EastNorth: (Of(1, 1) + Of(-1, -1) - Of(1, -1) - Of(-1, 1)) / (4 * square),
                NorthNorth: (Of(0, 1) + Of(0, -1) - (2 * Of(0, 0))) / (2 * square)
            );

            double Of(int east, int north) => part(around[(3 * (north + 1)) + east + 1]);
        }
    }

    /// <summary>The same for a window whose first cell is this one.</summary>
    public GridMap From(int column, int row) =>
        this with
        {
            Column = Column with { AtCentre = Column.AtCentre - column },
            Row = Row with { AtCentre = Row.AtCentre - row },
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Column, double Row) ToGrid(double x, double y) =>
        (Column.At(x - CentreX, y - CentreY), Row.At(x - CentreX, y - CentreY));

    /// <summary>Holds every point of a rectangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Interval Columns, Interval Rows) ToGrid(Interval east, Interval north)
    {
        double x = east.Middle - CentreX;
        double y = north.Middle - CentreY;
        return (Column.Over(x, y, east.Half, north.Half), Row.Over(x, y, east.Half, north.Half));
    }

    /// <summary>The inverse, by iteration: the map is so nearly linear that each step gains three digits.</summary>
    public (double X, double Y) ToSite(double column, double row)
    {
        const int steps = 4;
        double determinant = (Column.East * Row.North) - (Column.North * Row.East);
        double x = 0;
        double y = 0;
        for (int step = 0; step < steps; step++)
        {
            double columnsOff = column - Column.At(x, y);
            double rowsOff = row - Row.At(x, y);
            x += ((columnsOff * Row.North) - (rowsOff * Column.North)) / determinant;
            y += ((rowsOff * Column.East) - (columnsOff * Row.East)) / determinant;
        }

        return (CentreX + x, CentreY + y);
    }

    /// <summary>A polynomial in the metres east and north of the centre, by its coefficients.</summary>
    internal readonly record struct Quadratic(
        double AtCentre,
        double East,
        double North,
        double EastEast,
        double EastNorth,
        double NorthNorth
    )
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double At(double x, double y) =>
            AtCentre + (x * (East + (EastEast * x) + (EastNorth * y))) + (y * (North + (NorthNorth * y)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Interval Over(double x, double y, double halfX, double halfY)
        {
            double perEast = Math.Abs(East + (2 * EastEast * x) + (EastNorth * y)) + (Math.Abs(EastEast) * halfX);
            double perNorth = Math.Abs(North + (2 * NorthNorth * y) + (EastNorth * x)) + (Math.Abs(NorthNorth) * halfY);
            return Interval.Around(At(x, y), (perEast * halfX) + (perNorth * halfY) + (Math.Abs(EastNorth) * halfX * halfY));
        }
    }
}
