using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>Stirrups that an engineer would draw.</summary>
internal static class StirrupChoices
{
    private const double LeastHandySpacing = 100;
    private const double LeastWebForFourLegs = 250;
    private const double WidestBetweenLegs = 400;

    private static readonly double[] Diameters = [6, 8, 10, 12];
    private static readonly double[] Spacings = [300, 250, 200, 150, 125, 100, 75, 50];

    /// <summary>The better end of unknown stirrups: more than any strut lets a section use.</summary>
    public static Stirrups Enough { get; } = new(1_000_000, 40, 1);

    /// <summary>The lightest first, but those that are awkward to tie, too close or with more legs, last.</summary>
    public static List<Stirrups> For(Stretch stretch, double widestSpacing)
    {
        double web = stretch.OutlineAt(stretch.Start).Web;
        int forWidth = Math.Max(2, (int)Math.Ceiling(web / WidestBetweenLegs));
        Stirrups? present = stretch.Given.Stirrups;
        int usualLegs = present?.Legs >= 2 ? present.Legs : forWidth;
        int[] legs = web >= LeastWebForFourLegs ? [usualLegs, usualLegs + 2] : [usualLegs];
        IEnumerable<Stirrups> all =
            from count in legs
            from diameter in present?.Diameter is 14 or 16 ? [.. Diameters, present.Diameter] : Diameters
            from spacing in Spacings
            where spacing <= widestSpacing
            select new Stirrups(count, diameter, spacing);
        return
        [
            .. all.OrderBy(stirrups => stirrups.Spacing < LeastHandySpacing)
                .ThenBy(stirrups => stirrups.Legs)
                .ThenBy(stirrups => stirrups.Area / stirrups.Spacing),
        ];
    }

    /// <summary>Words an open item: the fact, and the lightest stirrups that would close it.</summary>
    /// <param name="pass">Whether the check passes with these wherever none are given.</param>
    public static Text Ask(AnalysedBeam beam, Text fact, Predicate<Stirrups> pass)
    {
        IReadOnlyList<Stretch> stretches = beam.Scheme.Stretches;
        BeamWeb web = BeamWeb.Of(beam);
        int[] unknown = [.. Enumerable.Range(0, stretches.Count).Where(i => stretches[i].Given.Stirrups is null)];
        double widest = DetailingRules.WorkingStirrupSpacing<Real>(unknown.Min(web.LeastDepth)).Value;
        Text column = Field.Stirrups.Name();
        Text cure = For(stretches[unknown.MinBy(web.Width)], widest).Find(pass)?.Name() is { } stirrups
            ? Text.Of($"Fill '{column}': {stirrups} would carry it.", $"Заполните «{column}»: достаточно {stirrups}.")
            : Text.Of(
                $"Fill '{column}': usual stirrups, up to Ø12, would not carry it.",
                $"Заполните «{column}»: обычных хомутов, до Ø12, недостаточно.");
        return Text.Join(" ", [fact, cure]);
    }

    /// <summary>Their notation, with each language's decimal sign.</summary>
    public static Text Name(this Stirrups stirrups) => stirrups.Legs == 0
        ? new("none", "нет")
        : new(stirrups.ToString(), stirrups.ToString().Replace('.', ','));

    /// <summary>Prints Asw and qsw, and returns qsw.</summary>
    public static Term WriteIntensity(this Stirrups stirrups, SheetWriter sheet, MaterialTerms materials)
    {
        Term legs = Term.Pi * (stirrups.Legs * ((Term)stirrups.Diameter).Pow(2)) / 4;
        Term spacing = Term.Of("s_w", stirrups.Spacing, Unit.Mm);
        Text name = Text.Of($"Stirrups {stirrups.Name()}", $"Хомуты {stirrups.Name()}");
        Term area = sheet.Step(name, Clauses.Geometry, "A_sw", legs, Unit.Mm2);
        Text meaning = new("Their force for unit length", "Их усилие на единицу длины");
        Term intensity = ShearStrength<Term>.Intensity(materials.Rsw, area, spacing);
        return sheet.Step(meaning, Clauses.InclinedSection, "q_sw", intensity, Unit.NPerMm);
    }
}
