using Fieldbound.Input;
using Fieldbound.Sites;

namespace Fieldbound.Fleets;

/// <summary>A register, or one part of it, screened over the ground. Roofs and balconies are not assessed.</summary>
public sealed class ScreenedRegister
{
    internal ScreenedRegister() { }

    /// <summary>A row for each station, in the order of their ids.</summary>
    public IReadOnlyList<FleetRow> Sites { get; internal init; } = [];

    /// <summary>About the table as a whole. Those about a station are in its row.</summary>
    public IReadOnlyList<Notice> Warnings { get; internal init; } = [];

    /// <summary>Which part this is, from 1, and how many there are.</summary>
    internal (int Index, int Count) Part { get; init; } = (1, 1);

    /// <summary>Stands for the release, the files and the options. Parts belong together only if they share it.</summary>
    internal string Run { get; init; } = "";

    /// <summary>The options that hold for every part, in English.</summary>
    internal IReadOnlyList<(string Label, string Value)> Options { get; init; } = [];

    internal IReadOnlyList<(string Label, string Value)> Basis =>
        Part.Count == 1 ? Options : [.. Options, ("Shard", Invariant($"{Part.Index} of {Part.Count}"))];

    /// <summary>The register first.</summary>
    internal IReadOnlyList<InputRecord> Inputs { get; init; } = [];

    /// <summary>The rows that belong to no station. The first part counts them.</summary>
    internal int PassedOver { get; init; }

    internal bool IsOnTerrain { get; init; }

    /// <summary>What its files are called, without their endings. Parts may share a folder.</summary>
    internal string FileName => FileNameOf(Part);

    internal static string FileNameOf((int Index, int Count) part) =>
        part.Count == 1 ? "fleet" : Invariant($"fleet-{part.Index}-of-{part.Count}");
}
