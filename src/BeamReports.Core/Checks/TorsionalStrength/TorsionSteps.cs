using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Checks.Shear;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.TorsionalStrength;

/// <summary>Prints each condition of torsional strength at its worst place.</summary>
internal sealed class TorsionSteps(WorkedBeam beam)
{
    private readonly SheetWriter sheet = beam.Sheet;
    private readonly MaterialTerms materials = beam.Sections().Materials;
    private readonly Dictionary<TwistedFace, Term> printedFaces = [];

    public void Write(IEnumerable<(TorsionSum Sum, Check Check)> found)
    {
        sheet.Section("Torsional strength", "Прочность при кручении");
        foreach ((TorsionSum sum, Check check) in found)
        {
            Text place = beam.Scheme.Place(sum.At);
            sheet.Subsection(Text.Of($"{Title(sum)}, at {place}", $"{Title(sum)}, при {place}"));
            Text loads = ConcreteWork.DesignLoads(sum.Duration);
            Text meaning = Text.Of($"Torque: {loads}", $"Крутящий момент: {loads}");
            Term torque = sheet.Step(meaning, Clauses.Mechanics, "T", sum.Torque, Unit.KNm);
            Term formula = sum.Rule switch
            {
                TorsionRule.Strut => Strut(sum, torque),
                TorsionRule.Alone => torque / Capacity(sum.Face!),
                TorsionRule.WithBending =>
                    TorsionStrength<Term>.WithBending(torque / Capacity(sum.Face!), Bending(sum)),
                _ => (torque / Capacity(sum.Face!)) + Shear(sum),
            };
            Term used = sheet.Step(new("Share of the strength", "Доля прочности"), sum.Clause, "k", formula, Unit.None);
            sheet.Condition(new("Check", "Проверка"), check, used, Term.Of("k_ult", 1));
        }
    }

    private static Text Title(TorsionSum sum) => sum.Rule switch
    {
        TorsionRule.Strut => new("Strut between spatial cracks", "Полоса между пространственными трещинами"),
        TorsionRule.Alone => Text.Of($"The weakest face, the {sum.Face!.Name}", $"Слабейшая грань, {sum.Face.Name}"),
        TorsionRule.WithBending => Text.Of($"With bending, {sum.Face!.Name} face", $"С изгибом, {sum.Face.Name} грань"),
        _ => new("With shear, side face", "С поперечной силой, боковая грань"),
    };

    private Term Capacity(TwistedFace face) =>
        printedFaces.TryGetValue(face, out Term known) ? known : printedFaces[face] = face.Write(sheet, materials);

    private Term Strut(TorsionSum sum, Term torque)
    {
        Outline outline = beam.Scheme.SectionAt(sum.At).Outline;
        Term b = Term.Of("b", outline.Web, Unit.Mm);
        Term h = Term.Of("h", outline.Height, Unit.Mm);
        Term rb = materials.Rb(sum.Duration);
        Term formula = b.Value <= h.Value
            ? TorsionStrength<Term>.Strut(rb, b, h)
            : TorsionStrength<Term>.Strut(rb, h, b);
        Text inTorsion = new("Its strength in torsion", "Её прочность при кручении");
        Term share = torque / sheet.Step(inTorsion, sum.Clause, "T_ult", formula, Unit.KNm);
        if (sum.Other == 0)
        {
            return share;
        }

        BeamWeb web = BeamWeb.Of(beam.Analysed);
        Term shear = sheet.Step(new("Shear", "Поперечная сила"), Clauses.Mechanics, "Q_d", sum.Other, Unit.KN);
        Term factor = web.AxialBetween(sum.At, sum.At, sum.Duration).Write(sheet, materials, sum.Duration);
        Term strut = new ShearStrength<Term>(b, Term.Of("h_0", web.EffectiveDepth(sum.At), Unit.Mm), rb, 0).Strut;
        Text inShear = new("Its strength in shear", "Её прочность по поперечной силе");
        return share + (shear / sheet.Step(inShear, Clauses.Strut, "Q_ult", factor * strut, Unit.KN));
    }

    private Term Bending(TorsionSum sum)
    {
        Term moment = sheet.Step(new("Moment", "Изгибающий момент"), Clauses.Mechanics, "M_d", sum.Other, Unit.KNm);
        Text meaning = new("Bending strength of this section", "Прочность этого сечения по моменту");
        return moment / sheet.Step(meaning, Clauses.Bending, "M_0", sum.OtherCapacity, Unit.KNm);
    }

    private Term Shear(TorsionSum sum)
    {
        if (sum.Section is not { } section)
        {
            return Term.Of("Q_d", sum.Other, Unit.KN) / Term.Of("Q_ult", sum.OtherCapacity, Unit.KN);
        }

        Text start = beam.Scheme.Place(section.Start);
        sheet.Paragraph(Text.Of($"The inclined section starts at {start}.", $"Начало наклонного сечения: {start}."));
        (Term shear, Term capacity) = InclinedSteps.Write(beam, section);
        return shear / capacity;
    }
}
