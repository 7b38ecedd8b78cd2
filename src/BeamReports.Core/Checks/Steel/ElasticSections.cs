using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Steel;

/// <summary>A section's properties as printed. What is not known is absent.</summary>
/// <param name="OwnInertia">That of the shape, which goes with its S even where I is given.</param>
internal sealed record ElasticTerms(Term Inertia, Term Modulus, Term OwnInertia, Term FirstMoment, Term Web);

/// <summary>Prints the properties of each section of a steel or elastic beam, once.</summary>
internal sealed class ElasticSections(SheetWriter sheet, Scheme scheme)
{
    private static readonly Text InertiaName = new("Moment of inertia", "Момент инерции");
    private static readonly Text ModulusName = new("Section modulus", "Момент сопротивления");
    private static readonly Text FirstMomentName =
        new("First moment of the half section", "Статический момент полусечения");

    private readonly Dictionary<(Outline, double?, double?), ElasticTerms> printed = [];

    /// <summary>Area, centroid and moment of inertia of a set of plates.</summary>
    public static (SectionTerms<Term> Sizes, Term Centroid, Term Inertia) Plates(
        SheetWriter sheet, Outline outline, string suffix = "")
    {
        Term Step(Text name, string symbol, Term formula, Unit unit) =>
            sheet.Step(name, Clauses.Geometry, symbol + suffix, formula, unit);

        SectionTerms<Term> sizes = SectionSymbols.Outline(sheet, SectionGeometry.Plain(outline), 1);
        if (outline is { TopOverhangArea: 0, BottomOverhangArea: 0 })
        {
            return (sizes, sizes.Height / 2, Step(InertiaName, "I", sizes.Web * sizes.Height.Pow(3) / 12, Unit.Mm4));
        }

        Term area = Step(new("Area", "Площадь"), "A", TransformedSection.Area(sizes, 0), Unit.Mm2);
        Text centroidName = new("Centroid, above the bottom", "Центр тяжести от низа");
        Term centroid = Step(centroidName, "y", TransformedSection.Centroid(sizes, 0, area), Unit.Mm);
        return (sizes, centroid, Step(InertiaName, "I", TransformedSection.Inertia(sizes, 0, centroid), Unit.Mm4));
    }

    public ElasticTerms At(Station at)
    {
        LocalSection section = scheme.SectionAt(at);
        (Outline, double?, double?) key = (section.Outline, section.Given.Inertia, section.Given.SectionModulus);
        if (printed.TryGetValue(key, out ElasticTerms? known))
        {
            return known;
        }

        if (!scheme.IsPrismatic)
        {
            sheet.Paragraph(Text.Of($"The section at {scheme.Place(at)}:", $"Сечение при {scheme.Place(at)}:"));
        }

        ElasticTerms own = section switch
        {
            { Profile: { } rolled } => Rolled(rolled),
            { HasOutline: true } => Welded(section),
            _ => new(0, 0, 0, 0, 0),
        };
        return printed[key] = own with
        {
            Inertia = Given(InertiaName, "I", section.Given.Inertia, Unit.Cm4) ?? own.Inertia,
            Modulus = Given(ModulusName, "W", section.Given.SectionModulus, Unit.Cm3) ?? own.Modulus,
        };
    }

    private Term? Given(Text name, string symbol, double? value, Unit unit) =>
        value is { } given ? sheet.Step(name, Clauses.Given, symbol, given, unit) : (Term?)null;

    private ElasticTerms Rolled(RolledProfile profile)
    {
        var table = new FiguresTable(sheet);
        Term inertia = table.Add(InertiaName, "I", profile.Inertia, Unit.Cm4, profile.Standard);
        Text web = profile.WebCount > 1
            ? new("Thickness of both webs", "Толщина двух стенок")
            : new("Web thickness", "Толщина стенки");
        var terms = new ElasticTerms(
            inertia, table.Add(ModulusName, "W", profile.SectionModulus, Unit.Cm3, profile.Standard), inertia,
            table.Add(FirstMomentName, "S", profile.FirstMoment, Unit.Cm3, profile.Standard),
            table.Add(web, "t_w", profile.WebThickness, Unit.Mm, profile.Standard));
        table.Add(new("Flange thickness", "Толщина полки"), "t_f", profile.FlangeThickness, Unit.Mm, profile.Standard);
        if (scheme.Beam.Steel is not null)
        {
            AddPlates(table, profile);
        }

        table.Add(new("Mass, kg/m", "Масса, кг/м"), "m", profile.MassPerMetre, Unit.None, profile.Standard);
        table.Write(Text.Of(
            $"Profile {profile.Name} to {profile.Standard}", $"Профиль {profile.Name} по {profile.Standard}"));
        return terms;
    }

    /// <summary>What the checks of buckling and of the web take from the table.</summary>
    private static void AddPlates(FiguresTable table, RolledProfile profile)
    {
        Text width = profile.Pieces > 1
            ? new("Flange width of one channel", "Ширина полки одного швеллера")
            : new("Flange width", "Ширина полки");
        table.Add(width, "b_f", profile.Row.Width, Unit.Mm, profile.Standard);
        table.Add(new("Height", "Высота"), "h", profile.Height, Unit.Mm, profile.Standard);
        table.Add(new("Inner radius", "Радиус закругления"), "r", profile.Row.Radius, Unit.Mm, profile.Standard);
        if (profile.Family != ProfileFamily.Tube)
        {
            Text lateral = new("Moment of inertia about the weak axis", "Момент инерции относительно слабой оси");
            table.Add(lateral, "I_y", profile.Row.LateralInertia, Unit.Cm4, profile.Standard);
        }
    }

    private ElasticTerms Welded(LocalSection section)
    {
        if (section.IsBox)
        {
            sheet.Paragraph(
                "A box is worked as an I whose web $b$ is both walls.",
                "Короб рассчитан как двутавр, у которого $b$ — сумма толщин двух стенок.");
        }

        (SectionTerms<Term> sizes, Term centroid, Term inertia) = Plates(sheet, section.Outline);
        bool isSymmetric = section.Outline == section.Outline.UpsideDown;
        Term ofFarthestFibre = isSymmetric
            ? 2 * inertia / sizes.Height
            : SectionGeometry.Modulus(inertia, centroid, sizes.Height);
        Term modulus = sheet.Step(ModulusName, Clauses.Geometry, "W", ofFarthestFibre, Unit.Mm3);
        Term firstMoment = scheme.Beam.Steel is null ? 0 : sheet.Step(
            FirstMomentName, Clauses.Geometry, "S", SectionGeometry.FirstMoment(sizes, centroid), Unit.Mm3);
        return new ElasticTerms(inertia, modulus, inertia, firstMoment, sizes.Web);
    }
}
