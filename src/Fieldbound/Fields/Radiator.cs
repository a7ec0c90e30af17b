using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Paths;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields;

/// <summary>One antenna ready to compute. Its bands share a frame, so the geometry of a point or box is worked out once.</summary>
internal sealed class Radiator
{
    /// <param name="emissions">Its bands.</param>
    /// <param name="reflectors">The site's surfaces. None is free space.</param>
    public Radiator(IReadOnlyList<Emission> emissions, IReadOnlyList<Reflector> reflectors)
    {
        Emissions = [.. emissions];
        Antenna = emissions[0].Source.Antenna;
        Frame = emissions[0].Source.Dish is null ? Antenna.Facing : FrameOfDish(Antenna);
        Body = Body.Of([.. emissions.Select(emission => emission.Source)]);
        Reflections = reflectors.Count == 0 ? null : new Reflections(reflectors, Frame, Body);
    }

    public Antenna Antenna { get; }

    public Frame Frame { get; }

    public Body Body { get; }

    public Emission[] Emissions { get; private init; }

    /// <summary>Null in free space.</summary>
    public Reflections? Reflections { get; private init; }

    /// <summary>If set, each point is where a person's feet are, and its value is that over the person.</summary>
    public Stance? Stance { get; private init; }

    /// <summary>Whether its field is that at a point, and nothing but flat ground reflects it.</summary>
    public bool IsOverOpenGround => Stance is null && (Reflections is null || Reflections.LoneGround is not null);

    /// <summary>The same antenna among the same surfaces, under another measure.</summary>
    public Radiator With(Func<Emission, Emission> change, Stance? stance) =>
        new(Emissions, [])
        {
            Emissions = [.. Emissions.Select(change)],
            Reflections = Reflections,
            Stance = stance,
        };

    /// <summary>With each band held to a limit that makes up for a scale of its power. Null if every scale is 0.</summary>
    public Radiator? Scaled(Func<Source, double> scaleOf)
    {
        Emission[] left =
        [
            .. from emission in Emissions
            let scale = scaleOf(emission.Source)
            where scale > 0
            let limit = emission.Source.Limit
            select emission.Against(
                limit with
                {
                    Heating = limit.Heating / scale,
                    Stimulation = limit.Stimulation / scale,
                },
                emission.IsAveraged
            ),
        ];
        return left.Length == 0
            ? null
            : new(Emissions, [])
            {
                Emissions = left,
                Reflections = Reflections,
                Stance = Stance,
            };
    }

    public Polar See(Position point) => Polar.Of(Frame.ToLocal(point));

    /// <summary>2π times the length, in one band's wavelengths, that its standing waves are averaged over. 0 at a point.</summary>
    public double BodyPhase(Emission emission) => emission.IsAveraged ? Math.Tau * Stance!.Length / emission.Source.LongestWavelength : 0;

    /// <summary>What the kernel gives, from the same tables, one point at a time.</summary>
    public ExposureSums At(Position point)
    {
        if (Reflections is not null || Stance is not null)
        {
            return Sum(BandValue.At(this, point));
        }

        Polar polar = See(point);
        ExposureSums sum = default;
        foreach (Emission emission in Emissions)
        {
            sum += emission.SumsOf(emission.Field.At(polar));
        }

        return sum;
    }

    /// <summary>The same from the models' formulas alone, with no table.</summary>
    public ExposureSums PlainAt(Position point) =>
        Sum(
            BandValue.Of(
                this,
                Box.At(point),
                (field, antenna, image) => field.Plain(Polar.Of(antenna.ToLocal(image?.Middle ?? point)), null),
                isPlain: true
            )
        );

    public ExposureSums UpperBound(Box box, Frame boxFrame) =>
        Sum(
            BandValue.Of(this, box.InWorld(boxFrame), (field, antenna, images) =>
                field.UpperBound(PolarRange.Of(images ?? box, images is null ? boxFrame : Frame.World, antenna))
            )
        );

    /// <summary>Sums that it does not exceed at this distance from its centre, or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ExposureSums BoundBeyond(double distance)
    {
        PolarRange beyond = PolarRange.Beyond(
            Stance is null ? distance : Math.Max(distance - Place.PersonHeight, SourceField.ShortestRange)
        );
        ExposureSums sum = default;
        foreach (Emission emission in Emissions)
        {
            sum += emission.SumsOf(emission.Field.UpperBound(beyond) * (Reflections?.MostGain ?? 1));
        }

        return sum;
    }

    /// <summary>False only if a model holds all over the box.</summary>
    public bool MayTouch(in Box box, in Frame boxFrame) =>
        Vector3D.Between(Frame.Origin, boxFrame.ToWorld(box.Centre)).Length < Body.Reach + box.Half.Length
        && PolarRange.Of(box, boxFrame, Frame) is var range
        && Body.Contains(range.Rho.Low, range.Z.Nearest);

    /// <summary>Whether the point is so close to the antenna that no model holds.</summary>
    public bool Touches(Position point)
    {
        Vector3D local = Frame.ToLocal(point);
        return Math.Abs(local.Z) < Body.HalfLength + Body.Margin
            && Body.Contains(Math.Sqrt((local.X * local.X) + (local.Y * local.Y)), local.Z);
    }

    /// <summary>The same for any part of a person who stands on the point, to a centimetre.</summary>
    public bool TouchesPersonAt(Position feet)
    {
        const int parts = 100;
        Vector3D half = new(0, 0, Place.PersonHeight / parts / 2);
        return Vector3D.Between(Frame.Origin, feet).Length < Body.Reach + Place.PersonHeight
            && Enumerable.Range(0, parts).Any(i => MayTouch(new Box(Box.At(feet).Centre + (half * ((2 * i) + 1)), half), Frame.World));
    }

    private ExposureSums Sum(BandValue[] values) =>
        Emissions.Zip(values, (emission, value) => emission.SumsOf(value.Total)).Aggregate((sum, part) => sum + part);

    /// <summary>A dish is symmetric about its beam. One that may be turned is seen from an upright frame instead.</summary>
    private static Frame FrameOfDish(Antenna dish) =>
        dish.PointingRange == default ? dish.Facing.AboutForward() : Frame.Facing(dish.Centre, dish.MiddleAzimuth, default);
}
