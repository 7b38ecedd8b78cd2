using BeamReports.Core;
using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;
using BeamReports.Sheets.Common;
using BeamReports.Sheets.Diagrams;

namespace BeamReports.Sheets.Beams;

/// <summary>The order of a beam's sheet.</summary>
internal static class BeamSheet
{
    public static void Write(SheetWriter sheet, BeamCalculation calculation)
    {
        Beam beam = calculation.Scheme.Beam;
        WriteFront(sheet, calculation);
        InputSection.Write(sheet, beam);
        if (beam.IsOneSection)
        {
            WriteOneSection(sheet, calculation);
        }
        else
        {
            WriteWholeBeam(sheet, calculation);
        }

        Conclusion.Write(sheet, calculation.Result);
    }

    public static void WriteFront(SheetWriter sheet, BeamCalculation calculation)
    {
        Beam beam = calculation.Scheme.Beam;
        FrontPage.Open(sheet, calculation.Result, Subject(beam));
        if (beam.IsGivenByForces)
        {
            GivenForcesSection.WriteAxialSense(sheet, beam);
        }

        Pictures(sheet, calculation);
        FrontPage.NotChecked(sheet, calculation.Result);
    }

    private static void WriteWholeBeam(SheetWriter sheet, BeamCalculation calculation)
    {
        WorkedBeam worked = WriteMaterials(sheet, calculation.Analysed, calculation.Result);
        if (calculation.Scheme.Beam.IsGivenByForces)
        {
            GivenForcesSection.Write(sheet, calculation);
        }
        else
        {
            LoadsSection.Write(sheet, calculation.Analysed);
        }

        ForcesSection.Write(sheet, calculation.Analysed);
        JointsSection.Write(sheet, calculation);
        foreach (ModuleRun run in calculation.Runs)
        {
            run.Working.Print(worked);
        }
    }

    /// <summary>Each check is worked under the row of forces that is worst for it.</summary>
    private static void WriteOneSection(SheetWriter sheet, BeamCalculation calculation)
    {
        GivenForcesSection.Write(sheet, calculation);
        IEnumerable<ModuleRun> printing = calculation.Runs.Where(run => run.Working != Working.Nothing);
        foreach (IGrouping<AnalysedBeam, ModuleRun> runs in printing.GroupBy(run => run.Analysed!))
        {
            GivenForcesSection.WriteRowInHand(sheet, runs.Key.Beam);
            WorkedBeam worked = WriteMaterials(sheet, runs.Key, calculation.Result);
            foreach (ModuleRun run in runs)
            {
                run.Working.Print(worked);
            }
        }
    }

    public static WorkedBeam WriteMaterials(SheetWriter sheet, AnalysedBeam beam, MemberResult result)
    {
        var worked = new WorkedBeam(sheet, beam, result);
        if (beam.IsConcrete)
        {
            worked.Sections();
        }
        else
        {
            worked.Material();
        }

        return worked;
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
        Beam beam = scheme.Beam;
        Station shown = beam.IsOneSection ? default : calculation.Response.Moment.Largest().At;
        LocalSection section = scheme.StretchAt(shown).Whole.At(scheme.Mesh.X(shown));
        bool stirrupsWork = beam.Concrete is not null
            && BeamWeb.Of(calculation.Analysed).StirrupsWork(scheme.StretchIndex(shown.Element));
        Text ofScheme = beam.IsGivenByForces
            ? new("Scheme of the span whose forces are given", "Схема пролёта с заданными усилиями")
            : new("Scheme, with characteristic loads", "Расчётная схема с нормативными нагрузками");
        Drawing Outline() =>
            SectionDrawing.Draw(section, sheet.Language, SectionWidth, SectionHeight, beam.Exposure, stirrupsWork);
        if (beam.IsOneSection && section.HasOutline)
        {
            sheet.Figure(new("The section, in mm", "Сечение, мм"), Outline());
        }
        else if (section.HasOutline)
        {
            Text place = scheme.Place(shown);
            Text where = scheme.IsPrismatic ? Text.Same("") : Text.Of($" at {place}", $" при {place}");
            Text caption = Text.Of($"{ofScheme}, and the section{where} in mm", $"{ofScheme} и сечение{where}, мм");
            sheet.Figure(caption, SchemeDrawing.Draw(beam, sheet.Language, BesideSection), Outline());
        }
        else if (!beam.IsOneSection)
        {
            sheet.Figure(ofScheme, SchemeDrawing.Draw(beam, sheet.Language, Block.PageWidth));
        }
    }
}
