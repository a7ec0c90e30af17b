using System.Runtime.Intrinsics;
using Fieldbound.Antennas;
using Fieldbound.Fields.Models.Apertures;
using Fieldbound.Fields.Paths;
using Fieldbound.Quantities;

namespace Fieldbound.Fields.Kernel;

/// <summary>The vectorised form of <see cref="Polar.Of"/> and of the fields that read tables, at one vector width.</summary>
internal abstract class FieldKernel
{
    /// <summary>The kernels that this processor can run, widest first.</summary>
    public static IReadOnlyList<FieldKernel> Available { get; } =
    [
        .. Vector512.IsHardwareAccelerated ? [new LaneKernel<Lanes512>()] : Array.Empty<FieldKernel>(),
        .. Vector256.IsHardwareAccelerated ? [new LaneKernel<Lanes256>()] : Array.Empty<FieldKernel>(),
        new LaneKernel<Lanes128>(),
    ];

    public abstract int Bits { get; }

    /// <summary>Works out the block's angles and ranges as the antenna in <paramref name="frame"/> sees them.</summary>
    public abstract void Aim(PointBlock block, in Frame frame);

    /// <summary>Writes the field at each point of an aimed block to its values.</summary>
    public abstract void Fill(PointBlock block, BeamField field);

    /// <inheritdoc cref="LaneBounds{T}.Turn"/>
    public abstract void TurnBoxes(PointBlock block);

    /// <summary>Works out the angles and ranges that the block's boxes span.</summary>
    public abstract void AimAtBoxes(PointBlock block, in Frame frame);

    /// <summary>Writes an upper bound over each box of an aimed block to its values.</summary>
    public abstract void FillBounds(PointBlock block, BeamField field);

    /// <inheritdoc cref="Fill(PointBlock, BeamField)"/>
    public abstract void Fill(PointBlock block, PlanarField field);

    /// <inheritdoc cref="FillBounds(PointBlock, BeamField)"/>
    public abstract void FillBounds(PointBlock block, PlanarField field);

    /// <inheritdoc cref="LaneDish{T}.Fill"/>
    public abstract void Fill(PointBlock block, DishField field);

    /// <inheritdoc cref="LaneGround{T}.Weigh"/>
    public abstract void WeighGround(PointBlock block, Mirror ground, Position antenna);

    /// <inheritdoc cref="LaneGround{T}.Add"/>
    public abstract void AddGround(PointBlock block, SampleGrid coefficients, ReadOnlySpan<float> atImages);
}
