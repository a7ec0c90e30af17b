using System.Numerics;
using Fieldbound.Assessments.Fixes;
using static Fieldbound.Tests.Surfaces.Scenery;

namespace Fieldbound.Tests.Terrains;

/// <summary>Closed forms for a source that gives 1/r² W/m², against the 10 W/m² of ICNIRP 1998 at 2100 MHz.</summary>
public class SlopeTests
{
    private const double Limit = 10;

    /// <summary>Heads lie in a plane 2 m over the slope, (H − 2)·cos from the source. The foot of that perpendicular lies uphill.</summary>
    [Theory]
    [InlineData(0.1, 0)]
    [InlineData(-0.5, 0)]
    [InlineData(0.6, -0.8)]
    public void The_worst_point_on_a_plane_slope_is_the_foot_of_the_perpendicular(double riseEast, double riseNorth)
    {
        Site site = Beacon(22) with { Terrain = Hills.Of((x, y) => 900 + (riseEast * x) + (riseNorth * y)) };
        double cosSquared = 1 / (1 + (riseEast * riseEast) + (riseNorth * riseNorth));

        Assessment result = site.Assess(Make.FarField);

        Close.To(1 / (20 * 20 * cosSquared * Limit), result.MaxRatio, 0.001);
        Assert.InRange(result.MaxRatioBound, result.MaxRatio, 1.02 * result.MaxRatio);
        Assert.Equal(20 * riseEast * cosSquared, result.WorstPoint.X, 0.2);
        Assert.Equal(20 * riseNorth * cosSquared, result.WorstPoint.Y, 0.2);
        Assert.Equal(2, result.Places[0].HeightMetres, 0.001);
    }

    /// <summary>The ground is level to 20 m east, and then slopes. Uphill the slope comes nearest; downhill the level part stays the worst.</summary>
    [Theory]
    [InlineData(1, 60)]
    [InlineData(-1, 60)]
    [InlineData(2, 90)]
    public void Beside_a_slope_the_nearer_of_it_and_the_level_ground_decides(double rise, double height)
    {
        Site site = Beacon(height) with { Terrain = Hills.Of((x, _) => 400 + (rise * Math.Max(0, x - 20))) };
        double toSlope = rise > 0 ? (height - 2 + (20 * rise)) / Math.Sqrt(1 + (rise * rise)) : double.PositiveInfinity;

        Close.To(1 / (Math.Pow(Math.Min(toSlope, height - 2), 2) * Limit), site.Assess(Make.FarField).MaxRatio, 0.001);
    }

    [Theory]
    [InlineData(40, 12)]
    [InlineData(-40, -12)]
    public void A_place_counts_its_height_from_the_ground_under_it(double x, double ground)
    {
        Place balcony = new()
        {
            Id = "balcony",
            Footprint = Footprint.FromPoint(x, 0),
            FloorMetres = 3,
        };
        Site site = Beacon(30) with { Terrain = Hills.Of((east, _) => 500 + (0.3 * east)), Places = [balcony] };

        PlaceResult result = site.Assess(Make.FarField).Places.Single(place => place.Id == "balcony");

        Assert.Equal(ground + 5, result.WorstPoint.Z, 0.001);
        Close.To(1 / (((x * x) + Math.Pow(30 - ground - 5, 2)) * Limit), result.MaxRatio, 0.001);
    }

    [Fact]
    public void A_building_counts_from_its_highest_ground_and_a_host_from_the_ground_under_its_antenna()
    {
        Site site = Beacon(40).With(Host(10), Towns.Block("house", 50, 0, 10, 8)) with { Terrain = Hills.Of((x, _) => 500 + (0.3 * x)) };

        Assessment result = site.Assess(Make.FarField);

        Assert.Equal(22, result.Places.Single(place => place.Id == "host").WorstPoint.Z, 0.001);
        Assert.Equal(18 + 8 + 2, result.Places.Single(place => place.Id == "house").WorstPoint.Z, 0.001);
    }

