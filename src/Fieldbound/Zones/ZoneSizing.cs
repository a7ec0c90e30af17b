using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields;

namespace Fieldbound.Zones;

/// <summary>What a search knows so far of how far one zone reaches. Its boxes lie along the search's axes.</summary>
internal interface IZoneSizing
{
    ZoneSpace Space { get; }

    /// <summary>Whether a box reaches past the sizes as they would be given now.</summary>
    bool IsOpenIn(in Box box);

    /// <summary>Whether a box's centre would push a size out, if it lay in the zone.</summary>
    bool IsWorthProbing(in Box box);

    /// <summary>Takes in the centre of a box, which lies in the zone.</summary>
    void TakeCentreOf(in Box box);

    bool IsTooSmallToSplit(in Box box);

    /// <summary>Takes in a whole box that is not split further.</summary>
    void TakeUndecided(in Box box);
}

/// <summary>All the sizes of a <see cref="Zone"/>.</summary>
internal sealed class ZoneSizing(ZoneSpace space, Frame axes) : IZoneSizing
{
    private readonly Frame own = space.Frame.In(axes);

    /// <summary>How far points that are surely in the zone reach.</summary>
    private ZoneReach found = space.BodyReach;

    /// <summary>How far the boxes reach that were left undecided.</summary>
    private ZoneReach undecided;

    /// <summary>The sizes as they would be given now.</summary>
    private ZoneReach settled = space.BodyReach.WithTolerance();

    public ZoneSpace Space => space;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsOpenIn(in Box box) => !settled.Holds(ZoneReach.Of(box.In(own)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsWorthProbing(in Box box) => !found.Holds(CentreOf(box));

    public void TakeCentreOf(in Box box)
    {
        found = found.Including(CentreOf(box));
        settled = found.WithTolerance().Including(undecided);
    }

    public bool IsTooSmallToSplit(in Box box) => box.LongestHalf < found.Resolution / 8;

    public void TakeUndecided(in Box box)
    {
        undecided = undecided.Including(ZoneReach.Of(box.In(own)));
        settled = settled.Including(undecided);
    }

    public Zone ToZone(bool isTight) => new(space, settled, found, isTight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ZoneReach CentreOf(in Box box) => ZoneReach.Of((box with { Half = default }).In(own));
}
