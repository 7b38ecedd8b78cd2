using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Pdf.Tests.Typesetting;
using BeamReports.Pdf.Typesetting;
using BeamReports.Sheets;
using static BeamReports.Tests.SampleBeams;

namespace BeamReports.Pdf.Tests.Content;

public class InputSectionTests
{
    [Fact]
    public void A_guess_stands_beside_its_cell_and_stays_text()
    {
        Beam beam = Rolled with { Guesses = [new(new CellRef("Data", "F7"), Text.Same("“$q_n$” is Permanent"))] };

        Assert.Contains("“$q_n$”isPermanentData!F7", TextOf(beam), StringComparison.Ordinal);
    }

    [Fact]
    public void A_converted_load_is_shown_in_numbers()
    {
        var row = new Origin("Data", 7, new Dictionary<Field, int> { [Field.Permanent] = 6 }, new FieldSet());
        Beam beam = Rolled with { Conversions = [new(row, Field.Permanent, 4.2e-3, 2000, 1.2, Unit.KNPerM)] };

        Assert.Contains("4.2kN/m2×2m/1.2=7kN/mData!F7", TextOf(beam), StringComparison.Ordinal);
    }

    private static string TextOf(Beam beam)
    {
        PdfFile file = PdfWriter.Write(CalculationSheet.Build(Checker.Calculate(beam), Language.English), Samples.Setup());
        string text = string.Concat(Printed.Pages(file).Select(page => page.Body.Text));
        return string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
    }
}
