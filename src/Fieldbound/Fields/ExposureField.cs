using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Kernel;
using Fieldbound.Fields.Paths;
using Fieldbound.Input;
using Fieldbound.Limits;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields;

/// <summary>
/// The summed field of a site, ready to be evaluated anywhere. It does not change, and threads may share it. Under
/// <see cref="Averaging.Body"/> each point is where a person's feet are: the power density is the mean over that person, and the ratio
/// is the worse of the mean's and of the peak's against the local levels.
/// </summary>
public sealed class ExposureField
{
    private const string OutOfRange = "Every coordinate must be finite and within 10⁸ m of the origin.";

    /// <summary>Prepares the field of <paramref name="site"/> under its own limits.</summary>
    /// <exception cref="InputException">The site's data is incomplete or out of range.</exception>
    public ExposureField(Site site, FieldOptions options)
    {
        ArgumentNullException.ThrowIfNull(site);
        ArgumentNullException.ThrowIfNull(options);
        site = Grounding.Of(site);
        Findings findings = new();
        Sources = SourceResolver.Resolve(site, options.Group, findings);
        findings.ThrowIfRefused();
        foreach (Source source in Sources)
        {
            ModelChoice.Warn(source, options.Model, findings);
        }

        // A fixed order of summing makes every result independent of the order of the rows, to the last bit.
        Source[] sorted =
        [
            .. Sources.OrderBy(s => s.Antenna.Id, StringComparer.Ordinal).ThenBy(s => s.Frequency.Megahertz).ThenBy(s => s.Eirp),
        ];
        Attenuation cap = options.CapUnder(site.Limits);
        Emission[] emissions = Cores.Map(
            sorted,
            source => new Emission(source, ModelChoice.FieldOf(source, options.Model, cap), options.Reflection),
            CancellationToken.None
        );
        List<Reflector> reflectors = options.HasSurfaces ? Reflector.AllOf(site) : [];
        Radiators = [.. emissions.GroupBy(emission => emission.Source.Antenna.Id).Select(bands => new Radiator([.. bands], reflectors))];
        TerrainRules.Check(site, findings);
        findings.ThrowIfRefused();
        SurfaceWarnings.Warn(site, options, findings);
        ModelWarnings = findings.Warnings;
        Site = site;
        if (options.AveragingFor(site) == Averaging.Body)
        {
            Bodies = new BodyAveraging(As(Measure.Peak, radiator => radiator), site.Limits, options.Group);
        }
    }

    private ExposureField(ExposureField whole, Radiator[] radiators)
    {
        Site = whole.Site;
        Sources = whole.Sources;
        ModelWarnings = whole.ModelWarnings;
        Radiators = radiators;
    }

    /// <summary>The site's doubts, what had to be assumed, and where the model is weak. The field is that of the readings taken.</summary>
    public IReadOnlyList<Notice> Warnings => field ??= [.. new Readings(Site).Unweighed(), .. ModelWarnings, .. Bodies?.Warnings ?? []];

    /// <summary>The surfaces that some antenna shines on, the ground first. None, unless <see cref="FieldOptions.HasSurfaces"/>.</summary>
    public IReadOnlyList<ReflectingSurface> Surfaces =>
        field ??= [.. Radiators.SelectMany(radiator => radiator.Reflections?.Surfaces ?? []).Distinct()];

    /// <summary>Without the doubts, for a result that weighs them.</summary>
    internal IReadOnlyList<Notice> ModelWarnings { get; }

    /// <summary>Standing on its ground.</summary>
    internal Site Site { get; }

    /// <summary>In the site's order.</summary>
    internal IReadOnlyList<Source> Sources { get; }

    internal Radiator[] Radiators { get; }

    /// <summary>What <see cref="Radiators"/> give at a point.</summary>
    internal Measure Measure { get; private init; }

    /// <summary>Set under <see cref="Averaging.Body"/>.</summary>
    internal BodyAveraging? Bodies { get; }

    /// <summary>The exposure at one point.</summary>
    public Exposure At(Position point) => Evaluate([point])[0];

    /// <summary>The exposure at each point, computed with vector instructions on all cores.</summary>
    public Exposure[] Evaluate(Position[] points)
    {
        ArgumentNullException.ThrowIfNull(points);
        Exposure[] results = GC.AllocateUninitializedArray<Exposure>(points.Length);
        Evaluate(points, results);
        return results;
    }

    /// <summary>The working of each band's field at a point, in the site's order. It comes from the model's own formulas.</summary>
    public IReadOnlyList<SourceWorking> Explain(Position point)
    {
        if (!point.IsInRange)
        {
            throw new ArgumentOutOfRangeException(nameof(point), OutOfRange);
        }

        (ExposureField field, Position at) =
            Bodies is null ? (this, point)
            : Bodies.Mean is { } mean ? (mean, point)
            : Bodies.Deciding(point);
        Dictionary<Source, SourceWorking> workings = new(ReferenceEqualityComparer.Instance);
        foreach ((Radiator own, Radiator measured) in Radiators.Zip(field.Radiators))
        {
            foreach ((int band, BandValue value) in BandValue.At(measured, at).Index())
            {
                workings[own.Emissions[band].Source] = new SourceWorking(measured, measured.Emissions[band], at, value);
            }
        }

        return [.. Sources.Select(source => workings[source])];
    }

