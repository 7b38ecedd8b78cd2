using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.GivenForces;

/// <summary>What given forces leave open, and how they are read.</summary>
internal sealed class GivenForcesModule : CheckModule
{
    public override IReadOnlyList<CheckKind> Kinds => [];

    public override CheckScope Scope => CheckScope.Deflection;

    public override bool NeedsDiagrams => false;

    public override IReadOnlyList<Reading> Readings { get; } =
    [
        new(new Text(
            "Given forces are not redistributed, and each case acts whole or not at all. Between stations $M$ is the "
            + "cubic that $M$ and $Q$ fix, or without $Q$ the parabola through three stations; $N$ and $T$ keep a "
            + "station's value halfway to the next. Deflection is the curvature integrated between the supports, or "
            + "from a fixed root that does not turn.",
            "Заданные усилия не перераспределяются; каждый вид нагрузки действует целиком или отсутствует. Между "
            + "сечениями $M$ — кубическая парабола по $M$ и $Q$, а без $Q$ — парабола по трём сечениям; $N$ и $T$ "
            + "постоянны до середины между сечениями. Прогиб найден интегрированием кривизны между опорами или от "
            + "заделки, которая не поворачивается."))
        {
            Applies = beam => beam.Beam is { IsGivenByForces: true, IsOneSection: false },
        },
        new(new Text(
            "The design forces of one section act together, and all of them count as sustained.",
            "Расчётные усилия в сечении действуют одновременно и целиком считаются длительными."))
        {
            Applies = beam => beam.Beam.IsOneSection,
        },
    ];

    public override bool AppliesTo(AnalysedBeam beam) => beam.Beam.Forces.Count > 0;

    public override Working Run(AnalysedBeam beam, Findings findings)
    {
        if (beam.Beam.HasLoads)
        {
            OpenUnusedForces(beam.Beam, findings);
            return Working.Nothing;
        }

        foreach (ForceCase forces in ForceCase.AllOf(beam.Beam).Where(forces => forces.HidesSpanLoad))
        {
            Text name = forces.Case.Keyword();
            Text advice = new("Give Q, or M at a third station.", "Задайте Q или M в третьем сечении.");
            findings.Open(OpenItem.Input, Text.Of(
                $"The case “{name}” has M at the ends alone, which does not show the load on the span. {advice}",
                $"Для вида «{name}» M задан только на концах, и нагрузка в пролёте по нему не видна. {advice}"));
        }

        return Working.Nothing;
    }

    public override IEnumerable<Text> NotChecked(AnalysedBeam beam)
    {
        if (beam.Beam.IsOneSection)
        {
            yield return new(
                "Other sections, deflection, cracks, anchorage and the stability of the whole beam: only design "
                + "forces of a section are given",
                "Другие сечения, прогиб, трещины, анкеровка и общая устойчивость балки: заданы только расчётные "
                + "усилия в сечении");
            if (beam.Beam.Forces.All(row => row.Shear is null))
            {
                yield return new("Shear: Q is not given", "Поперечная сила: Q не задана");
            }
        }
        else if (beam.Beam.IsGivenByForces)
        {
            yield return new(
                "The given forces themselves; the frame's joints, and their displacements",
                "Сами заданные усилия; узлы рамы и их перемещения");
        }
    }

    private static void OpenUnusedForces(Beam beam, Findings findings)
    {
        ForceRow first = beam.Forces[0];
        Field[] columns = [Field.Moment, Field.Shear, Field.Axial, Field.TwistingMoment];
        Field filled = Array.Find(columns, column => first.Origin?.IsFilled(column) == true) ?? Field.Mark;
        Text where = Text.Same(first.Origin is null ? "" : $" ({first.Origin.Cell(filled)})");
        Text advice = new("Keep either the loads or the forces.", "Оставьте либо нагрузки, либо усилия.");
        findings.Open(OpenItem.Input, Text.Of(
            $"The forces{where} are not used: a beam with loads is checked from its loads. {advice}",
            $"Усилия{where} не учтены: балка с нагрузками проверяется по нагрузкам. {advice}"));
    }
}
