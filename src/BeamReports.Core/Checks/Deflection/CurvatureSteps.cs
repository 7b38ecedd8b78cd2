using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>A section's curvature by the formulas: state 3 step by step, and all three in a table.</summary>
internal sealed class CurvatureSteps(
    SheetWriter sheet, MaterialTerms materials, WorkedSection section, KeySection key, bool psiIsOne)
{
    private static readonly Text CurvatureName = new("Curvature", "Кривизна");
    private static readonly Text CrackedName = new("Stiffness with cracks", "Жёсткость с трещинами");

    private static readonly Dictionary<string, Unit> Units = new()
    {
        ["M"] = Unit.KNm,
        ["M_0"] = Unit.KNm,
        ["M_c"] = Unit.KNm,
        ["N"] = Unit.KN,
        ["E_b1"] = Unit.MPa,
        ["E_b,red"] = Unit.MPa,
        ["y_t,0"] = Unit.Mm,
        ["x_m"] = Unit.Mm,
        ["I_red,0"] = Unit.Mm4,
        ["I_crc"] = Unit.Mm4,
        ["D_0"] = Unit.KNm2,
        ["D"] = Unit.KNm2,
        ["1/r"] = Unit.PerMm,
    };

    private string[] Columns => (key.Cracked, key.HasAxial) switch
    {
        (true, false) => ["M", "D_0", "E_b,red", "α_s1", "ψ_s", "α_s2", "x_m", "I_crc", "D", "1/r"],
        (true, true) => ["M", "N", "E_b,red", "ψ_s", "x_m", "I_crc", "M_c", "D", "1/r"],
        (false, false) => ["M", "E_b1", "α_0", "y_t,0", "I_red,0", "D_0", "1/r"],
        (false, true) => ["M", "N", "E_b1", "y_t,0", "I_red,0", "M_0", "D_0", "1/r"],
    };

    /// <summary>Prints (1/r) = (1/r)1 − (1/r)2 + (1/r)3.</summary>
    public static Term Total(SheetWriter sheet, Func<LoadState, double> curvature)
    {
        Term Of(LoadState state) => Term.Of(state.Symbol("(1/r)"), curvature(state), Unit.PerMm);
        Term sum = Of(LoadState.TotalShort) - Of(LoadState.SustainedShort) + Of(LoadState.SustainedLong);
        return sheet.Step(new("Total curvature", "Полная кривизна"), Clauses.Deflection, "(1/r)", sum, Unit.PerMm);
    }

    public Term Write(bool inFull)
    {
        section.CompareWithCracking(key.Moments[0], key.Axials[0]);
        if (inFull)
        {
            sheet.Paragraph("State 3 is worked in full:", "Состояние 3 рассчитано подробно:");
            Work(sheet.Step, LoadState.SustainedLong);
        }

        Dictionary<string, double>[] states = [.. LoadStates.All.Select(Unprinted)];
        Unit UnitOf(string symbol) => Units.GetValueOrDefault(symbol, Unit.None);
        Column Header(string symbol) => sheet.Column(symbol, UnitOf(symbol), Units.ContainsKey(symbol) ? 1.1 : 0.75);
        RichText Cell(int state, string symbol) =>
            states[state].TryGetValue(symbol, out double value) ? sheet.Number(value, UnitOf(symbol)) : "—";
        sheet.Table(
            new(
                "The three states by the same formulas. Short-term, $E_b1$ = 0.85·$E_b$",
                "Три состояния по тем же формулам. При непродолжительном действии $E_b1$ = 0,85·$E_b$"),
            [sheet.Column("State", "Сост.", 0.65), .. Columns.Select(Header)],
            states.Select(RichText[] (_, i) => [sheet.Number(i + 1), .. Columns.Select(symbol => Cell(i, symbol))]));
        return Total(sheet, state => states[(int)state]["1/r"]);
    }

    /// <summary>The table's numbers come from the same steps.</summary>
    private Dictionary<string, double> Unprinted(LoadState state)
    {
        Dictionary<string, double> values = new() { ["N"] = key.Axials[(int)state] };
        Term Keep(Text description, Text clause, string symbol, Term formula, Unit unit)
        {
            values[symbol] = formula.Value;
            return Term.Of(symbol, formula.Value, unit);
        }

        Work(Keep, state);
        values.TryAdd("D", values["D_0"]);
        return values;
    }

    private void Work(StepWriter step, LoadState state)
    {
        Duration duration = state.Duration();
        Term moment = step(new(
            "Bending moment",
            "Изгибающий момент"), Clauses.Mechanics, "M", Math.Round(key.Moments[(int)state]), Unit.KNm);
        (Term centroid, Term stiffness) = Uncracked(step, duration);
        if (key.Axials[(int)state] != 0)
        {
            Term axial = step(new("Axial force", "Продольная сила"), Clauses.Mechanics, "N", key.Axials[(int)state], Unit.KN);
            Term whole = section.MomentAboutCentroid(step, "M_0", moment, axial, centroid) / stiffness;
            Term curvature = key.Cracked ? CrackedWithAxial(step, duration, moment, axial, whole) : whole;
            step(CurvatureName, Clauses.Curvature, "1/r", curvature, Unit.PerMm);
            return;
        }

        if (key.IsCrackedIn(state, psiIsOne))
        {
            Text clause = Clauses.CrackedStiffness;
            (Term reduced, Term compressed, Term tensile) =
                Ratios(step, duration, () => Stiffness.Psi(section.AtCracking.Moment, moment), out _);
            Term inertia = section.Cracked(step, compressed, tensile, clause, "x_m", "I_crc").Inertia;
            stiffness = step(CrackedName, clause, "D", Stiffness.Cracked(reduced, inertia, stiffness), Unit.KNm2);
        }

        step(CurvatureName, Clauses.Curvature, "1/r", moment / stiffness, Unit.PerMm);
    }

    private (Term Centroid, Term Stiffness) Uncracked(StepWriter step, Duration duration)
    {
        Text clause = Clauses.UncrackedStiffness;
        Term modulus = step(
            new("Modulus of uncracked concrete", "Модуль бетона без трещин"),
            clause, "E_b1", Stiffness.UncrackedModulus(materials.Eb, materials.Creep, duration), Unit.MPa);
        Term alpha = step(new("Modular ratio", "Коэффициент приведения"), clause, "α_0", materials.Es / modulus, Unit.None);
        Term centroid;
        Term inertia;
        if (key.Cracked)
        {
            // The whole section is then only a bound, so its derivation is not printed a second time.
            (double depth, double value) = TransformedSection.Properties(section.Numbers.Terms, alpha.Value);
            centroid = Term.Of("y_t,0", depth, Unit.Mm);
            inertia = step(new(
                "Moment of inertia, found as $I_red$ with $α_0$",
                "Момент инерции по формуле для $I_red$ при $α_0$"), clause, "I_red,0", value, Unit.Mm4);
        }
        else
        {
            (_, centroid, inertia) = section.Transformed(step, alpha, clause, ",0");
        }

        Text name = new("Stiffness without cracks", "Жёсткость без трещин");
        return (centroid, step(name, Clauses.Curvature, "D_0", modulus * inertia, Unit.KNm2));
    }

    /// <summary>Eb,red, αs1 and αs2.</summary>
    private (Term Modulus, Term Compressed, Term Tensile) Ratios(
        StepWriter step, Duration duration, Func<Term> psiFormula, out Term psi)
    {
        Text clause = Clauses.CrackedStiffness;
        Term reduced = step(
            new("Reduced modulus of concrete", "Приведённый модуль бетона"),
            clause, "E_b,red", Stiffness.ReducedModulus(materials.RbSer, materials.ReducedStrain(duration)), Unit.MPa);
        Term compressed = step(
            new("Modular ratio of compressed bars", "Коэффициент приведения сжатой арматуры"),
            clause, "α_s1", materials.Es / reduced, Unit.None);
        psi = step(
            new("Concrete between cracks", "Работа бетона между трещинами"),
            psiIsOne ? Clauses.PsiOne : Clauses.Psi, "ψ_s", psiIsOne ? 1 : psiFormula(), Unit.None);
        Term tensile = step(
            new("Modular ratio of tension bars", "Коэффициент приведения растянутой арматуры"),
            clause, "α_s2", compressed / psi, Unit.None);
        return (reduced, compressed, tensile);
    }

    /// <param name="whole">The curvature without cracks.</param>
    private Term CrackedWithAxial(StepWriter step, Duration duration, Term moment, Term axial, Term whole)
    {
        AxialSection numbers = section.Under(axial.Value);
        Term Psi()
        {
            Term stress = step(
                new("Stress in the bars, found as for crack width", "Напряжение в арматуре, как для ширины трещин"),
                Clauses.BarStress, "σ_s", numbers.BarStress(moment.Value), Unit.MPa);
            return Stiffness.PsiWithAxial(section.StressAtCracking(step, axial.Value), stress);
        }

        (Term reduced, Term compressed, Term tensile) = Ratios(step, duration, Psi, out Term psi);
        if (numbers.InCrack(duration, moment.Value, psi.Value) is not { } crack)
        {
            return whole;
        }

        Text clause = Clauses.CrackedStiffness;
        (bool near, bool far) = numbers.RowsBetweenCracks(crack.Depth);
        Term nearRatio = near ? tensile : compressed;
        var steps = new OpenCrackSteps(step, section, clause, crack.Depth, nearRatio, far ? tensile : compressed);
        Term cracked = steps.Moment(moment, axial) / step(CrackedName, clause, "D", reduced * steps.Inertia, Unit.KNm2);
        return numbers.IsCrackedThrough ? cracked : Term.Max(cracked, whole);
    }
}
