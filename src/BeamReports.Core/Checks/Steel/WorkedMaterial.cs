using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Steel;

/// <summary>
/// Prints the modulus and the most loaded section of a steel or elastic beam, and lends their symbols.
/// </summary>
internal sealed class WorkedMaterial
{
    private readonly SheetWriter sheet;
    private readonly Dictionary<MaterialStrength, Term> resistances = [];

    public WorkedMaterial(WorkedBeam beam)
    {
        (sheet, Scheme scheme) = (beam.Sheet, beam.Scheme);
        Station peak = beam.Response.Moment.Largest().At;
        Sections = new ElasticSections(sheet, scheme);
        sheet.Section("Material and section", "Материал и сечение");
        Text source = scheme.Beam.ElasticModulus is null ? Clauses.SteelModulus : Clauses.Given;
        Modulus = sheet.Step(new("Modulus of elasticity", "Модуль упругости"), source, "E", scheme.Modulus, Unit.MPa);
        Section = Sections.At(peak);
        Stiffness = sheet.Step(
            new("Bending stiffness", "Изгибная жёсткость"), Clauses.Mechanics,
            "EI", Modulus * Section.Inertia, Unit.KNm2);
        if (!scheme.IsPrismatic)
        {
            var plots = new BeamPlots(sheet, scheme);
            var curve = new Curve(plots.Points(at => scheme.ElasticStiffness(scheme.SectionAt(at)), Unit.KNm2));
            var panel = new Panel(sheet.Header("EI", Unit.KNm2), [curve], Height: 26)
            {
                Callouts = [plots.Callout(peak, Stiffness.Value, Unit.KNm2)],
            };
            plots.Figure(new("Stiffness along the beam", "Жёсткость по длине балки"), panel);
        }
    }

    public ElasticSections Sections { get; }

    public Term Modulus { get; }

    public ElasticTerms Section { get; }

    public Term Stiffness { get; }

    /// <summary>Ry·γc. The first call for a strength prints it.</summary>
    public Term Resistance(MaterialStrength strength)
    {
        if (resistances.TryGetValue(strength, out Term known))
        {
            return known;
        }

        Term yield = PrintYield(strength);
        return resistances[strength] = strength.ServiceFactor == 1 ? yield : sheet.Step(
            new("With the service factor as given", "С заданным коэффициентом условий работы"),
            SteelClauses.ServiceFactor, "R_yc", yield * strength.Service, Unit.MPa);
    }

    private Term PrintYield(MaterialStrength strength)
    {
        if (strength.Band is not { } band)
        {
            Text given = new("Design strength", "Расчётное сопротивление");
            return sheet.Step(given, Clauses.Given, "R", strength.Value, Unit.MPa);
        }

        Text thickness = Unit.Mm.Show(strength.Thickness);
        Text description = Text.Of(
            $"Design strength of {band.Grade}, {thickness} thick",
            $"Расчётное сопротивление стали {band.Grade} толщиной {thickness}");
        return sheet.Step(description, SteelStrength.Table(band.Product), "R_y", strength.Value, Unit.MPa);
    }
}
