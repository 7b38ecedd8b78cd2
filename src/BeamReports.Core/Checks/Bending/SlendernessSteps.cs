using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Bending;

/// <summary>Prints what accidental eccentricity and deflection add to the moment of a compressed section.</summary>
/// <param name="isPrismatic">Otherwise the stiffness is that of another section of the span.</param>
internal sealed class SlendernessSteps(
    SheetWriter sheet, MaterialTerms materials, WorkedSection section, CompressedSpan span, bool isPrismatic)
{
    private readonly Term height = section.Terms.Height;

    /// <summary>e0.</summary>
    public Term Eccentricity(Term moment, Term axial)
    {
        Text clause = Clauses.AccidentalEccentricity;
        Term accidental = sheet.Step(
            new("Accidental eccentricity", "Случайный эксцентриситет"),
            clause, "e_a", SlenderMember.AccidentalEccentricity(Term.Of("l", span.Length, Unit.Mm), height), Unit.Mm);
        Text name = span.IsDeterminate
            ? new("Eccentricity, in a determinate beam", "Эксцентриситет, балка статически определима")
            : new("Eccentricity, in an indeterminate beam", "Эксцентриситет, балка статически неопределима");
        Term formula = SlenderMember.Eccentricity(moment, axial, accidental, span.IsDeterminate);
        return sheet.Step(name, clause, "e_0", formula, Unit.Mm);
    }

    /// <summary>Ncr; null where deflection does not count.</summary>
    public Term? CriticalForce(Term eccentricity, EccentricStrength<Term> total, EccentricStrength<Term> sustained)
    {
        if (eccentricity.Value <= 0 || span.BucklingLength == 0)
        {
            return null;
        }

        Text clause = Clauses.Slenderness;
        Term length = BucklingLength();
        Term area = isPrismatic ? section.Concrete.Area : OfLeastStiff("A_b,min", span.Area, Unit.Mm2);
        Term inertia = isPrismatic ? section.Concrete.Inertia : OfLeastStiff("I_b,min", span.Inertia, Unit.Mm4);
        sheet.Step(
            new("Slenderness; deflection counts above 14", "Гибкость; прогиб учитывается при значении более 14"),
            clause, "λ", SlenderMember.Slenderness(length, inertia, area), Unit.None);
        if (!SlenderMember.IsSlender(span.Slenderness))
        {
            return null;
        }

        Term relative = sheet.Step(
            new("Relative eccentricity", "Относительный эксцентриситет"),
            clause, "δ_e", SlenderMember.RelativeEccentricity(eccentricity, height), Unit.None);
        Term share = sheet.Step(
            new("Share of the concrete's stiffness", "Доля жёсткости бетона"),
            clause, "k_b", SlenderMember.ConcreteShare(DurationFactor(total, sustained), relative), Unit.None);
        Term formula = SlenderMember.Rigidity(share, materials.Eb, inertia, materials.Es, BarsInertia());
        Term rigidity = sheet.Step(
            new("Stiffness at failure", "Жёсткость в предельной стадии"),
            clause, "D_u", formula, Unit.KNm2);
        return sheet.Step(
            new("Critical force", "Условная критическая сила"),
            clause, "N_cr", SlenderMember.CriticalForce(rigidity, length), Unit.KN);
    }

    /// <summary>N·e0·η.</summary>
    public Term Moment(Term axial, Term eccentricity, Term? critical)
    {
        Term magnifier = critical is not { } force ? 1 : sheet.Step(
            new("Growth of the eccentricity by deflection", "Влияние прогиба на эксцентриситет"),
            Clauses.Slenderness, "η", SlenderMember.Magnifier(axial, force), Unit.None);
        return sheet.Step(
            new("Moment at this eccentricity", "Момент при этом эксцентриситете"),
            Clauses.Compression, "M_η", SlenderMember.Moment(axial, eccentricity, magnifier), Unit.KNm);
    }

    /// <summary>Nult of 8.1.16.</summary>
    public Term CentralStrength(Duration duration)
    {
        Text clause = Clauses.CentralCompression;
        sheet.Paragraph(
            "With $e_0$ ≤ $h$/30 and $l_0$ ≤ 20$h$ the section may be checked as centrally compressed.",
            "При $e_0$ ≤ $h$/30 и $l_0$ ≤ 20$h$ сечение допускается проверять как центрально сжатое.");
        Term slenderness = sheet.Step(new("Slenderness", "Гибкость"), clause, "λ_h", BucklingLength() / height, Unit.None);
        Term phi = sheet.Step(
            new("Buckling factor", "Коэффициент продольного изгиба"),
            clause, "φ", SlenderMember.CentralFactor(slenderness, duration), Unit.None);
        SectionTerms<Term> terms = section.Terms;
        Term bars = terms.TensionBars.Area + terms.CompressedBars.Area;
        Term area = terms.Web * height;
        Term formula = SlenderMember.CentralStrength(phi, materials.Rb(duration), area, materials.Rsc(duration), bars);
        return sheet.Step(new("Ultimate force", "Предельная сила"), clause, "N_ult", formula, Unit.KN);
    }

    private Term BucklingLength() => sheet.Step(
        new("Buckling length", "Расчётная длина"), Clauses.BucklingLength, "l_0", span.BucklingLength, Unit.Mm);

    private Term OfLeastStiff(string symbol, double value, Unit unit) => sheet.Step(
        new("Of the least stiff section of the span", "Для наименее жёсткого сечения пролёта"),
        Clauses.Geometry, symbol, value, unit);

    private Term BarsInertia() => !isPrismatic ? OfLeastStiff("I_bars", span.BarsInertia, Unit.Mm4) : sheet.Step(
        new("Moment of inertia of the bars", "Момент инерции арматуры"),
        Clauses.Slenderness, "I_bars", SlenderMember.BarsInertia(section.Terms, section.Concrete.Centroid), Unit.Mm4);

    private Term DurationFactor(EccentricStrength<Term> total, EccentricStrength<Term> sustained)
    {
        Text clause = Clauses.Slenderness;
        if (total.AboutTensionBars.Value == sustained.AboutTensionBars.Value)
        {
            double whole = SlenderMember.DurationFactor<Real>(1, 1).Value;
            return sheet.Step(new("All of the load is sustained", "Вся нагрузка длительная"), clause, "φ_l", whole, Unit.None);
        }

        Term ofAll = sheet.Step(
            new("Moment about the tension bars", "Момент относительно растянутой арматуры"),
            clause, "M_1", total.AboutTensionBars, Unit.KNm);
        Term ofSustained = sheet.Step(
            new("The same of the sustained loads", "То же от длительной нагрузки"),
            clause, "M_l1", sustained.AboutTensionBars, Unit.KNm);
        return sheet.Step(
            new("Duration of the load", "Влияние длительности нагрузки"),
            clause, "φ_l", SlenderMember.DurationFactor(ofSustained, ofAll), Unit.None);
    }
}
