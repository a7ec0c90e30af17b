using System.Numerics;
using System.Runtime.CompilerServices;
using Fieldbound.Antennas;
using Fieldbound.Fields.Paths;
using Fieldbound.Quantities;
using Fieldbound.Sites;

namespace Fieldbound.Fields.Kernel;

/// <summary>
/// The kernel's form of <see cref="Reflections.RaysTo"/>: finds the rays to each item of a <see cref="PointBlock"/>, a mirror at a time.
/// Their mirror points, or boxes, then go through the kernel as a block of their own.
/// </summary>
internal sealed class RayBlock(FieldKernel kernel)
{
    private readonly PointBlock imageBlock = new(kernel);
    private readonly MirrorLanes offLevel = new();
    private readonly MirrorLanes offWall = new();

    /// <summary>The mirror boxes under the sloping surface in hand, along the site's axes.</summary>
    private readonly BoxColumns underSlope = new();
    private readonly RaySums sums = new();
    private Box[] images = new Box[PointBlock.Capacity];
    private TracedRay[] rays = new TracedRay[PointBlock.Capacity];
    private int count;

    /// <summary>The block's axes turned upside down. In them, the image of a box under a level surface has the box's own edges.</summary>
    private Frame imageAxes;

    /// <summary>The root of the free-space value at each ray's image, band after band.</summary>
    private float[] values = [];

    /// <summary>From one band's values to the next's, with room for a last vector.</summary>
    private int Stride => count + Vector<float>.Count;

    /// <summary>Finds the rays from an antenna to each item of the block, and the antenna's field at their images.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Trace(PointBlock block, Radiator radiator, Reflections reflections)
    {
        count = 0;
        imageAxes = block.Axes.UpsideDown();
        foreach (BoxColumns.Run run in block.InWorld.Runs)
        {
            AddRays(block, run, reflections, isOverBody: radiator.Stance is not null);
        }

        FillImages(block.HasBoxes, radiator);
    }

