using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Shear;

/// <summary>Prints shear strength: the diagram, the strut between inclined cracks, and the weakest section.</summary>
internal static class ShearSteps
{
    private static readonly Text Verdict = new("Check", "Проверка");

    public static void Write(WorkedBeam beam, ShearFindings found)
    {
        SheetWriter sheet = beam.Sheet;
        MaterialTerms materials = beam.Sections().Materials;
        sheet.Section("Shear strength", "Прочность по поперечной силе");
        if (found.Section is { } shown)
        {
            ShearDiagram.Write(beam, shown.Duration);
        }

        WriteStrut(beam, materials, found.Strut);
        if (found.Section is not { } weakest)
        {
            return;
        }

        Text place = beam.Scheme.Place(weakest.Start);
        sheet.Subsection(Text.Of($"Inclined section from {place}", $"Наклонное сечение от {place}"));
        (Term shear, Term capacity) = InclinedSteps.Write(beam, weakest);
        if (found.Inclined is { } check)
        {
            sheet.Condition(Verdict, check, shear, capacity);
        }
        else
        {
            sheet.Paragraph(
                "The concrete alone does not carry this shear, and no stirrups are given. The section is NOT checked.",
                "Бетон без хомутов эту силу не воспринимает, а хомуты не заданы. Сечение НЕ проверено.",
                Emphasis.Warning);
        }
    }

    private static void WriteStrut(WorkedBeam beam, MaterialTerms materials, StrutFinding strut)
    {
        SheetWriter sheet = beam.Sheet;
        BeamWeb web = BeamWeb.Of(beam.Analysed);
        Text place = beam.Scheme.Place(strut.At);
        sheet.Subsection(Text.Of($"Strut between inclined cracks, {place}", $"Полоса между наклонными трещинами, {place}"));

        Text loads = ConcreteWork.DesignLoads(strut.Duration);
        Text meaning = Text.Of($"Shear: {loads}", $"Поперечная сила: {loads}");
        Term acting = sheet.Step(meaning, Clauses.Mechanics, "Q_d", Unit.KN.ToModel(strut.Check.Demand), Unit.KN);
        Term rb = materials.Rb(strut.Duration);
        Term factor = web.AxialBetween(strut.At, strut.At, strut.Duration).Write(sheet, materials, strut.Duration);
        Term b = Term.Of("b", web.Width(strut.At), Unit.Mm);
        Term h0 = Term.Of("h_0", web.EffectiveDepth(strut.At), Unit.Mm);
        Term formula = factor * new ShearStrength<Term>(b, h0, rb, 0).Strut;
        Term capacity = sheet.Step(new("Strength of the strut", "Прочность полосы"), Clauses.Strut, "Q_ult", formula, Unit.KN);
        sheet.Condition(Verdict, strut.Check, acting, capacity);
    }
}
