using Fieldbound.Fields;
using Fieldbound.Input;
using Fieldbound.Methods.Parts;
using Fieldbound.Sites;

namespace Fieldbound.Methods.Swiss;

/// <summary>The Swiss site data sheet for mobile base stations.</summary>
internal sealed class SwissMethod : NationalMethod
{
    public override string Name => "swiss";

    public override Phrase Title => "Site data sheet for a mobile base station, after the Swiss NISV. Not the official form";

    public override string Summary =>
        "The perimeter, the objection radius, and the field at the worst accessible place and the places of sensitive use.";

    public override string ExampleOptions => "--out sheet --report pdf";

    public override FieldModel Model => FieldModel.FarField;

    public override double UsualReflection => 1;

    public override bool ReadsGroup => false;

    public override bool NeedsHeights => true;

    public override IReadOnlyList<MethodSetting> Settings => [];

    public override string UsualLanguage => "de";

    public override IReadOnlyList<string> HeadlineKeys => ["perimeter_m", "objection_radius_m", "limit_v_m"];

    public override MethodCalculation CalculationFor(Site site, MethodOptions options) => new SwissCalculation(this, site, options);

    public override IEnumerable<ReportPart> Form(Study study) => ((SwissCalculation)study.Calculation).Form!.Parts;

    public override IEnumerable<ReportPart> Law(Study study) =>
        [
            new Prose(
                "The ordinance on protection from non-ionising radiation (NISV) has two limits. The exposure limit (IGW) holds wherever people can be. The installation limit (AGW) holds for one installation, at places of sensitive use."
            ),
        ];

    public override IEnumerable<ReportPart> Explanation() =>
        [
            new Prose(
                "Each band's field follows from its ERP, its distance d, the loss γ of its two cuts at the worst permitted direction, and the building loss δ. The fields add in squares."
            ),
        ];

    public override IEnumerable<ReportPart> Results(Study study, ILookup<string, Source> bands) =>
        [new ResultTable(study.Antennas, "k_aa", "erp_w")];
}
