using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using ClosedXML.Excel;

namespace BeamReports.Excel.Tests;

public class AdviceTests
{
    // Heights are in cm and a column for the camber is lacking: advice must work under any header.
    private const string Columns = "Mark|Spans|Right end|Material|Section|b|h, cm|Bottom bars|a bottom|Top bars|a top|Rebar|Stirrups|E|Permanent|Short-term|R";

    [Fact]
    public void Each_piece_of_advice_typed_into_the_workbook_makes_its_beam_pass()
    {
        var random = new Random(4);
        List<CellEdit> applied = [];
        for (int i = 0; i < 48; i++)
        {
            string row = Row(random, i % 6);
            XLWorkbook Fresh() => i % 6 == 2 ? Book(Columns, row).With("Segments", "Mark|x|x end|Top bars", "B|3|7|2Ø16") : Book(Columns, row);
            MemberResult before = Checker.Check(Fresh().Read().Entries[0]);
            Assert.NotEqual(Status.Error, before.Status);
            foreach (Advice advice in before.Advice)
            {
                MemberResult after = Checker.Check(Apply(Fresh(), advice.Edits).Read().Entries[0]);

                Assert.True(after.Status == Status.Pass, $"{row}: {advice.Description}");
                Near.Equal(advice.Utilization, after.Utilization!.Value, 1e-9);
                applied.AddRange(advice.Edits);
            }
        }

        Assert.Superset(new HashSet<string> { "h", "Bottom bars", "Top bars", "Stirrups", "Section", "Camber" }, applied.Select(edit => edit.Column.English).ToHashSet());
        Assert.Contains(applied, edit => edit.Cell?.Sheet == "Segments");
    }

    private static string Row(Random random, int kind) => kind switch
    {
        0 => $"B|{random.Next(5, 8)}||B25||300|{random.Next(35, 50)}|3Ø18|50|2Ø12|40|A500|2Ø8/150||{random.Next(10, 20)}|5",
        1 => $"B|3||B25||250|45|4Ø25|50|2Ø12|40|A500|2Ø6/200||{random.Next(70, 95)}|15",
        2 => $"B|5+5||B30||300|45|3Ø20|50|2Ø16|50|A500|2Ø10/100||{random.Next(18, 28)}|6",
        3 => $"B|5+1.5|free|B25||250|40|3Ø22|50|||A500|2Ø8/150||{random.Next(8, 14)}|4",
        4 => $"B|{random.Next(5, 9)}||С255|{random.GetItems(["20", "25Б1", "20П"], 1)[0]}||||||||||{random.Next(5, 12)}|4",
        _ => $"B|6||||150|{random.Next(23, 27)}|||||||10000|4|0|30",
    };

    private static XLWorkbook Apply(XLWorkbook book, IEnumerable<CellEdit> edits)
    {
        foreach ((Text column, CellRef? cell, string value) in edits)
        {
            IXLCell target = cell is null
                ? book.Worksheet(1).Row(1).LastCellUsed()!.CellRight().SetValue(column.English).CellBelow()
                : book.Worksheet(cell.Sheet).Cell(cell.Address);
            target.Value = value;
        }

        return book;
    }
}
