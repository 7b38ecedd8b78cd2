using BeamReports.Core;
using BeamReports.Core.Analysis;
using BeamReports.Core.Checks;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;
using BeamReports.Pdf.Content.Concrete;
using BeamReports.Pdf.Content.Steel;
using BeamReports.Pdf.Diagrams;
using BeamReports.Pdf.Report;

namespace BeamReports.Pdf.Content.Beams;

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
        if (calculation is ConcreteCalculation concrete)
        {
            ConcreteSheet.Write(sheet, concrete);
        }
        else
        {
            LinearSheet.Write(sheet, (LinearCalculation)calculation);
        }

        Conclusion.Write(sheet, calculation.Result);
    }

    /// <summary>A station's place, to the millimetre, for a heading or a sentence.</summary>
    public static Text Place(this Scheme scheme, Station at)
    {
        Text x = Unit.M.Show(Math.Round(scheme.Mesh.X(at)), digits: 6);
        return Text.Of($"$x$\u00A0=\u00A0{x}");
    }

    /// <summary>Which temporary loads act.</summary>
    public static Text Describe(this Scheme scheme, IReadOnlyList<LoadGroup> placed)
    {
        if (placed.Count == scheme.Loads.Groups.Count)
        {
            return new("all loads acting", "при всех нагрузках");
        }

        bool oneSense = scheme.Loads.Groups.All(group => group.Sense == Sense.Down);
        Text spans = Text.Join(", ", placed.Select(group => oneSense ? Text.Of($"{group.Span}") : Text.Of($"{group.Span} ({Name(group.Sense)})")));
        return placed.Count switch
        {
            0 => new("with no temporary load", "без временных нагрузок"),
            1 => Text.Of($"with temporary loads on span {spans}", $"при временных нагрузках в пролёте {spans}"),
            _ => Text.Of($"with temporary loads on spans {spans}", $"при временных нагрузках в пролётах {spans}"),
        };
    }

    private static Text Name(Sense sense) => sense switch
    {
        Sense.Down => new("down", "вниз"),
        Sense.Up => new("up", "вверх"),
        Sense.Clockwise => new("clockwise", "по часовой стрелке"),
        _ => new("anticlockwise", "против часовой стрелки"),
    };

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
