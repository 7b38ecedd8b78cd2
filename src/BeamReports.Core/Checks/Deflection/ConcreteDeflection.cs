using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>From the curvature of a concrete beam to its deflection: the stations, shear deformation, and f = f1 − f2 + f3.</summary>
internal static class ConcreteDeflection
{
    public static void Write(WorkedBeam calculation, IReadOnlyList<DeflectionFinding> found)
    {
        (SheetWriter sheet, WorkedSections sections) = (calculation.Sheet, calculation.Sections());
        (Bay bay, Extreme governing) = DeflectionLimitsSection.Governing(calculation, found);
        ConcreteCase shown = calculation.Analysis.Cases[governing.Case];
        Term curvature = StiffnessSection.Write(calculation, bay, governing);
        sheet.Section("Deflection", "Прогиб");
        Stations(sheet, calculation.Scheme, bay, shown);
        if (calculation.Scheme.Loads.HasAxial)
        {
            sheet.Paragraph(
                "Each $M$ in the table is about the centroid of the section that gives its $D$, so it has a share of $N$.",
                "Каждый $M$ в таблице взят отн. центра того сечения, по которому найдена $D$, и включает вклад $N$.",
                Emphasis.Note);
        }
        else
        {
            HandScheme.Of(calculation.Scheme)?.WriteEstimate(sheet, curvature);
        }

        if (calculation.Analysis.ShearDeflection.Bays is { Count: > 0 } stocky)
        {
            ShearStrain(sheet, calculation, sections.Materials, shown, stocky.Contains(bay) ? bay : stocky[0]);
        }

        new DeflectionLimitsSection(sheet, calculation, found, finding =>
        {
            (ConcreteCase solved, Station at) = (calculation.Analysis.Cases[finding.Deflection.Case], finding.Deflection.At);
            Term Part(LoadState state) => Term.Of(FormattableString.Invariant($"f_{state.Number()}"), Math.Round(solved[state].Deflection[at], 9), Unit.Mm);
            Term shear = solved.Shear is { } added ? Term.IfAny("f_q", Math.Round((finding.IsSustained ? added.Sustained : added.Total)[at], 9), Unit.Mm) : 0;
            Term shortTerm = finding.IsSustained ? 0 : Part(LoadState.TotalShort) - Part(LoadState.SustainedShort);
            return (shortTerm + Part(LoadState.SustainedLong) + shear, solved.Placement);
        }).Write();
    }

    private static void Stations(SheetWriter sheet, Scheme scheme, Bay bay, ConcreteCase solved)
    {
        Diagram deflection = solved.TotalDeflection;
        RichText[] Row(Station at)
        {
            (double Moment, double Stiffness)[] states = [.. LoadStates.All.Select(state => (Math.Round(solved.BendAt(state, at).Moment), solved.StiffnessAt(state, at)))];
            double curvature = (states[0].Moment / states[0].Stiffness) - (states[1].Moment / states[1].Stiffness) + (states[2].Moment / states[2].Stiffness);
            return
            [
                sheet.Number(scheme.Mesh.X(at), Unit.M), solved.CrackSignAt(at) == 0 ? sheet.Say("no", "нет") : sheet.Say("yes", "да"),
                .. states.SelectMany(IEnumerable<RichText> (state) => [sheet.Number(state.Moment, Unit.KNm), sheet.Number(state.Stiffness, Unit.KNm2)]),
                sheet.Number(curvature), sheet.Number(Math.Round(deflection[at], 6)),
            ];
        }

        sheet.Table(
            Text.Of(
                $"Each state's curvature $M$/$D$ is integrated along the beam, which gives $f_1$, $f_2$ and $f_3$; $w$ = $f_1$ − $f_2$ + $f_3$. Span {bay.Span}",
                $"Интегрирование кривизны $M$/$D$ каждого состояния по длине даёт $f_1$, $f_2$ и $f_3$; $w$ = $f_1$ − $f_2$ + $f_3$. Пролёт {bay.Span}"),
            [
                sheet.Column("x", Unit.M, 0.75), sheet.Column("Cracked", "Трещины", 0.9),
                .. LoadStates.All.SelectMany(IEnumerable<Column> (state) => [sheet.Column($"M_{state.Number()}", Unit.KNm), sheet.Column($"D_{state.Number()}", Unit.KNm2)]),
                sheet.Column("1/r", Unit.PerMm, 1.2), sheet.Column("w", Unit.Mm, 0.85),
            ],
            DeflectionLimitsSection.Stations(scheme, bay).Select(Row));
    }