    /// <summary>False within λ/4 of an antenna. No model holds there: treat such a point as over the limit, whatever its value.</summary>
    public bool IsModelled(Position point)
    {
        foreach (Radiator radiator in Radiators)
        {
            if (Bodies is null ? radiator.Touches(point) : radiator.TouchesPersonAt(point))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The same field under another measure.</summary>
    internal ExposureField As(Measure measure, Converter<Radiator, Radiator> change) =>
        new(this, Array.ConvertAll(Radiators, change)) { Measure = measure };

    /// <summary>The field of one measure with each source's power scaled, against its limit. Sources at 0 are left out.</summary>
    internal ExposureField Scaled(Func<Source, double> scaleOf) =>
        new(this, [.. Radiators.Select(radiator => radiator.Scaled(scaleOf)).OfType<Radiator>()]) { Measure = Measure };

    /// <summary>The field of one measure alone. Where no body is averaged, that is the peak.</summary>
    internal ExposureField Of(Measure measure) =>
        measure switch
        {
            _ when Bodies is null => this,
            Measure.BodyMean when Bodies.Mean is { } mean => mean,
            Measure.LocalPeak => Bodies.Local,
            _ => Bodies.Peak,
        };

    /// <summary>For a map, the ratio of a person who stands on each point. Without averaging it is the highest at 0, 1 and 2 m.</summary>
    internal double[] RatiosOfPeople(Position[] feet)
    {
        double[] heights = Bodies is null ? [0, Place.PersonHeight / 2, Place.PersonHeight] : [0];
        Exposure[] values = Evaluate([.. from foot in feet from height in heights select foot with { Z = foot.Z + height }]);
        return [.. values.Chunk(heights.Length).Select(person => person.Max(value => value.Ratio))];
    }

    /// <summary>On all cores, which also share the check of the points.</summary>
    internal void Evaluate(Position[] points, Exposure[] results)
    {
        bool areInRange = true;
        PointBlock.ForEach(points.Length, (block, start, count) =>
        {
            if (Array.FindIndex(points, start, count, point => !point.IsInRange) < 0)
            {
                Evaluate(block, points.AsSpan(start, count), results.AsSpan(start, count));
            }
            else
            {
                areInRange = false;
            }
        });
        if (!areInRange)
        {
            throw new ArgumentOutOfRangeException(nameof(points), OutOfRange);
        }
    }

    /// <summary>Runs the kernel on this thread, for at most <see cref="PointBlock.Capacity"/> points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Evaluate(PointBlock block, ReadOnlySpan<Position> points, Span<Exposure> results)
    {
        if (Bodies is not null)
        {
            Bodies.Evaluate(block, points, results);
            return;
        }

        block.Start(points);
        foreach (Radiator radiator in Radiators)
        {
            block.Add(radiator);
        }

        for (int i = 0; i < points.Length; i++)
        {
            results[i] = new Exposure(block.SumAt(i));
        }
    }

    /// <summary>The power density in W/m² from the models' formulas alone, with no table.</summary>
    internal double PlainDensityAt(Position point) => Radiators.Sum(radiator => radiator.PlainAt(point).Density);

    /// <summary>What the kernel gives, from the same tables, but one point at a time.</summary>
    internal ExposureSums ScalarAt(Position point)
    {
        ExposureSums sum = default;
        foreach (Radiator radiator in Radiators)
        {
            sum += radiator.At(point);
        }

        return sum;
    }

    /// <summary>Builds every row of the front and back tables on all cores, for a search that will read them all. A bound over all of space does so.</summary>
    internal void CompleteTables(CancellationToken cancellation) =>
        Cores.ForEach(
            [.. Radiators.SelectMany(radiator => radiator.Emissions)],
            band => band.Field.UpperBound(PolarRange.Beyond(SourceField.ShortestRange)),
            cancellation
        );

    /// <summary>A ratio that is passed nowhere at this distance or more from every antenna.</summary>
    internal double BoundBeyond(double distance) =>
        Radiators.Aggregate(default(ExposureSums), (sum, radiator) => sum + radiator.BoundBeyond(distance)).Ratio;

    /// <summary>For each band, a direct value that it does not exceed wherever a model holds. A point source reaches it all over a sphere.</summary>
    internal float[] HighestModelled(Radiator radiator)
    {
        double nearest = Radiators.Max(other =>
            Math.Min(other.Body.Radius, other.Body.HalfLength)
            + other.Body.Margin
            - Vector3D.Between(other.Frame.Origin, radiator.Frame.Origin).Length
        );
        PolarRange beyond = PolarRange.Beyond(nearest * (1 - 1e-6));
        return Array.ConvertAll(radiator.Emissions, emission => MathF.BitIncrement((float)emission.Field.UpperBound(beyond)));
    }

    internal ExposureSums UpperBound(in Box box, in Frame boxFrame)
    {
        ExposureSums sum = default;
        foreach (Radiator radiator in Radiators)
        {
            sum += radiator.UpperBound(box, boxFrame);
        }

        return sum;
    }
}