    /// <summary>Turns one band's direct values in the block into its whole field.</summary>
    public void AddTo(PointBlock block, Radiator radiator, int band) =>
        sums.AddTo(block, rays.AsSpan(0, count), values.AsSpan(band * Stride, count), radiator, radiator.Emissions[band]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRays(PointBlock block, in BoxColumns.Run run, Reflections reflections, bool isOverBody)
    {
        BoxColumns items = block.InWorld;
        double highest = run.Around.Centre.Z + run.Around.Half.Z + (2 * Mirror.Skin);
        if (reflections.Terrain is { } terrain)
        {
            AddTerrainRays(items, run, terrain, isOverBody);
            AddWallRaysOverSlope(run, reflections.Walls, terrain);
        }

        foreach (Mirror level in reflections.Levels.Near(run.Around))
        {
            if (level.IsPitched)
            {
                AddPitchedRays(block, run, reflections.Walls, level);
            }
            else if (level.Origin.Z <= highest && offLevel.Weigh(level, items, run, null, isOverBody))
            {
                AddLevelRays(block.Items, run, level);
                AddWallRays(items, run, reflections.Walls, level);
            }
        }

        AddWallRays(items, run, reflections.Walls, level: null);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddLevelRays(ReadOnlySpan<Box> items, in BoxColumns.Run run, Mirror level)
    {
        MakeRoom();
        Vector3D shift = imageAxes.ToLocal(new Vector3D(0, 0, 2 * level.ImageLevel));
        SurfaceMaterial material = level.Surface.Material;
        (double[] weights, double[] sines, double[] pathGains) = (offLevel.Weights, offLevel.Sines, offLevel.PathGains);
        Span<Box> newImages = images.AsSpan(count);
        Span<TracedRay> newRays = rays.AsSpan(count);
        int added = 0;
        for (int i = run.Start, end = run.End; i < end; i++)
        {
            if (weights[i] > 0)
            {
                ref Box image = ref newImages[added];
                image = items[i] with { Centre = items[i].Centre + shift };
                ref TracedRay ray = ref newRays[added++];
                ray.Slot = RaySums.SlotOf(PathSum.OffLevel, i);
                ray.Weight = (float)weights[i];
                ray.PathGain = (float)pathGains[i];
                ray.First = FresnelTable.Entry.Of(material, sines[i]);
                ray.HasSecond = false;
            }
        }

        count += added;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddTerrainRays(BoxColumns items, in BoxColumns.Run run, TerrainMirror terrain, bool isOverBody)
    {
        MakeRoom();
        for (int i = run.Start; i < run.End; i++)
        {
            TerrainMirror.Image image = terrain.Of(items[i]);
            underSlope.Set(i, image.Box);
            offLevel.Weights[i] = 1;
            AddRay(image.Box, PathSum.OffLevel, i, 1, terrain, image.Sine).PathGain = isOverBody ? (float)image.PathGain : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPitchedRays(PointBlock block, in BoxColumns.Run run, MirrorTree walls, Mirror roof)
    {
        BoxColumns items = block.InWorld;
        if (!offLevel.Weigh(roof, items, run, null, isOverBody: false))
        {
            return;
        }

        MakeRoom();
        Frame underRoof = roof.ImageOf(Frame.World);
        for (int i = run.Start; i < run.End; i++)
        {
            if (block.Overhead?[i] is { } ceiling && roof.LiesOver(ceiling, items[i]))
            {
                offLevel.Weights[i] = 0;
            }

            if (offLevel.Weights[i] > 0)
            {
                AddRay(items[i].InWorld(underRoof), PathSum.OffLevel, i, offLevel.Weights[i], roof, offLevel.Sines[i]);
            }
        }

        for (int i = run.Start; !walls.IsEmpty && i < run.End; i++)
        {
            underSlope.Set(i, items[i].InWorld(underRoof));
        }

        AddWallRaysOverSlope(run, walls, roof);
    }

    /// <summary>Off each wall and then the sloping surface in hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddWallRaysOverSlope(in BoxColumns.Run ofItems, MirrorTree walls, IMirror slope)
    {
        if (walls.IsEmpty)
        {
            return;
        }

        BoxColumns.Run run = underSlope.RunOf(ofItems.Start, ofItems.End);
        foreach (Mirror wall in walls.Near(run.Around))
        {
            if (!offWall.Weigh(wall, underSlope, run, null, isOverBody: false))
            {
                continue;
            }

            MakeRoom();
            Frame behindWall = wall.ImageOf(Frame.World);
            for (int i = run.Start; i < run.End; i++)
            {
                if (offWall.Weights[i] * offLevel.Weights[i] is > 0 and var weight)
                {
                    ref TracedRay ray = ref AddRay(
                        underSlope[i].InWorld(behindWall),
                        PathSum.GroupOf(slope, wall),
                        i,
                        weight,
                        wall,
                        offWall.Sines[i]
                    );
                    ray.Second = FresnelTable.Entry.Of(slope.Surface.Material, 0);
                    ray.HasSecond = true;
                }
            }
        }
    }

    /// <summary>A ray whose mirror box is given along the site's axes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref TracedRay AddRay(in Box image, int group, int item, double weight, IMirror mirror, double sine)
    {
        images[count] = image.In(imageAxes);
        ref TracedRay ray = ref rays[count++];
        ray = default;
        ray.Slot = RaySums.SlotOf(group, item);
        ray.Weight = (float)weight;
        ray.First = FresnelTable.Entry.Of(mirror.Surface.Material, sine);
        return ref ray;
    }

    /// <summary>Off each wall alone, or off it and the level surface that was weighed last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddWallRays(BoxColumns items, in BoxColumns.Run run, MirrorTree walls, Mirror? level)
    {
        foreach (Mirror wall in walls.IsEmpty ? [] : walls.Near(level?.ImageOf(run.Around) ?? run.Around))
        {
            if ((level is null || wall.RisesOver(level)) && offWall.Weigh(wall, items, run, level, isOverBody: false))
            {
                AddWallRays(items, run, wall, level);
            }
        }
    }

    private void AddWallRays(BoxColumns items, in BoxColumns.Run run, Mirror wall, Mirror? level)
    {
        MakeRoom();
        Frame behindWall = wall.ImageOf(Frame.World);
        Frame toImage = (level?.ImageOf(behindWall) ?? behindWall).In(imageAxes);
        for (int i = run.Start; i < run.End; i++)
        {
            double weight = offWall.Weights[i] * (level is null ? 1 : offLevel.Weights[i]);
            if (weight > 0)
            {
                images[count] = items[i].InWorld(toImage);
                ref TracedRay ray = ref rays[count++];
                ray = default;
                ray.Slot = RaySums.SlotOf(PathSum.GroupOf(level, wall), i);
                ray.Weight = (float)weight;
                ray.First = FresnelTable.Entry.Of(wall.Surface.Material, offWall.Sines[i]);
                if (level is not null)
                {
                    level.Faces(items[i].InWorld(behindWall), out Box overLevel);
                    ray.Second = FresnelTable.Entry.Of(level.Surface.Material, level.LeastSine(overLevel));
                    ray.HasSecond = true;
                }
            }
        }
    }

    private void MakeRoom()
    {
        if (count + PointBlock.Capacity > rays.Length)
        {
            Array.Resize(ref rays, 2 * rays.Length);
            Array.Resize(ref images, rays.Length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillImages(bool areBoxes, Radiator radiator)
    {
        if (values.Length < Stride * radiator.Emissions.Length)
        {
            values = new float[2 * Stride * radiator.Emissions.Length];
        }

        for (int start = 0; start < count; start += PointBlock.Capacity)
        {
            imageBlock.Start(images.AsSpan(start, Math.Min(PointBlock.Capacity, count - start)), imageAxes, areBoxes);
            imageBlock.Aim(radiator.Frame);
            for (int band = 0; band < radiator.Emissions.Length; band++)
            {
                imageBlock.Fill(radiator.Emissions[band].Field);
                Span<float> densities = imageBlock.Values;
                for (int i = 0; i < imageBlock.Count; i += Vector<float>.Count)
                {
                    Vector.SquareRoot(new Vector<float>(densities[i..])).CopyTo(values, (band * Stride) + start + i);
                }
            }
        }
    }
}
