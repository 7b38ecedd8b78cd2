using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>Names the result of a formula, and may print it.</summary>
internal delegate Term StepWriter(Text description, Text clause, string symbol, Term formula, Unit unit);

/// <summary>A section bent one way. Its sizes are printed when it is made, and the rest when first needed.</summary>
internal sealed class WorkedSection
{
    private readonly SheetWriter sheet;
    private readonly MaterialTerms materials;
    private (Term Area, Term Centroid, Term Inertia, Term Moment)? cracking;
    private (Term Area, Term Centroid, Term Inertia)? concrete;
    private Term? axisDepth;
    private Term? coreDistance;

    public WorkedSection(
        SheetWriter sheet, MaterialTerms materials, BendingSection numbers, LocalSection local, int sign)
    {
        this.sheet = sheet;
        this.materials = materials;
        Numbers = numbers;
        TensionBars = Faces.BarsOf(local.Given, sign);
        SectionTerms<Real> given = numbers.Terms;
        if (local.Given.Height != local.Given.EndHeight)
        {
            Text name = new("Height of this section", "Высота этого сечения");
            sheet.Step(name, Clauses.Geometry, "h", local.Outline.Height, Unit.Mm);
        }

        SectionTerms<Term> outline = SectionSymbols.Outline(sheet, given, sign);
        Bars otherBars = Faces.BarsOf(local.Given, -sign);
        BarRow<Term> tensile = Row(TensionBars, given.TensionBars, "", new("Tension bars", "Растянутая арматура"));
        BarRow<Term> other = Row(otherBars, given.CompressedBars, "′", new("Compressed bars", "Сжатая арматура"));
        Term depth = !tensile.Exists ? outline.Height : sheet.Step(
            new("Effective depth", "Рабочая высота"), Clauses.Geometry, "h_0", outline.Height - tensile.Offset, Unit.Mm);
        Terms = outline with { TensionBars = tensile, CompressedBars = other, EffectiveDepth = depth };
    }

    /// <summary>Enough sections have been derived in full, so the long steps of this one give only results.</summary>
    public bool IsRepeat { get; init; }

    public BendingSection Numbers { get; }

    public SectionTerms<Term> Terms { get; }

    public Bars TensionBars { get; }

    /// <summary>Ared, yt, Ired and the Mcrc of plain bending, with α = Es/Eb.</summary>
    public (Term Area, Term Centroid, Term Inertia, Term Moment) AtCracking => cracking ??= WorkCracking();

    /// <summary>The concrete without its bars. Its centroid is measured from the tension face.</summary>
    public (Term Area, Term Centroid, Term Inertia) Concrete => concrete ??= WorkConcrete();

    /// <summary>From the compressed face to the centroid of the concrete, where an axial force acts.</summary>
    public Term AxisDepth => axisDepth ??= sheet.Step(
        new("The line of $N$, from the compressed face", "Линия действия $N$ от сжатой грани"),
        Clauses.Geometry, "y_N", Terms.IsRectangle ? Terms.Height / 2 : Terms.Height - Concrete.Centroid, Unit.Mm);

    public AxialSection Under(double axial) => new(Numbers, materials.Material, axial);

    public Term LongStep(Text description, Text clause, string symbol, Term formula, Unit unit) => IsRepeat
        ? RepeatedStep(description, clause, symbol, formula, unit)
        : sheet.Step(description, clause, symbol, formula, unit);

    public Term RepeatedStep(Text description, Text clause, string symbol, Term formula, Unit unit)
    {
        var again = Text.Of($"{description}, by the same formula", $"{description}, по той же формуле");
        return sheet.Step(formula.Expression is Literal ? description : again, clause, symbol, formula.Value, unit);
    }

