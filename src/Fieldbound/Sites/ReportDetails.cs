namespace Fieldbound.Sites;

/// <summary>What a report says about who made it, and for what. None of it changes a result.</summary>
public sealed record ReportDetails
{
    /// <summary>Who signs.</summary>
    public string? Author { get; init; }

    /// <summary>The author's company.</summary>
    public string? Company { get; init; }

    /// <summary>Whom to ask before entering, with a number. It is printed on the signs.</summary>
    public string? Contact { get; init; }

    /// <summary>Whose site it is.</summary>
    public string? Operator { get; init; }

    /// <summary>The operator's or the authority's number for the site.</summary>
    public string? Reference { get; init; }

    /// <summary>Where the site is.</summary>
    public string? Address { get; init; }

    /// <summary>What carries the antennas, such as a mast or a roof.</summary>
    public string? Structure { get; init; }

    /// <summary>A few sentences about the site.</summary>
    public string? Description { get; init; }

    /// <summary>Whatever is special about the site for the public or for workers.</summary>
    public string? Remarks { get; init; }

    /// <summary>The date that the report bears. Null takes the day on which it is written.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>The company's logo.</summary>
    public Logo? Logo { get; init; }
}
