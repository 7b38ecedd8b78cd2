using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>A section's stiffness and curvature by the formulas: state 3 step by step, and all three in a table.</summary>
internal sealed class CurvatureSteps(SheetWriter sheet, MaterialTerms materials, WorkedSection section, KeySection key, bool psiIsOne)
{
    /// <summary>Prints (1/r) = (1/r)1 − (1/r)2 + (1/r)3.</summary>
    public static Term Total(SheetWriter sheet, Func<LoadState, double> curvature)
    {
        Term Of(LoadState state) => Term.Of(FormattableString.Invariant($"(1/r)_{state.Number()}"), curvature(state), Unit.PerMm);
        return sheet.Step(new("Total curvature", "Полная кривизна"), Clauses.Deflection, "(1/r)", Of(LoadState.TotalShort) - Of(LoadState.SustainedShort) + Of(LoadState.SustainedLong), Unit.PerMm);
    }

    public Term Write(bool inFull)
    {
        section.CompareWithCracking(key.Moments[0]);
        if (inFull)
        {
            sheet.Paragraph("State 3 is worked in full:", "Состояние 3 рассчитано подробно:");
            Work(sheet, LoadState.SustainedLong);
        }

        // The table's numbers come from the same steps, unprinted.
        Dictionary<string, Term>[] states = [.. LoadStates.All.Select(state => Work(null, state))];
        (string Symbol, Unit Unit)[] quantities = key.Cracked
            ? [("M", Unit.KNm), ("D_0", Unit.KNm2), ("E_b,red", Unit.MPa), ("α_s1", Unit.None), ("ψ_s", Unit.None), ("α_s2", Unit.None), ("x_m", Unit.Mm), ("I_crc", Unit.Mm4), ("D", Unit.KNm2), ("1/r", Unit.PerMm)]
            : [("M", Unit.KNm), ("E_b1", Unit.MPa), ("α_0", Unit.None), ("y_t,0", Unit.Mm), ("I_red,0", Unit.Mm4), ("D_0", Unit.KNm2), ("1/r", Unit.PerMm)];
        sheet.Table(
            new("The three states by the same formulas. Short-term, $E_b1$ = 0.85·$E_b$", "Три состояния по тем же формулам. При непродолжительном действии $E_b1$ = 0,85·$E_b$"),
            [sheet.Column("State", "Сост.", 0.65), .. quantities.Select(q => sheet.Column(q.Symbol, q.Unit, q.Unit == Unit.None ? 0.75 : 1.1))],
            states.Select(RichText[] (values, i) => [sheet.Number(i + 1), .. quantities.Select(q => values.TryGetValue(q.Symbol, out Term value) ? sheet.Number(value.Value, q.Unit) : "—")]));
        return Total(sheet, state => states[(int)state]["1/r"].Value);
    }

    private Dictionary<string, Term> Work(SheetWriter? printer, LoadState state)
    {
        Dictionary<string, Term> values = [];
        Term Step(Text description, Text clause, string symbol, Term formula, Unit unit) =>
            values[symbol] = printer?.Step(description, clause, symbol, formula, unit) ?? Term.Of(symbol, formula.Value, unit);

        Duration duration = state.Duration();
        Term moment = Step(new("Moment", "Момент"), Clauses.Mechanics, "M", Math.Round(key.Moments[(int)state]), Unit.KNm);
        Term modulus = Step(new("Modulus of uncracked concrete", "Модуль бетона без трещин"), Clauses.UncrackedStiffness, "E_b1", Stiffness.UncrackedModulus(materials.Eb, materials.Creep, duration), Unit.MPa);
        Term alpha = Step(new("Modular ratio", "Коэффициент приведения"), Clauses.UncrackedStiffness, "α_0", materials.Es / modulus, Unit.None);

        // In a cracked section the whole one is only an upper bound, so its derivation is not printed a second time.
        Term whole = key.Cracked
            ? Step(new("As $I_red$ above, with $α_0$", "Как $I_red$ выше, при $α_0$"), Clauses.UncrackedStiffness, "I_red,0", TransformedSection.Properties(section.Numbers.Terms, alpha.Value).Inertia, Unit.Mm4)
            : section.Transformed(Step, alpha, Clauses.UncrackedStiffness, ",0").Inertia;
        Term stiffness = Step(new("Stiffness without cracks", "Жёсткость без трещин"), Clauses.Curvature, "D_0", modulus * whole, Unit.KNm2);
        if (key.IsCrackedIn(state, psiIsOne))
        {
            Text clause = Clauses.CrackedStiffness;
            Term reduced = Step(new("Reduced modulus of concrete", "Приведённый модуль бетона"), clause, "E_b,red", Stiffness.ReducedModulus(materials.RbSer, materials.ReducedStrain(duration)), Unit.MPa);
            Term compressed = Step(new("Modular ratio of compressed bars", "Приведение сжатой арматуры"), clause, "α_s1", materials.Es / reduced, Unit.None);
            Term psi = Step(
                new("Concrete between cracks", "Работа бетона между трещинами"), psiIsOne ? Clauses.PsiOne : Clauses.Psi, "ψ_s", psiIsOne ? 1 : Stiffness.Psi(section.AtCracking.Moment, moment), Unit.None);
            Term tensile = Step(new("Modular ratio of tension bars", "Приведение растянутой арматуры"), clause, "α_s2", compressed / psi, Unit.None);
            Term inertia = section.Cracked(Step, compressed, tensile, clause, "x_m", "I_crc").Inertia;
            stiffness = Step(new("Stiffness with cracks", "Жёсткость с трещинами"), clause, "D", Stiffness.Cracked(reduced, inertia, stiffness), Unit.KNm2);
        }

        values["D"] = stiffness;
        Step(new("Curvature", "Кривизна"), Clauses.Curvature, "1/r", moment / stiffness, Unit.PerMm);
        return values;
    }
}
