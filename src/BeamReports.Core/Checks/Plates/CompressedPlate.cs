using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;

namespace BeamReports.Core.Checks.Plates;

/// <summary>One part of one flange of one section.</summary>
/// <param name="Side">+1 for the top flange, −1 for the bottom.</param>
internal sealed record CompressedPlate(AnalysedBeam Beam, Station At, int Side, bool IsBetweenWebs)
{
    /// <summary>Its slenderness over its limit; 0 where there is no such part, or nothing compresses it.</summary>
    public double Ratio
    {
        get
        {
            if (!Shape.Flange(Side).Exists || Width <= 0 || (Moment <= SteelWork.MomentNoise && Locked == 0))
            {
                return 0;
            }

            (Term slenderness, Term limit) = Work(new StepLog());
            return slenderness.Value / limit.Value;
        }
    }

    private SteelShape Shape { get; } = Beam.Steel().Shape(At);

    private double Width => IsBetweenWebs ? Shape.WidthBetweenWebs : Shape.Overhang(Side);

    private double Moment => Math.Max(Side * Beam.Design().Moment.At(Side, At), 0);

    /// <summary>The compression that a prestress leaves in it. A tension is not counted as a help.</summary>
    private double Locked => Math.Max(-Beam.Prestress()?.Locked(Side, 0, Beam.Scheme.Mesh.X(At)) ?? 0, 0);

    public (Term Slenderness, Term Limit) Work(StepLog log)
    {
        MaterialStrength strength = Beam.Steel().Strength(At);
        Text part = IsBetweenWebs
            ? new("Clear width between the webs", "Ширина пояса между стенками в свету")
            : new("Overhang beyond the web and its fillet", "Свес от грани стенки или конца закругления");
        Term width = log.Step(part, SteelClauses.Flange, "b_ef", Width, Unit.Mm);
        Term thickness = Term.Of("t_f", Shape.Flange(Side).Thickness, Unit.Mm);
        Term slenderness = log.Step(
            new("Its slenderness", "Условная гибкость"), SteelClauses.Flange,
            "λ_f", PlateStability.Slenderness(width, thickness, strength.Yield, Beam.Steel().Modulus));
        Term formula = PlateStability.FlangeStress(
            Term.IfAny("M_d", Moment, Unit.KNm), Term.Of("W_c", Shape.Modulus(Side), Unit.Cm3),
            Term.IfAny("σ_0", Locked, Unit.MPa), strength.Service, strength.Yield);
        Text flange = Side > 0
            ? new("Stress in the top flange", "Напряжение в верхнем поясе")
            : new("Stress in the bottom flange", "Напряжение в нижнем поясе");
        Term stress = log.Step(flange, SteelClauses.Flange, "σ_c", formula, Unit.MPa);
        Term limit = log.Step(
            new("The limit at that stress", "Предел при этом напряжении"), SteelClauses.Flange,
            "λ_uf", PlateStability.FlangeLimit(IsBetweenWebs, strength.Yield, stress));
        return (slenderness, limit);
    }
}
