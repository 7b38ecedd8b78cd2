using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Buckling;

/// <summary>What is found of one compressed flange of one span: it is exempt, it is checked, or it cannot be.</summary>
internal sealed record BucklingCase(FreeFlange Flange, StepLog Steps)
{
    public const string Id = "stability.lateral";

    /// <summary>If 8.4.4 exempts it.</summary>
    public Exemption? Exemption { get; private init; }

    /// <summary>If annex Ж gives φb.</summary>
    public Check? Check { get; private init; }

    public Term Factor { get; private init; }

    /// <summary>M/(φb·Wc).</summary>
    public Term Stress { get; private init; }

    /// <summary>What annex Ж does not cover, if it has no outcome.</summary>
    public Text? Gap { get; private init; }

    public bool Passes => Gap is null && Check is not { Passes: false };

    /// <summary>The exempt come first, then those that pass, those with no outcome, and those that fail.</summary>
    public (int Class, double Ratio) Badness => this switch
    {
        { Check: { } check } => (check.Passes ? 1 : 3, Math.Round(check.Utilization, 9)),
        { Gap: not null } => (2, 0),
        { Exemption: { } exempt } => (0, Math.Round(exempt.Slenderness.Value / exempt.Limit.Value, 9)),
        _ => (0, 0),
    };

    /// <summary>Restraints never weaken a beam, so it is taken with them or without, whichever is better.</summary>
    public static BucklingCase Of(SteelMember steel, BucklingSpan span, int side, Bracing bracing)
    {
        BucklingCase Best(Station section) => FreeFlange.Of(steel, span, side, section, bracing)
            .Select(Work).OfType<BucklingCase>().MinBy(found => found.Badness)!;

        // A span whose section changes is no weaker than if it had its weakest all along, but may be stronger.
        BucklingCase weakest = span.Sections.Select(Best).MaxBy(found => found.Badness)!;
        return span.Sections.Length > 1 && weakest.Check is { Passes: false }
            ? weakest with { Check = null, Gap = new("a span whose section changes", "пролёт переменного сечения") }
            : weakest;
    }

    /// <summary>Whether a tube, a box or a bar is too stiff in torsion to buckle at any length.</summary>
    public static bool IsStocky(SteelShape shape) => shape.Form switch
    {
        SteelForm.Box => BucklingExemption.IsStockyBox(shape.Height, shape.BoxWidth),
        SteelForm.SolidBar => BucklingExemption.IsStockyBar(shape.Height, shape.Web),
        _ => false,
    };

    /// <summary>Null for restraints that gain nothing.</summary>
    private static BucklingCase? Work(FreeFlange flange)
    {
        var steps = new StepLog();
        if (IsStocky(flange.Shape))
        {
            return new BucklingCase(flange, steps);
        }

        if (Exemption.Work(steps, flange)?.AtItsStress(steps, flange) is { Holds: true } exemption)
        {
            return new BucklingCase(flange, steps) { Exemption = exemption };
        }

        bool isTipLoaded = flange.Loading.Rows is [BucklingLoad.TipForce];
        bool isRestrainedCantilever = flange.Loading.IsCantilever && flange.Restraints != Restraints.None;
        return isRestrainedCantilever && !isTipLoaded ? null : ByAnnex(flange);
    }

    private static BucklingCase ByAnnex(FreeFlange flange)
    {
        var steps = new StepLog();
        BucklingFactor factor = BucklingFactor.Work(steps, flange);
        if (factor.Gap is not null)
        {
            return new BucklingCase(flange, steps) { Gap = factor.Gap };
        }

        Term stress = steps.Step(
            new("Under the largest design moment", "От наибольшего расчётного момента"), SteelClauses.Buckling,
            "σ", LateralBuckling.Stress(flange.Moment, factor.Value, flange.Modulus), Unit.MPa);
        Check check = Check.Of(Id, stress.Value, flange.Strength.Resistance, Unit.MPa, SteelClauses.Buckling);
        return new BucklingCase(flange, steps)
        {
            Check = check with { Detail = flange.Side > 0 ? CheckDetails.Top : CheckDetails.Bottom },
            Factor = factor.Value,
            Stress = stress,
        };
    }
}
