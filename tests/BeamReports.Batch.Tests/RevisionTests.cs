using System.Collections.Concurrent;
using BeamReports.Batch.Editing;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Tests;
using ClosedXML.Excel;

namespace BeamReports.Batch.Tests;

public sealed class RevisionTests : Scratch
{
    private readonly ConcurrentBag<string> rechecked = [];

    [Fact]
    public void An_edit_of_one_beam_in_200_rechecks_that_beam_alone()
    {
        Revision edited = Edit(Open(Workbook(Beams(200))), "floor", "E8", "40");

        Assert.Equal(["B7"], rechecked);
        Assert.Equal(40 * 0.84375, edited.Members[6].Result.Values["deflection_total_mm"], 1e-6);
        Assert.Equal(199, edited.Members.Count(member => member.Result.Status == Status.Pass));
    }

    [Fact]
    public void An_added_column_is_nothing_to_the_other_rows_and_is_not_added_twice()
    {
        Revision revision = Open(Workbook(Beams(3)));
        foreach (int index in new[] { 0, 2 })
        {
            CellEdit edit = new(Field.Live.Name(), null, "2");
            revision = revision.To(Rewriting.Member(revision, index, [edit]), default);
        }

        Assert.Equal(["B1", "B3"], rechecked.Order());
        Assert.Equal(12 * 0.84375, revision.Members[2].Result.Values["deflection_total_mm"], 1e-6);
    }

    [Fact]
    public void An_edit_reaches_the_rows_whose_formulas_use_its_cell()
    {
        using (var book = new XLWorkbook())
        {
            IXLWorksheet sheet = book.AddWorksheet("Beams");
            sheet.Cell("A1").InsertData(new object[][]
            {
                ["Mark", "Spans", "E", "I", "Permanent"],
                ["B1", 6, 200000, 10000, 10],
                ["B2", 6, 200000, 10000, 0],
                ["B3", 6, 200000, 10000, 10],
            });
            sheet.Cell("E3").FormulaA1 = "E2*2";
            book.SaveAs(At("linked.xlsx"), new SaveOptions { EvaluateFormulasBeforeSaving = true });
        }

        Revision edited = Edit(Open(At("linked.xlsx")), "Beams", "E2", "20");

        Assert.Equal(["B1", "B2"], rechecked.Order());
        Assert.Equal(40 * 0.84375, edited.Members[1].Result.Values["deflection_total_mm"], 1e-6);
    }

    [Fact]
    public void The_members_of_the_example_are_alike_when_read_again_and_differ_from_each_other()
    {
        Revision revision = Open(Repository.PathOf("examples", "floor.xlsx"));
        IReadOnlyList<Entry> entries = revision.Workbook.Entries;
        Beam[] beams = [.. entries.Select(entry => entry.Member).OfType<Beam>()];
        Entry With(Beam beam) => entries[0] with { Member = beam with { Mark = "", Note = null, Origin = null } };

        revision.To(revision.Input, default);

        Assert.Empty(rechecked);
        Assert.All(beams, beam => Assert.Single(beams, other => Likeness.AreAlike(With(beam), With(other))));
    }

    private static Revision Edit(Revision revision, string sheet, string address, string value) =>
        revision.To(Rewriting.Cell(revision, new CellRef(sheet, address), value), default);

    private Revision Open(string path)
    {
        RunReport report = BatchRun.Check(new CheckOptions(path, Output) { Pdf = false });
        var work = new MemberWork
        {
            Calculate = entry =>
            {
                rechecked.Add(entry.Mark);
                return Checker.Calculate(entry);
            },
        };
        return new Revision(Source.Open(path), report.Workbook!, report.Members) { Work = work };
    }
}
