using BeamReports.Core;
using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;
using BeamReports.Sheets.Diagrams;

namespace BeamReports.Sheets.Beams;

/// <summary>The order of a beam's sheet.</summary>
internal static class BeamSheet
{
    public static void Write(SheetWriter sheet, BeamCalculation calculation)
    {
        Beam beam = calculation.Scheme.Beam;
        FrontPage.Open(sheet, calculation.Result, Subject(beam));
        Pictures(sheet, calculation);
        FrontPage.NotChecked(sheet, calculation.Result);
        InputSection.Write(sheet, beam);
        var worked = new WorkedBeam(sheet, calculation.Analysed, calculation.Result);
        if (beam.Concrete is null)
        {
            worked.Material();
        }
        else
        {
            worked.Sections();
        }

        LoadsSection.Write(sheet, calculation.Analysed);
        ForcesSection.Write(sheet, calculation.Analysed);
        JointsSection.Write(sheet, calculation);
        foreach (ModuleRun run in calculation.Runs)
        {
            run.Working.Print(worked);
        }

        Conclusion.Write(sheet, calculation.Result);
    }

    private static Text Subject(Beam beam) =>
        beam.Concrete is not null ? new("Reinforced concrete beam", "Железобетонная балка")
        : beam.PrestressForce is not null ? new("Prestressed steel beam", "Предварительно напряжённая стальная балка")
        : beam.Steel is not null ? new("Steel beam", "Стальная балка")
        : new("Elastic beam", "Упругая балка");

    private static void Pictures(SheetWriter sheet, BeamCalculation calculation)
    {
        const double SectionWidth = 52, SectionHeight = 48, BesideSection = 120;
        Scheme scheme = calculation.Scheme;
        Station shown = calculation.Response.Moment.Largest().At;
        LocalSection section = scheme.SectionAt(shown);
        if (!section.HasOutline)
        {
            sheet.Figure(new("Scheme, with characteristic loads", "Расчётная схема с нормативными нагрузками"), SchemeDrawing.Draw(scheme.Beam, sheet.Language, Block.PageWidth));
            return;
        }

        Text where = scheme.IsPrismatic ? Text.Same("") : Text.Of($" at {scheme.Place(shown)}", $" при {scheme.Place(shown)}");
        sheet.Figure(
            Text.Of($"Scheme, with characteristic loads, and the section{where} in mm", $"Расчётная схема с нормативными нагрузками и сечение{where}, мм"),
            SchemeDrawing.Draw(scheme.Beam, sheet.Language, BesideSection),
            SectionDrawing.Draw(section, sheet.Language, SectionWidth, SectionHeight));
    }
}
