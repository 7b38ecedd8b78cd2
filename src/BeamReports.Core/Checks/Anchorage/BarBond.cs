using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Anchorage;

/// <summary>The bond of bars of one diameter under the loads of one duration.</summary>
internal sealed record BarBond(double Diameter, DesignStrengths Strengths)
{
    /// <summary>Rbond.</summary>
    public double Strength => Bond.Strength<Real>(SurfaceFactor, Bond.SizeFactor(Diameter), Strengths.Rbt).Value;

    /// <summary>l0,an.</summary>
    public double BasicLength => Bond.BasicLength<Real>(Strengths.Rs, Diameter, Strength).Value;

    /// <summary>lan of fully used bars in tension.</summary>
    public double FullLength => Length(1);

    private double SurfaceFactor => Bond.SurfaceFactor(Strengths.Material.Rebar);

    /// <summary>Mixed bars are anchored as their thickest.</summary>
    public static BarBond Of(AnalysedBeam beam, Bars bars, Duration duration) =>
        new(bars.Groups.Max(group => group.Diameter), BeamWeb.Of(beam).Strengths(duration));

    /// <summary>A length for a drawing: the next whole 10 mm.</summary>
    public static double Rounded(double length) => 10 * Math.Ceiling((length / 10) - 1e-9);

    /// <param name="share">α·As,cal/As,ef.</param>
    public double Length(double share) => Bond.AnchorageLength<Real>(BasicLength, share, Diameter).Value;

    public double Lap(double alpha) => Bond.LapLength<Real>(BasicLength, alpha, Diameter).Value;

    /// <summary>Prints the steps to l0,an and to the lan of fully used bars.</summary>
    public BondTerms Write(SheetWriter sheet, MaterialTerms materials)
    {
        Text clause = ReinforcementClauses.BasicAnchorage;
        Term d = Term.Of("d_s", Diameter, Unit.Mm);
        Term rbt = materials.Rbt(Strengths.Duration);
        Term formula = Bond.Strength(Term.Of("η_1", SurfaceFactor), Term.Of("η_2", Bond.SizeFactor(Diameter)), rbt);
        Term bond = sheet.Step(new("Bond strength", "Сопротивление сцепления"), clause, "R_bond", formula, Unit.MPa);
        Text ofBasic = new("Basic anchorage length", "Базовая длина анкеровки");
        Term basic = sheet.Step(ofBasic, clause, "l_0,an", Bond.BasicLength(materials.Rs, d, bond), Unit.Mm);
        Text ofFull = new("Anchorage length of fully used bars", "Длина анкеровки полностью используемых стержней");
        Term length = Bond.AnchorageLength(basic, 1, d);
        return new(d, rbt, basic, sheet.Step(ofFull, ReinforcementClauses.Anchorage, "l_an", length, Unit.Mm));
    }
}

/// <summary>The printed symbols of a <see cref="BarBond"/>.</summary>
internal sealed record BondTerms(Term Diameter, Term Rbt, Term BasicLength, Term FullLength);