    /// <summary>Says whether the forces under all loads crack it.</summary>
    public void CompareWithCracking(double moment, double axial)
    {
        if (axial == 0)
        {
            Compare("M", moment, "M_crc", AtCracking.Moment.Value, Unit.KNm);
            return;
        }

        (Term area, Term centroid, Term inertia, Term plain) = AtCracking;
        Text clause = Clauses.CrackingMoment;
        Term force = sheet.Step(
            new("Axial force, positive in compression", "Продольная сила, сжатие положительно"),
            Clauses.Mechanics, "N", axial, Unit.KN);
        if (Numbers.IsCrackedThroughBy(axial))
        {
            Term through = sheet.Step(
                new("Tension that cracks it through", "Сила образования сквозных трещин"),
                clause, "N_crc", Cracking.Force(materials.RbtSer, area), Unit.KN);
            Compare("−N", -axial, "N_crc", through.Value, Unit.KN);
            return;
        }

        coreDistance ??= sheet.Step(
            new("Distance to the core", "Ядровое расстояние"),
            clause, "e_x", Cracking.CoreDistance(inertia, centroid, area), Unit.Mm);
        Term limit = sheet.Step(
            new("Cracking moment with this force", "Момент образования трещин при этой силе"),
            clause, "M_crc,N", Cracking.MomentWithAxial(plain, force, coreDistance.Value), Unit.KNm);
        Term acting = MomentAboutCentroid(sheet.Step, "M_red", Term.Of("M", moment, Unit.KNm), force, centroid);
        Compare("M_red", acting.Value, "M_crc,N", limit.Value, Unit.KNm);
    }

    /// <summary>The same against a cracking moment that has been printed.</summary>
    public void CompareWith(Term crackingMoment, double moment) =>
        Compare("M", moment, "M_crc", crackingMoment.Value, Unit.KNm);

    /// <param name="centroid">Of a whole transformed section, from the tension face.</param>
    public Term MomentAboutCentroid(StepWriter step, string symbol, Term moment, Term axial, Term centroid)
    {
        Term formula = Stiffness.MomentAboutCentroid(moment, axial, Terms.Height - AxisDepth - centroid);
        Text name = new("Moment about the transformed centroid", "Момент относительно центра приведённого сечения");
        return step(name, Clauses.Curvature, symbol, formula, Unit.KNm);
    }

    public Term StressAtCracking(StepWriter step, double axial) => step(
        new("Stress in the bars as the crack forms, found as $σ_s$", "Напряжение при образовании трещины, как $σ_s$"),
        Clauses.Psi, "σ_s,crc", Under(axial).StressAtCracking, Unit.MPa);

    /// <summary>The whole section with its bars counted α times.</summary>
    public (Term Area, Term Centroid, Term Inertia) Transformed(StepWriter step, Term alpha, Text clause, string suffix)
    {
        Term area = step(
            new("Transformed area", "Приведённая площадь"),
            clause, "A_red" + suffix, TransformedSection.Area(Terms, alpha), Unit.Mm2);
        Term centroid = step(
            new("Centroid, from the tension face", "Центр тяжести от растянутой грани"),
            clause, "y_t" + suffix, TransformedSection.Centroid(Terms, alpha, area), Unit.Mm);
        Term inertia = step(
            new("Transformed moment of inertia", "Приведённый момент инерции"),
            clause, "I_red" + suffix, TransformedSection.Inertia(Terms, alpha, centroid), Unit.Mm4);
        return (area, centroid, inertia);
    }

