using Fieldbound.Assessments.Fixes;
using Fieldbound.Assessments.Uncertainties;

namespace Fieldbound.Tests.Filing;

public sealed class UncertaintyTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>
    /// Worked separately. The place is 100 m out and 3° under the beam, whose file has 1.08 dB there and 0.48 dB at 2°. So 1° of tilt gives
    /// 0.600 dB. 0.5 m up is 0.2857° nearer, for 0.171 dB, and the distance adds 0.002 dB. The standard uncertainties are 1.5/√3, 0.4/1.96,
    /// 0.8/1.96, 0.173/√3, 0.6/√3 and 1/1.96. Their squares add to 1.3485, whose root times 1.96 is 2.276 dB.
    /// </summary>
    [Fact]
    public void The_budget_agrees_with_a_calculation_by_hand()
    {
        string vertical = Make.Rows(angle => Make.Parabola(angle, 10));
        scratch.Write(
            "p.msi",
            $"NAME p\nFREQUENCY 900\nGAIN 17 dBi\nHORIZONTAL 360\n{Make.Rows(angle => Make.Parabola(angle, 65))}\nVERTICAL 360\n{vertical}"
        );
        Site site = scratch.Read(
            """
            version: 1
            antennas: [{ height_m: 300, azimuth_deg: 0, frequency_mhz: 900, power_w: 40, pattern: p.msi }]
            places: [{ id: Window, x_m: 0, y_m: 100, z_m: 294.7592 }]
            uncertainty: { power_db: 1.5, loss_db: 0.4, gain_db: 0.8, position_m: 0.5, tilt_deg: 1, model_db: 1 }
            """,
            "site.yaml"
        );

        UncertaintyBudget budget = site.Assess(Make.FarField).Uncertainty;

        Assert.Equal(0.173, budget.Components[3].EffectDb, 0.005);
        Assert.Equal(0.6, budget.Components[4].EffectDb, 0.01);
        Assert.Equal(2.276, budget.ExpandedDb, 0.005);
        Assert.Equal(0, budget.ModelMarginDb);
    }

    [Fact]
    public void The_models_margin_and_spread_are_those_of_the_validation()
    {
        (_, double margin, double spread) = FullWaveTables.Spread(ReferenceCase.StemsIn(Repository.At("validation", "fullwave")));

        Assert.InRange(margin - UncertaintyBudget.AutoMarginDb, 0, 0.1);
        Assert.InRange(UncertaintyBudget.AutoSpreadDb - spread, 0, 0.1);
    }

    /// <summary>At 80% of the limit. With 4 dB on the power alone the budget is 4.53 dB, so Czechia lowers the limit by 3.53 dB, to 44%.</summary>
    [Theory]
    [InlineData("icnirp-1998", Verdict.Compliant, 1.25)]
    [InlineData("czechia-2015", Verdict.Inconclusive, 0.555)]
    public void Only_a_limit_set_with_a_rule_changes_the_verdict_and_the_fix(string limits, Verdict verdict, double scale)
    {
        Site site = Make.Site(Make.Eirp(900, 0.8 * 5654.87), 12) with
        {
            Limits = LimitSet.BuiltIn(limits),
            Tolerances = new Tolerances
            {
                PowerDb = 4,
                LossDb = 0,
                GainDb = 0,
                PositionMetres = 0,
            },
        };

        Assert.Equal(verdict, site.Assess(Make.FarField).Verdict);
        Assert.InRange(Remedy.Of(site, Make.FarField, null, default).PowerScale.Value, 0.96 * scale, scale);
    }
}
