using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields;

namespace Fieldbound.Zones;

/// <summary>What a search knows so far of one zone's sizes. Its boxes lie along <paramref name="axes"/>.</summary>
internal sealed class ZoneSizing(ZoneSpace space, Frame axes)
{
    private readonly Frame own = space.Frame.In(axes);

    /// <summary>How far points that are surely in the zone reach.</summary>
    private ZoneReach found = space.BodyReach;

    /// <summary>How far the boxes reach that were left undecided.</summary>
    private ZoneReach undecided;

    /// <summary>The sizes as they would be given now.</summary>
    private ZoneReach settled = space.BodyReach.WithTolerance();

    public ZoneSpace Space => space;

    /// <summary>Whether the zone may reach into a box, or into a part of it, and past its present sizes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsOpenIn(BoxLevel boxes, int box, in Box part) =>
        boxes.PartBound(box, space.Index) >= space.Threshold && !settled.Holds(ZoneReach.Of(part.In(own)));

    /// <summary>Whether a box's centre would push a size out, if it lay in the zone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsWorthProbing(BoxLevel boxes, int box) =>
        boxes.PartBound(box, space.Index) >= space.Threshold && !found.Holds(CentreOf(boxes[box]));

    /// <summary>Takes in the centre of a box, which lies in the zone.</summary>
    public void TakeCentreOf(in Box box)
    {
        found = found.Including(CentreOf(box));
        settled = found.WithTolerance().Including(undecided);
    }

    public bool IsTooSmallToSplit(in Box box) => box.LongestHalf < found.Resolution / 8;

    /// <summary>Takes in a whole box that is not split further.</summary>
    public void TakeUndecided(in Box box)
    {
        undecided = undecided.Including(ZoneReach.Of(box.In(own)));
        settled = settled.Including(undecided);
    }

    public Zone ToZone(bool isTight) => new(space, settled, found, isTight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ZoneReach CentreOf(in Box box) => ZoneReach.Of((box with { Half = default }).In(own));
}
