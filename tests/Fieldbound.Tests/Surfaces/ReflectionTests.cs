using Fieldbound.Fields.Paths;
using static Fieldbound.Tests.Surfaces.Scenery;

namespace Fieldbound.Tests.Surfaces;

/// <summary>The image antennas against closed forms and NEC-2.</summary>
public class ReflectionTests
{
    public static TheoryData<string> Scenes => [.. ReferenceCase.StemsIn(Repository.At("validation", "scenes")).Select(Path.GetFileName)];

    /// <summary>The larger of Fresnel's two coefficients at 2.1 GHz, worked apart from the permittivities of ITU-R P.2040.</summary>
    [Theory]
    [InlineData(SurfaceMaterial.Concrete, 0.3952, 0.6211, 0.9196)]
    [InlineData(SurfaceMaterial.Soil, 0.578, 0.7583, 0.9528)]
    [InlineData(SurfaceMaterial.WetSoil, 0.653, 0.8071, 0.9633)]
    [InlineData(SurfaceMaterial.Wood, 0.171, 0.3812, 0.8399)]
    [InlineData(SurfaceMaterial.Tiles, 0.329, 0.5617, 0.9031)]
    [InlineData(SurfaceMaterial.Metal, 1, 1, 1)]
    public void The_coefficient_follows_material_and_angle(SurfaceMaterial material, double headOn, double at30, double at5)
    {
        Assert.Equal(headOn, At(90), 2e-4);
        Assert.Equal(at30, At(30), 2e-4);
        Assert.Equal(at5, At(5), 2e-4);

        double At(double degrees) => Fresnel.Coefficient(material, Frequency.FromMegahertz(2100), double.SinPi(degrees / 180));
    }

    [Theory]
    [InlineData(null, 0.578)]
    [InlineData(SurfaceMaterial.Concrete, 0.3952)]
    [InlineData(SurfaceMaterial.Metal, 1)]
    public void The_ground_adds_an_image_in_phase(SurfaceMaterial? ground, double gamma) =>
        Close.InDb(Math.Pow((1 / 3.0) + (gamma / 7), 2), (Beacon(5) with { GroundMaterial = ground }).DensityAt(0, 0, 2, Default), 0.02);

    [Fact]
    public void A_roof_hides_the_ground_and_reflects_at_its_own_angle()
    {
        // The image lies 5 m under the point and 10 m from it: a grazing angle of 30°.
        double aside = Math.Sqrt(75);

        Close.InDb(Math.Pow((1 / Math.Sqrt(76)) + (0.6211 / 10), 2), Beacon(23).With(Host(50)).DensityAt(aside, 0, 22, Default), 0.02);
    }

    [Fact]
    public void A_roof_reflects_nothing_far_past_its_edge_nor_under_itself()
    {
        Site bare = Beacon(23);
        Site roofed = bare.With(Host(2, SurfaceMaterial.Metal));

        Close.To(bare.DensityAt(30, 0, 20.5, Default), roofed.DensityAt(30, 0, 20.5, Default), 1e-6);
        Close.To(bare.DensityAt(0, 0, 19, Default), roofed.DensityAt(0, 0, 19, Default), 1e-6);
    }

    [Fact]
    public void A_wall_reflects_only_if_it_has_a_material_and_also_by_way_of_the_ground()
    {
        Site site = Beacon(5) with { GroundMaterial = SurfaceMaterial.Metal };
        Building block = Towns.Block("block", -50, -103, 100, 60);
        double offGround = (1 / double.Hypot(4, 3)) + (1 / double.Hypot(4, 7));
        double offWall = (1 / double.Hypot(10, 3)) + (1 / double.Hypot(10, 7));

        Close.InDb(offGround * offGround, site.With(block).DensityAt(0, 4, 2, Default), 0.02);
        Close.InDb(
            Math.Pow(offGround + offWall, 2),
            site.With(block with { WallMaterial = SurfaceMaterial.Metal }).DensityAt(0, 4, 2, Default),
            0.02
        );
    }

    [Fact]
    public void The_walls_around_an_antenna_reflect_inward()
    {
        Site hall = Beacon(1000).With(Towns.Block("hall", -3, -400, 800, 2000) with { WallMaterial = SurfaceMaterial.Metal });

        // The wall 3 m away gives 1/7, and the other three, 400 and 800 m away, give 0.003 more.
        Close.InDb(Math.Pow(1 + (1 / 7.0) + 0.003, 2), hall.DensityAt(1, 0, 1000, Default), 0.03);
        Assert.Contains(new ExposureField(hall, Default).Warnings, warning => warning.Code == "indoor-reflections");
    }

    [Fact]
    public void Of_many_walls_the_far_ones_reflect_only_across_a_street_and_say_so()
    {
        Building[] sheds = [.. Enumerable.Range(0, 24).Select(i => Towns.Block($"S{i}", -5, -30 - (2 * i), 1, 0.1))];
        Building far = Towns.Block("far", -50, 100, 100, 60);
        Site bare = Beacon(30).With([.. sheds.Select(shed => shed with { WallMaterial = SurfaceMaterial.Wood }), far]);
        Site walled = bare.With([.. bare.Buildings.SkipLast(1), far with { WallMaterial = SurfaceMaterial.Metal }]);

        Assert.InRange(walled.DensityAt(0, 91, 30, Default) / bare.DensityAt(0, 91, 30, Default), 3, 4);
        Assert.Equal(bare.DensityAt(0, 79, 30, Default), walled.DensityAt(0, 79, 30, Default));
        Assert.Contains(new ExposureField(walled, Default).Warnings, warning => warning.Code == "walls-short-reach");
    }

    [Theory]
    [InlineData(5, 40)]
    [InlineData(5, 37)]
    [InlineData(0, 40)]
    public void A_terrace_a_range_of_levels_and_a_spot_have_a_floor_of_concrete(double half, double lowest)
    {
        Place terrace = new()
        {
            Id = "terrace",
            Footprint = half > 0 ? Towns.Rectangle(-half, -half, half, half) : Footprint.FromPoint(0, 0),
            FloorMetres = lowest,
            TopMetres = 42,
        };

        Close.InDb(Math.Pow((1 / 3.0) + (0.3952 / 7), 2), (Beacon(45) with { Places = [terrace] }).DensityAt(0, 0, 42, Default), 0.02);
    }

    [Theory]
    [MemberData(nameof(Scenes))]
    public void The_default_is_nowhere_below_NEC_though_free_space_is(string name)
    {
        SceneComparison scene = new(Repository.At("validation", "scenes", name));

        Assert.InRange(scene.InFreeSpace.Below, 100, scene.AtPoints.Counted);
        Assert.Equal((0, 0), (scene.AtPoints.Below, scene.OverBodies.Below));
    }

    [Theory]
    [InlineData("roof-800-metal")]
    [InlineData("roof-900-concrete")]
    [InlineData("wall-900-concrete")]
    public void Beside_one_wide_surface_the_medians_are_within_the_aim(string name)
    {
        SceneComparison scene = new(Repository.At("validation", "scenes", name));

        Assert.InRange(scene.AtPoints.MedianDb, 0, 4.5);
        Assert.InRange(scene.OverBodies.MedianDb, 0, 4);
    }
}
