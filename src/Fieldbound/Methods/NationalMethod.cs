using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Methods.Albanian;
using Fieldbound.Methods.Czech;
using Fieldbound.Methods.Greek;
using Fieldbound.Methods.Parts;
using Fieldbound.Methods.Slovenian;
using Fieldbound.Methods.Swiss;
using Fieldbound.Sites;

namespace Fieldbound.Methods;

/// <summary>
/// All that the command, the web app and the report know about a national method. A new method does not compile until it has its
/// own answer to each abstract member. The virtual ones are for a method that follows an authority's form.
/// </summary>
internal abstract class NationalMethod
{
    public static IReadOnlyList<NationalMethod> All { get; } =
    [new AlbanianMethod(), new CzechMethod(), new GreekMethod(), new SlovenianMethod(), new SwissMethod()];

    /// <summary>What users call it, in the command, the HTTP API and the JSON result.</summary>
    public abstract string Name { get; }

    /// <summary>Its title, with the document that lays it down.</summary>
    public abstract Phrase Title { get; }

    /// <summary>What it gives, for the command's help.</summary>
    public abstract string Summary { get; }

    /// <summary>The options of the example in the command's help.</summary>
    public abstract string ExampleOptions { get; }

    /// <summary>The field model that is nearest to its own formulas.</summary>
    public abstract FieldModel Model { get; }

    /// <summary>u, the field factor for reflections, where the user gives none.</summary>
    public abstract double UsualReflection { get; }

    /// <summary>Whether it reads <see cref="MethodOptions.Group"/>. If not, it fixes whose limits each result refers to.</summary>
    public abstract bool ReadsGroup { get; }

    /// <summary>Whether the antennas must have heights.</summary>
    public abstract bool NeedsHeights { get; }

    /// <summary>What it reads of <see cref="MethodOptions"/>, beside the reflection, the cap on attenuation and the group.</summary>
    public abstract IReadOnlyList<MethodSetting> Settings { get; }

    /// <summary>The code of its report's language, where the user names none.</summary>
    public virtual string UsualLanguage => "en";

    /// <summary>The keys of <see cref="Study.SiteValues"/> that also stand at the top of the JSON result.</summary>
    public virtual IReadOnlyList<string> HeadlineKeys => [];

    /// <exception cref="InputException">There is no such method.</exception>
    public static NationalMethod Named(string name) =>
        All.FirstOrDefault(method => method.Name == name)
        ?? throw new InputException(default, $"There is no method {Wording.Quote(name)}.", Wording.Suggest(name, Study.MethodNames));

    /// <summary>Its formulas, ready to be worked through for one site.</summary>
    public abstract MethodCalculation CalculationFor(Site site, MethodOptions options);

    /// <summary>The parts of the form. If there are any, they are the report's body, and the rest becomes its appendices.</summary>
    public virtual IEnumerable<ReportPart> Form(Study study) => [];

    /// <summary>What the report says of its legal basis.</summary>
    public abstract IEnumerable<ReportPart> Law(Study study);

    /// <summary>What the report says of how it works, before the formulas.</summary>
    public abstract IEnumerable<ReportPart> Explanation();

    /// <summary>The report's tables and figures of results.</summary>
    /// <param name="study">The results.</param>
    /// <param name="bands">The site's sources, by antenna id.</param>
    public abstract IEnumerable<ReportPart> Results(Study study, ILookup<string, Source> bands);
}