    /// <summary>The depth of the compressed zone and the moment of inertia in a crack, in plain bending.</summary>
    public (Term Depth, Term Inertia) Cracked(
        StepWriter step, Term alphaCompressed, Term alphaTension, Text clause, string depthSymbol, string inertiaSymbol)
    {
        var cracked = new CrackedSection<Term>(Terms, alphaCompressed, alphaTension);
        bool isInFlange = cracked.Position == AxisPosition.CompressedFlange;
        Text added = isInFlange || !Terms.CompressedFlange.Exists
            ? new("Transformed area of the bars", "Приведённая площадь арматуры")
            : new("Transformed area of bars and overhangs", "Приведённая площадь арматуры и свесов");
        Term area = step(added, clause, "A", cracked.AddedArea, Unit.Mm2);
        Term moment = step(
            new(
                "First moment of that area about the compressed face",
                "Её статический момент относительно сжатой грани"),
            clause, "S", cracked.AddedMoment, Unit.Mm3);
        Text zone = isInFlange
            ? new("Compressed depth, within the flange", "Высота сжатой зоны, в полке")
            : new("Compressed depth", "Высота сжатой зоны");
        Term depth = step(zone, clause, depthSymbol, cracked.CompressedDepth(area, moment), Unit.Mm);
        Term inertia = step(
            new("Moment of inertia with cracks", "Момент инерции с трещинами"),
            clause, inertiaSymbol, cracked.Inertia(depth), Unit.Mm4);
        return (depth, inertia);
    }

    private void Compare(string actingSymbol, double acting, string limitSymbol, double limit, Unit unit)
    {
        string relation = acting > limit ? ">" : "≤";
        Text outcome = acting > limit
            ? new("the section cracks", "трещины образуются")
            : new("the section does not crack", "трещины не образуются");
        Text left = Text.Of($"${actingSymbol}$ = {unit.Show(Math.Round(acting))}");
        Text right = Text.Of($"${limitSymbol}$ = {unit.Show(limit)}");
        sheet.Paragraph(Text.Of($"{left} {relation} {right}: {outcome} ({Clauses.CrackingCondition})."));
    }

    private (Term, Term, Term, Term) WorkCracking()
    {
        Term alpha = sheet.Step(
            new("Modular ratio", "Коэффициент приведения"),
            Clauses.TransformedSection, "α", materials.Es / materials.Eb, Unit.None);
        (Term area, Term centroid, Term inertia) = Transformed(LongStep, alpha, Clauses.TransformedSection, "");
        Term gamma = sheet.Step(
            new("Plastic factor of this shape", "Коэффициент формы сечения"),
            Clauses.CrackingMoment, "γ", Cracking.PlasticFactor(Numbers.Terms), Unit.None);
        Term moment = sheet.Step(
            new("Cracking moment", "Момент образования трещин"),
            Clauses.CrackingMoment, "M_crc", Cracking.Moment(materials.RbtSer, gamma, inertia, centroid), Unit.KNm);
        return (area, centroid, inertia, moment);
    }

    private (Term, Term, Term) WorkConcrete()
    {
        Text clause = Clauses.Geometry;
        Term area = sheet.Step(
            new("Area of the concrete", "Площадь бетона"), clause, "A_b", TransformedSection.Area(Terms, 0), Unit.Mm2);
        Term height = Terms.Height;
        Term centroid = sheet.Step(
            new("Its centroid, from the tension face", "Её центр тяжести от растянутой грани"),
            clause, "y_b", Terms.IsRectangle ? height / 2 : TransformedSection.Centroid(Terms, 0, area), Unit.Mm);
        Term formula = Terms.IsRectangle ? area * height.Pow(2) / 12 : TransformedSection.Inertia(Terms, 0, centroid);
        Term inertia = sheet.Step(new("Its moment of inertia", "Её момент инерции"), clause, "I_b", formula, Unit.Mm4);
        return (area, centroid, inertia);
    }

    private BarRow<Term> Row(Bars bars, BarRow<Real> row, string prime, Text name)
    {
        if (bars.Area == 0)
        {
            return new(0, 0);
        }

        static Term Squares(BarGroup group) => group.Count * ((Term)group.Diameter).Pow(2);
        Term squares = bars.Groups.Select(Squares).Aggregate((sum, next) => sum + next);
        return new(
            sheet.Step(Text.Of($"{name} {bars}"), Clauses.Geometry, $"A{prime}_s", Term.Pi * squares / 4, Unit.Mm2),
            Term.Of($"a{prime}", row.Offset.Value, Unit.Mm));
    }
}
