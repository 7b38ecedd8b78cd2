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

/// <summary>A section bent one way. Its sizes are printed when it is made, and its cracking moment when that is first needed.</summary>
internal sealed class WorkedSection
{
    private readonly SheetWriter sheet;
    private readonly MaterialTerms materials;
    private (Term Centroid, Term Inertia, Term Moment)? cracking;
    private (Term Area, Term Centroid, Term Inertia)? concrete;
    private Term? axisDepth;

    public WorkedSection(SheetWriter sheet, MaterialTerms materials, BendingSection numbers, LocalSection local, int sign)
    {
        (this.sheet, this.materials, Numbers, TensionBars) = (sheet, materials, numbers, Faces.BarsOf(local.Given, sign));
        SectionTerms<Real> given = numbers.Terms;
        if (local.Given.Height != local.Given.EndHeight)
        {
            sheet.Step(new("Height of this section", "Высота этого сечения"), Clauses.Geometry, "h", local.Outline.Height, Unit.Mm);
        }

        SectionTerms<Term> outline = SectionSymbols.Outline(sheet, given, sign);
        BarRow<Term> tensile = Row(TensionBars, given.TensionBars, "", new("Tension bars", "Растянутая арматура"));
        Terms = outline with
        {
            TensionBars = tensile,
            CompressedBars = Row(Faces.BarsOf(local.Given, -sign), given.CompressedBars, "′", new("Compressed bars", "Сжатая арматура")),
            EffectiveDepth = tensile.Area.IsAbsent
                ? outline.Height
                : sheet.Step(new("Effective depth", "Рабочая высота"), Clauses.Geometry, "h_0", outline.Height - tensile.Offset, Unit.Mm),
        };
    }

    /// <summary>Enough sections have been derived in full, so the long steps of this one give only their results.</summary>
    public bool IsRepeat { get; init; }

    public BendingSection Numbers { get; }

    public SectionTerms<Term> Terms { get; }

    public Bars TensionBars { get; }

    /// <summary>yt, Ired and Mcrc with α = Es/Eb.</summary>
    public (Term Centroid, Term Inertia, Term Moment) AtCracking => cracking ??= WorkCracking();

    /// <summary>The concrete without its bars. Its centroid is measured from the tension face.</summary>
    public (Term Area, Term Centroid, Term Inertia) Concrete => concrete ??= WorkConcrete();

    /// <summary>From the compressed face to the centroid of the concrete, where an axial force acts.</summary>
    public Term AxisDepth => axisDepth ??= sheet.Step(
        new("The line of $N$, from the compressed face", "Линия действия $N$ от сжатой грани"),
        Clauses.Geometry, "y_N", Terms.IsRectangle ? Terms.Height / 2 : Terms.Height - Concrete.Centroid, Unit.Mm);

    public Term LongStep(Text description, Text clause, string symbol, Term formula, Unit unit) => IsRepeat
        ? sheet.Step(Text.Of($"{description}, by the same formula", $"{description}, по той же формуле"), clause, symbol, formula.Value, unit)
        : sheet.Step(description, clause, symbol, formula, unit);

    /// <summary>Says whether a moment under all loads cracks it.</summary>
    public void CompareWithCracking(double moment, Term? threshold = null)
    {
        Term limit = threshold ?? AtCracking.Moment;
        (Text acting, Text cracks) = (Unit.KNm.Show(Math.Round(moment)), Unit.KNm.Show(limit.Value));
        sheet.Paragraph(moment > limit.Value
            ? Text.Of($"$M$ = {acting} > $M_crc$ = {cracks}: the section cracks ({Clauses.CrackingCondition}).", $"$M$ = {acting} > $M_crc$ = {cracks}: трещины образуются ({Clauses.CrackingCondition}).")
            : Text.Of($"$M$ = {acting} ≤ $M_crc$ = {cracks}: the section does not crack ({Clauses.CrackingCondition}).", $"$M$ = {acting} ≤ $M_crc$ = {cracks}: трещины не образуются ({Clauses.CrackingCondition})."));
    }

    /// <summary>The whole section with its bars counted α times.</summary>
    public (Term Centroid, Term Inertia) Transformed(StepWriter step, Term alpha, Text clause, string suffix)
    {
        Term area = step(new("Transformed area", "Приведённая площадь"), clause, "A_red" + suffix, TransformedSection.Area(Terms, alpha), Unit.Mm2);
        Term centroid = step(new("Centroid, from the tension face", "Центр тяжести от растянутой грани"), clause, "y_t" + suffix, TransformedSection.Centroid(Terms, alpha, area), Unit.Mm);
        return (centroid, step(new("Transformed moment of inertia", "Приведённый момент инерции"), clause, "I_red" + suffix, TransformedSection.Inertia(Terms, alpha, centroid), Unit.Mm4));
    }

    /// <summary>The depth of the compressed zone and the moment of inertia in a crack.</summary>
    public (Term Depth, Term Inertia) Cracked(StepWriter step, Term alphaCompressed, Term alphaTension, Text clause, string depthSymbol, string inertiaSymbol)
    {
        var cracked = new CrackedSection<Term>(Terms, alphaCompressed, alphaTension);
        Text parts = cracked.Position == AxisPosition.CompressedFlange || Terms.CompressedFlange.Overhang.IsAbsent ? new("the bars", "арматуры") : new("bars and overhangs", "арматуры и свесов");
        Term area = step(Text.Of($"Transformed area of {parts}", $"Приведённая площадь {parts}"), clause, "A", cracked.AddedArea, Unit.Mm2);
        Term moment = step(new("Its first moment about the compressed face", "Её момент отн. сжатой грани"), clause, "S", cracked.AddedMoment, Unit.Mm3);
        Text zone = cracked.Position == AxisPosition.CompressedFlange ? new("Compressed depth, within the flange", "Высота сжатой зоны, в полке") : new("Compressed depth", "Высота сжатой зоны");
        Term depth = step(zone, clause, depthSymbol, cracked.CompressedDepth(area, moment), Unit.Mm);
        return (depth, step(new("Moment of inertia with cracks", "Момент инерции с трещинами"), clause, inertiaSymbol, cracked.Inertia(depth), Unit.Mm4));
    }

    private (Term, Term, Term) WorkCracking()
    {
        Term alpha = sheet.Step(new("Modular ratio", "Коэффициент приведения"), Clauses.TransformedSection, "α", materials.Es / materials.Eb, Unit.None);
        (Term centroid, Term inertia) = Transformed(LongStep, alpha, Clauses.TransformedSection, "");
        Term gamma = sheet.Step(new("Plastic factor of this shape", "Коэффициент формы сечения"), Clauses.CrackingMoment, "γ", Cracking.PlasticFactor(Numbers.Terms), Unit.None);
        return (centroid, inertia, sheet.Step(
            new("Cracking moment", "Момент образования трещин"), Clauses.CrackingMoment, "M_crc",
            Cracking.Moment(materials.RbtSer, gamma, inertia, centroid), Unit.KNm));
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

        Term squares = bars.Groups.Aggregate((Term)0, (sum, group) => sum + (group.Count * ((Term)group.Diameter).Pow(2)));
        return new(
            sheet.Step(Text.Of($"{name} {bars}"), Clauses.Geometry, $"A{prime}_s", Term.Pi * squares / 4, Unit.Mm2),
            Term.Of($"a{prime}", row.Offset.Value, Unit.Mm));
    }
}
