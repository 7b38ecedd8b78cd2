using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Stress;

/// <summary>What 8.2.3 asks of the scheme, the steel and the section of a beam that is to yield.</summary>
internal static class PlasticConditions
{
    /// <summary>Why the beam may not yield, however it is braced and stiffened; null if it may.</summary>
    public static Text? Obstacle(AnalysedBeam analysed)
    {
        Beam beam = analysed.Beam;
        bool isPinned = beam is { LeftEnd: EndCondition.Pinned, RightEnd: EndCondition.Pinned };
        if (!analysed.Scheme.IsPlainSpan || !isPinned || beam.IsGivenByForces || !analysed.Scheme.IsPrismatic)
        {
            return new(
                "it is for a simple span of one section, checked from its loads",
                "он допускается для разрезной балки постоянного сечения, заданной нагрузками");
        }

        if (analysed.HasAxialForce() || analysed.Prestress() is not null)
        {
            return new("the beam has an axial force or a prestress", "есть продольная сила или преднапряжение");
        }

        SteelShape shape = analysed.Steel().Shape(default);
        bool isListed = shape is { IsSymmetric: true, Form: SteelForm.RolledI or SteelForm.WeldedI or SteelForm.Box }
            && analysed.Scheme.Stretches[0].Given is { Inertia: null, SectionModulus: null };
        if (!isListed || !PlasticReserve.Covers(AreaRatio(shape).Value))
        {
            return new("table Е.1 does not have this section", "такого сечения нет в табл. Е.1");
        }

        if (!(analysed.Steel().Strength(default).Band?.Ryn <= PlasticReserve.MostYield))
        {
            return new(
                "the yield strength is not known to be within 440 MPa",
                "не установлено, что предел текучести не выше 440 МПа");
        }

        return WorkFlange(new StepLog(), analysed)
            ? null
            : new("the flange is too thin to yield (8.5.19)", "пояс слишком тонок для пластической работы (8.5.19)");
    }

    public static Term WebArea(SteelShape shape) =>
        Term.Of("h_w", shape.InnerHeight, Unit.Mm) * Term.Of("t_w", shape.Webs, Unit.Mm);

    /// <summary>αf.</summary>
    public static Term AreaRatio(SteelShape shape)
    {
        FlangePlate flange = shape.Flange(1);
        return Term.Of("b_f", flange.Width, Unit.Mm) * Term.Of("t_f", flange.Thickness, Unit.Mm) / WebArea(shape);
    }

    /// <summary>Whether the flange can yield before it buckles. A box's plate counts as two overhangs.</summary>
    public static bool WorkFlange(StepLog log, AnalysedBeam beam)
    {
        SteelMember steel = beam.Steel();
        SteelShape shape = steel.Shape(default);
        Term width = Term.Of("b_ef", Math.Max(shape.Overhang(1), shape.WidthBetweenWebs / 2), Unit.Mm);
        Term thickness = Term.Of("t_f", shape.Flange(1).Thickness, Unit.Mm);
        Term slenderness = log.Step(
            new("Slenderness of the flange", "Условная гибкость свеса пояса"), SteelClauses.PlasticFlange,
            "λ_f", PlateStability.Slenderness(width, thickness, steel.Strength(default).Yield, steel.Modulus));
        Term limit = log.Step(
            new("Its limit in a beam that yields", "Её предел при пластической работе"), SteelClauses.PlasticFlange,
            "λ_uf,pl", PlasticReserve.FlangeLimit(Term.Of("λ_w", steel.WebSlenderness(default))));
        return slenderness.Value <= limit.Value;
    }
}
