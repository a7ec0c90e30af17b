using Fieldbound.Quantities;

namespace Fieldbound.Assessments;

/// <summary>The highest ratio found in some space, where it is, and a ratio that nothing in that space passes.</summary>
internal readonly record struct WorstPoint(Position Position, double Ratio, double Bound);