    private static void ShearStrain(SheetWriter sheet, WorkedBeam calculation, MaterialTerms materials, ConcreteCase solved, Bay bay)
    {
        (Scheme scheme, ShearDeflection shear, Text clause) = (calculation.Scheme, calculation.Analysis.ShearDeflection, Clauses.ShearDeformation);
        (Station At, ShearStrain Strain)[] stations = [.. DeflectionLimitsSection.Stations(scheme, bay).Select(at => (at, shear.At(solved, at)))];
        (Station worst, ShearStrain strain) = stations.MaxBy(station => (float)Math.Abs(station.Strain.Total));
        BendingSection section = shear.SectionAt(solved, worst);
        (Term b, Term h0) = (Term.Of("b", section.Terms.Web.Value, Unit.Mm), Term.Of("h_0", section.Terms.EffectiveDepth.Value, Unit.Mm));
        Term Shear(LoadState state) => Term.Of(FormattableString.Invariant($"Q_{state.Number()}"), Math.Round(solved[state].Moment.SlopeAt(worst), 3), Unit.KN);

        sheet.Subsection(Text.Of($"Shear deformation, span {bay.Span}", $"Деформации сдвига, пролёт {bay.Span}"));
        sheet.Step(
            new("Shear counts below 10", "Сдвиг учитывается при значении менее 10"), clause, "λ",
            Term.Of("l", bay.Length, Unit.Mm) / Term.Of("h", ShearDeflection.LargestHeight(scheme, bay), Unit.Mm), Unit.None);
        sheet.Paragraph(Text.Of($"The section at {scheme.Place(worst)}:", $"Сечение при {scheme.Place(worst)}:"));
        Term factor;
        if (strain.Cracking == ShearCracking.Normal)
        {
            factor = sheet.Step(
                new("With normal cracks", "При нормальных трещинах"), clause, "φ_crc",
                ShearDeformation.NormalCrackFactor(materials.Eb, Term.Of("I_red", section.Inertia, Unit.Mm4), Term.Of("D_1", solved.StiffnessAt(LoadState.TotalShort, worst), Unit.KNm2)), Unit.None);
        }
        else
        {
            sheet.Step(new("Shear at inclined cracking", "Сила образования наклонных трещин"), clause, "Q_crc", ShearDeformation.InclinedCrackingShear(materials.RbtSer, b, h0), Unit.KN);
            factor = sheet.Step(strain.Cracking == ShearCracking.None ? new("With no cracks", "Без трещин") : new Text("With inclined cracks only", "Только наклонные трещины"), clause, "φ_crc", strain.CrackFactor, Unit.None);
        }

        Term force = sheet.Step(
            new("Shear of the three states, with creep", "Поперечная сила трёх состояний с учётом ползучести"), clause, "Q",
            ShearDeformation.WithCreep(Shear(LoadState.TotalShort), Shear(LoadState.SustainedShort), Shear(LoadState.SustainedLong), materials.Creep), Unit.KN);
        sheet.Step(new("Shear strain, with $G$ = 0.4·$E_b$", "Угол сдвига при $G$ = 0,4·$E_b$"), clause, "γ", ShearDeformation.Strain(force, factor, materials.Eb, b, h0), Unit.None);

        RichText[] Row(RichText name, Func<(Station At, ShearStrain Strain), double> value) => [name, .. stations.Select(station => sheet.Number(Math.Round(value(station), 6)))];
        sheet.Table(
            new("The shear strain is integrated along the beam, which gives $f_q$", "Интегрирование угла сдвига по длине даёт $f_q$"),
            [sheet.Column("x", Unit.M, 1.1), .. stations.Select(station => new Column(sheet.Number(scheme.Mesh.X(station.At), Unit.M), 1))],
            [
                Row(RichText.Symbol("φ_crc"), station => station.Strain.CrackFactor), Row(RichText.Markup("γ, 10⁻³"), station => 1000 * station.Strain.Total),
                Row(sheet.Header("f_q", Unit.Mm), station => solved.Shear!.Value.Total[station.At]),
            ]);
    }
}