    /// <summary>Two rays in phase, with the image in the slope's plane. Metal reflects all.</summary>
    [Theory]
    [InlineData(30, 5, 1.5)]
    [InlineData(-60, 40, 0.4)]
    [InlineData(0, 0, 2)]
    [InlineData(150, -20, 12)]
    public void A_plane_slope_reflects_as_a_tilted_mirror(float x, float y, float over)
    {
        Site site = Beacon(15) with
        {
            Terrain = Hills.Of((east, north) => 500 + (0.4 * east) - (0.2 * north)),
            GroundMaterial = SurfaceMaterial.Metal,
        };
        Vector3 point = new(x, y, (0.4f * x) - (0.2f * y) + over);
        Vector3 source = new(0, 0, 15);
        Vector3 image = Vector3.Reflect(source, Vector3.Normalize(new Vector3(-0.4f, 0.2f, 1)));

        Close.To(
            Math.Pow((1 / (point - source).Length()) + (1 / (point - image).Length()), 2),
            site.DensityAt(point.X, point.Y, point.Z, Default),
            0.003
        );
    }

    [Fact]
    public void A_pitched_roof_reflects_as_a_tilted_mirror()
    {
        Site site = Beacon(16)
            .With(
                Hills.Gabled("house", Frame.World with { Origin = new Position(-2, 0, 0) }, eaves: 6, ridge: 11) with
                {
                    RoofMaterial = SurfaceMaterial.Metal,
                }
            );

        // The eastern face is z = 9 − x, so the source's image is at (−7, 0, 9).
        Close.To(Math.Pow((1 / double.Hypot(2, 7.5)) + (1 / double.Hypot(9, 0.5)), 2), site.DensityAt(2, 0, 8.5, Default), 0.003);
    }

    /// <summary>The western face rises at 45° from (20, 6). The attic ends 5 cm under it, and a head is 2 m over it.</summary>
    [Theory]
    [InlineData(Access.Closed, -0.05)]
    [InlineData(Access.Public, 2)]
    public void People_are_on_a_pitched_roof_and_in_the_rooms_under_it(Access roof, double over)
    {
        Site site = Beacon(31)
            .With(
                Hills.Gabled("house", Frame.World with { Origin = new Position(25, 0, 0) }, eaves: 6, ridge: 11) with
                {
                    RoofAccess = roof,
                }
            );

        PlaceResult house = site.Assess(Make.FarField).Places.Single(place => place.Id == "house");

        Close.To(2 / (Math.Pow(31 + 14 - over, 2) * Limit), house.MaxRatio, 0.001);
    }

    [Theory]
    [InlineData(Averaging.Peak)]
    [InlineData(Averaging.Body)]
    public void Level_terrain_gives_what_flat_ground_does(Averaging averaging)
    {
        Site flat = Make.Site(Make.Panel(), 12).With(Towns.Block("house", 0, 30, 10, 8)) with { Averaging = averaging };

        Assessment onTerrain = (flat with { Terrain = Hills.Of((_, _) => 321) }).Assess();

        Assert.All(flat.Assess().Places.Zip(onTerrain.Places), pair => Close.To(pair.First.MaxRatio, pair.Second.MaxRatio, 0.02));
    }

    [Fact]
    public void A_zones_footprint_lies_where_the_slope_rises_into_it()
    {
        // The zone is a ball of 20 m about a source 24 m up, so it misses flat ground. Heads on the slope are 22/√2 m from its centre.
        Site site = Beacon(24, strength: 4000) with { Terrain = Hills.Of((x, _) => 500 + x) };
        double radius = Math.Sqrt(400 - (22 * 22 / 2.0));

        ZoneFootprint footprint = ZoneFootprint.Of(site.Assess(Make.FarField).Antennas[0].Public, []).Single();

        Assert.Equal(11, footprint.Outline.Centroid.X, 0.7);
        Assert.InRange(footprint.Outline.Area / (Math.PI * radius * radius / Math.Sqrt(2)), 1, 2);
    }

    [Fact]
    public void A_raise_clears_the_slope_and_a_fence_stands_on_it()
    {
        Site site = Beacon(24, strength: 4000) with { Terrain = Hills.Of((x, _) => 500 + x) };

        Remedy remedy = Remedy.Of(site, Make.FarField, null, CancellationToken.None);

        Assert.InRange(remedy.RaiseMetres.Value - ((20 * Math.Sqrt(2)) - 22), 0, 0.3);
        Assert.Contains(remedy.Options, option => option.Kind is FixKind.Restrict);
    }

    [Fact]
    public void The_hillside_example_complies_only_on_flat_ground()
    {
        Site site = SiteFile.Read(Run.Example("hillside/site.yaml"));

        Assert.Equal(Verdict.Exceeded, site.Assess().Verdict);
        Assert.Equal(Verdict.Compliant, (site with { Terrain = null }).Assess().Verdict);
    }
}
