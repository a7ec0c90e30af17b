namespace Fieldbound.Assessments;

/// <summary>Whether a site keeps people within the limit.</summary>
public enum Verdict
{
    /// <summary>No model holds somewhere that a person can be, or the bound does not settle which side of the limit the site is on.</summary>
    Inconclusive,

    /// <summary>The limit is passed at <see cref="Assessment.WorstPoint"/>.</summary>
    Exceeded,

    /// <summary>The model stays within the limit wherever a person can be.</summary>
    Compliant,
}
